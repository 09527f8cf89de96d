"""The Django project and the ``lineclear`` command. Importing this package must not import Django."""
