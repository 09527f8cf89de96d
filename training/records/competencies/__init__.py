"""What a person must pass to be competent, and the certificates that say they did."""
