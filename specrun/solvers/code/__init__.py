"""Error-correcting, prefix and superimposed codes."""
