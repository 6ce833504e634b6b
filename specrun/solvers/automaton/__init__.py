"""Finite automata, transducers and regular expressions."""
