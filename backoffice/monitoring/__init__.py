"""How the house is watched from outside: health checks, metrics, logs and the watchdog."""
