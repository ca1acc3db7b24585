"""Text in and out, in the internal notation and in the external one."""
