"""Block instruments, and the words and numbers that pass between Station Masters."""
