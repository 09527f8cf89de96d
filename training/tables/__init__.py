"""Control tables as files. It is here, and not in ``simulator.circuits``, because it needs ``training.sheets``."""
