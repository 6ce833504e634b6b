"""Grammars and parsing."""
