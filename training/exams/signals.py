from django.dispatch import Signal

handed_in = Signal()
"""Sent with ``attempt``, once it is marked, inside the transaction that holds its lock.

A receiver that changes the marks leaves ``attempt`` up to date.
"""
