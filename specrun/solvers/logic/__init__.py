"""Propositions and predicates (Rybin §3.1, §3.3)."""
