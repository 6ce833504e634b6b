"""Binary relations on finite sets (Rybin §2.3)."""
