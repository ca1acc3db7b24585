"""Formula Algol: ALGOL 60 with formulae, patterns and lists."""
