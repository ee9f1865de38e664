"""Scripted clearing days with the cash that must result (3.11). docs/drills.md describes the format."""
