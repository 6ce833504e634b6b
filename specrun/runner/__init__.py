"""Many specs or submissions at once, each under a time and a memory limit."""
