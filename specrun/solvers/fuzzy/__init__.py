"""Fuzzy sets, relations and logic (Rybin §3.4)."""
