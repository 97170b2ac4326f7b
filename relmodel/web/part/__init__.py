"""The pages that find and rate one part."""
