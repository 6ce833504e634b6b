"""Counting, generating and ranking."""
