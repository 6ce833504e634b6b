"""Boolean functions (Rybin §3.1.6-3.1.8, §3.1.12, §3.2)."""
