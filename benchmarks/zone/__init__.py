"""A zone's worth of records, and the pages that read them. These run inside a stack, through ``Stack.call``."""
