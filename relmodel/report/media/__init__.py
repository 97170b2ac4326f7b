"""What all reports share: number formats, terminal text, HTML, spreadsheets and charts."""
