<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
  <context>
    <name>Iso6709Tools</name>
    <message>
      <source>The CRS “{name}” is unknown. Use a code such as EPSG:4326, or define it in a register.</source>
      <translation>СК «{name}» неизвестна. Укажите код, например EPSG:4326, или определите её в реестре.</translation>
    </message>
    <message>
      <source>{name} is {code}, which this QGIS does not know yet. It needs a newer one.</source>
      <translation>{name} — это {code}, но в этой версии QGIS такого кода ещё нет. Нужна более новая версия.</translation>
    </message>
    <message>
      <source>“{name}” could mean {choices}. Write one code.</source>
      <translation>«{name}» может означать {choices}. Укажите один код.</translation>
    </message>
    <message>
      <source>The WKT does not define a CRS. {detail}</source>
      <translation>Этот WKT не определяет СК. {detail}</translation>
    </message>
    <message>
      <source>The WKT is too long or nested too deeply.</source>
      <translation>WKT слишком длинный или имеет слишком глубокую вложенность.</translation>
    </message>
    <message>
      <source>The WKT holds a PROJ string or names a file. Use plain WKT2 or a code.</source>
      <translation>WKT содержит строку PROJ или ссылку на файл. Используйте обычный WKT2 или код.</translation>
    </message>
    <message>
      <source>The parts of “{name}” do not make one CRS.</source>
      <translation>Части «{name}» не образуют единую СК.</translation>
    </message>
    <message>
      <source>A run can use at most {limit} CRSs.</source>
      <translation>Превышено предельное число СК за один запуск: {limit}.</translation>
    </message>
    <message>
      <source>The layer or project has no valid CRS. Set one first.</source>
      <translation>У слоя или проекта нет действительной СК. Сначала задайте её.</translation>
    </message>
    <message>
      <source>{crs} is not a vertical CRS. Give one such as EPSG:5727 (Hòn Dấu heights).</source>
      <translation>{crs} не является вертикальной СК. Укажите, например, EPSG:5727 (система высот Хондау).</translation>
    </message>
    <message>
      <source>{crs} is deprecated. Check that it is meant.</source>
      <translation>СК {crs} устарела. Убедитесь, что нужна именно она.</translation>
    </message>
    <message>
      <source>“{name}” is no VN-2000 province or central meridian. Write it like VN-2000:Khánh Hòa or VN-2000:108-15.</source>
      <translation>«{name}» не является провинцией или осевым меридианом VN-2000. Образец: VN-2000:Khánh Hòa или VN-2000:108-15.</translation>
    </message>
    <message>
      <source>The central meridian of {province} changed in July 2025. Write {old} for the old one ({old_meridian}) or {new} for the new one ({new_meridian}).</source>
      <translation>Осевой меридиан провинции {province} изменился в июле 2025 года. Укажите {old} для прежнего ({old_meridian}) или {new} для нового ({new_meridian}).</translation>
    </message>
    <message>
      <source>{province} is taken as the meridian {meridian}. Older and cadastral data from its merged parts may use another: {parts}.</source>
      <translation>Для провинции {province} принят меридиан {meridian}. В старых и кадастровых данных вошедших в неё территорий может использоваться другой: {parts}.</translation>
    </message>
    <message>
      <source>EPSG withdrew {crs} because its definition is wrong. Use {successor}.</source>
      <translation>СК {crs} отозвана EPSG из-за ошибки в определении. Используйте {successor}.</translation>
    </message>
    <message>
      <source>The northing (X) seems to come first, but {crs} takes the easting (Y) first. Swap the two numbers.</source>
      <translation>Похоже, первой указана северная координата (X), но в {crs} первой идёт восточная (Y). Поменяйте числа местами.</translation>
    </message>
    <message>
      <source>The CRS “{crs}” looks like VN-2000 but has no datum shift, so its points lie about 225 m off. Assign {code} to the layer or project instead.</source>
      <translation>СК «{crs}» похожа на VN-2000, но не содержит параметров перехода между датумами, поэтому точки смещены примерно на 225 м. Назначьте слою или проекту {code}.</translation>
    </message>
    <message>
      <source>{crs} gives no place on the earth.</source>
      <translation>{crs} не задаёт положения на Земле.</translation>
    </message>
    <message>
      <source>{crs} is geocentric, so it needs a point with a height.</source>
      <translation>СК {crs} геоцентрическая, поэтому нужна точка с высотой.</translation>
    </message>
    <message>
      <source>The coordinates are no place on the earth in {crs}.</source>
      <translation>В {crs} эти координаты не соответствуют никакому месту на Земле.</translation>
    </message>
    <message>
      <source>No usable operation leads from {source} to {target}. Check the project's transformations for a missing grid.</source>
      <translation>Нет пригодной операции для перехода из {source} в {target}. Проверьте, есть ли все сетки для трансформирований проекта.</translation>
    </message>
    <message>
      <source>The point cannot be transformed from {source} to {target}.</source>
      <translation>Не удаётся трансформировать точку из {source} в {target}.</translation>
    </message>
    <message>
      <source>From {source} to {target}: {name}; accuracy {accuracy} m.</source>
      <translation>Из {source} в {target}: {name}; точность {accuracy} м.</translation>
    </message>
    <message>
      <source>From {source} to {target}: {name}; accuracy not stated.</source>
      <translation>Из {source} в {target}: {name}; точность не указана.</translation>
    </message>
    <message>
      <source>Heights are transformed from {source} to {target}.</source>
      <translation>Высоты трансформируются из {source} в {target}.</translation>
    </message>
    <message>
      <source>No datum shift is known from {source} to {target}. This ballpark transformation may be hundreds of metres off.</source>
      <translation>Параметры перехода между датумами {source} и {target} неизвестны. Ошибка такого приближённого трансформирования может достигать сотен метров.</translation>
    </message>
    <message>
      <source>The point is outside the area of {crs}.</source>
      <translation>Точка вне области действия {crs}.</translation>
    </message>
    <message>
      <source>The point is outside the area of {crs}. Its two coordinates look swapped.</source>
      <translation>Точка вне области действия {crs}. Похоже, координаты перепутаны местами.</translation>
    </message>
    <message>
      <source>The point is outside the area of “{name}”. Choose a fitting transformation in the project's properties.</source>
      <translation>Точка вне области действия «{name}». Выберите подходящее трансформирование в свойствах проекта.</translation>
    </message>
    <message>
      <source>No operation or geoid grid leads from {source} to {target}, so the height is unchanged.</source>
      <translation>Нет операции или сетки геоида для перехода из {source} в {target}, поэтому высота не изменена.</translation>
    </message>
    <message>
      <source>heights of unknown datum</source>
      <translation>высоты с неизвестным датумом</translation>
    </message>
    <message>
      <source>ellipsoidal heights</source>
      <translation>эллипсоидальные высоты</translation>
    </message>
    <message>
      <source>{crs} is dynamic and no epoch is given, so plate motion is not accounted for.</source>
      <translation>СК {crs} динамическая, а эпоха не указана, поэтому движение плит не учитывается.</translation>
    </message>
    <message>
      <source>The point's epoch differs from the target's, {epoch}. It is not moved in time.</source>
      <translation>Эпоха точки отличается от целевой ({epoch}). Координаты к целевой эпохе не приводятся.</translation>
    </message>
    <message>
      <source>The register {path} cannot be read: {detail}</source>
      <translation>Не удаётся прочитать реестр {path}: {detail}</translation>
    </message>
    <message>
      <source>The register {path} has the newer format {version}. Update the plugin.</source>
      <translation>Реестр {path} имеет более новый формат {version}. Обновите модуль.</translation>
    </message>
    <message>
      <source>It is not a register file.</source>
      <translation>Это не файл реестра.</translation>
    </message>
    <message>
      <source>“{element}” is missing or not valid.</source>
      <translation>Элемент «{element}» отсутствует или недопустим.</translation>
    </message>
    <message>
      <source>“{element}” is not part of the format.</source>
      <translation>Элемент «{element}» не предусмотрен форматом.</translation>
    </message>
    <message>
      <source>Entry {entry}: {problem}</source>
      <translation>Запись {entry}: {problem}</translation>
    </message>
    <message>
      <source>An identifier is register:code, with one colon and no &lt; &gt; or /.</source>
      <translation>Идентификатор имеет вид реестр:код, с одним двоеточием и без символов &lt; &gt; и /.</translation>
    </message>
    <message>
      <source>“{name}” belongs to the built-in register.</source>
      <translation>«{name}» относится к встроенному реестру.</translation>
    </message>
    <message>
      <source>“{name}” is taken, and is never used again.</source>
      <translation>Имя «{name}» занято и повторно не используется.</translation>
    </message>
    <message>
      <source>“{name}” is defined in terms of itself.</source>
      <translation>Определение «{name}» ссылается само на себя.</translation>
    </message>
    <message>
      <source>“{name}” is not a valid entry of this register.</source>
      <translation>«{name}» не является действующей записью этого реестра.</translation>
    </message>
    <message>
      <source>A clarification cannot change what an entry means. Supersede it instead.</source>
      <translation>Уточнение не может менять смысл записи. Замените её новой.</translation>
    </message>
    <message>
      <source>The area reaches beyond that of {crs} (ISO/TS 19127 clause 7).</source>
      <translation>Область выходит за пределы области действия {crs} (ISO/TS 19127, раздел 7).</translation>
    </message>
    <message>
      <source>The definition's datum type is {actual}.</source>
      <translation>Тип датума в определении: {actual}.</translation>
    </message>
    <message>
      <source>A transformation needs two different geodetic datums.</source>
      <translation>Для трансформирования нужны два разных геодезических датума.</translation>
    </message>
    <message>
      <source>{other} already joins these two datums. Supersede it instead.</source>
      <translation>Эти два датума уже связывает запись {other}. Замените её новой.</translation>
    </message>
    <message>
      <source>{name} is superseded by {successor}.</source>
      <translation>Запись {name} заменена на {successor}.</translation>
    </message>
    <message>
      <source>{name} is retired.</source>
      <translation>Запись {name} отменена.</translation>
    </message>
    <message>
      <source>Descriptions need the Python package pyproj, which this QGIS lacks. Reading and writing strings works without it.</source>
      <translation>Для описаний нужен пакет Python pyproj, которого нет в этой установке QGIS. Чтение и запись строк работают без него.</translation>
    </message>
    <message>
      <source>Gives the point of a string in any notation, in WGS 84 unless target_crs is given. A string that cannot be placed is an error: wrap the call in try() for NULL instead.</source>
      <translation>Возвращает точку по строке в любой нотации: в WGS 84, если не задан target_crs. Если положение по строке определить нельзя, возникает ошибка; чтобы получить NULL, оберните вызов в try().</translation>
    </message>
    <message>
      <source>Gives the string of a geometry. The notation is '2008', '2022', 'human-2008' or 'human-2022'. The angles are 'degrees', 'minutes' or 'seconds'. The resolution is in metres. For a layer's own features, source_crs is @layer_crs.</source>
      <translation>Возвращает строку для геометрии. Нотация (notation): '2008', '2022', 'human-2008' или 'human-2022'. Формат углов (angles): 'degrees', 'minutes' или 'seconds'. Разрешение (resolution) задаётся в метрах. Для объектов самого слоя source_crs равен @layer_crs.</translation>
    </message>
    <message>
      <source>Gives the reason why a string cannot be placed, or NULL if it can.</source>
      <translation>Возвращает причину, по которой нельзя определить положение по строке, или NULL, если это возможно.</translation>
    </message>
    <message>
      <source>Gives a map of what a string holds: notation, crs, values, axes, units, resolution, epoch, time, datetime, points and notes, and latitude, longitude and height in WGS 84.</source>
      <translation>Возвращает словарь с содержимым строки: notation, crs, values, axes, units, resolution, epoch, time, datetime, points и notes, а также latitude, longitude и height в WGS 84.</translation>
    </message>
    <message>
      <source>Syntax</source>
      <translation>Синтаксис</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>Пример</translation>
    </message>
    <message>
      <source>Reading was cancelled.</source>
      <translation>Чтение отменено.</translation>
    </message>
    <message>
      <source>Cannot read {path}. It is missing, locked or not a file.</source>
      <translation>Не удаётся прочитать {path}. Файл отсутствует, заблокирован или это не файл.</translation>
    </message>
    <message>
      <source>The file has no rows of data.</source>
      <translation>В файле нет строк с данными.</translation>
    </message>
    <message>
      <source>The file is not text. Save it as CSV, .xlsx, .ods or XML, or set ENCODING.</source>
      <translation>Файл не текстовый. Сохраните его как CSV, .xlsx, .ods или XML либо задайте ENCODING.</translation>
    </message>
    <message>
      <source>Line {line} is too long. A cell holds at most {limit} MiB.</source>
      <translation>Строка файла {line} слишком длинная. Ячейка вмещает не более {limit} МиБ.</translation>
    </message>
    <message>
      <source>The table has more than {limit} columns.</source>
      <translation>Число столбцов в таблице превышает {limit}.</translation>
    </message>
    <message>
      <source>The encoding {name} is unknown. Set ENCODING to one such as windows-1258.</source>
      <translation>Кодировка {name} неизвестна. Задайте в ENCODING, например, windows-1258.</translation>
    </message>
    <message>
      <source>The encoding was guessed to be {name}. If letters look wrong, set ENCODING.</source>
      <translation>Предполагаемая кодировка: {name}. Если буквы искажены, задайте ENCODING.</translation>
    </message>
    <message>
      <source>Line {line} is not valid {name} text. Set ENCODING.</source>
      <translation>Строка файла {line} не соответствует кодировке {name}. Задайте ENCODING.</translation>
    </message>
    <message>
      <source>DELIMITER must be one character, or one of: {choices}.</source>
      <translation>DELIMITER должен быть одним символом или одним из значений: {choices}.</translation>
    </message>
    <message>
      <source>“{text}” may be one string or several cells. Set DELIMITER to {choices}.</source>
      <translation>«{text}» может быть одной строкой координат или несколькими ячейками. Задайте в DELIMITER {choices}.</translation>
    </message>
    <message>
      <source>A quotation mark that opens on line {line} is not closed.</source>
      <translation>Кавычка, открытая в строке файла {line}, не закрыта.</translation>
    </message>
    <message>
      <source>A comma splits the string. Put it in quotation marks, or set DELIMITER.</source>
      <translation>Запятая разбивает строку координат. Заключите её в кавычки или задайте DELIMITER.</translation>
    </message>
    <message>
      <source>Line {line} has {count} cells instead of {expected}, so its values may have shifted. Put quotation marks around any value that holds the delimiter.</source>
      <translation>Число ячеек в строке файла {line} — {count} вместо {expected}, поэтому значения могли сместиться. Заключите в кавычки все значения, содержащие разделитель.</translation>
    </message>
    <message>
      <source>Line {line} was taken as the names of the columns: {text}</source>
      <translation>Строка файла {line} принята за имена столбцов: {text}</translation>
    </message>
    <message>
      <source>Lines skipped as titles or comments: {count}. The first is line {line}.</source>
      <translation>Пропущено строк с заголовками или комментариями: {count}. Первая из них — строка {line}.</translation>
    </message>
    <message>
      <source>Lines that start with # but look like data were read, first line {line}.</source>
      <translation>Прочитаны строки, которые начинаются с #, но похожи на данные; первая из них — строка {line}.</translation>
    </message>
    <message>
      <source>No ISO 6709 string, such as +21.0285+105.8542/, was found. If there are some, set COLUMNS, DELIMITER or ENCODING.</source>
      <translation>Не найдено ни одной строки ISO 6709 вида +21.0285+105.8542/. Если они есть, задайте COLUMNS, DELIMITER или ENCODING.</translation>
    </message>
    <message>
      <source>The columns {first} and {second} hold separate coordinates, not ISO 6709 strings. In QGIS, use Add Delimited Text Layer or Create Points Layer from Table.</source>
      <translation>Столбцы {first} и {second} содержат отдельные координаты, а не строки ISO 6709. Используйте в QGIS «Добавить слой из текста с разделителями» или «Создать точечный слой из таблицы».</translation>
    </message>
    <message>
      <source>A spreadsheet seems to have taken the string for a formula and left “{text}”. Format the column as Text, then enter or import the strings again.</source>
      <translation>Похоже, табличный редактор принял строку за формулу и оставил «{text}». Задайте столбцу текстовый формат и введите или импортируйте строки заново.</translation>
    </message>
    <message>
      <source>There is no column “{name}”. Set COLUMNS to any of: {names}.</source>
      <translation>Столбца «{name}» нет. Укажите в COLUMNS любые из следующих: {names}.</translation>
    </message>
    <message>
      <source>Column {name} was read. Set COLUMNS to read the strings in: {names}.</source>
      <translation>Прочитан столбец {name}. Задайте COLUMNS, чтобы прочитать строки из столбцов: {names}.</translation>
    </message>
    <message>
      <source>There is no sheet “{name}”. Set SHEET to one of: {names}.</source>
      <translation>Листа «{name}» нет. Укажите в SHEET один из следующих: {names}.</translation>
    </message>
    <message>
      <source>Sheet {name} was read. Set SHEET to read one of: {names}.</source>
      <translation>Прочитан лист {name}. Задайте SHEET, чтобы прочитать один из листов: {names}.</translation>
    </message>
    <message>
      <source>The workbook is damaged, protected or too large. Save the sheet as CSV.</source>
      <translation>Книга повреждена, защищена или слишком велика. Сохраните лист как CSV.</translation>
    </message>
    <message>
      <source>The XML is not well formed at line {line}.</source>
      <translation>Ошибка синтаксиса XML в строке {line}.</translation>
    </message>
    <message>
      <source>XML with a DOCTYPE is not read. Remove it.</source>
      <translation>XML с объявлением DOCTYPE не читается. Удалите это объявление.</translation>
    </message>
    <message>
      <source>The XML is nested more than {limit} deep.</source>
      <translation>Глубина вложенности XML превышает {limit}.</translation>
    </message>
    <message>
      <source>The video does not record its place.</source>
      <translation>В видео не записано место съёмки.</translation>
    </message>
    <message>
      <source>The video is cut short.</source>
      <translation>Видеофайл обрезан.</translation>
    </message>
    <message>
      <source>The file is damaged, or is not an MP4, MOV or 3GP video.</source>
      <translation>Файл повреждён или не является видео MP4, MOV или 3GP.</translation>
    </message>
    <message>
      <source>Cannot open the folder {path}.</source>
      <translation>Не удаётся открыть папку {path}.</translation>
    </message>
    <message>
      <source>The file name must end in one of: {names}.</source>
      <translation>Имя файла должно иметь одно из расширений: {names}.</translation>
    </message>
    <message>
      <source>Cannot write {path}. The disk is full.</source>
      <translation>Не удаётся записать {path}. Диск заполнен.</translation>
    </message>
    <message>
      <source>Cannot write {path}. It may be read-only, or open in another program.</source>
      <translation>Не удаётся записать {path}. Возможно, файл доступен только для чтения или открыт в другой программе.</translation>
    </message>
    <message>
      <source>Row {line} does not fit the limits of an .xlsx sheet. Write a .csv file.</source>
      <translation>Строка таблицы {line} выходит за ограничения листа .xlsx. Запишите файл .csv.</translation>
    </message>
    <message>
      <source>Cells given a leading apostrophe so that they cannot run as formulas: {count}.</source>
      <translation>Ячеек, в начало которых добавлен апостроф, чтобы они не выполнялись как формулы: {count}.</translation>
    </message>
    <message>
      <source>Control characters replaced because the format cannot hold them: {count}.</source>
      <translation>Заменено управляющих символов, недопустимых в этом формате: {count}.</translation>
    </message>
    <message>
      <source>LTR</source>
      <translation>LTR</translation>
    </message>
    <message>
      <source>{problem} (character {position})</source>
      <translation>{problem} (символ {position})</translation>
    </message>
    <message>
      <source>There is no text.</source>
      <translation>Текст отсутствует.</translation>
    </message>
    <message>
      <source>The text is longer than {limit} characters.</source>
      <translation>Число символов в тексте превышает {limit}.</translation>
    </message>
    <message>
      <source>A point has at most {limit} coordinates and CRSs.</source>
      <translation>Число координат и СК у точки не может превышать {limit}.</translation>
    </message>
    <message>
      <source>The number has too many digits.</source>
      <translation>В числе слишком много цифр.</translation>
    </message>
    <message>
      <source>“{text}” is not a point string. One looks like +21.0285+105.8542CRSWGS_84/</source>
      <translation>«{text}» не является строкой координат точки. Образец: +21.0285+105.8542CRSWGS_84/</translation>
    </message>
    <message>
      <source>“{text}” does not belong here.</source>
      <translation>Фрагмент «{text}» здесь недопустим.</translation>
    </message>
    <message>
      <source>{text} has no sign, and a lost minus would move the point. Put + or - first.</source>
      <translation>У числа {text} нет знака, а потерянный минус сместил бы точку. Поставьте впереди + или -.</translation>
    </message>
    <message>
      <source>A number must follow the sign.</source>
      <translation>За знаком должно следовать число.</translation>
    </message>
    <message>
      <source>A number cannot have an exponent. Write its digits in full.</source>
      <translation>Экспоненциальная форма числа недопустима. Запишите все цифры полностью.</translation>
    </message>
    <message>
      <source>The coordinate has both a sign and a hemisphere letter. Keep one of them.</source>
      <translation>У координаты есть и знак, и буква полушария. Оставьте что-то одно.</translation>
    </message>
    <message>
      <source>Latitude takes N or S, longitude E or W, and a height + or -.</source>
      <translation>Для широты указывают N или S, для долготы — E или W, для высоты — знак + или -.</translation>
    </message>
    <message>
      <source>Give both angles a hemisphere letter, or neither.</source>
      <translation>Укажите букву полушария у обоих углов или ни у одного.</translation>
    </message>
    <message>
      <source>The 2022 edition takes + or -, not a hemisphere letter.</source>
      <translation>В редакции 2022 года используют + или -, а не букву полушария.</translation>
    </message>
    <message>
      <source>The 2022 edition takes a full stop as decimal mark.</source>
      <translation>В редакции 2022 года десятичным разделителем служит точка.</translation>
    </message>
    <message>
      <source>A point needs both a latitude and a longitude.</source>
      <translation>Для точки нужны и широта, и долгота.</translation>
    </message>
    <message>
      <source>Only latitude, longitude and one height fit here. End each point with /.</source>
      <translation>Здесь допустимы только широта, долгота и одна высота. Завершайте каждую точку символом /.</translation>
    </message>
    <message>
      <source>Latitude needs 2, 4 or 6 whole digits (DD, DDMM, DDMMSS), not {count}.</source>
      <translation>В целой части широты должно быть 2, 4 или 6 цифр (DD, DDMM, DDMMSS), а не {count}.</translation>
    </message>
    <message>
      <source>Longitude needs 3, 5 or 7 whole digits (DDD, DDDMM, DDDMMSS), not {count}.</source>
      <translation>В целой части долготы должно быть 3, 5 или 7 цифр (DDD, DDDMM, DDDMMSS), а не {count}.</translation>
    </message>
    <message>
      <source>The two angles have different forms, so leading zeros may be missing. Write both alike, such as DDMM and DDDMM.</source>
      <translation>Углы записаны в разных форматах: возможно, пропущены ведущие нули. Запишите их одинаково, например DDMM и DDDMM.</translation>
    </message>
    <message>
      <source>Minutes and seconds must be below 60. One of them is {value}.</source>
      <translation>Минуты и секунды должны быть меньше 60, а указано {value}.</translation>
    </message>
    <message>
      <source>Only the last unit of an angle can have decimals.</source>
      <translation>Дробная часть допустима только у последней единицы угла.</translation>
    </message>
    <message>
      <source>The latitude is beyond the pole.</source>
      <translation>Широта выходит за полюс.</translation>
    </message>
    <message>
      <source>The longitude is more than 180° east or west.</source>
      <translation>Долгота превышает 180° к востоку или западу.</translation>
    </message>
    <message>
      <source>{problem} Latitude and longitude look swapped.</source>
      <translation>{problem} Похоже, широта и долгота перепутаны местами.</translation>
    </message>
    <message>
      <source>Latitude must come first.</source>
      <translation>Первой должна идти широта.</translation>
    </message>
    <message>
      <source>“{text}” follows the closing /. A CRS goes before it, and a point has one /.</source>
      <translation>«{text}» стоит после завершающего символа /. СК указывают перед ним, и у точки только один символ /.</translation>
    </message>
    <message>
      <source>The closing {bracket} is missing.</source>
      <translation>Нет закрывающей скобки {bracket}.</translation>
    </message>
    <message>
      <source>The brackets are empty.</source>
      <translation>В скобках ничего нет.</translation>
    </message>
    <message>
      <source>An epoch is a year with decimals, such as @2017.56.</source>
      <translation>Эпоха — это год с дробной частью, например @2017.56.</translation>
    </message>
    <message>
      <source>These coordinates need a CRS after them, such as CRS2d&lt;EPSG:4326&gt;.</source>
      <translation>После этих координат нужно указать СК, например CRS2d&lt;EPSG:4326&gt;.</translation>
    </message>
    <message>
      <source>These coordinates need a CRS after them, such as &lt;EPSG:32648&gt;.</source>
      <translation>После этих координат нужно указать СК, например &lt;EPSG:32648&gt;.</translation>
    </message>
    <message>
      <source>A component has one to four dimensions.</source>
      <translation>Размерность компонента — от одного до четырёх.</translation>
    </message>
    <message>
      <source>{delimiter} does not match the number of coordinates, which is {count}.</source>
      <translation>{delimiter} не соответствует числу координат ({count}).</translation>
    </message>
    <message>
      <source>The number of coordinates is {count}, but {crs} needs {dimension}.</source>
      <translation>Число координат — {count}, а для {crs} требуется {dimension}.</translation>
    </message>
    <message>
      <source>Times in braces and numbers must stand where the axes of {crs} have them.</source>
      <translation>Время в фигурных скобках и числа должны идти в порядке осей {crs}.</translation>
    </message>
    <message>
      <source>Nothing shows whether the mark in {text} sets off thousands or decimals. Write the number without grouping, and with the same decimal mark as the angles.</source>
      <translation>Неясно, отделяет ли знак в {text} тысячи или дробную часть. Запишите число без разделения разрядов и с тем же десятичным разделителем, что и в углах.</translation>
    </message>
    <message>
      <source>The height needs a unit, such as m.</source>
      <translation>Для высоты нужна единица измерения, например m.</translation>
    </message>
    <message>
      <source>The axis “{axis}” is measured in {unit}, not in {given}.</source>
      <translation>Единица измерения оси «{axis}» — {unit}, а не {given}.</translation>
    </message>
    <message>
      <source>“{label}” fits none of the axes that are left: {axes}.</source>
      <translation>«{label}» не подходит ни к одной из оставшихся осей: {axes}.</translation>
    </message>
    <message>
      <source>A 2008 string holds latitude and longitude in degrees, which {crs} does not have. Name a geographic CRS, or use the 2022 notation.</source>
      <translation>Строка в нотации 2008 содержит широту и долготу в градусах, а в {crs} их нет. Укажите географическую СК или используйте нотацию 2022.</translation>
    </message>
    <message>
      <source>The closing / is missing.</source>
      <translation>Нет завершающего символа /.</translation>
    </message>
    <message>
      <source>The height has no vertical CRS. It is taken as metres up, datum unknown.</source>
      <translation>Для высоты не указана вертикальная СК. Принят отсчёт вверх в метрах, датум неизвестен.</translation>
    </message>
    <message>
      <source>The CRS has a height axis, but no height is given.</source>
      <translation>У СК есть ось высот, но высота не указана.</translation>
    </message>
    <message>
      <source>An angle lacks its leading zeros.</source>
      <translation>В значении угла пропущены ведущие нули.</translation>
    </message>
    <message>
      <source>Only angles in degrees take leading zeros.</source>
      <translation>Ведущие нули ставят только в углах, выраженных в градусах.</translation>
    </message>
    <message>
      <source>The two angles have different forms.</source>
      <translation>Углы записаны в разных форматах.</translation>
    </message>
    <message>
      <source>The spaces or commas are not standard.</source>
      <translation>Пробелы или запятые не соответствуют стандарту.</translation>
    </message>
    <message>
      <source>Some signs, digits or marks are not the standard ones.</source>
      <translation>Некоторые знаки, цифры или символы не соответствуют стандарту.</translation>
    </message>
    <message>
      <source>A letter is in the wrong case.</source>
      <translation>Буква набрана не в том регистре.</translation>
    </message>
    <message>
      <source>A decimal mark lacks digits on one side.</source>
      <translation>С одной стороны десятичного разделителя нет цифр.</translation>
    </message>
    <message>
      <source>Zero should be positive.</source>
      <translation>Ноль следует записывать со знаком плюс.</translation>
    </message>
    <message>
      <source>“CRS” is followed by no name.</source>
      <translation>После «CRS» нет названия.</translation>
    </message>
    <message>
      <source>The string starts with a spreadsheet's ' or =.</source>
      <translation>Строка начинается с символа ' или = из электронной таблицы.</translation>
    </message>
    <message>
      <source>The text holds several points.</source>
      <translation>Текст содержит несколько точек.</translation>
    </message>
    <message>
      <source>“{text}” after the closing / is ignored.</source>
      <translation>Фрагмент «{text}» после завершающего символа / пропущен.</translation>
    </message>
    <message>
      <source>An angle should end in N, S, E or W, and have no sign.</source>
      <translation>Угол следует записывать без знака, с буквой N, S, E или W в конце.</translation>
    </message>
    <message>
      <source>The coordinates are not in the CRS's order. Their letters decide.</source>
      <translation>Порядок координат отличается от принятого в СК. Они определены по буквам.</translation>
    </message>
    <message>
      <source>A unit or an axis label is missing or not standard.</source>
      <translation>Единица измерения или обозначение оси отсутствует либо не соответствует стандарту.</translation>
    </message>
    <message>
      <source>An identifier should be a URL, register:code with one colon, or WKT2.</source>
      <translation>Идентификатором должен быть URL, реестр:код с одним двоеточием или WKT2.</translation>
    </message>
    <message>
      <source>“{text}” is not an ISO 8601 date or time.</source>
      <translation>«{text}» не является датой или временем по ISO 8601.</translation>
    </message>
    <message>
      <source>The string names no CRS, so {crs} is assumed.</source>
      <translation>В строке не указана СК, поэтому принята {crs}.</translation>
    </message>
    <message>
      <source>{problem} Strict mode refuses this.</source>
      <translation>{problem} В строгом режиме это недопустимо.</translation>
    </message>
    <message>
      <source>The point does not use the coordinate “{axis}”.</source>
      <translation>Координата «{axis}» в точке не используется.</translation>
    </message>
    <message>
      <source>The layer mixes heights of different datums, each unchanged: {first}; {other}.</source>
      <translation>В слое смешаны высоты с разными датумами, все оставлены без изменений: {first}; {other}.</translation>
    </message>
    <message>
      <source>Z holds metres up in {crs}. The layer's CRS does not say so: a project remembers it, but a file does not, so give VERTICAL_CRS when you export that file.</source>
      <translation>Z содержит высоты в метрах в {crs}. В СК слоя это не отражено: проект хранит эти сведения, а файл — нет, поэтому при записи строк из файла задайте VERTICAL_CRS.</translation>
    </message>
    <message>
      <source>The target CRS has no epoch, so the point's is lost. DETAILS keeps it as a field.</source>
      <translation>У целевой СК нет эпохи, поэтому эпоха точки теряется. DETAILS сохраняет её в поле.</translation>
    </message>
    <message>
      <source>QGIS does not know the register's transformation for {crs}, and will draw the layer in the wrong place. Set TARGET_CRS to have it applied.</source>
      <translation>QGIS не знает трансформирования для {crs} из реестра и отобразит слой не на своём месте. Чтобы применить трансформирование, задайте TARGET_CRS.</translation>
    </message>
    <message>
      <source>No string could be imported. {problem}</source>
      <translation>Не удалось импортировать ни одной строки. {problem}</translation>
    </message>
    <message>
      <source>The field “{old}” is renamed “{new}”, as its name is taken.</source>
      <translation>Поле «{old}» переименовано в «{new}», так как его имя занято.</translation>
    </message>
    <message>
      <source>The feature has no geometry.</source>
      <translation>У объекта нет геометрии.</translation>
    </message>
    <message>
      <source>No feature could be written. {problem}</source>
      <translation>Не удалось записать ни одного объекта. {problem}</translation>
    </message>
    <message>
      <source>A coordinate is not a usable number.</source>
      <translation>Одна из координат не является допустимым числом.</translation>
    </message>
    <message>
      <source>The 2008 notation needs a CRS with a code and with degrees, so it cannot name {crs}. Choose the 2022 notation, or WGS 84 as the CRS.</source>
      <translation>Для нотации 2008 нужна СК с кодом и координатами в градусах, поэтому указать {crs} в ней нельзя. Выберите нотацию 2022 или СК WGS 84.</translation>
    </message>
    <message>
      <source>The 2008 notation cannot hold WKT. Choose 2022, or another IDENTIFIER.</source>
      <translation>Нотация 2008 не допускает WKT. Выберите 2022 или другой IDENTIFIER.</translation>
    </message>
    <message>
      <source>The resolution must be a length in metres, 1e-9 or more.</source>
      <translation>Разрешение должно быть длиной в метрах, не менее 1e-9.</translation>
    </message>
    <message>
      <source>“{value}” is not one of {choices}.</source>
      <translation>«{value}» не входит в число допустимых значений: {choices}.</translation>
    </message>
    <message>
      <source>A geocentric CRS needs an ellipsoidal height, and no operation gives one.</source>
      <translation>Геоцентрической СК нужна эллипсоидальная высота, но нет операции, которая её даёт.</translation>
    </message>
    <message>
      <source>{crs} has a time axis, so it needs TIME_FIELD.</source>
      <translation>У {crs} есть ось времени, поэтому нужно задать TIME_FIELD.</translation>
    </message>
    <message>
      <source>In XML, all vertices of a feature need a height, or none.</source>
      <translation>В XML высота должна быть либо у всех вершин объекта, либо ни у одной.</translation>
    </message>
    <message>
      <source>Z has no vertical CRS, and is taken as {heights}. Set VERTICAL_CRS if it is not.</source>
      <translation>Для Z не задана вертикальная СК, поэтому принято: {heights}. Если это не так, задайте VERTICAL_CRS.</translation>
    </message>
    <message>
      <source>The height is left out, because {crs} has no registered 3D form. To keep a bare Z, name its datum in VERTICAL_CRS, such as EPSG:5727 for Hòn Dấu.</source>
      <translation>Высота опущена, так как у {crs} нет зарегистрированного трёхмерного варианта. Чтобы сохранить высоту с неизвестным датумом, укажите систему высот в VERTICAL_CRS, например EPSG:5727 для Хондау.</translation>
    </message>
    <message>
      <source>The height keeps its own datum, {own}, and is not relabelled as {other}.</source>
      <translation>Высота записана как есть ({own}), а не как {other}.</translation>
    </message>
    <message>
      <source>human-2008 names no CRS. Readers will assume WGS 84, but this is {crs}.</source>
      <translation>В human-2008 СК не указывается. При чтении будет принята WGS 84, хотя на самом деле это {crs}.</translation>
    </message>
    <message>
      <source>The epoch is left out. Only the 2022 notations hold one.</source>
      <translation>Эпоха опущена. Она предусмотрена только в нотациях 2022.</translation>
    </message>
    <message>
      <source>The time is left out. Only the 2022 notations hold one.</source>
      <translation>Время опущено. Оно предусмотрено только в нотациях 2022.</translation>
    </message>
    <message>
      <source>The string names no CRS, so its place is uncertain by up to a kilometre.</source>
      <translation>В строке не указана СК, поэтому неопределённость положения достигает километра.</translation>
    </message>
    <message>
      <source>Row {row}: {problem}</source>
      <translation>Строка таблицы {row}: {problem}</translation>
    </message>
    <message>
      <source>The input has no field “{name}”.</source>
      <translation>В исходных данных нет поля «{name}».</translation>
    </message>
    <message>
      <source>The folder {path} holds no MP4, MOV or 3GP file.</source>
      <translation>В папке {path} нет файлов MP4, MOV или 3GP.</translation>
    </message>
    <message>
      <source>{path} is the input. Choose another file for the output.</source>
      <translation>{path} — исходный файл. Выберите для результата другой.</translation>
    </message>
    <message>
      <source>Two outputs cannot both go to {path}.</source>
      <translation>Нельзя записать два результата в {path}.</translation>
    </message>
    <message>
      <source>This format would cut the string at {limit} bytes. Save as GeoPackage.</source>
      <translation>Этот формат обрежет строку до {limit} байт. Сохраните в GeoPackage.</translation>
    </message>
    <message>
      <source>This format cannot mix points with and without a height. Save as GeoPackage.</source>
      <translation>Этот формат не допускает вместе точки с высотой и без неё. Сохраните в GeoPackage.</translation>
    </message>
    <message>
      <source>This format cannot hold {crs}. Set TARGET_CRS, or save as GeoPackage.</source>
      <translation>Этот формат не может хранить {crs}. Задайте TARGET_CRS или сохраните в GeoPackage.</translation>
    </message>
    <message>
      <source>This format does not record that Z is in {crs}. Save as GeoPackage.</source>
      <translation>Этот формат не сохраняет, что Z задана в {crs}. Сохраните в GeoPackage.</translation>
    </message>
    <message>
      <source>The output could not be saved. {detail}</source>
      <translation>Не удалось сохранить результат. {detail}</translation>
    </message>
    <message>
      <source>Add a field of strings</source>
      <translation>Добавить поле строк координат</translation>
    </message>
    <message>
      <source>Copies a layer, and adds each feature's ISO 6709 string. A line or polygon gives its vertices in order.
The 2008 notations hold only latitude and longitude. Choose 2022 to write grid coordinates, an epoch or a time.</source>
      <translation>Копирует слой и добавляет каждому объекту строку ISO 6709. Для линии или полигона записываются вершины по порядку.
Нотации 2008 содержат только широту и долготу. Чтобы записать плоские прямоугольные координаты, эпоху или время, выберите 2022.</translation>
    </message>
    <message>
      <source>With strings</source>
      <translation>Слой со строками координат</translation>
    </message>
    <message>
      <source>Written rows</source>
      <translation>Записано строк</translation>
    </message>
    <message>
      <source>Read strings</source>
      <translation>Чтение строк</translation>
    </message>
    <message>
      <source>Write strings</source>
      <translation>Запись строк</translation>
    </message>
    <message>
      <source>Check and describe</source>
      <translation>Проверка и описание</translation>
    </message>
    <message>
      <source>coordinates,latitude,longitude,string</source>
      <translation>координаты,широта,долгота,строка</translation>
    </message>
    <message>
      <source>Convert a field of strings</source>
      <translation>Преобразовать поле строк координат</translation>
    </message>
    <message>
      <source>Writes a field's strings anew, in another notation or CRS. It needs no geometry.
Each string keeps its resolution, epoch and time unless you set them. The log warns of anything that the new notation cannot hold.</source>
      <translation>Записывает строки из поля заново, в другой нотации или СК. Геометрия не требуется.
Каждая строка сохраняет своё разрешение, эпоху и время, если не заданы другие. Обо всём, что нельзя передать в новой нотации, выводится предупреждение в журнал.</translation>
    </message>
    <message>
      <source>Converted</source>
      <translation>Преобразованные строки</translation>
    </message>
    <message>
      <source>Describe a CRS</source>
      <translation>Описать систему координат</translation>
    </message>
    <message>
      <source>Reports what an identifier means, in the elements of ISO 19111: datum, ellipsoid, prime meridian, axes, projection, scope and area. It runs the class A tests, and shows an example string. It takes any identifier that a string may hold.</source>
      <translation>Раскрывает смысл идентификатора в элементах ISO 19111: датум, эллипсоид, начальный меридиан, оси, проекция, назначение и область действия. Выполняет тесты класса A и показывает пример строки. Принимает любой идентификатор, допустимый в строке.</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>СК</translation>
    </message>
    <message>
      <source>Passes the tests</source>
      <translation>Тесты пройдены</translation>
    </message>
    <message>
      <source>Describe the operations between two CRSs</source>
      <translation>Описать операции между двумя СК</translation>
    </message>
    <message>
      <source>Lists the known operations from one CRS to another, with their steps, methods, parameters, accuracy and missing grids, and says which one this plugin would use. It runs the class B tests of ISO 19111 on each.</source>
      <translation>Перечисляет известные операции перехода из одной СК в другую с их шагами, методами, параметрами, точностью и недостающими сетками и указывает, какую из них применит модуль. Для каждой выполняет тесты класса B по ISO 19111.</translation>
    </message>
    <message>
      <source>Source CRS</source>
      <translation>Исходная СК</translation>
    </message>
    <message>
      <source>Target CRS</source>
      <translation>Целевая СК</translation>
    </message>
    <message>
      <source>Operation used</source>
      <translation>Применяемая операция</translation>
    </message>
    <message>
      <source>Strings only</source>
      <translation>Только строки координат</translation>
    </message>
    <message>
      <source>Export to a file of strings</source>
      <translation>Экспортировать в файл строк координат</translation>
    </message>
    <message>
      <source>Writes each feature's attributes and ISO 6709 string to CSV or Excel, the strings alone to a .txt file, or coordinate tuples to XML.
For a spreadsheet, choose .xlsx: in a CSV file, Excel takes a string that starts with a sign for a formula.</source>
      <translation>Записывает атрибуты и строку ISO 6709 каждого объекта в CSV или Excel, только строки — в файл .txt, а записи координат — в XML.
Для электронных таблиц выбирайте .xlsx: в файле CSV строку, начинающуюся со знака, Excel принимает за формулу.</translation>
    </message>
    <message>
      <source>Keep attribute text from running as a formula</source>
      <translation>Не допускать выполнения текста атрибутов как формул</translation>
    </message>
    <message>
      <source>Output file</source>
      <translation>Выходной файл</translation>
    </message>
    <message>
      <source>Points from a field of strings</source>
      <translation>Точки из поля строк координат</translation>
    </message>
    <message>
      <source>Makes points from the ISO 6709 strings in a field, and keeps the other fields. Rows may mix notations and CRSs. Each point of a sequence becomes a feature.</source>
      <translation>Создаёт точки из строк ISO 6709 в поле, сохраняя остальные поля. Нотации и СК в строках могут различаться. Каждая точка последовательности становится отдельным объектом.</translation>
    </message>
    <message>
      <source>Tables, text and XML</source>
      <translation>Таблицы, текст и XML</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Все файлы</translation>
    </message>
    <message>
      <source>Import a file of strings</source>
      <translation>Импортировать файл строк координат</translation>
    </message>
    <message>
      <source>Makes points from the ISO 6709 strings in a CSV, text, Excel, ODS or XML file. It finds the encoding, the separator and the column itself. Rows may mix notations and CRSs.
A row that cannot be placed goes to the rejected rows with its cause.</source>
      <translation>Создаёт точки из строк ISO 6709 в файле CSV, Excel, ODS, XML или текстовом. Кодировка, разделитель и столбец определяются автоматически. Нотации и СК в строках могут различаться.
Строка, по которой нельзя определить положение, попадает в отклонённые с указанием причины.</translation>
    </message>
    <message>
      <source>Input file</source>
      <translation>Исходный файл</translation>
    </message>
    <message>
      <source>Names or numbers, with commas between them. If empty, the column is found.</source>
      <translation>Имена или номера через запятую. Если не задано, столбец определяется автоматически.</translation>
    </message>
    <message>
      <source>Columns of strings</source>
      <translation>Столбцы строк координат</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Кодировка</translation>
    </message>
    <message>
      <source>Separator</source>
      <translation>Разделитель</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Лист</translation>
    </message>
    <message>
      <source>Import geotagged videos</source>
      <translation>Импортировать видео с геометками</translation>
    </message>
    <message>
      <source>Makes a point for each MP4, MOV or 3GP file that a phone or drone has tagged with its place, with the file's path and recording time. A file with no place, or a damaged one, goes to the rejected rows.</source>
      <translation>Создаёт точку для каждого файла MP4, MOV или 3GP, в который телефон или беспилотник записал место съёмки, и добавляет путь к файлу и время съёмки. Файлы без геометки и повреждённые файлы попадают в отклонённые строки.</translation>
    </message>
    <message>
      <source>Input folder</source>
      <translation>Исходная папка</translation>
    </message>
    <message>
      <source>Search subfolders too</source>
      <translation>Искать и во вложенных папках</translation>
    </message>
    <message>
      <source>A code, URL, name or WKT, such as EPSG:5899 or VN-2000:Khánh Hòa.</source>
      <translation>Код, URL, название или WKT, например EPSG:5899 или VN-2000:Khánh Hòa.</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>Исходный слой</translation>
    </message>
    <message>
      <source>Field of strings</source>
      <translation>Поле строк координат</translation>
    </message>
    <message>
      <source>Register file</source>
      <translation>Файл реестра</translation>
    </message>
    <message>
      <source>If empty, the register in the options is used.</source>
      <translation>Если не задано, используется реестр из параметров модуля.</translation>
    </message>
    <message>
      <source>CRS of strings that name none</source>
      <translation>СК для строк, где она не указана</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Отчёт</translation>
    </message>
    <message>
      <source>Rejected rows</source>
      <translation>Отклонённые строки</translation>
    </message>
    <message>
      <source>CRS of the layer</source>
      <translation>СК слоя</translation>
    </message>
    <message>
      <source>If empty, the CRS of the first good string.</source>
      <translation>Если не задано, используется СК первой пригодной строки.</translation>
    </message>
    <message>
      <source>Add each string's CRS, resolution, time and notes</source>
      <translation>Добавить СК, разрешение, время и примечания для каждой строки</translation>
    </message>
    <message>
      <source>Refuse strings that do not conform</source>
      <translation>Отклонять строки, не соответствующие стандарту</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Точки</translation>
    </message>
    <message>
      <source>Imported points</source>
      <translation>Импортированные точки</translation>
    </message>
    <message>
      <source>Name of the new field</source>
      <translation>Имя нового поля</translation>
    </message>
    <message>
      <source>Notation</source>
      <translation>Нотация</translation>
    </message>
    <message>
      <source>Angles</source>
      <translation>Формат углов</translation>
    </message>
    <message>
      <source>If empty, degrees, or seconds in the readable notations.</source>
      <translation>Если не задано — градусы, а в удобочитаемых нотациях — градусы, минуты и секунды.</translation>
    </message>
    <message>
      <source>Resolution in metres</source>
      <translation>Разрешение, м</translation>
    </message>
    <message>
      <source>CRS of the strings</source>
      <translation>СК строк</translation>
    </message>
    <message>
      <source>If empty, each point stays in its own CRS.</source>
      <translation>Если не задано, каждая точка остаётся в своей СК.</translation>
    </message>
    <message>
      <source>Or a CRS by its name in the register</source>
      <translation>Или СК по названию в реестре</translation>
    </message>
    <message>
      <source>Such as VN-2000:Khánh Hòa or myGR:ITRF2008+Time. It replaces the CRS above.</source>
      <translation>Например, VN-2000:Khánh Hòa или myGR:ITRF2008+Time. Заменяет СК, указанную выше.</translation>
    </message>
    <message>
      <source>Vertical CRS of Z</source>
      <translation>Вертикальная СК для Z</translation>
    </message>
    <message>
      <source>Such as EPSG:5727 for Hòn Dấu. Z is taken as metres up.</source>
      <translation>Например, EPSG:5727 для Хондау. Z отсчитывается вверх в метрах.</translation>
    </message>
    <message>
      <source>Form of the CRS identifier</source>
      <translation>Вид идентификатора СК</translation>
    </message>
    <message>
      <source>Epoch of the coordinates</source>
      <translation>Эпоха координат</translation>
    </message>
    <message>
      <source>Field of times</source>
      <translation>Поле времени</translation>
    </message>
    <message>
      <source>Check and publish a register</source>
      <translation>Проверить и опубликовать реестр</translation>
    </message>
    <message>
      <source>Checks a register file against ISO/TS 19127: the mandatory elements, the definitions and the areas. It writes all entries, with any problems, as one page that needs no other file.</source>
      <translation>Проверяет файл реестра по ISO/TS 19127: обязательные элементы, определения и области действия. Выводит все записи и найденные проблемы на одну страницу, которой не нужны другие файлы.</translation>
    </message>
    <message>
      <source>Entries</source>
      <translation>Записей</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Проблем</translation>
    </message>
    <message>
      <source>Validate a field of strings</source>
      <translation>Проверить поле строк координат</translation>
    </message>
    <message>
      <source>Gives each string a verdict (conforms, tolerated or invalid), the clause that it breaks, the problem, and a corrected string where one is certain.
The report counts the results of the standard's abstract tests, with examples, and can be sent to the data's supplier.</source>
      <translation>Для каждой строки выдаёт заключение (соответствует, допустима с отклонениями или недопустима), нарушенный пункт, описание проблемы и исправленную строку, если исправление однозначно.
Отчёт содержит итоги абстрактных тестов стандарта с примерами; его можно направить поставщику данных.</translation>
    </message>
    <message>
      <source>Verdicts</source>
      <translation>Заключения</translation>
    </message>
    <message>
      <source>Conforming</source>
      <translation>Соответствующие</translation>
    </message>
    <message>
      <source>Tolerated</source>
      <translation>С отклонениями</translation>
    </message>
    <message>
      <source>Invalid</source>
      <translation>Недопустимые</translation>
    </message>
    <message>
      <source>All elements are present</source>
      <translation>Все элементы присутствуют</translation>
    </message>
    <message>
      <source>The CRS is found in a register</source>
      <translation>СК найдена в реестре</translation>
    </message>
    <message>
      <source>The CRS is fully defined</source>
      <translation>СК полностью определена</translation>
    </message>
    <message>
      <source>Horizontal position</source>
      <translation>Плановое положение</translation>
    </message>
    <message>
      <source>Vertical position</source>
      <translation>Высотное положение</translation>
    </message>
    <message>
      <source>String syntax</source>
      <translation>Синтаксис строки</translation>
    </message>
    <message>
      <source>Each component is complete</source>
      <translation>Полнота каждого компонента</translation>
    </message>
    <message>
      <source>Structure of the string</source>
      <translation>Структура строки</translation>
    </message>
    <message>
      <source>Human-readable form</source>
      <translation>Удобочитаемое представление</translation>
    </message>
    <message>
      <source>Conforming: {conforms}. Tolerated: {tolerated}. Invalid: {invalid}.</source>
      <translation>Соответствующих: {conforms}. С отклонениями: {tolerated}. Недопустимых: {invalid}.</translation>
    </message>
    <message>
      <source>ISO 6709 conformance report</source>
      <translation>Отчёт о соответствии ISO 6709</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Дата</translation>
    </message>
    <message>
      <source>Rows</source>
      <translation>Строк</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Результат</translation>
    </message>
    <message>
      <source>A tolerated string departs from the standard but has one sensible meaning, and other programs may refuse or misread it. An invalid string cannot be used.</source>
      <translation>Строка с отклонениями отступает от стандарта, но имеет единственное разумное толкование; другие программы могут отвергнуть её или прочитать неверно. Недопустимую строку использовать нельзя.</translation>
    </message>
    <message>
      <source>Abstract tests</source>
      <translation>Абстрактные тесты</translation>
    </message>
    <message>
      <source>Test</source>
      <translation>Тест</translation>
    </message>
    <message>
      <source>Purpose</source>
      <translation>Цель</translation>
    </message>
    <message>
      <source>Passed</source>
      <translation>Пройдено</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>Не пройдено</translation>
    </message>
    <message>
      <source>Tests A are those of ISO 6709:2008. Tests В are those of ISO 6709:2022, numbered as in GOST R 72181-2025. An invalid string counts only under the test that it failed first. A string with no CRS, or an unknown one, may conform but fails a test.</source>
      <translation>Тесты A взяты из ISO 6709:2008. Тесты В взяты из ISO 6709:2022 и пронумерованы по ГОСТ Р 72181-2025. Недопустимая строка учитывается только в первом тесте, который она не прошла. Строка без СК или с неизвестной СК разрешена, но не проходит один из тестов.</translation>
    </message>
    <message>
      <source>Remarks</source>
      <translation>Примечания</translation>
    </message>
    <message>
      <source>Row</source>
      <translation>№ строки</translation>
    </message>
    <message>
      <source>String</source>
      <translation>Строка координат</translation>
    </message>
    <message>
      <source>Clause</source>
      <translation>Пункт</translation>
    </message>
    <message>
      <source>Problem</source>
      <translation>Проблема</translation>
    </message>
    <message>
      <source>Correction</source>
      <translation>Исправление</translation>
    </message>
    <message>
      <source>Provinces</source>
      <translation>Провинции</translation>
    </message>
    <message>
      <source>Axes, in the order of a string</source>
      <translation>Оси в порядке следования в строке</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Название</translation>
    </message>
    <message>
      <source>Abbreviation</source>
      <translation>Сокращение</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Направление</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Единица</translation>
    </message>
    <message>
      <source>Identifier</source>
      <translation>Идентификатор</translation>
    </message>
    <message>
      <source>Datum</source>
      <translation>Датум</translation>
    </message>
    <message>
      <source>Class A tests (ISO 19111 Annex A)</source>
      <translation>Тесты класса A (ISO 19111, приложение A)</translation>
    </message>
    <message>
      <source>from July 2025</source>
      <translation>с июля 2025 года</translation>
    </message>
    <message>
      <source>before July 2025</source>
      <translation>до июля 2025 года</translation>
    </message>
    <message>
      <source>uncertain</source>
      <translation>не подтверждено</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Вид</translation>
    </message>
    <message>
      <source>Conversion</source>
      <translation>Перевычисление</translation>
    </message>
    <message>
      <source>Transformation</source>
      <translation>Трансформирование</translation>
    </message>
    <message>
      <source>geographic</source>
      <translation>географический</translation>
    </message>
    <message>
      <source>geocentric</source>
      <translation>геоцентрический</translation>
    </message>
    <message>
      <source>projected</source>
      <translation>проекционный</translation>
    </message>
    <message>
      <source>vertical</source>
      <translation>вертикальный</translation>
    </message>
    <message>
      <source>compound</source>
      <translation>составной</translation>
    </message>
    <message>
      <source>engineering</source>
      <translation>инженерный</translation>
    </message>
    <message>
      <source>Datum type</source>
      <translation>Тип датума</translation>
    </message>
    <message>
      <source>geodetic</source>
      <translation>геодезический</translation>
    </message>
    <message>
      <source>Anchor point</source>
      <translation>Исходный пункт</translation>
    </message>
    <message>
      <source>Realization epoch</source>
      <translation>Эпоха реализации</translation>
    </message>
    <message>
      <source>Members of the ensemble</source>
      <translation>Состав ансамбля</translation>
    </message>
    <message>
      <source>Accuracy</source>
      <translation>Точность</translation>
    </message>
    <message>
      <source>Prime meridian</source>
      <translation>Начальный меридиан</translation>
    </message>
    <message>
      <source>Longitude from Greenwich</source>
      <translation>Долгота от Гринвича</translation>
    </message>
    <message>
      <source>Inverse flattening</source>
      <translation>Обратное сжатие</translation>
    </message>
    <message>
      <source>Semi-major axis</source>
      <translation>Большая полуось</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Форма</translation>
    </message>
    <message>
      <source>ellipsoid</source>
      <translation>эллипсоид</translation>
    </message>
    <message>
      <source>sphere</source>
      <translation>сфера</translation>
    </message>
    <message>
      <source>Ellipsoid</source>
      <translation>Эллипсоид</translation>
    </message>
    <message>
      <source>Dimension</source>
      <translation>Размерность</translation>
    </message>
    <message>
      <source>Axis</source>
      <translation>Ось</translation>
    </message>
    <message>
      <source>Coordinate system</source>
      <translation>Система координатных осей</translation>
    </message>
    <message>
      <source>not in PROJ's database or the definition</source>
      <translation>нет ни в базе данных PROJ, ни в определении</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Параметр</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Значение</translation>
    </message>
    <message>
      <source>Completeness</source>
      <translation>Полнота</translation>
    </message>
    <message>
      <source>Maximum occurrence</source>
      <translation>Максимальное число вхождений</translation>
    </message>
    <message>
      <source>Data types</source>
      <translation>Типы данных</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Единицы измерения</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Метод</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>Формула</translation>
    </message>
    <message>
      <source>See the method {code}</source>
      <translation>См. метод {code}</translation>
    </message>
    <message>
      <source>Number of parameters</source>
      <translation>Число параметров</translation>
    </message>
    <message>
      <source>Scope</source>
      <translation>Назначение</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Область действия</translation>
    </message>
    <message>
      <source>(longitude {west}° to {east}°, latitude {south}° to {north}°)</source>
      <translation>(долгота от {west}° до {east}°, широта от {south}° до {north}°)</translation>
    </message>
    <message>
      <source>From {source} to {target}</source>
      <translation>Из {source} в {target}</translation>
    </message>
    <message>
      <source>PROJ's database has no operation between these CRSs.</source>
      <translation>В базе данных PROJ нет операций между этими СК.</translation>
    </message>
    <message>
      <source>The two have the same horizontal CRS.</source>
      <translation>Горизонтальная СК у них одна и та же.</translation>
    </message>
    <message>
      <source>not stated</source>
      <translation>не указано</translation>
    </message>
    <message>
      <source>Chosen by</source>
      <translation>Выбрано</translation>
    </message>
    <message>
      <source>the project or the register</source>
      <translation>в проекте или реестре</translation>
    </message>
    <message>
      <source>default</source>
      <translation>по умолчанию</translation>
    </message>
    <message>
      <source>EPSG:6960 has the official parameters of Decision 05/2007/QĐ-BTNMT, although EPSG's text on its scope says otherwise.</source>
      <translation>EPSG:6960 содержит официальные параметры из Решения 05/2007/QĐ-BTNMT, хотя в описании назначения в EPSG сказано иное.</translation>
    </message>
    <message>
      <source>none</source>
      <translation>нет</translation>
    </message>
    <message>
      <source>concatenated operation</source>
      <translation>цепочка операций</translation>
    </message>
    <message>
      <source>Number of steps</source>
      <translation>Число шагов</translation>
    </message>
    <message>
      <source>Missing grids</source>
      <translation>Недостающие сетки</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Шаг</translation>
    </message>
    <message>
      <source>Class B tests (ISO 19111 Annex A)</source>
      <translation>Тесты класса B (ISO 19111, приложение A)</translation>
    </message>
    <message>
      <source>conversion</source>
      <translation>перевычисление</translation>
    </message>
    <message>
      <source>transformation</source>
      <translation>трансформирование</translation>
    </message>
    <message>
      <source>Version</source>
      <translation>Версия</translation>
    </message>
    <message>
      <source>valid</source>
      <translation>действует</translation>
    </message>
    <message>
      <source>superseded</source>
      <translation>заменена</translation>
    </message>
    <message>
      <source>retired</source>
      <translation>отменена</translation>
    </message>
    <message>
      <source>added</source>
      <translation>добавлена</translation>
    </message>
    <message>
      <source>clarified</source>
      <translation>уточнена</translation>
    </message>
    <message>
      <source>position vector (EPSG method 9606)</source>
      <translation>поворот радиус-вектора (метод EPSG 9606)</translation>
    </message>
    <message>
      <source>coordinate frame (EPSG method 9607)</source>
      <translation>поворот осей координат (метод EPSG 9607)</translation>
    </message>
    <message>
      <source>Register</source>
      <translation>Реестр</translation>
    </message>
    <message>
      <source>Owner</source>
      <translation>Владелец</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Статус</translation>
    </message>
    <message>
      <source>Aliases</source>
      <translation>Другие названия</translation>
    </message>
    <message>
      <source>Successor</source>
      <translation>Заменяющая запись</translation>
    </message>
    <message>
      <source>Source citation</source>
      <translation>Ссылка на источник</translation>
    </message>
    <message>
      <source>Definition</source>
      <translation>Определение</translation>
    </message>
    <message>
      <source>Axis order</source>
      <translation>Порядок осей</translation>
    </message>
    <message>
      <source>Accuracy in metres</source>
      <translation>Точность, м</translation>
    </message>
    <message>
      <source>Reversible</source>
      <translation>Обратимое</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>да</translation>
    </message>
    <message>
      <source>no</source>
      <translation>нет</translation>
    </message>
    <message>
      <source>Translation X, Y, Z in metres</source>
      <translation>Сдвиг X, Y, Z, м</translation>
    </message>
    <message>
      <source>geocentric translations (EPSG method 9603)</source>
      <translation>геоцентрические сдвиги (метод EPSG 9603)</translation>
    </message>
    <message>
      <source>Rotation X, Y, Z in arc-seconds</source>
      <translation>Поворот X, Y, Z, угл. с</translation>
    </message>
    <message>
      <source>Scale difference in ppm</source>
      <translation>Масштабная поправка, ppm</translation>
    </message>
    <message>
      <source>{note} (points: {count})</source>
      <translation>{note} (точек: {count})</translation>
    </message>
    <message>
      <source>Rejected rows: {count}</source>
      <translation>Отклонено строк: {count}</translation>
    </message>
    <message>
      <source>VN-2000 zone…</source>
      <translation>Зона VN-2000…</translation>
    </message>
    <message>
      <source>Another CRS…</source>
      <translation>Другая СК…</translation>
    </message>
    <message>
      <source>Copy a point from the map</source>
      <translation>Копировать точку с карты</translation>
    </message>
    <message>
      <source>Import strings…</source>
      <translation>Импорт строк координат…</translation>
    </message>
    <message>
      <source>Export selection as strings…</source>
      <translation>Экспорт выделенного в строки…</translation>
    </message>
    <message>
      <source>Copy selection as strings</source>
      <translation>Копировать выделенное как строки</translation>
    </message>
    <message>
      <source>ISO 6709 panel</source>
      <translation>Панель ISO 6709</translation>
    </message>
    <message>
      <source>Register of CRSs…</source>
      <translation>Реестр СК…</translation>
    </message>
    <message>
      <source>Options…</source>
      <translation>Параметры…</translation>
    </message>
    <message>
      <source>Help</source>
      <translation>Справка</translation>
    </message>
    <message>
      <source>Select a point layer and turn on its editing first.</source>
      <translation>Сначала выберите точечный слой и включите режим редактирования.</translation>
    </message>
    <message>
      <source>The layer has no Z, so the height is left out.</source>
      <translation>У слоя нет Z, поэтому высота опущена.</translation>
    </message>
    <message>
      <source>Add ISO 6709 point</source>
      <translation>Добавить точку ISO 6709</translation>
    </message>
    <message>
      <source>The layer did not take the point.</source>
      <translation>Не удалось добавить точку в слой.</translation>
    </message>
    <message>
      <source>Added to {layer}.</source>
      <translation>Добавлено в слой {layer}.</translation>
    </message>
    <message>
      <source>Register entry</source>
      <translation>Запись реестра</translation>
    </message>
    <message>
      <source>optional, with ; between them</source>
      <translation>необязательно, через ;</translation>
    </message>
    <message>
      <source>West, south, east, north</source>
      <translation>Запад, юг, восток, север</translation>
    </message>
    <message>
      <source>degrees; if empty, the definition's</source>
      <translation>в градусах; если не задано — из определения</translation>
    </message>
    <message>
      <source>optional</source>
      <translation>необязательно</translation>
    </message>
    <message>
      <source>Reason for the change</source>
      <translation>Причина изменения</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Сохранить</translation>
    </message>
    <message>
      <source>Component</source>
      <translation>Компонент</translation>
    </message>
    <message>
      <source>A component is a code, WKT or a calendar. One is enough. The axis order 2, 1 puts its second axis first.</source>
      <translation>Компонент — это код, WKT или календарь. Достаточно одного. Порядок осей 2, 1 ставит его вторую ось первой.</translation>
    </message>
    <message>
      <source>Rotation convention</source>
      <translation>Правило поворота</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Копировать</translation>
    </message>
    <message>
      <source>Select a vector layer with geometry first.</source>
      <translation>Сначала выберите векторный слой с геометрией.</translation>
    </message>
    <message>
      <source>Nothing is selected in {layer}.</source>
      <translation>В слое {layer} ничего не выделено.</translation>
    </message>
    <message>
      <source>Copy the whole layer</source>
      <translation>Копировать весь слой</translation>
    </message>
    <message>
      <source>Strings copied: {count}.</source>
      <translation>Скопировано строк: {count}.</translation>
    </message>
    <message>
      <source>Export {layer}</source>
      <translation>Экспорт слоя {layer}</translation>
    </message>
    <message>
      <source>Selected features only ({count})</source>
      <translation>Только выделенные объекты ({count})</translation>
    </message>
    <message>
      <source>Nothing is selected, so the whole layer is exported.</source>
      <translation>Ничего не выделено, поэтому экспортируется весь слой.</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Сохранить как…</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Назад</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Содержание</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Предпросмотр</translation>
    </message>
    <message>
      <source>Import ISO 6709 strings</source>
      <translation>Импорт строк ISO 6709</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Запятая</translation>
    </message>
    <message>
      <source>Semicolon</source>
      <translation>Точка с запятой</translation>
    </message>
    <message>
      <source>Tab</source>
      <translation>Табуляция</translation>
    </message>
    <message>
      <source>Bar</source>
      <translation>Вертикальная черта</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Нет</translation>
    </message>
    <message>
      <source>Choose a file, or paste some lines.</source>
      <translation>Выберите файл или вставьте строки.</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Импорт</translation>
    </message>
    <message>
      <source>Pasted points</source>
      <translation>Вставленные точки</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Файл</translation>
    </message>
    <message>
      <source>Pasted lines</source>
      <translation>Вставленные строки</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>Автоматически</translation>
    </message>
    <message>
      <source>That of the first good string</source>
      <translation>По первой пригодной строке</translation>
    </message>
    <message>
      <source>Reading…</source>
      <translation>Чтение…</translation>
    </message>
    <message>
      <source>Detected: {value}</source>
      <translation>Определено: {value}</translation>
    </message>
    <message>
      <source>Rows in this preview: {count}. Rejected: {rejected}.</source>
      <translation>Строк в предпросмотре: {count}. Отклонено: {rejected}.</translation>
    </message>
    <message>
      <source>Captured points</source>
      <translation>Снятые точки</translation>
    </message>
    <message>
      <source>Show rejected rows</source>
      <translation>Показать отклонённые строки</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Отменено.</translation>
    </message>
    <message>
      <source>Points imported: {done}. Rows rejected: {rejected}.</source>
      <translation>Импортировано точек: {done}. Отклонено строк: {rejected}.</translation>
    </message>
    <message>
      <source>Rows written to {file}: {done}. Rows rejected: {rejected}.</source>
      <translation>Записано строк в {file}: {done}. Отклонено строк: {rejected}.</translation>
    </message>
    <message>
      <source>Open folder</source>
      <translation>Открыть папку</translation>
    </message>
    <message>
      <source>Readable 2008</source>
      <translation>Удобочитаемая 2008</translation>
    </message>
    <message>
      <source>Readable 2022</source>
      <translation>Удобочитаемая 2022</translation>
    </message>
    <message>
      <source>Degrees</source>
      <translation>Градусы</translation>
    </message>
    <message>
      <source>Degrees and minutes</source>
      <translation>Градусы и минуты</translation>
    </message>
    <message>
      <source>Degrees, minutes and seconds</source>
      <translation>Градусы, минуты и секунды</translation>
    </message>
    <message>
      <source>Usual for the notation</source>
      <translation>Как принято в нотации</translation>
    </message>
    <message>
      <source>Short code</source>
      <translation>Краткий код</translation>
    </message>
    <message>
      <source>Project CRS</source>
      <translation>СК проекта</translation>
    </message>
    <message>
      <source>Custom CRS</source>
      <translation>Пользовательская СК</translation>
    </message>
    <message>
      <source>Go to ISO 6709 point</source>
      <translation>Перейти к точке ISO 6709</translation>
    </message>
    <message>
      <source>Epoch</source>
      <translation>Эпоха</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Время</translation>
    </message>
    <message>
      <source>Resolution</source>
      <translation>Разрешение</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Широта</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Долгота</translation>
    </message>
    <message>
      <source>Easting</source>
      <translation>Восточная координата</translation>
    </message>
    <message>
      <source>Northing</source>
      <translation>Северная координата</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Высота</translation>
    </message>
    <message>
      <source>Ellipsoidal height</source>
      <translation>Эллипсоидальная высота</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Глубина</translation>
    </message>
    <message>
      <source>Resolution follows the map scale</source>
      <translation>Разрешение по масштабу карты</translation>
    </message>
    <message>
      <source>Copy ISO 6709 string</source>
      <translation>Копировать строку ISO 6709</translation>
    </message>
    <message>
      <source>Show warnings</source>
      <translation>Показать предупреждения</translation>
    </message>
    <message>
      <source>Copied {text}</source>
      <translation>Скопировано: {text}</translation>
    </message>
    <message>
      <source>These choices apply to the map tool, the panel and the dialogs. Algorithms and expressions use only the register. Change the map tool's shortcut under Settings, Keyboard Shortcuts.</source>
      <translation>Эти параметры действуют для инструмента карты, панели и диалогов. Алгоритмы и выражения используют только реестр. Сочетание клавиш для инструмента карты можно изменить в меню «Установки», «Комбинации клавиш».</translation>
    </message>
    <message>
      <source>Paste or type a point string</source>
      <translation>Вставьте или введите строку координат</translation>
    </message>
    <message>
      <source>Zoom to</source>
      <translation>Приблизить</translation>
    </message>
    <message>
      <source>Add to layer</source>
      <translation>Добавить в слой</translation>
    </message>
    <message>
      <source>Add the point to the layer being edited</source>
      <translation>Добавить точку в редактируемый слой</translation>
    </message>
    <message>
      <source>Any notation is read. Press Enter to go to the point.</source>
      <translation>Читается любая нотация. Нажмите Enter, чтобы перейти к точке.</translation>
    </message>
    <message>
      <source>Copy all</source>
      <translation>Копировать всё</translation>
    </message>
    <message>
      <source>Make layer</source>
      <translation>Создать слой</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Очистить</translation>
    </message>
    <message>
      <source>Result in WGS 84</source>
      <translation>Результат в WGS 84</translation>
    </message>
    <message>
      <source>Register of CRSs</source>
      <translation>Реестр систем координат</translation>
    </message>
    <message>
      <source>Code, name, province or area</source>
      <translation>Код, название, провинция или область действия</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Все</translation>
    </message>
    <message>
      <source>My register</source>
      <translation>Мой реестр</translation>
    </message>
    <message>
      <source>VN-2000 provinces</source>
      <translation>Провинции VN-2000</translation>
    </message>
    <message>
      <source>Add…</source>
      <translation>Добавить…</translation>
    </message>
    <message>
      <source>Clarify…</source>
      <translation>Уточнить…</translation>
    </message>
    <message>
      <source>Supersede…</source>
      <translation>Заменить…</translation>
    </message>
    <message>
      <source>Retire…</source>
      <translation>Отменить запись…</translation>
    </message>
    <message>
      <source>Publish…</source>
      <translation>Опубликовать…</translation>
    </message>
    <message>
      <source>Write strings in this CRS</source>
      <translation>Записывать строки в этой СК</translation>
    </message>
    <message>
      <source>Open or create…</source>
      <translation>Открыть или создать…</translation>
    </message>
    <message>
      <source>Entries that depend on it are retired too. This is final. Reason:</source>
      <translation>Зависящие от неё записи тоже будут отменены. Это необратимо. Причина:</translation>
    </message>
    <message>
      <source>needs a newer QGIS</source>
      <translation>нужна более новая версия QGIS</translation>
    </message>
    <message>
      <source>deprecated</source>
      <translation>устарела</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Отмена</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Закрыть</translation>
    </message>
    <message>
      <source>VN-2000 zone</source>
      <translation>Зона VN-2000</translation>
    </message>
    <message>
      <source>Province or meridian, with or without diacritics</source>
      <translation>Провинция или меридиан, с диакритикой или без</translation>
    </message>
    <message>
      <source>Province</source>
      <translation>Провинция</translation>
    </message>
    <message>
      <source>Central meridian</source>
      <translation>Осевой меридиан</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Период</translation>
    </message>
    <message>
      <source>The meridians from July 2025 follow secondary accounts of Circular 24/2025, which is about administrative maps. Cadastral maps may keep the old ones. Check the meridian against your own documents.</source>
      <translation>Меридианы с июля 2025 года приведены по вторичным источникам о Циркуляре 24/2025, который касается административных карт. На кадастровых картах могут сохраняться прежние. Сверьте меридиан со своими документами.</translation>
    </message>
    <message>
      <source>Choose</source>
      <translation>Выбрать</translation>
    </message>
    <message>
      <source>now in {province}</source>
      <translation>ныне в составе {province}</translation>
    </message>
    <message>
      <source>The sources disagree on this meridian.</source>
      <translation>Сведения об этом меридиане в источниках расходятся.</translation>
    </message>
  </context>
</TS>
