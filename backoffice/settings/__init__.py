"""Settings: `base` for every deployment, `production` for a real house."""
