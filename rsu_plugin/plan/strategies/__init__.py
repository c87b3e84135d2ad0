"""How zones are chosen. Strategies see only flows or only visits, and know nothing of maps."""
