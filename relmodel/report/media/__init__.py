"""What all reports share: terminal text, HTML, spreadsheets and charts."""
