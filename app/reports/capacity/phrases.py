"""The words of capacity reports."""

from railgraph.model.language import Text
from railgraph.reports.capacity.blocks import figure

_PHRASES = {
    "station_title": Text("Capacity of {}", "Пропускная способность станции {}"),
    "line_title": Text("Capacity of the line {}", "Пропускная способность направления {}"),
    "scenario": Text("Scenario: {}", "Сценарий: {}"),
    "plan": Text("Plan: {}", "План: {}"),
    "conclusion": Text("Conclusion", "Выводы"),
    "method": Text("Method", "Методика"),
    "the_line": Text("The line", "Направление"),
    "base": Text("Base case", "Исходный вариант"),
    "variant": Text("Variant “{}”", "Вариант «{}»"),
    "figure": Text("Figure {}. {}", "Рисунок {}. {}"),
    "table": Text("Table {}. {}", "Таблица {}. {}"),
    # Verdicts.
    "idle": Text(
        "No flow that can grow loads the station, so there is no capacity to compute.",
        "Растущие потоки не заданы, поэтому пропускная способность не определена.",
    ),
    "fits": Text(
        "Governing part: {}, at a utilisation of {}. Its capacity is {} a day against a demand of {}: "
        "a reserve of {}, or {} %.",
        "Лимитирует {}, коэффициент использования {}. Пропускная способность {} в сутки при потребности {}: "
        "резерв {}, или {} %.",
    ),
    "overloaded": Text(
        "Demand exceeds capacity. Governing part: {}, at a utilisation of {}. Its capacity is {} a day "
        "against a demand of {}: {} too many.",
        "Потребность превышает пропускную способность. Лимитирует {}, коэффициент использования {}. Пропускная "
        "способность {} в сутки при потребности {}: не хватает {}.",
    ),
    "line_fits": Text(
        "{} limits the flow: {}. Trains a day that still fit: {}.",
        "Поток лимитирует станция {}: {}. Можно добавить поездов в сутки: {}.",
    ),
    "line_full": Text(
        "{} limits the flow: {}. Trains a day that do not fit already: {}.",
        "Поток лимитирует станция {}: {}. Уже не помещается поездов в сутки: {}.",
    ),
    "line_idle": Text("The flow loads none of the stations.", "Поток не загружает ни одну из станций."),
    "line_category": Text(
        "The flow that grows is “{}”; all else stays as it is.", "Растёт только категория «{}»; остальное не меняется."
    ),
    "line_all": Text(
        "Every flow that is not constant grows in proportion.", "Все непостоянные потоки растут пропорционально."
    ),
    "line_method": Text(
        "At each station, the free minutes of the part that fills first are divided by the minutes that one more "
        "train takes there. The hauls between the stations are not assessed.",
        "На каждой станции свободное время элемента, который заполняется первым, делится на время, нужное ещё одному "
        "поезду. Перегоны между станциями не рассчитываются.",
    ),
    # Captions.
    "chart": Text(
        "Utilisation of each part; above 1, the work does not fit",
        "Коэффициенты использования; выше 1 работа не помещается в сутки",
    ),
    "utilisations": Text("Utilisation", "Коэффициент использования"),
    "capacities": Text("Capacity, a day", "Пропускная способность, в сутки"),
    "station_flows": Text(
        "The station's capacity by category and approach, trains a day",
        "Пропускная способность станции по категориям и подходам, поездов в сутки",
    ),
    "throat_flows": Text(
        "Capacity by category and approach, N = n / K", "Пропускная способность по категориям и подходам, N = n / K"
    ),
    "parts": Text("The parts of the station, a day", "Элементы станции, в сутки"),
    "moves": Text("Moves", "Передвижения"),
    "changed_moves": Text("Moves that differ from the base case", "Передвижения, отличные от исходного варианта"),
    "chosen": Text("Moves that could go several ways", "Передвижения, возможные по нескольким маршрутам"),
    "loads": Text("Load of each element and its switches", "Загрузка элементов горловины и их стрелок"),
    "drawing": Text("{}, each switch coloured by its utilisation", "{}: цвет стрелки показывает её загрузку"),
    "rooms": Text("Room for the flow at each station: {}", "Резерв для потока по станциям: {}"),
    "inputs": Text("Inputs", "Исходные данные"),
    "results": Text("Results", "Результаты"),
    # Headings of columns.
    "part": Text("Part", "Элемент"),
    "station": Text("Station", "Станция"),
    "demand": Text("Demand", "Потребность"),
    "capacity": Text("Capacity", "Пропускная способность"),
    "reserve": Text("Reserve", "Резерв"),
    "share": Text("Share", "Доля"),
    "direct": Text("Direct method", "Прямой расчёт"),
    "category": Text("Category", "Категория"),
    "approach": Text("Approach", "Подход"),
    "move": Text("Move", "Передвижение"),
    "way": Text("Way taken", "Принятый маршрут"),
    "ways": Text("Ways", "Маршрутов"),
    "trains": Text("A day", "В сутки"),
    "minutes": Text("Min", "Мин"),
    "element": Text("Element", "Элемент"),
    "work": Text("T, min", "T, мин"),
    "constant_work": Text("T₀, min", "T₀, мин"),
    "each_switch": Text("K of each switch", "K по стрелкам"),
    "limited_by": Text("Fills first", "Заполняется первым"),
    "free": Text("Free, min", "Свободно, мин"),
    "per_train": Text("A train, min", "На поезд, мин"),
    "more": Text("More trains", "Ещё поездов"),
    "constant": Text("constant", "постоянное"),
    "one_of": Text("{} (best of {})", "{} (лучший из {})"),
    # The working.
    "legend": Text(
        "In a way, + is a switch set straight and − one set diverging. Of several ways, the one with the fewest "
        "diverging switches is taken, then the shortest.",
        "В маршруте «+» — стрелка по прямому пути, «−» — на боковой. Из нескольких маршрутов принят тот, где меньше "
        "отклонений, затем самый короткий.",
    ),
    "idle_moves": Text("Moves with no trains, which are left out: {}.", "Не показаны передвижения без поездов: {}."),
    "timed": Text("{}, timed from length and speed:", "{}, время по длине и скорости:"),
    "scaled": Text("Every flow that is not constant is multiplied by {}.", "Все непостоянные потоки умножены на {}."),
    "closed": Text("Closed: {}.", "Закрыто: {}."),
    "added_track": Text("Added: track {}.", "Добавлен путь {}."),
    "added_switch": Text("Added: switch {}.", "Добавлена стрелка {}."),
    "added_crossover": Text("Added: a crossover {}.", "Добавлен съезд {}."),
    "beside": Text("beside {}", "рядом с {}"),
    "from_site": Text("from between {} and {}", "от участка {} – {}"),
    "to_site": Text("to between {} and {}", "до участка {} – {}"),
    "set_throat": Text("Placed in throat {}: {}.", "К горловине «{}» отнесены: {}."),
    "set_element": Text("Taken as one element: {}.", "Считаются одним элементом: {}."),
    "set_group": Text("Taken to load each other: {} and {}.", "Загружают друг друга: {} и {}."),
    "unchanged": Text("As in the base case: {}.", "Без изменений по сравнению с исходным вариантом: {}."),
    "unloaded": Text("No flow that can grow loads: {}.", "Не загружены растущими потоками: {}."),
    "governs": Text("The busiest element is that of {}:", "Наиболее загружен элемент ({}):"),
    "cleared": Text("It clears one throat ({}) sooner:", "Одну горловину ({}) поезд освобождает раньше:"),
    "by_direct": Text(
        "By the direct method, over all the throat's moves:", "Прямым расчётом, по всем передвижениям горловины:"
    ),
    "no_direct": Text(
        "The direct method gives no figure: the throat's constant moves together take over a day.",
        "Прямой расчёт неприменим: постоянные передвижения горловины в сумме занимают больше суток.",
    ),
    "park_tracks": Text("Tracks counted: {}.", "Учтены пути: {}."),
    "transit": Text("Transit trains: {} of {} min.", "Транзитных поездов: {} по {} мин."),
    "terminating": Text("Terminating trains: {} of {} min.", "Поездов в переработку: {} по {} мин."),
    "originating": Text("Originating trains: {} of {} min.", "Поездов своего формирования: {} по {} мин."),
    "passing": Text("Trains that run through: {} of {} min.", "Поездов без остановки: {} по {} мин."),
    "untimed": Text("Trains with no time given: {} of {} min.", "Поездов без заданного времени: {} по {} мин."),
    "by_moves": Text("Its trains are counted from the moves.", "Число поездов найдено по передвижениям."),
    "no_times": Text(
        "{}: no time is given for which a train stands there, so only the minutes of the moves count, and its "
        "capacity is overstated. Give the park a row with its times.",
        "{}: время стоянки поездов не задано, поэтому учтено только время передвижений, и пропускная способность "
        "завышена. Задайте для парка время занятия пути.",
    ),
    "unassessed": Text(
        "{}: moves run into it, but no row gives the time for which trains stand there, so it is not assessed. It may "
        "limit the station.",
        "{}: на его пути идут передвижения, но время стоянки поездов не задано, поэтому он не рассчитан. Он может "
        "лимитировать станцию.",
    ),
    "miscount": Text(
        "{}: its row states {} trains a day, but the moves bring {}. The moves are used.",
        "{}: задано поездов в сутки {}, а по передвижениям — {}. В расчёте приняты передвижения.",
    ),
    "crowded": Text(
        "{}: the trains fit only if they spread over more tracks than the moves name. Those tracks alone are at a "
        "utilisation of {}.",
        "{}: поезда помещаются, только если занимают больше путей, чем указано в передвижениях. Коэффициент "
        "использования одних этих путей — {}.",
    ),
    "throat_cut": Text(
        "{}: it is too large to divide into elements, so each switch is taken alone, and its capacity may be "
        "overstated. Name its elements in the scenario.",
        "{}: она слишком велика для разбиения на элементы, поэтому каждая стрелка взята отдельно, и пропускная "
        "способность может быть завышена. Задайте элементы в сценарии.",
    ),
    "way_closed": Text("closed", "закрыт"),
    "measure": Text("Measure", "Показатель"),
    "unit_min": Text("min", "мин"),
    "unit_moves": Text("moves a day", "передвижений в сутки"),
    "unit_trains": Text("trains a day", "поездов в сутки"),
    "unit_cars": Text("cars a day", "вагонов в сутки"),
    # The method.
    "method_terms": Text(
        "A day has 1440 minutes. T₀ is the time of constant work, which does not grow with the flow, and T that of "
        "all the rest. n is the demand and N the capacity; the reserve is N − n, and its share is of N. The part "
        "with the highest utilisation K governs the station.",
        "В сутках 1440 минут. T₀ — время постоянных операций, не растущих с потоком, T — время остальных. "
        "n — потребность, N — наличная пропускная способность; резерв равен N − n, его доля берётся от N. Станцию "
        "лимитирует элемент с наибольшим коэффициентом использования K.",
    ),
    "method_coefficients": Text(
        "α allows for hostile moves and ρ for failures. They are inputs, not cited norms; α = 1 and ρ = 0 have no "
        "effect. Each formula shows the values used.",
        "α учитывает враждебные передвижения, ρ — отказы. Это исходные данные, а не нормативы; α = 1 и ρ = 0 на "
        "результат не влияют. Принятые значения подставлены в каждую формулу.",
    ),
    "method_throat": Text(
        "A move loads the switches that it passes and those that it blocks. Switches that cannot serve two moves at "
        "once make an element, and the busiest element governs:",
        "Передвижение загружает стрелки, по которым идёт, и те, которые оно перекрывает. Стрелки, не допускающие двух "
        "передвижений сразу, образуют элемент горловины; лимитирует самый загруженный:",
    ),
    "method_direct": Text(
        "The rough direct method takes the whole throat to serve one move at a time, of mean time t. It gives a "
        "lower bound, and decides nothing:",
        "Приближённый прямой расчёт считает, что вся горловина пропускает по одному передвижению средней "
        "продолжительности t. Это оценка снизу, на выводы она не влияет:",
    ),
    "method_park": Text(
        "The moves that run into a park load it. A category's own capacity counts only the tracks that its moves use. "
        "P counts the receiving-departure tracks, and t is the mean time for which a train holds one:",
        "Парк загружают передвижения на его пути. Для отдельной категории учтены только пути её передвижений. "
        "P — число приёмо-отправочных путей, t — среднее время занятия пути одним поездом:",
    ),
    "method_sorting": Text(
        "t is the hump interval or the time to sort one train, and m the cars in a train:",
        "t — горочный интервал или время сортировки одного состава, m — число вагонов в составе:",
    ),
    "method_speed": Text(
        "Where no time is given, it comes from the metres l of the way between station tracks, the train's length L, "
        "its speed v in km/h, and the extra minutes t₀:",
        "Если время не задано, оно найдено по длине маршрута l без станционных путей на его концах, длине поезда L "
        "(м), скорости v (км/ч) и дополнительному времени t₀:",
    ),
    "lead_throat": Text("Throats.", "Горловины."),
    "lead_park": Text("Parks.", "Парки."),
    "lead_sorting": Text("Humps and lead tracks.", "Горки и вытяжные пути."),
}


class Words:
    """The phrases of one language. Numbers among the arguments are written as that language writes them."""

    def __init__(self, language: str) -> None:
        self.language = language

    def __call__(self, key: str, *arguments: str | float | Text) -> str:
        return _PHRASES[key].say(self.language).format(*map(self.said, arguments))

    def said(self, value: str | float | Text | None, digits: int = 2) -> str:
        if isinstance(value, Text):
            return value.say(self.language)
        return value if isinstance(value, str) else figure(value, self.language, digits)

    def capitalised(self, text: Text) -> str:
        words = text.say(self.language)
        return words[:1].upper() + words[1:]

    def variant(self, name: str | None) -> str:
        return name or self("base")
