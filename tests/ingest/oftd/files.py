"""ОФ-ТД files for tests, all invented."""

from lxml import etree

from railgraph.ingest import oftd
from railgraph.ingest.io.xml import parse_xml
from railgraph.model.document import Document

#: One RC with nothing behind its references, and a misspelt attribute.
BARE_RC = """
<RC id="40" Наименование="12СП" Длина="96" Назначение="Стрелочная секция" Разветвленная="Да" ЭлЦель="Да"
    КоличествоНитей="Две" РодТока="Нет" ЧастотаПитания="" ЦентрСекции="71" Топология="К2КК">
  <УчастокПути ID_Ref="71"/><УчастокПути ID_Ref="72"/><Стрелка ID_Ref="12"/><УчастокПути ID_Ref="73"/>
  <КонецРЦ id="41" Наименование="12А" Аппаратура="Релейная" ЧастотаКодирования="0" НомерКонца="1">
    <Изолирующий_Стык ID_Ref="51"/><УчастокПути ID_Ref="72"/><Ящик_трансформаторный ID_Ref="61"/>
  </КонецРЦ>
  <КонецРЦ id="42" Наименование="12" Аппаратура="Питающая" КЗО="нет" НомерКонца="2">
    <Изолирующий_Стык ID_Ref="52"/><УчастокПути ID_Ref="71"/><ДроссельТрансформатор ID_Ref="62"/>
  </КонецРЦ>
  <КонецРЦ id="43" Аппаратура="Релейная" НомерКонца="3">
    <Изолирующий_Стык ID_Ref="53"/><УчастокПути ID_Ref="73"/><Ящик_трансформаторный ID_Ref="63"/>
  </КонецРЦ>
</RC>
"""


def parsed(text):
    head = '<?xml version="1.0" encoding="windows-1251"?>\n'
    return parse_xml((head + text.strip()).encode("cp1251"), "plan.xml")


def read(text, names=None, **options):
    return oftd.read(parsed(text), "plan.xml", names, **options)


def exported(body, names=None, **options):
    """The document of an export with a root and a namespace of its own."""
    return read(f'<Чертеж xmlns:SSP="urn:invented:ssp">\n{body}\n</Чертеж>', names, **options)


def document_of(*plans):
    return Document("plan.xml", "oftd", list(plans))


def written(document, drawing=""):
    return oftd.write(document, drawing).content


def read_back(content, names=None):
    return oftd.read(parse_xml(content, "plan.xml"), "plan.xml", names, strict=False)


def model_of(content):
    return etree.fromstring(content).find("{*}metadata/{*}Документ")
