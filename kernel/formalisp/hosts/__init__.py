"""The places where a workspace runs. Each gives it a frontend and a guard."""
