"""Results as people read them: terminal text, pages, spreadsheets and charts."""
