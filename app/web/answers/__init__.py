"""What the server can be asked, each name with its module. A function of that name answers it, in a worker.

It takes a `Query` and returns a dict for JSON. Texts in it keep the style marks of words/markup.py.
"""

API = {"lookup": "api", "pigeaud": "api"}
PAGE = {
    **dict.fromkeys(("vocabulary", "contents", "pictogram"), "library"),
    **dict.fromkeys(("sheet", "sheet_form", "sheet_values"), "sheets"),
    **dict.fromkeys(("chart", "ordinate"), "surface"),
    **dict.fromkeys(("wheels", "worst_pose"), "traffic"),
    **dict.fromkeys(("deck", "decoded"), "form"),
    "snapped": "plan",
}
JOBS = {"envelope": "envelopes", **dict.fromkeys(("book", "note", "tables", "dxf", "export"), "files")}
