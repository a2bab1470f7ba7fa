"""Results for people to read: tables, pages, workbooks and documents."""
