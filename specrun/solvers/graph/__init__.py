"""Graphs (Rybin, chapter 2; Filotti; Hestenes and Higman)."""
