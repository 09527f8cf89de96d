from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from accounts.access import signed_in
from signalling.files import FileProblems
from signalling.proof.columns import written_cells
from signalling.proof.table import match_rows
from simulator.circuits import worksheets
from simulator.yards.lines import get_line
from training.sheets import MAX_BYTES, XLSX_TYPE, write_xlsx
from training.tables.files import derived_sheet, read_table, sheet_rows

_PROBLEMS_SHOWN = 8


@never_cache
@require_safe
def download(request: HttpRequest, name: str) -> HttpResponse:
    """The derived table or, with ``?own``, the person's own."""
    user = signed_in(request)
    try:
        line = get_line(user, name)
    except FileProblems:
        raise Http404 from None
    rows = sheet_rows(worksheets.worksheet_of(user, name).rows, _) if "own" in request.GET else derived_sheet(line, _)
    headers = {"Content-Disposition": content_disposition_header(True, f"{name}-control-table.xlsx")}
    return HttpResponse(write_xlsx({_("Control table"): rows}, text_columns=True), XLSX_TYPE, headers=headers)


@require_POST
def upload(request: HttpRequest, name: str) -> HttpResponse:
    """It takes the place of the person's own table, unless something in it cannot be read."""
    user, file = signed_in(request), request.FILES.get("file")
    try:
        line = get_line(user, name)
        written, ignored = read_table(line, file.read(MAX_BYTES + 1) if file else b"", _)
        routes = (line.routes[route] for route in match_rows(line, written))
        worksheet = worksheets.worksheet_of(user, name)
        worksheets.save_rows(worksheet=worksheet, rows=list(map(written_cells, written, routes)), revision=None)
    except FileProblems as error:
        messages.error(request, _("The file was not read, and your table is as it was."))
        for problem in error.problems[:_PROBLEMS_SHOWN]:
            messages.error(request, problem.text.render(_))
    else:
        messages.success(request, _("Rows read: %(count)d.") % {"count": len(written)})
        if ignored:
            headings = ", ".join(ignored)[:300]
            messages.warning(request, _("These columns were not read: %(headings)s.") % {"headings": headings})
    return redirect(f"{reverse('circuits:table', args=[name])}#own")
