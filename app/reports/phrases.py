"""The fixed words of reports and summaries."""

from railgraph.model.language import Text

__all__ = ["PHRASES", "phrases"]

PHRASES = {
    "audit": Text("Audit", "Аудит"),
    "check": Text("Check", "Проверка"),
    "reconcile": Text("Reconciliation", "Сверка"),
    "report": Text("Report", "Отчёт"),
    "error": Text("error", "ошибка"),
    "warning": Text("warning", "предупреждение"),
    "note": Text("note", "примечание"),
    "waived": Text("waived", "исключение"),
    "new": Text("new", "новое"),
    "open": Text("still open", "не устранено"),
    "fixed": Text("fixed", "устранено"),
    "count_stations": Text("stations", "станций"),
    "count_documents": Text("documents", "документов"),
    "count_unreadable": Text("unreadable", "не прочитано"),
    "count_errors": Text("errors", "ошибок"),
    "count_warnings": Text("warnings", "предупреждений"),
    "count_notes": Text("notes", "примечаний"),
    "count_waived": Text("waived", "исключений"),
    "count_new": Text("new", "новых"),
    "count_open": Text("still open", "не устранено"),
    "count_fixed": Text("fixed", "устранено"),
    "unreadable": Text("Could not be read", "Не удалось прочитать"),
    "paired_line": Text(
        "Elements paired: {} (of {} and {}). Circuits paired: {}.",
        "Сопоставлено элементов: {} (из {} и {}). Сопоставлено секций: {}.",
    ),
    "findings": Text("Findings", "Замечания"),
    "stations": Text("Stations", "Станции"),
    "marks": Text("Marks", "Марки"),
    "summary": Text("Summary", "Сводка"),
    "number": Text("No.", "№"),
    "region": Text("Region", "Регион"),
    "station": Text("Station", "Станция"),
    "severity": Text("Severity", "Уровень"),
    "code": Text("Code", "Код"),
    "rule": Text("Rule", "Правило"),
    "document": Text("Document", "Документ"),
    "kind": Text("Kind", "Вид"),
    "element": Text("Element", "Элемент"),
    "line": Text("Line", "Строка"),
    "message": Text("Finding", "Замечание"),
    "status": Text("Status", "Состояние"),
    "reason": Text("Waiver reason", "Основание исключения"),
    "fingerprint": Text("Fingerprint", "Отпечаток"),
    "switches": Text("Switches", "Стрелки"),
    "signals": Text("Signals", "Светофоры"),
    "circuits": Text("Circuits", "Секции"),
    "against": Text("Reconciled against", "Сверен с"),
    "paired": Text("Elements paired", "Сопоставлено элементов"),
    "all_stations": Text("All stations", "Все станции"),
    "all_rules": Text("All rules", "Все правила"),
    "search": Text("Search", "Поиск"),
    "nothing": Text("No findings.", "Замечаний нет."),
    "no_match": Text("No finding matches the filters.", "Под условия отбора не подходит ни одно замечание."),
    "fit": Text("Fit", "Целиком"),
    "zoom_in": Text("Zoom in", "Крупнее"),
    "zoom_out": Text("Zoom out", "Мельче"),
    "hint": Text("Drag to pan, scroll to zoom", "Перетаскивайте план мышью, масштаб — колесом"),
    "marks_note": Text(
        "A mark spells a circuit's shape, however it was drawn. Each picture is rebuilt from its mark alone.",
        "Марка задаёт топологию рельсовой цепи независимо от того, как она начерчена. Рисунок построен по марке.",
    ),
    "assumed": Text("* rests on an assumed leg", "* опирается на предположение о направлениях"),
    "how_to_waive": Text(
        "To accept a finding, write why in the column “Waiver reason”, save, and run: railgraph waive FILE.xlsx",
        "Чтобы принять замечание как исключение, заполните столбец «Основание исключения», сохраните файл и "
        "выполните: railgraph waive ФАЙЛ.xlsx",
    ),
}


def phrases(language: str) -> dict[str, str]:
    return {key: text.say(language) for key, text in PHRASES.items()}
