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
      <source>“{name}” says “{said}”, which {crs} does not. Write a code for each part.</source>
      <translation>В «{name}» указано «{said}», чего нет в {crs}. Укажите код для каждой части.</translation>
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
      <source>QGIS uses “{used}”, but “{name}” covers the point and is more accurate ({accuracy} m). To use it, add it for {source} and {target} under Project → Properties → Transformations.</source>
      <translation>QGIS использует «{used}», но «{name}» охватывает эту точку и точнее ({accuracy} м). Чтобы использовать его, добавьте его для {source} и {target} в меню Проект → Свойства → Преобразования.</translation>
    </message>
    <message>
      <source>None of the register's transformations from {source} to {target} covers the point, so the nearest is used.</source>
      <translation>Ни одно трансформирование реестра из {source} в {target} не охватывает точку, поэтому использовано ближайшее.</translation>
    </message>
    <message>
      <source>None of the register's transformations from {source} to {target} covers the point, so the default one is used.</source>
      <translation>Ни одно трансформирование реестра из {source} в {target} не охватывает точку, поэтому использовано трансформирование по умолчанию.</translation>
    </message>
    <message>
      <source>QGIS cannot draw a layer in the site grid {crs}. Use {grid}.</source>
      <translation>QGIS не может отобразить слой в строительной сетке {crs}. Используйте {grid}.</translation>
    </message>
    <message>
      <source>“{name}” shifts only latitude and longitude, so the ellipsoidal height is not brought to the other ellipsoid. It may be tens of metres off.</source>
      <translation>«{name}» смещает только широту и долготу, поэтому эллипсоидальная высота не приведена к другому эллипсоиду. Ошибка может составить десятки метров.</translation>
    </message>
    <message>
      <source>The point is outside the area of {crs}. Check the datum of its height.</source>
      <translation>Точка вне области действия {crs}. Проверьте систему её высоты.</translation>
    </message>
    <message>
      <source>The point is more than 100 km above the earth's surface or 800 km below it. Check its CRS and the unit of its height.</source>
      <translation>Точка более чем на 100 км выше поверхности Земли или на 800 км ниже неё. Проверьте её СК и единицу высоты.</translation>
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
      <source>The point is moved to epoch {epoch} by the velocity model of {crs}.</source>
      <translation>Точка приведена к эпохе {epoch} по модели скоростей {crs}.</translation>
    </message>
    <message>
      <source>Between the two epochs, the point is taken to stand still in {crs}. The plate's motion is accounted for, but local ground motion is not.</source>
      <translation>Между двумя эпохами точка считается неподвижной в {crs}. Движение плиты учтено, а местные смещения земной поверхности — нет.</translation>
    </message>
    <message>
      <source>The point is of epoch {own}, and PROJ has no velocity model that moves it to {epoch} in {crs}. Leave the epoch empty to keep the point's own.</source>
      <translation>Точка относится к эпохе {own}, а в PROJ нет модели скоростей для её приведения к {epoch} в {crs}. Оставьте эпоху пустой, чтобы сохранить эпоху точки.</translation>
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
      <source>The plugin ISO 6709 Tools is not enabled.</source>
      <translation>Модуль ISO 6709 Tools не включён.</translation>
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
      <source>{problem} The cause may be its encoding, which is not UTF-8 and was guessed to be {name}. Set ENCODING.</source>
      <translation>{problem} Причиной может быть кодировка: это не UTF-8, и предположена {name}. Задайте ENCODING.</translation>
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
      <source>Line {line} has {count} cells instead of {expected}, so its values may have shifted. Spaces cannot show an empty cell, or one with a space in it. Use tabs or semicolons.</source>
      <translation>Число ячеек в строке файла {line} — {count} вместо {expected}, поэтому значения могли сместиться. Пробелами нельзя передать пустую ячейку или ячейку с пробелом. Используйте табуляцию или точку с запятой.</translation>
    </message>
    <message>
      <source>Line {line} is a header with the coordinates in other columns. Import the rows under it as a table of their own.</source>
      <translation>Строка {line} — заголовок, в котором координаты стоят в других столбцах. Импортируйте записи под ним как отдельную таблицу.</translation>
    </message>
    <message>
      <source>Line {line} was taken as the names of the columns: {text}</source>
      <translation>Строка файла {line} принята за имена столбцов: {text}</translation>
    </message>
    <message>
      <source>Lines {first} to {last} were read as one header.</source>
      <translation>Строки файла с {first} по {last} прочитаны как один заголовок.</translation>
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
      <source>No coordinates, such as +21.0285+105.8542/ or a latitude and a longitude, were found. If there are some, set COLUMNS, COORDINATE_COLUMNS, DELIMITER or ENCODING.</source>
      <translation>Не найдено координат, таких как +21.0285+105.8542/ или широта и долгота. Если они есть, задайте COLUMNS, COORDINATE_COLUMNS, DELIMITER или ENCODING.</translation>
    </message>
    <message>
      <source>A spreadsheet seems to have taken the string for a formula and left “{text}”. Format the column as Text, then enter or import the strings again.</source>
      <translation>Похоже, табличный редактор принял строку за формулу и оставил «{text}». Задайте столбцу текстовый формат и введите или импортируйте строки заново.</translation>
    </message>
    <message>
      <source>There is no column “{name}”. The columns are: {names}.</source>
      <translation>Столбца «{name}» нет. Имеются столбцы: {names}.</translation>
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
      <source>The file name must end in one of: {names}.</source>
      <translation>Имя файла должно иметь одно из расширений: {names}.</translation>
    </message>
    <message>
      <source>Cannot open the folder {path}.</source>
      <translation>Не удаётся открыть папку {path}.</translation>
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
      <source>The JSON is not well formed at line {line}.</source>
      <translation>Ошибка синтаксиса JSON в строке {line}.</translation>
    </message>
    <message>
      <source>The JSON is nested more than {limit} deep.</source>
      <translation>Глубина вложенности JSON превышает {limit}.</translation>
    </message>
    <message>
      <source>This is a {name} file, which QGIS reads itself. Drag it onto the map, or open it with Add Vector Layer.</source>
      <translation>Это файл {name}, который QGIS читает сам. Перетащите его на карту или откройте командой «Добавить векторный слой».</translation>
    </message>
    <message>
      <source>The ISO 6709 strings were read, and not the file's {name} geometry. For that, open the file with Add Vector Layer.</source>
      <translation>Прочитаны строки ISO 6709, а не геометрия {name} из файла. Чтобы получить её, откройте файл командой «Добавить векторный слой».</translation>
    </message>
    <message>
      <source>The records in {name} were read. The coordinates in {names} were not.</source>
      <translation>Прочитаны записи в {name}. Координаты в {names} не прочитаны.</translation>
    </message>
    <message>
      <source>The records state different datums or CRSs ({names}), which were not applied. Points that name no CRS were read in DEFAULT_CRS. Import each datum's records separately.</source>
      <translation>В записях указаны разные датумы или СК ({names}); они не применены. Точки без СК прочитаны в DEFAULT_CRS. Импортируйте записи каждого датума отдельно.</translation>
    </message>
    <message>
      <source>The strings in each of these elements gave a row: {names}. Set COLUMNS to read only one.</source>
      <translation>Каждый из этих элементов дал отдельную строку таблицы: {names}. Задайте COLUMNS, чтобы прочитать только один.</translation>
    </message>
    <message>
      <source>There is no room in the temporary folder to hold the file's rows.</source>
      <translation>Во временной папке нет места для строк файла.</translation>
    </message>
    <message>
      <source>The video does not record its place.</source>
      <translation>В видео не записано место съёмки.</translation>
    </message>
    <message>
      <source>The video records its place as 0, 0, which means that the camera had no fix.</source>
      <translation>В видео записано место 0, 0: камера не определила координаты.</translation>
    </message>
    <message>
      <source>The video has no tag for its place. It has a telemetry track, which is not read here. ExifTool can save the positions in such a track as GPX.</source>
      <translation>В видео нет геометки. В нём есть дорожка телеметрии, которая здесь не читается. ExifTool может сохранить координаты из неё в GPX.</translation>
    </message>
    <message>
      <source>The tags of {name} give different places. {text} was taken, and not {others}.</source>
      <translation>Метки файла {name} указывают разные места. Взято {text}, а не {others}.</translation>
    </message>
    <message>
      <source>The video is in the {name} format. Places are read only from MP4, MOV and 3GP.</source>
      <translation>Видео в формате {name}. Место съёмки читается только из MP4, MOV и 3GP.</translation>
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
      <source>The workbook is damaged or cut short. Open it in a spreadsheet and save it again.</source>
      <translation>Книга повреждена или обрезана. Откройте её в табличном редакторе и сохраните заново.</translation>
    </message>
    <message>
      <source>The workbook is protected by a password. Save a copy without one.</source>
      <translation>Книга защищена паролем. Сохраните копию без пароля.</translation>
    </message>
    <message>
      <source>The workbook unpacks to more than can safely be read. Save the sheet as CSV.</source>
      <translation>После распаковки книга слишком велика для безопасного чтения. Сохраните лист как CSV.</translation>
    </message>
    <message>
      <source>This {name} file cannot be read here. Save it as .xlsx, .ods or CSV.</source>
      <translation>Этот файл {name} здесь прочитать нельзя. Сохраните его как .xlsx, .ods или CSV.</translation>
    </message>
    <message>
      <source>The file is not an .xls workbook, or it is damaged or protected by a password. Save it as .xlsx, .ods or CSV.</source>
      <translation>Файл не является книгой .xls, повреждён или защищён паролем. Сохраните его как .xlsx, .ods или CSV.</translation>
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
      <source>Row {row}: {problem}</source>
      <translation>Строка таблицы {row}: {problem}</translation>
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
      <source>A coordinate is not a usable number.</source>
      <translation>Одна из координат не является допустимым числом.</translation>
    </message>
    <message>
      <source>The text is an everyday form, not ISO 6709.</source>
      <translation>Текст записан в обиходной форме, а не по ISO 6709.</translation>
    </message>
    <message>
      <source>The string stands inside other text, which is ignored.</source>
      <translation>Строка находится внутри другого текста, который не учитывается.</translation>
    </message>
    <message>
      <source>The coordinates stand in separate columns, not in an ISO 6709 string.</source>
      <translation>Координаты находятся в отдельных столбцах, а не в строке ISO 6709.</translation>
    </message>
    <message>
      <source>Nothing says which number is the latitude, so the first is taken.</source>
      <translation>Не указано, какое число — широта, поэтому за широту принято первое.</translation>
    </message>
    <message>
      <source>The link marks no point, so the centre of its view is taken.</source>
      <translation>В ссылке не отмечена точка, поэтому взят центр карты.</translation>
    </message>
    <message>
      <source>This may be one number, or two.</source>
      <translation>Это может быть одно число или два.</translation>
    </message>
    <message>
      <source>Nothing shows which of these numbers make the latitude and the longitude.</source>
      <translation>Неясно, какие из этих чисел составляют широту и долготу.</translation>
    </message>
    <message>
      <source>One angle has more parts than the other, so a number may be missing or may not belong. Mark the degrees, minutes and seconds.</source>
      <translation>В одном угле больше частей, чем в другом: возможно, число пропущено или лишнее. Поставьте знаки градусов, минут и секунд.</translation>
    </message>
    <message>
      <source>With these leading zeros, the number may be degrees, or degrees and minutes.</source>
      <translation>С такими ведущими нулями число может означать градусы или градусы и минуты.</translation>
    </message>
    <message>
      <source>The degree mark is missing. A zero seems to stand for it.</source>
      <translation>Нет знака градуса. Похоже, вместо него стоит ноль.</translation>
    </message>
    <message>
      <source>Beside a Vietnamese east or west, N may be north or Nam (south).</source>
      <translation>Рядом с вьетнамским обозначением востока или запада N может означать север или Nam (юг).</translation>
    </message>
    <message>
      <source>O is east in German and Dutch, but west in Spanish, French and Portuguese.</source>
      <translation>O означает восток в немецком и нидерландском, но запад в испанском, французском и португальском.</translation>
    </message>
    <message>
      <source>X is north to some and east to others. Set ORDER, or use letters.</source>
      <translation>Для одних X — север, для других — восток. Задайте ORDER или используйте буквы.</translation>
    </message>
    <message>
      <source>These look like grid coordinates. They need a projected CRS in DEFAULT_CRS, and ORDER or letters to say which is the northing.</source>
      <translation>Похоже на прямоугольные координаты. Для них нужны спроецированная СК в DEFAULT_CRS, а также ORDER или буквы, указывающие северную координату.</translation>
    </message>
    <message>
      <source>Grid coordinates need a projected CRS, which {crs} is not. Choose their zone as DEFAULT_CRS.</source>
      <translation>Для прямоугольных координат нужна спроецированная СК, а {crs} не такая. Выберите их зону в DEFAULT_CRS.</translation>
    </message>
    <message>
      <source>The text gives the point twice, and the two disagree.</source>
      <translation>Точка указана в тексте дважды, и записи расходятся.</translation>
    </message>
    <message>
      <source>The exponent hides some of the number's whole digits. Write them in full.</source>
      <translation>Экспоненциальная форма скрывает часть цифр целой части. Запишите их полностью.</translation>
    </message>
    <message>
      <source>One of the point's cells is empty.</source>
      <translation>Одна из ячеек точки пуста.</translation>
    </message>
    <message>
      <source>“{text}” is not a coordinate.</source>
      <translation>«{text}» не является координатой.</translation>
    </message>
    <message>
      <source>The minutes or seconds are negative, but the degrees are not.</source>
      <translation>Минуты или секунды отрицательны, а градусы — нет.</translation>
    </message>
    <message>
      <source>This looks like a reference in the {system} system, which this plugin does not read. The Lat Lon Tools plugin converts it.</source>
      <translation>Похоже на обозначение в системе {system}, которую этот модуль не читает. Его преобразует модуль Lat Lon Tools.</translation>
    </message>
    <message>
      <source>This looks like a UTM reference with its zone. Name the zone's CRS instead, as in 588758mE 2325539mN &lt;EPSG:32648&gt;.</source>
      <translation>Похоже на координаты UTM с номером зоны. Вместо него укажите СК зоны, например 588758mE 2325539mN &lt;EPSG:32648&gt;.</translation>
    </message>
    <message>
      <source>This WKT is not a single point. QGIS reads it with Add Delimited Text Layer.</source>
      <translation>Этот WKT — не одиночная точка. В QGIS его читает «Добавить слой из текста с разделителями».</translation>
    </message>
    <message>
      <source>A short link holds no coordinates, and no link is ever fetched. Open it in a browser, and copy the full address.</source>
      <translation>В короткой ссылке нет координат, а ссылки никогда не загружаются. Откройте её в браузере и скопируйте полный адрес.</translation>
    </message>
    <message>
      <source>No coordinates were found in the link, and no link is ever fetched.</source>
      <translation>В ссылке не найдены координаты, а ссылки никогда не загружаются.</translation>
    </message>
    <message>
      <source>The text shows a route or several places, not one point.</source>
      <translation>Текст указывает маршрут или несколько мест, а не одну точку.</translation>
    </message>
    <message>
      <source>This map's coordinates are shifted from WGS 84 by hundreds of metres.</source>
      <translation>Координаты этой карты смещены относительно WGS 84 на сотни метров.</translation>
    </message>
    <message>
      <source>The geo: link is in “{name}”. Only WGS 84 is read from one.</source>
      <translation>Ссылка geo: задана в «{name}». Из таких ссылок читается только WGS 84.</translation>
    </message>
    <message>
      <source>The NMEA sentence says that the receiver had no fix.</source>
      <translation>Сообщение NMEA указывает, что приёмник не определил положение.</translation>
    </message>
    <message>
      <source>This NMEA sentence has no position. GGA, GLL, GNS and RMC are read.</source>
      <translation>В этом сообщении NMEA нет положения. Читаются GGA, GLL, GNS и RMC.</translation>
    </message>
    <message>
      <source>The NMEA sentence is damaged: its checksum does not match.</source>
      <translation>Сообщение NMEA повреждено: контрольная сумма не совпадает.</translation>
    </message>
    <message>
      <source>The angles are taken as degrees, which is not the unit of {crs}.</source>
      <translation>Углы считаются градусами, а в {crs} другая единица.</translation>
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
      <source>This looks like one angle or a name. A point needs a latitude and a longitude.</source>
      <translation>Похоже на один угол или название. Для точки нужны и широта, и долгота.</translation>
    </message>
    <message>
      <source>This looks like a telephone number, not a point.</source>
      <translation>Похоже на номер телефона, а не на точку.</translation>
    </message>
    <message>
      <source>This / may end the string, or be a decimal mark, as it is in Persian.</source>
      <translation>Этот знак / может завершать строку или быть десятичным разделителем, как в персидском языке.</translation>
    </message>
    <message>
      <source>These numbers cannot be read in the order that holds for their column.</source>
      <translation>Эти числа нельзя прочитать в порядке, принятом для их столбца.</translation>
    </message>
    <message>
      <source>{problem} It may mean “{first}”.</source>
      <translation>{problem} Возможно, имеется в виду «{first}».</translation>
    </message>
    <message>
      <source>{problem} It may mean “{first}” or “{second}”.</source>
      <translation>{problem} Возможно, имеется в виду «{first}» или «{second}».</translation>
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
      <source>The resolution must be a length in metres, 1e-9 or more.</source>
      <translation>Разрешение должно быть длиной в метрах, не менее 1e-9.</translation>
    </message>
    <message>
      <source>“{value}” is not one of {choices}.</source>
      <translation>«{value}» не входит в число допустимых значений: {choices}.</translation>
    </message>
    <message>
      <source>Add a field of ISO 6709 strings</source>
      <translation>Добавить поле строк ISO 6709</translation>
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
      <source>Convert a field to ISO 6709 strings</source>
      <translation>Преобразовать поле в строки ISO 6709</translation>
    </message>
    <message>
      <source>Writes a field's coordinates anew as ISO 6709 strings, in any notation or CRS. They may be in an everyday form, such as 21.0285, 105.8542. It needs no geometry.
Each string keeps its resolution, epoch and time unless you set them. The log warns of anything that the new notation cannot hold.</source>
      <translation>Записывает координаты из поля заново как строки ISO 6709, в любой нотации или СК. Они могут быть в обиходной форме, например 21.0285, 105.8542. Геометрия не требуется.
Каждая строка сохраняет своё разрешение, эпоху и время, если не заданы другие. Обо всём, что нельзя передать в новой нотации, выводится предупреждение в журнал.</translation>
    </message>
    <message>
      <source>Converted</source>
      <translation>Преобразованные строки</translation>
    </message>
    <message>
      <source>Page to print</source>
      <translation>Страница для печати</translation>
    </message>
    <message>
      <source>Corner table of lines or polygons</source>
      <translation>Каталог координат линий или полигонов</translation>
    </message>
    <message>
      <source>Makes a point for each corner, with its number, its north and east coordinates, the length of the side to the next corner, and its ISO 6709 string. Sides are measured on the grid of a projected CRS, and otherwise on the ellipsoid.
The file is the same table to hand over. A workbook or a page also names the CRS in full, and gives each shape's area and perimeter. A page draws each shape.</source>
      <translation>Создаёт точку для каждой вершины с её номером, координатами на север и восток, длиной стороны до следующей вершины и строкой ISO 6709. Для спроецированной СК стороны вычисляются на плоскости, иначе на эллипсоиде.
Файл содержит ту же таблицу для передачи. В книге и на странице также полностью названа СК и даны площадь и периметр каждой фигуры. На странице есть чертёж каждой фигуры.</translation>
    </message>
    <message>
      <source>Corners</source>
      <translation>Поворотные точки</translation>
    </message>
    <message>
      <source>Table to hand over</source>
      <translation>Таблица для передачи</translation>
    </message>
    <message>
      <source>Written corners</source>
      <translation>Записанные точки</translation>
    </message>
    <message>
      <source>parcel,boundary,vertices,area</source>
      <translation>участок,граница,вершины,площадь</translation>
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
      <source>Export to a file of ISO 6709 strings</source>
      <translation>Экспортировать в файл строк ISO 6709</translation>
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
      <source>Points from a field of ISO 6709 strings</source>
      <translation>Точки из поля строк ISO 6709</translation>
    </message>
    <message>
      <source>Makes points from the ISO 6709 strings or everyday coordinates in a field, and keeps the other fields. Rows may mix notations and CRSs. Each point of a sequence becomes a feature, unless GEOMETRY joins the points into lines or polygons.</source>
      <translation>Создаёт точки по строкам ISO 6709 или обиходным координатам в поле и сохраняет остальные поля. Формы записи и СК в записях могут различаться. Каждая точка последовательности становится объектом, если GEOMETRY не соединяет точки в линии или полигоны.</translation>
    </message>
    <message>
      <source>Tables, text, XML and JSON</source>
      <translation>Таблицы, текст, XML и JSON</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Все файлы</translation>
    </message>
    <message>
      <source>Import ISO 6709 strings or coordinates from a file</source>
      <translation>Импортировать строки ISO 6709 или координаты из файла</translation>
    </message>
    <message>
      <source>Makes points from the coordinates in a CSV, text, .xlsx, .xls, .ods, XML, JSON or JSON Lines file. They may be ISO 6709 strings, everyday pairs, or separate columns such as a field book's X, Y and H. The columns and their order are found from the whole table, and the log says what was decided. Grid numbers need their CRS in DEFAULT_CRS.
A row that cannot be placed goes to the rejected rows with its cause. GEOMETRY joins the points into lines or polygons.</source>
      <translation>Создаёт точки по координатам из файла CSV, текстового, .xlsx, .xls, .ods, XML, JSON или JSON Lines. Это могут быть строки ISO 6709, обиходные пары или отдельные столбцы, например X, Y и H полевого журнала. Столбцы и их порядок определяются по всей таблице, а решение записывается в журнал. Для плоских координат укажите СК в DEFAULT_CRS.
Запись, которую нельзя разместить, попадает в отклонённые с указанием причины. GEOMETRY соединяет точки в линии или полигоны.</translation>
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
      <source>Names or numbers of the columns that together make one point, such as X,Y,H. If empty, they are found.</source>
      <translation>Имена или номера столбцов, которые вместе образуют точку, например X,Y,H. Если не заданы, определяются автоматически.</translation>
    </message>
    <message>
      <source>Columns of coordinates</source>
      <translation>Столбцы координат</translation>
    </message>
    <message>
      <source>Import geotagged videos</source>
      <translation>Импортировать видео с геометками</translation>
    </message>
    <message>
      <source>Makes a point for each MP4, MOV or 3GP file that a phone or drone has tagged with its place, with the file's path and recording time. A video with no place or no fix, a damaged one, or one in another format goes to the rejected rows.</source>
      <translation>Создаёт точку для каждого файла MP4, MOV или 3GP, в который телефон или беспилотник записал место съёмки, и добавляет путь к файлу и время съёмки. Видео без геометки или без определённых координат, повреждённые и в другом формате попадают в отклонённые строки.</translation>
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
      <source>Where a cell has more than {limit} points, each point keeps only its own part of the cell.</source>
      <translation>Если в ячейке больше {limit} точек, каждая точка сохраняет только свою часть ячейки.</translation>
    </message>
    <message>
      <source>The input changed while it was being read. Try again when nothing writes to it.</source>
      <translation>Входные данные изменились во время чтения. Повторите, когда в них ничего не записывается.</translation>
    </message>
    <message>
      <source>Order of the coordinates</source>
      <translation>Порядок координат</translation>
    </message>
    <message>
      <source>Whether the latitude or northing comes first. With auto, the header or the places of the points decide. Letters in a text, and ISO 6709 strings, always keep their own order.</source>
      <translation>Стоит ли первой широта или северная координата. При auto решает заголовок или положение точек. Буквы в тексте и строки ISO 6709 всегда сохраняют свой порядок.</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>Линии</translation>
    </message>
    <message>
      <source>Polygons</source>
      <translation>Полигоны</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Точки</translation>
    </message>
    <message>
      <source>The field “{old}” is renamed “{new}”, as its name is taken.</source>
      <translation>Поле «{old}» переименовано в «{new}», так как его имя занято.</translation>
    </message>
    <message>
      <source>{path} is the input. Choose another file for the output.</source>
      <translation>{path} — исходный файл. Выберите для результата другой.</translation>
    </message>
    <message>
      <source>The table {table} is the input. Choose another table for the output.</source>
      <translation>Таблица {table} — исходная. Выберите для результата другую.</translation>
    </message>
    <message>
      <source>Two outputs cannot both go to {path}.</source>
      <translation>Нельзя записать два результата в {path}.</translation>
    </message>
    <message>
      <source>The run was cancelled. No output was written.</source>
      <translation>Выполнение отменено. Результаты не записаны.</translation>
    </message>
    <message>
      <source>This format would cut the string at {limit} bytes. Save as GeoPackage.</source>
      <translation>Этот формат обрежет строку до {limit} байт. Сохраните в GeoPackage.</translation>
    </message>
    <message>
      <source>{output} was not written. {problem}</source>
      <translation>Не удалось записать {output}. {problem}</translation>
    </message>
    <message>
      <source>The cause given was: {detail}</source>
      <translation>Указанная причина: {detail}</translation>
    </message>
    <message>
      <source>The database cannot be reached.</source>
      <translation>Не удаётся подключиться к базе данных.</translation>
    </message>
    <message>
      <source>The layer to append to cannot be opened.</source>
      <translation>Не удаётся открыть слой, в который нужно добавить объекты.</translation>
    </message>
    <message>
      <source>The file that is there is damaged, locked, or not a database.</source>
      <translation>Существующий файл повреждён, заблокирован или не является базой данных.</translation>
    </message>
    <message>
      <source>This format does not take these fields or shapes. Save as GeoPackage. The cause given was: {detail}</source>
      <translation>Этот формат не принимает такие поля или геометрии. Сохраните в GeoPackage. Указанная причина: {detail}</translation>
    </message>
    <message>
      <source>The field “{field}” would be the table's key, but its values repeat. Rename the field, or save as FlatGeobuf.</source>
      <translation>Поле «{field}» стало бы ключом таблицы, но его значения повторяются. Переименуйте поле или сохраните в FlatGeobuf.</translation>
    </message>
    <message>
      <source>The field “{field}” must have a value in every row of the table, but some rows have none. Fill it in, or rename it.</source>
      <translation>Поле «{field}» должно быть заполнено в каждой строке таблицы, но в некоторых строках оно пусто. Заполните или переименуйте его.</translation>
    </message>
    <message>
      <source>It could not be opened again, so this format cannot hold these rows or the names of their fields. Save as GeoPackage.</source>
      <translation>Его не удалось открыть снова: этот формат не может хранить такие строки или имена их полей. Сохраните в GeoPackage.</translation>
    </message>
    <message>
      <source>Rows written: {count}. Rows found on reading back: {found}. Save as GeoPackage.</source>
      <translation>Записано строк: {count}. Найдено при повторном чтении: {found}. Сохраните в GeoPackage.</translation>
    </message>
    <message>
      <source>This format would lose the field “{field}”. Save as GeoPackage.</source>
      <translation>В этом формате пропадёт поле «{field}». Сохраните в GeoPackage.</translation>
    </message>
    <message>
      <source>This format cannot hold {crs}. Set TARGET_CRS, or save as GeoPackage.</source>
      <translation>Этот формат не может хранить {crs}. Задайте TARGET_CRS или сохраните в GeoPackage.</translation>
    </message>
    <message>
      <source>This format would move feature {row} by {metres} m. Save as GeoPackage.</source>
      <translation>Этот формат сместит объект {row} на {metres} м. Сохраните в GeoPackage.</translation>
    </message>
    <message>
      <source>This format would lose the geometry of feature {row}. Save as GeoPackage.</source>
      <translation>В этом формате пропадёт геометрия объекта {row}. Сохраните в GeoPackage.</translation>
    </message>
    <message>
      <source>This format would lose or change the height of feature {row}. Save as GeoPackage.</source>
      <translation>В этом формате пропадёт или изменится высота объекта {row}. Сохраните в GeoPackage.</translation>
    </message>
    <message>
      <source>{output} changes values of the field “{field}”: “{old}” reads back as “{new}”. Values changed: {count}.</source>
      <translation>В {output} меняются значения поля «{field}»: «{old}» читается как «{new}». Изменено значений: {count}.</translation>
    </message>
    <message>
      <source>In {output}, the field “{old}” is called “{new}”.</source>
      <translation>В {output} поле «{old}» называется «{new}».</translation>
    </message>
    <message>
      <source>{output} rounds coordinates by up to {metres} m. Features changed: {count}.</source>
      <translation>В {output} координаты округлены на величину до {metres} м. Изменено объектов: {count}.</translation>
    </message>
    <message>
      <source>{output} does not keep curves or M values. Features changed: {count}.</source>
      <translation>В {output} не сохраняются кривые или значения M. Изменено объектов: {count}.</translation>
    </message>
    <message>
      <source>{output} changes which rings are holes in polygons that are not valid. Features changed: {count}.</source>
      <translation>В {output} у некорректных полигонов меняется то, какие кольца считаются отверстиями. Изменено объектов: {count}.</translation>
    </message>
    <message>
      <source>{output} holds the fields, but no geometry. Save as GeoPackage to keep both.</source>
      <translation>В {output} есть поля, но нет геометрии. Чтобы сохранить и то и другое, выберите GeoPackage.</translation>
    </message>
    <message>
      <source>{output} is in {new}, not in {old}. Its points are in the same places.</source>
      <translation>{output} записан в {new}, а не в {old}. Положение точек не изменилось.</translation>
    </message>
    <message>
      <source>{output} does not record that its epoch is {epoch}.</source>
      <translation>В {output} не сохраняется, что эпоха равна {epoch}.</translation>
    </message>
    <message>
      <source>The output does not record that Z is in {crs}, so give VERTICAL_CRS when you export it.</source>
      <translation>В результате не записано, что Z задана в {crs}, поэтому при его экспорте укажите VERTICAL_CRS.</translation>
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
      <source>Imported features</source>
      <translation>Импортированные объекты</translation>
    </message>
    <message>
      <source>Z holds metres up in {crs}. The layer's CRS does not say so: a project remembers it, but a file does not, so give VERTICAL_CRS when you export that file.</source>
      <translation>Z содержит высоты в метрах в {crs}. В СК слоя это не отражено: проект хранит эти сведения, а файл — нет, поэтому при записи строк из файла задайте VERTICAL_CRS.</translation>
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
      <source>The input has no field “{name}”.</source>
      <translation>В исходных данных нет поля «{name}».</translation>
    </message>
    <message>
      <source>The folder {path} holds no MP4, MOV or 3GP file.</source>
      <translation>В папке {path} нет файлов MP4, MOV или 3GP.</translation>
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
      <source>Geometry</source>
      <translation>Геометрия</translation>
    </message>
    <message>
      <source>For lines and polygons, the points are the corners, in the order of the rows.</source>
      <translation>Для линий и полигонов точки служат вершинами в порядке строк.</translation>
    </message>
    <message>
      <source>Column that names each line or polygon</source>
      <translation>Столбец с именем линии или полигона</translation>
    </message>
    <message>
      <source>Rows that follow each other with the same value, or a blank one, make one shape. If empty, each cell of several points is a shape, or else the whole table is.</source>
      <translation>Идущие подряд строки с одинаковым или пустым значением образуют одну фигуру. Если не задано, фигурой служит каждая ячейка с несколькими точками, а иначе вся таблица.</translation>
    </message>
    <message>
      <source>Validate ISO 6709 strings</source>
      <translation>Проверить строки ISO 6709</translation>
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
      <source>Such as EPSG:5727 for Hòn Dấu.</source>
      <translation>Например, EPSG:5727 для Хондау.</translation>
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
      <source>Units of Z</source>
      <translation>Единицы Z</translation>
    </message>
    <message>
      <source>Choose vertical-crs if Z is already a depth, or in feet, as VERTICAL_CRS has it.</source>
      <translation>Выберите vertical-crs, если Z уже задана глубиной или в футах, как в VERTICAL_CRS.</translation>
    </message>
    <message>
      <source>The points are read from the column {name}.</source>
      <translation>Точки читаются из столбца {name}.</translation>
    </message>
    <message>
      <source>Each point is read from the columns {names}.</source>
      <translation>Каждая точка читается из столбцов {names}.</translation>
    </message>
    <message>
      <source>No header names the coordinates, so {names} were taken for them by their values. If that is wrong, set COORDINATE_COLUMNS.</source>
      <translation>Координаты не названы в заголовке, поэтому по значениям за них приняты {names}. Если это неверно, задайте COORDINATE_COLUMNS.</translation>
    </message>
    <message>
      <source>The column {name} was read, though it may hold codes. If so, set COLUMNS.</source>
      <translation>Прочитан столбец {name}, хотя в нём могут быть коды. Если это так, задайте COLUMNS.</translation>
    </message>
    <message>
      <source>Column {name} was read. Set COLUMNS to read the strings in: {names}.</source>
      <translation>Прочитан столбец {name}. Задайте COLUMNS, чтобы прочитать строки из столбцов: {names}.</translation>
    </message>
    <message>
      <source>The columns {names} hold coordinates too. Set COORDINATE_COLUMNS to read them.</source>
      <translation>В столбцах {names} тоже есть координаты. Чтобы прочитать их, задайте COORDINATE_COLUMNS.</translation>
    </message>
    <message>
      <source>The column {name} may hold points, or only codes. To read it, set COLUMNS.</source>
      <translation>В столбце {name} могут быть точки или только коды. Чтобы прочитать его, задайте COLUMNS.</translation>
    </message>
    <message>
      <source>The columns {names} may hold coordinates, or other numbers. Set COORDINATE_COLUMNS to those that make a point.</source>
      <translation>В столбцах {names} могут быть координаты или другие числа. Укажите в COORDINATE_COLUMNS столбцы, образующие точку.</translation>
    </message>
    <message>
      <source>Set either COLUMNS or COORDINATE_COLUMNS, not both.</source>
      <translation>Задайте либо COLUMNS, либо COORDINATE_COLUMNS, но не оба параметра.</translation>
    </message>
    <message>
      <source>The columns {names} hold one coordinate each. Name them in COORDINATE_COLUMNS instead of COLUMNS.</source>
      <translation>Столбцы {names} содержат по одной координате. Укажите их в COORDINATE_COLUMNS, а не в COLUMNS.</translation>
    </message>
    <message>
      <source>The columns {names} do not make one point. Set COORDINATE_COLUMNS to the columns of one coordinate, then those of the other, and then any height.</source>
      <translation>Столбцы {names} не образуют одну точку. Укажите в COORDINATE_COLUMNS столбцы одной координаты, затем другой, затем высоты, если она есть.</translation>
    </message>
    <message>
      <source>Choose one column for north and one for east. Minutes and seconds need a column for each.</source>
      <translation>Выберите один столбец для северной координаты и один для восточной. Для минут и секунд нужны столбцы у обеих.</translation>
    </message>
    <message>
      <source>The heights are read from the column {name}.</source>
      <translation>Высоты читаются из столбца {name}.</translation>
    </message>
    <message>
      <source>The values of {name} are taken as south, as its header says.</source>
      <translation>Значения {name} считаются южными, как указано в заголовке.</translation>
    </message>
    <message>
      <source>The values of {name} are taken as west, as its header says.</source>
      <translation>Значения {name} считаются западными, как указано в заголовке.</translation>
    </message>
    <message>
      <source>The header {name} says south or west, but that is not applied to a pair in one cell. Give the numbers their minus signs or letters.</source>
      <translation>В заголовке {name} указан юг или запад, но к паре чисел в одной ячейке это не применяется. Добавьте к числам минусы или буквы.</translation>
    </message>
    <message>
      <source>the first number</source>
      <translation>первое число</translation>
    </message>
    <message>
      <source>the second number</source>
      <translation>второе число</translation>
    </message>
    <message>
      <source>North is {north} and east is {east}, because the letters in the cells say so.</source>
      <translation>Северная координата — {north}, восточная — {east}: на это указывают буквы в ячейках.</translation>
    </message>
    <message>
      <source>North is {north} and east is {east}, because ORDER says so.</source>
      <translation>Северная координата — {north}, восточная — {east}: так задано в ORDER.</translation>
    </message>
    <message>
      <source>North is {north} and east is {east}, because the header says so.</source>
      <translation>Северная координата — {north}, восточная — {east}: так указано в заголовке.</translation>
    </message>
    <message>
      <source>North is {north} and east is {east}, because only then do the points fall in the area of {crs}.</source>
      <translation>Северная координата — {north}, восточная — {east}: только так точки попадают в область действия {crs}.</translation>
    </message>
    <message>
      <source>Nothing shows the order, so {north} is taken as the latitude and {east} as the longitude. If that is wrong, set ORDER to east-first.</source>
      <translation>Порядок ничем не указан, поэтому за широту принято: {north}, за долготу: {east}. Если это неверно, задайте для ORDER значение east-first.</translation>
    </message>
    <message>
      <source>Nothing shows whether {first} or {second} is north. Set ORDER to north-first or east-first.</source>
      <translation>Неясно, что является северной координатой: {first} или {second}. Задайте для ORDER значение north-first или east-first.</translation>
    </message>
    <message>
      <source>The points fall outside the area of {crs} whether {first} or {second} is north. Check the CRS. If it is right, set ORDER to north-first or east-first.</source>
      <translation>Точки лежат вне области действия {crs}, что бы ни было северной координатой: {first} или {second}. Проверьте СК. Если она верна, задайте для ORDER значение north-first или east-first.</translation>
    </message>
    <message>
      <source>ORDER must be one of: {choices}.</source>
      <translation>ORDER должен иметь одно из значений: {choices}.</translation>
    </message>
    <message>
      <source>This row falls in the area of {crs} only with its two coordinates swapped. Correct the row, or set ORDER if all the rows are like it.</source>
      <translation>Эта запись попадает в область действия {crs}, только если поменять её координаты местами. Исправьте запись или задайте ORDER, если таковы все записи.</translation>
    </message>
    <message>
      <source>Coordinates that name no CRS are in {crs}, because the header says so.</source>
      <translation>Координаты без указания СК читаются в {crs}: так указано в заголовке.</translation>
    </message>
    <message>
      <source>Coordinates that name no CRS are in {crs}, because the file says so.</source>
      <translation>Координаты без указания СК читаются в {crs}: так указано в файле.</translation>
    </message>
    <message>
      <source>The file states its datum as “{text}”, which was not applied. Points that name no CRS were read in {crs}. If that is wrong, set DEFAULT_CRS.</source>
      <translation>В файле указан датум «{text}», но он не применён. Точки без указания СК прочитаны в {crs}. Если это неверно, задайте DEFAULT_CRS.</translation>
    </message>
    <message>
      <source>The numbers in {names} are grid coordinates, and do not show their zone. Set DEFAULT_CRS to their projected CRS.</source>
      <translation>Числа в {names} — плоские координаты, и зона по ним не видна. Укажите их проекционную СК в DEFAULT_CRS.</translation>
    </message>
    <message>
      <source>The numbers in {names} are too large to be degrees. If they are grid coordinates, set DEFAULT_CRS to their projected CRS. If they are degrees and minutes run together, give them their hemisphere letters.</source>
      <translation>Числа в {names} слишком велики для градусов. Если это плоские координаты, укажите их проекционную СК в DEFAULT_CRS. Если это градусы и минуты, записанные слитно, добавьте буквы полушарий.</translation>
    </message>
    <message>
      <source>The header {name} names a unit or a form that {crs} does not have. Convert the numbers, or set DEFAULT_CRS. To read them as they stand, set COORDINATE_COLUMNS.</source>
      <translation>В заголовке {name} указана единица или форма, которой нет в {crs}. Пересчитайте числа или задайте DEFAULT_CRS. Чтобы прочитать их как есть, задайте COORDINATE_COLUMNS.</translation>
    </message>
    <message>
      <source>The column {name} gives the unit “{unit}”, which the CRS does not have. Convert the numbers, or set COORDINATE_COLUMNS to read them as they stand.</source>
      <translation>В столбце {name} указана единица «{unit}», которой нет в этой СК. Пересчитайте числа или задайте COORDINATE_COLUMNS, чтобы прочитать их как есть.</translation>
    </message>
    <message>
      <source>The column {name} gives the unit “{unit}”, so {heights} stays an ordinary field and the points have no heights.</source>
      <translation>В столбце {name} указана единица «{unit}», поэтому {heights} остаётся обычным полем, а у точек нет высот.</translation>
    </message>
    <message>
      <source>This row is in zone {zone}, but the table is read in {crs}. Import each zone on its own, with its own DEFAULT_CRS.</source>
      <translation>Эта запись относится к зоне {zone}, но таблица читается в {crs}. Импортируйте каждую зону отдельно, со своим DEFAULT_CRS.</translation>
    </message>
    <message>
      <source>The numbers in {names} are grid coordinates, and do not show their zone. Set DEFAULT_CRS to their projected CRS. The table mentions “{text}”, which suggests {crs}.</source>
      <translation>Числа в {names} — плоские координаты, и зона по ним не видна. Укажите их проекционную СК в DEFAULT_CRS. В таблице упомянуто «{text}», что указывает на {crs}.</translation>
    </message>
    <message>
      <source>The table mentions “{text}”, which suggests {named}, but its coordinates were read in {crs}. Check DEFAULT_CRS.</source>
      <translation>В таблице упомянуто «{text}», что указывает на {named}, но координаты прочитаны в {crs}. Проверьте DEFAULT_CRS.</translation>
    </message>
    <message>
      <source>Swap the two coordinates</source>
      <translation>Поменять координаты местами</translation>
    </message>
    <message>
      <source>Take this reading</source>
      <translation>Принять это прочтение</translation>
    </message>
    <message>
      <source>Take the other reading</source>
      <translation>Принять другое прочтение</translation>
    </message>
    <message>
      <source>Add a plus, for north or east</source>
      <translation>Добавить плюс: север или восток</translation>
    </message>
    <message>
      <source>Add a minus, for south or west</source>
      <translation>Добавить минус: юг или запад</translation>
    </message>
    <message>
      <source>Read the letters as digits</source>
      <translation>Прочитать буквы как цифры</translation>
    </message>
    <message>
      <source>Mend the punctuation</source>
      <translation>Исправить знаки</translation>
    </message>
    <message>
      <source>Carry 60 into the next unit</source>
      <translation>Перенести 60 в старшую единицу</translation>
    </message>
    <message>
      <source>Correct the name of the CRS</source>
      <translation>Исправить название системы координат</translation>
    </message>
    <message>
      <source>Put each number in its own column</source>
      <translation>Разнести числа по своим столбцам</translation>
    </message>
    <message>
      <source>Write it as the standard does</source>
      <translation>Записать по стандарту</translation>
    </message>
    <message>
      <source>Take the row as it stands</source>
      <translation>Принять строку как есть</translation>
    </message>
    <message>
      <source>The string names no CRS, so {crs} is assumed.</source>
      <translation>В строке не указана СК, поэтому принята {crs}.</translation>
    </message>
    <message>
      <source>The coordinates are read in {crs}.</source>
      <translation>Координаты читаются в {crs}.</translation>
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
      <source>The target CRS has no epoch, so the point's is lost. DETAILS keeps it as a field.</source>
      <translation>У целевой СК нет эпохи, поэтому эпоха точки теряется. DETAILS сохраняет её в поле.</translation>
    </message>
    <message>
      <source>The string names no CRS, so its place is uncertain by up to a kilometre.</source>
      <translation>В строке не указана СК, поэтому неопределённость положения достигает километра.</translation>
    </message>
    <message>
      <source>This format cannot mix points with and without a height. Save as GeoPackage.</source>
      <translation>Этот формат не допускает вместе точки с высотой и без неё. Сохраните в GeoPackage.</translation>
    </message>
    <message>
      <source>H marks a gravity-related height, and h an ellipsoidal one. This height is marked {label}, but its CRS has {heights}, so its datum is taken as unknown.</source>
      <translation>H обозначает высоту в поле силы тяжести, а h — эллипсоидальную. Эта высота помечена {label}, но в её СК заданы {heights}, поэтому датум считается неизвестным.</translation>
    </message>
    <message>
      <source>The angles are padded as degrees are, but the unit of {crs} is the {unit}. If they are degrees, the point is in the wrong place.</source>
      <translation>Углы дополнены нулями, как градусы, но единица {crs} — {unit}. Если это градусы, точка находится не на своём месте.</translation>
    </message>
    <message>
      <source>Shape “{name}”: {problem}</source>
      <translation>Фигура «{name}»: {problem}</translation>
    </message>
    <message>
      <source>Shape from row {row}: {problem}</source>
      <translation>Фигура со строки {row}: {problem}</translation>
    </message>
    <message>
      <source>Corner {corner}, in row {row}, is bad, so the shape is not drawn. {problem}</source>
      <translation>Точка {corner} в строке {row} ошибочна, поэтому фигура не построена. {problem}</translation>
    </message>
    <message>
      <source>{column} must be a whole number, and not “{text}”.</source>
      <translation>В {column} должно быть целое число, а не «{text}».</translation>
    </message>
    <message>
      <source>Corner {corner} is missing before row {row}, so the shape is not drawn. If that is meant, number iso_corner again.</source>
      <translation>Перед строкой {row} пропущена точка {corner}, поэтому фигура не построена. Если так задумано, перенумеруйте iso_corner.</translation>
    </message>
    <message>
      <source>A line needs two different points, and the one from corner {corner} has one.</source>
      <translation>Для линии нужны две разные точки, а у линии от точки {corner} только одна.</translation>
    </message>
    <message>
      <source>A ring needs three different corners, and the one from corner {corner} has {count}.</source>
      <translation>Для контура нужны три разные точки, а у контура от точки {corner} их {count}.</translation>
    </message>
    <message>
      <source>The side from corner {corner} crosses the edge of the map in {crs}. Set TARGET_CRS to a CRS that holds the whole shape, such as EPSG:4326.</source>
      <translation>Сторона от точки {corner} пересекает край карты в {crs}. Задайте в TARGET_CRS систему, вмещающую всю фигуру, например EPSG:4326.</translation>
    </message>
    <message>
      <source>The sides {first} and {second} cross or touch at {place}. The shape is kept: check the order of its corners.</source>
      <translation>Стороны {first} и {second} пересекаются или касаются в месте: {place}. Фигура сохранена: проверьте порядок её точек.</translation>
    </message>
    <message>
      <source>A hole lies outside its part, or one ring inside another, at {place}. The shape is kept: check iso_part and iso_ring.</source>
      <translation>Вырез лежит вне своей части или один контур внутри другого, в месте: {place}. Фигура сохранена: проверьте iso_part и iso_ring.</translation>
    </message>
    <message>
      <source>north {north}, east {east}</source>
      <translation>север {north}, восток {east}</translation>
    </message>
    <message>
      <source>The ring goes round a pole, so it is closed through that pole.</source>
      <translation>Контур огибает полюс, поэтому замкнут через него.</translation>
    </message>
    <message>
      <source>Earlier rows have this name too, and made a shape of their own. If they belong together, put the rows next to each other.</source>
      <translation>Выше есть строки с тем же именем, и из них построена отдельная фигура. Если это одна фигура, поставьте строки подряд.</translation>
    </message>
    <message>
      <source>In row {row}, iso_north and iso_east differ from the string, and the string is used. To use them instead, name them in COORDINATE_COLUMNS.</source>
      <translation>В строке {row} iso_north и iso_east расходятся со строкой координат, и взята строка координат. Чтобы взять их, укажите их в COORDINATE_COLUMNS.</translation>
    </message>
    <message>
      <source>It crosses the 180th meridian, so its coordinates run on to the east of it.</source>
      <translation>Она пересекает 180-й меридиан, поэтому её координаты продолжены к востоку от него.</translation>
    </message>
    <message>
      <source>More shapes with a warning: {count}. DETAILS keeps each in the field iso_note.</source>
      <translation>Ещё фигур с предупреждением: {count}. DETAILS сохраняет каждое в поле iso_note.</translation>
    </message>
    <message>
      <source>GROUP_BY: there is no column “{name}”. There are: {names}.</source>
      <translation>GROUP_BY: столбца «{name}» нет. Есть столбцы: {names}.</translation>
    </message>
    <message>
      <source>GROUP_BY is not used, as GEOMETRY asks for points.</source>
      <translation>GROUP_BY не используется, так как в GEOMETRY выбраны точки.</translation>
    </message>
    <message>
      <source>Lines and polygons take their corners from one column of strings, and there are several. Name one in COLUMNS.</source>
      <translation>Линии и полигоны берут точки из одного столбца строк координат, а их несколько. Укажите один в COLUMNS.</translation>
    </message>
    <message>
      <source>The strings have no heights, so Z is taken from iso_height.</source>
      <translation>В строках координат нет высот, поэтому Z взят из iso_height.</translation>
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
      <source>{other} already joins these two datums in the same area. Supersede it, or give this one the bounds of its own region.</source>
      <translation>Эти два датума в той же области уже связывает запись {other}. Замените её новой или задайте этой записи границы её собственного региона.</translation>
    </message>
    <message>
      <source>{other} already ties this site grid. Supersede it instead.</source>
      <translation>Эту строительную сетку уже привязывает запись {other}. Замените её новой.</translation>
    </message>
    <message>
      <source>The method “{method}” is unknown. Use one of {choices}.</source>
      <translation>Метод «{method}» неизвестен. Используйте один из: {choices}.</translation>
    </message>
    <message>
      <source>A vertical offset needs two different vertical datums.</source>
      <translation>Для сдвига по высоте нужны две разные системы высот.</translation>
    </message>
    <message>
      <source>A similarity starts from an engineering CRS of this register with two axes of length, one east or west and one north or south. {crs} is not one.</source>
      <translation>Исходной для преобразования подобия должна быть инженерная СК этого реестра с двумя линейными осями: одной на восток или запад, другой на север или юг. {crs} не такова.</translation>
    </message>
    <message>
      <source>A similarity ends in a projected CRS whose two axes point east and north. {crs} is not one.</source>
      <translation>Целевой для преобразования подобия должна быть СК проекции с осями на восток и север. {crs} не такова.</translation>
    </message>
    <message>
      <source>The WKT gives no name in {element}, which ISO/TS 19127 Table B.1 requires.</source>
      <translation>В WKT не указано имя в {element}, которого требует таблица B.1 ISO/TS 19127.</translation>
    </message>
    <message>
      <source>PROJ does not know the WKT's method “{method}”, so it can place no point.</source>
      <translation>PROJ не знает метода «{method}» из WKT и не может разместить ни одной точки.</translation>
    </message>
    <message>
      <source>The WKT lacks the parameter “{name}” of its method (ISO/TS 19127 Table B.1).</source>
      <translation>В WKT нет параметра «{name}» его метода (таблица B.1 ISO/TS 19127).</translation>
    </message>
    <message>
      <source>“{name}” is no parameter of the method “{method}”, and PROJ would ignore it.</source>
      <translation>«{name}» не является параметром метода «{method}», и PROJ его проигнорирует.</translation>
    </message>
    <message>
      <source>PROJ can place no point with the WKT's numbers. Check its ellipsoid and its parameters.</source>
      <translation>С числами из WKT PROJ не может разместить ни одной точки. Проверьте эллипсоид и параметры.</translation>
    </message>
    <message>
      <source>Someone else is saving the register {path}. Nothing was changed. Try again.</source>
      <translation>Реестр {path} сейчас сохраняет кто-то другой. Ничего не изменено. Повторите попытку.</translation>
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
      <source>Conforming in full: {conforms}. Conforming in form, but failing an abstract test: {qualified}. Tolerated: {tolerated}. Invalid: {invalid}.</source>
      <translation>Полностью соответствующих: {conforms}. Верных по форме, но не прошедших абстрактный тест: {qualified}. С отклонениями: {tolerated}. Недопустимых: {invalid}.</translation>
    </message>
    <message>
      <source>ISO 6709 conformance report</source>
      <translation>Отчёт о соответствии ISO 6709</translation>
    </message>
    <message>
      <source>These are not ISO 6709 strings, and must be corrected.</source>
      <translation>Это не строки ISO 6709, их нужно исправить.</translation>
    </message>
    <message>
      <source>These depart from the standard but have one sensible meaning. Other programs may refuse or misread them.</source>
      <translation>Эти строки отступают от стандарта, но имеют один разумный смысл. Другие программы могут отклонить их или прочитать неверно.</translation>
    </message>
    <message>
      <source>Remarks</source>
      <translation>Примечания</translation>
    </message>
    <message>
      <source>These do not change a verdict, but may leave a place in doubt.</source>
      <translation>Это не меняет вывода, но может оставить положение точки под сомнением.</translation>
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
      <source>What was checked</source>
      <translation>Что проверено</translation>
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
      <source>There are no rows to check.</source>
      <translation>Нет строк для проверки.</translation>
    </message>
    <message>
      <source>The field does not conform. Rows to correct: {count} of {total}.</source>
      <translation>Поле не соответствует стандарту. Строк к исправлению: {count} из {total}.</translation>
    </message>
    <message>
      <source>Every string has the standard's form, but some fail an abstract test.</source>
      <translation>Все строки верны по форме, но некоторые не проходят абстрактный тест.</translation>
    </message>
    <message>
      <source>Every string conforms, and passes its abstract tests.</source>
      <translation>Все строки соответствуют стандарту и проходят абстрактные тесты.</translation>
    </message>
    <message>
      <source>Rows ({count}): {numbers}</source>
      <translation>Строки ({count}): {numbers}</translation>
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
      <source>N</source>
      <translation>С</translation>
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
      <source>Class A tests (ISO 19111 Annex A)</source>
      <translation>Тесты класса A (ISO 19111, приложение A)</translation>
    </message>
    <message>
      <source>Tied to</source>
      <translation>Привязана к</translation>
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
      <source>Datum</source>
      <translation>Датум</translation>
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
      <source>no code; the system of the axes {axes}</source>
      <translation>без кода; система осей {axes}</translation>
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
      <source>Citation</source>
      <translation>Ссылка на источник</translation>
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
      <source>Version</source>
      <translation>Версия</translation>
    </message>
    <message>
      <source>Class B tests (ISO 19111 Annex A)</source>
      <translation>Тесты класса B (ISO 19111, приложение A)</translation>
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
      <source>conversion</source>
      <translation>перевычисление</translation>
    </message>
    <message>
      <source>transformation</source>
      <translation>трансформирование</translation>
    </message>
    <message>
      <source>applied from its target to its source</source>
      <translation>применяется от целевой СК к исходной</translation>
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
      <source>similarity transformation (EPSG method 9621)</source>
      <translation>преобразование подобия (метод EPSG 9621)</translation>
    </message>
    <message>
      <source>vertical offset (EPSG method 9616)</source>
      <translation>сдвиг по высоте (метод EPSG 9616)</translation>
    </message>
    <message>
      <source>Easting of the site's origin</source>
      <translation>Восточная координата начала строительной сетки</translation>
    </message>
    <message>
      <source>Northing of the site's origin</source>
      <translation>Северная координата начала строительной сетки</translation>
    </message>
    <message>
      <source>Grid bearing of the site's north, in degrees</source>
      <translation>Дирекционный угол севера строительной сетки, градусы</translation>
    </message>
    <message>
      <source>Scale factor</source>
      <translation>Масштабный коэффициент</translation>
    </message>
    <message>
      <source>Offset in metres</source>
      <translation>Сдвиг, м</translation>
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
      <source>The two have the same horizontal CRS.</source>
      <translation>Горизонтальная СК у них одна и та же.</translation>
    </message>
    <message>
      <source>EPSG:6960 has the official parameters of Decision 05/2007/QĐ-BTNMT, although EPSG's text on its scope says otherwise.</source>
      <translation>EPSG:6960 содержит официальные параметры из Решения 05/2007/QĐ-BTNMT, хотя в описании назначения в EPSG сказано иное.</translation>
    </message>
    <message>
      <source>Each point takes the first of these whose area holds it.</source>
      <translation>Для каждой точки берётся первая из этих операций, в область которой она попадает.</translation>
    </message>
    <message>
      <source>A point outside them all takes this one, with a warning.</source>
      <translation>Для точки вне всех областей берётся эта операция, с предупреждением.</translation>
    </message>
    <message>
      <source>A point outside them all takes the nearest, with a warning.</source>
      <translation>Для точки вне всех областей берётся ближайшая, с предупреждением.</translation>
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
      <source>not stated</source>
      <translation>не указано</translation>
    </message>
    <message>
      <source>Heights</source>
      <translation>Высоты</translation>
    </message>
    <message>
      <source>An ellipsoidal height is transformed together with its point.</source>
      <translation>Эллипсоидальная высота трансформируется вместе с точкой.</translation>
    </message>
    <message>
      <source>The heights have the same datum. Only their unit or direction can change.</source>
      <translation>У высот один датум. Измениться могут только единица или направление.</translation>
    </message>
    <message>
      <source>PROJ takes heights from {source} to {target}, where it has an operation or grid.</source>
      <translation>PROJ переводит высоты из {source} в {target} там, где у него есть операция или сетка.</translation>
    </message>
    <message>
      <source>A height gains</source>
      <translation>К высоте прибавляется</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>Сторона</translation>
    </message>
    <message>
      <source>Shape {number}</source>
      <translation>Фигура {number}</translation>
    </message>
    <message>
      <source>Hole {hole}</source>
      <translation>Вырез {hole}</translation>
    </message>
    <message>
      <source>Outer boundary</source>
      <translation>Внешняя граница</translation>
    </message>
    <message>
      <source>Part {part}, hole {hole}</source>
      <translation>Часть {part}, вырез {hole}</translation>
    </message>
    <message>
      <source>Part {part}</source>
      <translation>Часть {part}</translation>
    </message>
    <message>
      <source>Corner {corner}: {problem}</source>
      <translation>Точка {corner}: {problem}</translation>
    </message>
    <message>
      <source>Sides and areas are measured on the grid.</source>
      <translation>Стороны и площади вычислены на плоскости проекции.</translation>
    </message>
    <message>
      <source>Sides and areas are measured on the ellipsoid.</source>
      <translation>Стороны и площади вычислены на эллипсоиде.</translation>
    </message>
    <message>
      <source>Areas on the grid of {crs} differ here from those on the ground by more than 2%. Set TARGET_CRS to a local grid, or to latitude and longitude.</source>
      <translation>Площади в проекции {crs} здесь отличаются от площадей на местности более чем на 2%. Задайте в TARGET_CRS местную проекцию или широту и долготу.</translation>
    </message>
    <message>
      <source>Its side crosses the edge of the map in {crs}. Choose another TARGET_CRS.</source>
      <translation>Её сторона пересекает край карты в {crs}. Выберите другую TARGET_CRS.</translation>
    </message>
    <message>
      <source>iso_height is empty where the height could not be transformed.</source>
      <translation>iso_height пусто там, где высоту не удалось преобразовать.</translation>
    </message>
    <message>
      <source>The boundary that starts at {corner} crosses itself, so its area may be wrong.</source>
      <translation>Граница, начинающаяся в {corner}, пересекает себя, поэтому её площадь может быть неверной.</translation>
    </message>
    <message>
      <source>Southing ({unit})</source>
      <translation>На юг ({unit})</translation>
    </message>
    <message>
      <source>Westing ({unit})</source>
      <translation>На запад ({unit})</translation>
    </message>
    <message>
      <source>Corner table</source>
      <translation>Каталог координат</translation>
    </message>
    <message>
      <source>Coordinate reference system: {crs}</source>
      <translation>Система координат: {crs}</translation>
    </message>
    <message>
      <source>Epoch of the coordinates: {epoch}</source>
      <translation>Эпоха координат: {epoch}</translation>
    </message>
    <message>
      <source>Heights: {datum}</source>
      <translation>Высоты: {datum}</translation>
    </message>
    <message>
      <source>Northing ({unit})</source>
      <translation>X – север ({unit})</translation>
    </message>
    <message>
      <source>Easting ({unit})</source>
      <translation>Y – восток ({unit})</translation>
    </message>
    <message>
      <source>Side on the grid (m)</source>
      <translation>Длина стороны на плоскости (м)</translation>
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
      <source>Side on the ellipsoid (m)</source>
      <translation>Длина стороны на эллипсоиде (м)</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>Часть</translation>
    </message>
    <message>
      <source>Ring</source>
      <translation>Контур</translation>
    </message>
    <message>
      <source>Corner</source>
      <translation>Точка</translation>
    </message>
    <message>
      <source>Height (m)</source>
      <translation>Высота (м)</translation>
    </message>
    <message>
      <source>ISO 6709 string</source>
      <translation>Строка ISO 6709</translation>
    </message>
    <message>
      <source>Area (m²)</source>
      <translation>Площадь (м²)</translation>
    </message>
    <message>
      <source>Perimeter (m)</source>
      <translation>Периметр (м)</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>Длина (м)</translation>
    </message>
    <message>
      <source>Central meridian {meridian}, {width}° zone, scale factor {scale}</source>
      <translation>Осевой меридиан {meridian}, зона {width}°, масштабный коэффициент {scale}</translation>
    </message>
    <message>
      <source>Central meridian {meridian}, scale factor {scale}</source>
      <translation>Осевой меридиан {meridian}, масштабный коэффициент {scale}</translation>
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
      <source>The 2008 notation needs a CRS with a code and with degrees, so it cannot name {crs}. Choose the 2022 notation, or WGS 84 as the CRS.</source>
      <translation>Для нотации 2008 нужна СК с кодом и координатами в градусах, поэтому указать {crs} в ней нельзя. Выберите нотацию 2022 или СК WGS 84.</translation>
    </message>
    <message>
      <source>The 2008 notation cannot hold WKT. Choose 2022, or another IDENTIFIER.</source>
      <translation>Нотация 2008 не допускает WKT. Выберите 2022 или другой IDENTIFIER.</translation>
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
      <source>The height is marked as above sea level or the geoid, but is written as an ellipsoidal one, which may be 100 m away. Name its datum in VERTICAL_CRS.</source>
      <translation>Высота отмечена как отсчитанная от уровня моря или геоида, но записана как эллипсоидальная; разница может достигать 100 м. Укажите её датум в VERTICAL_CRS.</translation>
    </message>
    <message>
      <source>The height is left out, because {crs} has no registered 3D form. To keep a bare Z, name its datum in VERTICAL_CRS, such as EPSG:5727 for Hòn Dấu.</source>
      <translation>Высота опущена, так как у {crs} нет зарегистрированного трёхмерного варианта. Чтобы сохранить высоту с неизвестным датумом, укажите систему высот в VERTICAL_CRS, например EPSG:5727 для Хондау.</translation>
    </message>
    <message>
      <source>The ellipsoidal height is left out, because {crs} has no registered 3D form. To keep it, choose a 2022 notation and set IDENTIFIER to wkt.</source>
      <translation>Эллипсоидальная высота опущена, так как у {crs} нет зарегистрированного трёхмерного варианта. Чтобы сохранить её, выберите нотацию 2022 и задайте для IDENTIFIER значение wkt.</translation>
    </message>
    <message>
      <source>Z is taken as metres up, and converted to the unit and direction of {crs}. If it is in those already, set Z_UNITS to vertical-crs.</source>
      <translation>Z принята в метрах вверх и пересчитана в единицы и направление {crs}. Если она уже в них, задайте для Z_UNITS значение vertical-crs.</translation>
    </message>
    <message>
      <source>Z_UNITS is not used, because the layer says that its Z is in metres up.</source>
      <translation>Z_UNITS не используется, так как в слое указано, что его Z отсчитывается вверх в метрах.</translation>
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
      <source>The layer's CRS has the epoch {own}. Its points are labelled {epoch}, and are not moved.</source>
      <translation>У СК слоя эпоха {own}. Его точкам приписана эпоха {epoch}, но они не перемещены.</translation>
    </message>
    <message>
      <source>The last digit stands for {written} m, but the string gave only {given} m.</source>
      <translation>Последняя цифра соответствует {written} м, но разрешение исходной строки лишь {given} м.</translation>
    </message>
    <message>
      <source>Arcs are turned into straight sides, which stay within {resolution} m of them.</source>
      <translation>Дуги заменены прямыми сторонами, которые отходят от них не более чем на {resolution} м.</translation>
    </message>
    <message>
      <source>A feature has several lines, and its string does not show where one ends. A corner table keeps them apart.</source>
      <translation>Объект состоит из нескольких линий, и по его строке не видно, где кончается каждая. В каталоге координат они остаются раздельными.</translation>
    </message>
    <message>
      <source>Captured points</source>
      <translation>Снятые точки</translation>
    </message>
    <message>
      <source>Enter goes to a point, and Delete removes it.</source>
      <translation>Enter — перейти к точке, Delete — удалить её.</translation>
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
      <source>Bring back the removed points</source>
      <translation>Вернуть удалённые точки</translation>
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
      <source>Copy</source>
      <translation>Копировать</translation>
    </message>
    <message>
      <source>Go to coordinates (ISO 6709)</source>
      <translation>Перейти к координатам (ISO 6709)</translation>
    </message>
    <message>
      <source>An ISO 6709 string, a pair of numbers or a map link. Enter goes to the point.</source>
      <translation>Строка ISO 6709, пара чисел или ссылка на карту. Enter — перейти к точке.</translation>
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
      <source>Not ISO 6709</source>
      <translation>Не ISO 6709</translation>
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
      <source>VN-2000 zone…</source>
      <translation>Зона VN-2000…</translation>
    </message>
    <message>
      <source>Or swapped:</source>
      <translation>Или в обратном порядке:</translation>
    </message>
    <message>
      <source>Did you mean:</source>
      <translation>Возможно, имелось в виду:</translation>
    </message>
    <message>
      <source>Coordinates</source>
      <translation>Координаты</translation>
    </message>
    <message>
      <source>Paste or type coordinates</source>
      <translation>Вставьте или введите координаты</translation>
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
      <source>These are grid coordinates, and they do not name their zone.</source>
      <translation>Это плоские координаты, но их зона не указана.</translation>
    </message>
    <message>
      <source>X is north to some, and east to others.</source>
      <translation>Для одних X — север, для других — восток.</translation>
    </message>
    <message>
      <source>In {crs}: {place}</source>
      <translation>В {crs}: {place}</translation>
    </message>
    <message>
      <source>North first, in {crs}: {place}</source>
      <translation>Сначала север, в {crs}: {place}</translation>
    </message>
    <message>
      <source>East first, in {crs}: {place}</source>
      <translation>Сначала восток, в {crs}: {place}</translation>
    </message>
    <message>
      <source>Another CRS…</source>
      <translation>Другая СК…</translation>
    </message>
    <message>
      <source>Layer CRS</source>
      <translation>СК слоя</translation>
    </message>
    <message>
      <source>The heights of {layer} are left out until you say what they are measured from.</source>
      <translation>Высоты слоя {layer} опускаются, пока вы не укажете, от чего они отсчитаны.</translation>
    </message>
    <message>
      <source>The CRS of {layer} already says what its heights are: {heights}.</source>
      <translation>СК слоя {layer} уже определяет его высоты: {heights}.</translation>
    </message>
    <message>
      <source>Another datum…</source>
      <translation>Другая система высот…</translation>
    </message>
    <message>
      <source>Code or name of a vertical CRS, such as EPSG:5705:</source>
      <translation>Код или название вертикальной СК, например EPSG:5705:</translation>
    </message>
    <message>
      <source>Datum of heights</source>
      <translation>Система высот</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Выберите…</translation>
    </message>
    <message>
      <source>The ellipsoid (raw GNSS heights)</source>
      <translation>Эллипсоид (исходные высоты ГНСС)</translation>
    </message>
    <message>
      <source>Leave the heights out</source>
      <translation>Опускать высоты</translation>
    </message>
    <message>
      <source>The layer remembers this, and the project saves it.</source>
      <translation>Слой запоминает это, а проект сохраняет.</translation>
    </message>
    <message>
      <source>Unit of Z</source>
      <translation>Единица Z</translation>
    </message>
    <message>
      <source>{unit}, downwards</source>
      <translation>{unit}, вниз</translation>
    </message>
    <message>
      <source>{unit}, upwards</source>
      <translation>{unit}, вверх</translation>
    </message>
    <message>
      <source>What are the heights of {layer} measured from? The layer remembers your answer.</source>
      <translation>От чего отсчитаны высоты слоя {layer}? Слой запомнит ваш ответ.</translation>
    </message>
    <message>
      <source>Choose</source>
      <translation>Выбрать</translation>
    </message>
    <message>
      <source>{layer} has no heights.</source>
      <translation>В слое {layer} нет высот.</translation>
    </message>
    <message>
      <source>Datum of heights…</source>
      <translation>Система высот…</translation>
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
      <source>Automatic</source>
      <translation>Автоматически</translation>
    </message>
    <message>
      <source>“Automatic” writes a survey grid as a grid, in 2022, and anything else in 2008.</source>
      <translation>«Автоматически» записывает плоские координаты как плоские, в нотации 2022, а остальное — в нотации 2008.</translation>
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
      <source>Metres, upwards</source>
      <translation>Метры, вверх</translation>
    </message>
    <message>
      <source>As the datum counts</source>
      <translation>Как в системе высот</translation>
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
      <source>Warnings ({count})</source>
      <translation>Предупреждения ({count})</translation>
    </message>
    <message>
      <source>Lines copied: {count}.</source>
      <translation>Скопировано строк текста: {count}.</translation>
    </message>
    <message>
      <source>Copied {text}</source>
      <translation>Скопировано: {text}</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Закрыть</translation>
    </message>
    <message>
      <source>This is {crs}, about {metres} m from GPS. For GPS, choose WGS 84 as the CRS.</source>
      <translation>Это {crs}: примерно {metres} м от координат GPS. Для GPS выберите СК WGS 84.</translation>
    </message>
    <message>
      <source>Show rejected rows</source>
      <translation>Показать отклонённые строки</translation>
    </message>
    <message>
      <source>The work was stopped, because its project was closed.</source>
      <translation>Работа остановлена, так как её проект закрыт.</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Отменено.</translation>
    </message>
    <message>
      <source>Polygons imported: {done}. Rows rejected: {rejected}.</source>
      <translation>Импортировано полигонов: {done}. Отклонено строк: {rejected}.</translation>
    </message>
    <message>
      <source>Lines imported: {done}. Rows rejected: {rejected}.</source>
      <translation>Импортировано линий: {done}. Отклонено строк: {rejected}.</translation>
    </message>
    <message>
      <source>Points imported: {done}. Rows rejected: {rejected}.</source>
      <translation>Импортировано точек: {done}. Отклонено строк: {rejected}.</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Отмена</translation>
    </message>
    <message>
      <source>Order of coordinates</source>
      <translation>Порядок координат</translation>
    </message>
    <message>
      <source>North first</source>
      <translation>Сначала север</translation>
    </message>
    <message>
      <source>East first</source>
      <translation>Сначала восток</translation>
    </message>
    <message>
      <source>Group by</source>
      <translation>Группировать по</translation>
    </message>
    <message>
      <source>“{label}”</source>
      <translation>«{label}»</translation>
    </message>
    <message>
      <source>Roles of the columns</source>
      <translation>Роли столбцов</translation>
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation>СК координат</translation>
    </message>
    <message>
      <source>VN-2000 zone</source>
      <translation>Зона VN-2000</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Поиск</translation>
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
      <source>now in {province}</source>
      <translation>ныне в составе {province}</translation>
    </message>
    <message>
      <source>The sources disagree on this meridian.</source>
      <translation>Сведения об этом меридиане в источниках расходятся.</translation>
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
      <source>Rejected rows…</source>
      <translation>Отклонённые строки…</translation>
    </message>
    <message>
      <source>Export strings or a corner table…</source>
      <translation>Экспорт строк или каталога координат…</translation>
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
      <source>Features left out: {count}.</source>
      <translation>Пропущено объектов: {count}.</translation>
    </message>
    <message>
      <source>Copy the table, to paste it into a document or a spreadsheet</source>
      <translation>Скопировать таблицу для вставки в документ или электронную таблицу</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Предпросмотр</translation>
    </message>
    <message>
      <source>Further shapes, not shown here: {count}</source>
      <translation>Других контуров, здесь не показанных: {count}</translation>
    </message>
    <message>
      <source>{layer} - corner table</source>
      <translation>{layer} - каталог координат</translation>
    </message>
    <message>
      <source>The corner table is copied. Paste it into a document or a spreadsheet.</source>
      <translation>Каталог координат скопирован. Вставьте его в документ или электронную таблицу.</translation>
    </message>
    <message>
      <source>Corners written to {file}: {count}.</source>
      <translation>Записано поворотных точек в {file}: {count}.</translation>
    </message>
    <message>
      <source>Show corners</source>
      <translation>Показать точки</translation>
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
      <source>What to export</source>
      <translation>Что экспортировать</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Сохранить как…</translation>
    </message>
    <message>
      <source>The layer has no features.</source>
      <translation>В слое нет объектов.</translation>
    </message>
    <message>
      <source>Open file</source>
      <translation>Открыть файл</translation>
    </message>
    <message>
      <source>Open folder</source>
      <translation>Открыть папку</translation>
    </message>
    <message>
      <source>{file} cannot be written there. Choose another folder.</source>
      <translation>Записать {file} туда нельзя. Выберите другую папку.</translation>
    </message>
    <message>
      <source>{file} already exists. Replace it?</source>
      <translation>Файл {file} уже существует. Заменить его?</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Заменить</translation>
    </message>
    <message>
      <source>Choose another name</source>
      <translation>Выбрать другое имя</translation>
    </message>
    <message>
      <source>Strings</source>
      <translation>Строки</translation>
    </message>
    <message>
      <source>Copy the strings, one to a line</source>
      <translation>Скопировать строки, по одной в строке</translation>
    </message>
    <message>
      <source>Rows written to {file}: {done}. Rows rejected: {rejected}.</source>
      <translation>Записано строк в {file}: {done}. Отклонено строк: {rejected}.</translation>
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
      <source>Select a CRS</source>
      <translation>Выбрать СК</translation>
    </message>
    <message>
      <source>A string or a header that names its own CRS keeps it.</source>
      <translation>Строка или заголовок, где указана своя СК, сохраняет её.</translation>
    </message>
    <message>
      <source>Suggested: {crs}</source>
      <translation>Предлагается: {crs}</translation>
    </message>
    <message>
      <source>Project: {crs}</source>
      <translation>Проект: {crs}</translation>
    </message>
    <message>
      <source>Last used: {crs}</source>
      <translation>В прошлый раз: {crs}</translation>
    </message>
    <message>
      <source>Import ISO 6709 strings</source>
      <translation>Импорт строк ISO 6709</translation>
    </message>
    <message>
      <source>More options</source>
      <translation>Другие параметры</translation>
    </message>
    <message>
      <source>Roles of the columns: click a heading to change one.</source>
      <translation>Роли столбцов: щёлкните заголовок, чтобы изменить роль.</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Импорт</translation>
    </message>
    <message>
      <source>Choose a file, or paste some lines.</source>
      <translation>Выберите файл или вставьте строки.</translation>
    </message>
    <message>
      <source>Reading…</source>
      <translation>Чтение…</translation>
    </message>
    <message>
      <source>Try again…</source>
      <translation>Повторить…</translation>
    </message>
    <message>
      <source>Find the zone by province…</source>
      <translation>Найти зону по провинции…</translation>
    </message>
    <message>
      <source>Swap north and east</source>
      <translation>Поменять север и восток</translation>
    </message>
    <message>
      <source>What was found</source>
      <translation>Что найдено</translation>
    </message>
    <message>
      <source>To join the points by {name}, choose Lines or Polygons.</source>
      <translation>Чтобы соединить точки по столбцу {name}, выберите «Линии» или «Полигоны».</translation>
    </message>
    <message>
      <source>Points: {count}.</source>
      <translation>Точек: {count}.</translation>
    </message>
    <message>
      <source>Lines: {count}.</source>
      <translation>Линий: {count}.</translation>
    </message>
    <message>
      <source>Polygons: {count}.</source>
      <translation>Полигонов: {count}.</translation>
    </message>
    <message>
      <source>Rejected rows: {count}. You can mend them after importing.</source>
      <translation>Отклонено строк: {count}. Их можно исправить после импорта.</translation>
    </message>
    <message>
      <source>Only the first {count} rows are counted and drawn here.</source>
      <translation>Здесь учтены и показаны только первые строки: {count}.</translation>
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
      <source>Spaces</source>
      <translation>Пробелы</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Нет</translation>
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
      <source>Detected: {value}</source>
      <translation>Определено: {value}</translation>
    </message>
    <message>
      <source>Press Space to say what the current column holds.</source>
      <translation>Нажмите пробел, чтобы указать, что содержит текущий столбец.</translation>
    </message>
    <message>
      <source>Result in WGS 84</source>
      <translation>Результат в WGS 84</translation>
    </message>
    <message>
      <source>Click to say what this column holds.</source>
      <translation>Щёлкните, чтобы указать, что содержит этот столбец.</translation>
    </message>
    <message>
      <source>An ordinary field</source>
      <translation>Обычное поле</translation>
    </message>
    <message>
      <source>Detect all columns again</source>
      <translation>Определить все столбцы заново</translation>
    </message>
    <message>
      <source>Not on the map</source>
      <translation>Нет на карте</translation>
    </message>
    <message>
      <source>No column</source>
      <translation>Без столбца</translation>
    </message>
    <message>
      <source>The points will be shown here.</source>
      <translation>Здесь будут показаны точки.</translation>
    </message>
    <message>
      <source>Map of the region</source>
      <translation>Карта региона</translation>
    </message>
    <message>
      <source>Close-up</source>
      <translation>Крупный план</translation>
    </message>
    <message>
      <source>In {places}</source>
      <translation>Регион: {places}</translation>
    </message>
    <message>
      <source>At sea</source>
      <translation>В море</translation>
    </message>
    <message>
      <source>{places}, and at sea</source>
      <translation>{places}, а также в море</translation>
    </message>
    <message>
      <source>Browse</source>
      <translation>Обзор</translation>
    </message>
    <message>
      <source>Choose a file, or drop it on this window</source>
      <translation>Выберите файл или перетащите его в это окно</translation>
    </message>
    <message>
      <source>Pasted lines</source>
      <translation>Вставленные строки</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Файл</translation>
    </message>
    <message>
      <source>Pasted points</source>
      <translation>Вставленные точки</translation>
    </message>
    <message>
      <source>Whole point</source>
      <translation>Точка целиком</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Север</translation>
    </message>
    <message>
      <source>East</source>
      <translation>Восток</translation>
    </message>
    <message>
      <source>North: minutes</source>
      <translation>Север: минуты</translation>
    </message>
    <message>
      <source>North: seconds</source>
      <translation>Север: секунды</translation>
    </message>
    <message>
      <source>North: letter N or S</source>
      <translation>Север: буква N или S</translation>
    </message>
    <message>
      <source>East: minutes</source>
      <translation>Восток: минуты</translation>
    </message>
    <message>
      <source>East: seconds</source>
      <translation>Восток: секунды</translation>
    </message>
    <message>
      <source>East: letter E or W</source>
      <translation>Восток: буква E или W</translation>
    </message>
    <message>
      <source>The numbers in {names} are grid coordinates. Which zone or CRS are they in?</source>
      <translation>Числа в {names} — плоские координаты. В какой они зоне или СК?</translation>
    </message>
    <message>
      <source>The numbers in {names} are grid coordinates. Which zone or CRS are they in? The table mentions “{text}”.</source>
      <translation>Числа в {names} — плоские координаты. В какой они зоне или СК? В таблице упомянуто «{text}».</translation>
    </message>
    <message>
      <source>Nothing shows whether {first} or {second} is north.</source>
      <translation>Неясно, что является северной координатой: {first} или {second}.</translation>
    </message>
    <message>
      <source>The points fall outside the area of {crs} whether {first} or {second} is north. Choose another CRS, or say which comes first.</source>
      <translation>Точки лежат вне области действия {crs}, что бы ни было северной координатой: {first} или {second}. Выберите другую СК или укажите, что идёт первым.</translation>
    </message>
    <message>
      <source>North is {north} and east is {east}, as you chose.</source>
      <translation>Северная координата — {north}, восточная — {east}, как вы выбрали.</translation>
    </message>
    <message>
      <source>Nothing shows the order, so {north} is taken as the latitude and {east} as the longitude. Check the map, and swap them if that is wrong.</source>
      <translation>Порядок неясен, поэтому широтой считается {north}, а долготой — {east}. Проверьте по карте и при ошибке поменяйте их местами.</translation>
    </message>
    <message>
      <source>This row falls in the area of {crs} only with its two coordinates swapped.</source>
      <translation>Эта строка попадает в область действия {crs}, только если поменять её координаты местами.</translation>
    </message>
    <message>
      <source>No coordinates were recognised. Click the heading of each column that holds them, and give it its role.</source>
      <translation>Координаты не распознаны. Щёлкните заголовок каждого столбца с координатами и задайте его роль.</translation>
    </message>
    <message>
      <source>Take for this row</source>
      <translation>Принять для этой строки</translation>
    </message>
    <message>
      <source>Take for all with this cause ({count})</source>
      <translation>Принять для всех с этой причиной ({count})</translation>
    </message>
    <message>
      <source>The field “{name}” now holds text, so that it can keep “{value}”.</source>
      <translation>Поле «{name}» стало текстовым, чтобы сохранить «{value}».</translation>
    </message>
    <message>
      <source>The field “{name}” now holds decimal numbers, so that it can keep {value}.</source>
      <translation>Поле «{name}» теперь хранит дробные числа, чтобы сохранить {value}.</translation>
    </message>
    <message>
      <source>The field “{name}” cannot hold “{value}”, and its type cannot change while the layer is in a file or being edited. Correct that cell.</source>
      <translation>Поле «{name}» не может хранить «{value}», а его тип нельзя изменить, пока слой находится в файле или редактируется. Исправьте эту ячейку.</translation>
    </message>
    <message>
      <source>The layer has no heights, and cannot be given them while it is in a file or being edited. Take the height out of the row, or import the file again.</source>
      <translation>В слое нет высот, и их нельзя добавить, пока он находится в файле или редактируется. Уберите высоту из строки или импортируйте файл заново.</translation>
    </message>
    <message>
      <source>The layer did not take the rows. {reason}</source>
      <translation>Не удалось добавить строки в слой. {reason}</translation>
    </message>
    <message>
      <source>No layer has rejected rows waiting.</source>
      <translation>Ни у одного слоя нет отклонённых строк.</translation>
    </message>
    <message>
      <source>Some rows were rejected. Click to mend them.</source>
      <translation>Некоторые строки отклонены. Щёлкните, чтобы исправить их.</translation>
    </message>
    <message>
      <source>The layer of these rows has been removed.</source>
      <translation>Слой этих строк удалён.</translation>
    </message>
    <message>
      <source>Rows added to {layer}: {count}. Still rejected: {left}.</source>
      <translation>Добавлено строк в {layer}: {count}. Осталось отклонённых: {left}.</translation>
    </message>
    <message>
      <source>Cause or result</source>
      <translation>Причина или результат</translation>
    </message>
    <message>
      <source>Rejected rows of {layer}</source>
      <translation>Отклонённые строки слоя {layer}</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Отменить</translation>
    </message>
    <message>
      <source>For a row that is no point, such as a total or a note.</source>
      <translation>Для строки, которая не является точкой, например итога или примечания.</translation>
    </message>
    <message>
      <source>Add a corner below</source>
      <translation>Добавить вершину ниже</translation>
    </message>
    <message>
      <source>Open as a table</source>
      <translation>Открыть как таблицу</translation>
    </message>
    <message>
      <source>Adds these rows to the project, to save or to send back.</source>
      <translation>Добавляет эти строки в проект, чтобы сохранить их или отправить обратно.</translation>
    </message>
    <message>
      <source>Rows to mend: {faulty}. Ready for the layer: {ready}.</source>
      <translation>Нужно исправить строк: {faulty}. Готово для слоя: {ready}.</translation>
    </message>
    <message>
      <source>Edit a row or take a correction. The input itself is not changed.</source>
      <translation>Измените строку или примите исправление. Исходные данные не меняются.</translation>
    </message>
    <message>
      <source>Add to the layer ({count})</source>
      <translation>Добавить в слой ({count})</translation>
    </message>
    <message>
      <source>Take back in</source>
      <translation>Вернуть</translation>
    </message>
    <message>
      <source>Leave out</source>
      <translation>Пропустить</translation>
    </message>
    <message>
      <source>Left out.</source>
      <translation>Пропущена.</translation>
    </message>
    <message>
      <source>This corner is sound. Its shape waits for another row.</source>
      <translation>Эта вершина верна. Её фигура ждёт исправления другой строки.</translation>
    </message>
    <message>
      <source>Ready.</source>
      <translation>Готово.</translation>
    </message>
    <message>
      <source>It lies at {place}.</source>
      <translation>Точка находится в {place}.</translation>
    </message>
    <message>
      <source>That is {distance} km from the rest of the layer.</source>
      <translation>Это в {distance} км от остальной части слоя.</translation>
    </message>
    <message>
      <source>The table “{layer}” has coordinates in its field “{field}”.</source>
      <translation>В таблице «{layer}» есть координаты в поле «{field}».</translation>
    </message>
    <message>
      <source>Make points</source>
      <translation>Создать точки</translation>
    </message>
    <message>
      <source>Stop offering</source>
      <translation>Больше не предлагать</translation>
    </message>
    <message>
      <source>The table, or its field, has been removed.</source>
      <translation>Таблица или её поле удалены.</translation>
    </message>
    <message>
      <source>{layer} (points)</source>
      <translation>{layer} (точки)</translation>
    </message>
    <message>
      <source>This will not be offered again. To have it back, see the plugin's options.</source>
      <translation>Это больше не будет предлагаться. Включить снова можно в параметрах модуля.</translation>
    </message>
    <message>
      <source>Ask for each layer</source>
      <translation>Спрашивать для каждого слоя</translation>
    </message>
    <message>
      <source>For layers that have not been given one, and only inside the datum's own area.</source>
      <translation>Для слоёв, у которых она не задана, и только в области её применения.</translation>
    </message>
    <message>
      <source>Offer to make points when a table of strings is added</source>
      <translation>Предлагать создать точки при добавлении таблицы со строками координат</translation>
    </message>
    <message>
      <source>These choices apply to the map tool, the panel and copying. The export dialog starts from them, and remembers its own. Algorithms and expressions use only the register. Change the shortcuts under Settings, Keyboard Shortcuts.</source>
      <translation>Эти параметры действуют для инструмента карты, панели и копирования. Диалог экспорта начинает с них и запоминает собственные. Алгоритмы и выражения используют только реестр. Сочетания клавиш можно изменить в меню «Установки», «Комбинации клавиш».</translation>
    </message>
    <message>
      <source>made of known CRSs, or given as WKT</source>
      <translation>из известных СК или в виде WKT</translation>
    </message>
    <message>
      <source>a site grid with its own origin</source>
      <translation>строительная сетка со своим началом</translation>
    </message>
    <message>
      <source>heights or depths from a local mark</source>
      <translation>высоты или глубины от местного репера</translation>
    </message>
    <message>
      <source>An axis order lists the numbers of all the axes, such as 2, 1.</source>
      <translation>В порядке осей перечисляют номера всех осей, например 2, 1.</translation>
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
      <source>Name of the origin</source>
      <translation>Название начала</translation>
    </message>
    <message>
      <source>such as Peg 1</source>
      <translation>например, Пункт 1</translation>
    </message>
    <message>
      <source>X is north and comes first</source>
      <translation>X на север и идёт первым</translation>
    </message>
    <message>
      <source>X is east and comes first</source>
      <translation>X на восток и идёт первым</translation>
    </message>
    <message>
      <source>Save the grid, and then press “Tie…” to place it on a projected CRS.</source>
      <translation>Сохраните сетку и нажмите «Привязать…», чтобы привязать её к проекционной СК.</translation>
    </message>
    <message>
      <source>Name of the mark</source>
      <translation>Название репера</translation>
    </message>
    <message>
      <source>such as Bench mark 1</source>
      <translation>например, Репер 1</translation>
    </message>
    <message>
      <source>heights, upwards</source>
      <translation>высоты, вверх</translation>
    </message>
    <message>
      <source>depths, downwards</source>
      <translation>глубины, вниз</translation>
    </message>
    <message>
      <source>Save it, and then press “Tie…” to give its offset from a known vertical CRS.</source>
      <translation>Сохраните и нажмите «Привязать…», чтобы задать сдвиг относительно известной системы высот.</translation>
    </message>
    <message>
      <source>metre</source>
      <translation>метр</translation>
    </message>
    <message>
      <source>foot</source>
      <translation>фут</translation>
    </message>
    <message>
      <source>US survey foot</source>
      <translation>геодезический фут США</translation>
    </message>
    <message>
      <source>Register of CRSs</source>
      <translation>Реестр систем координат</translation>
    </message>
    <message>
      <source>Description</source>
      <translation>Описание</translation>
    </message>
    <message>
      <source>Add…</source>
      <translation>Добавить…</translation>
    </message>
    <message>
      <source>Tie…</source>
      <translation>Привязать…</translation>
    </message>
    <message>
      <source>Add a transformation from this CRS to a known one</source>
      <translation>Добавить трансформирование из этой СК в известную</translation>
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
      <source>Register entry</source>
      <translation>Запись реестра</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Сохранить</translation>
    </message>
    <message>
      <source>the document that defines it</source>
      <translation>документ, который это определяет</translation>
    </message>
    <message>
      <source>what it is used for</source>
      <translation>для чего применяется</translation>
    </message>
    <message>
      <source>where it is used, in words</source>
      <translation>где применяется, словами</translation>
    </message>
    <message>
      <source>west</source>
      <translation>запад</translation>
    </message>
    <message>
      <source>south</source>
      <translation>юг</translation>
    </message>
    <message>
      <source>east</source>
      <translation>восток</translation>
    </message>
    <message>
      <source>north</source>
      <translation>север</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Границы</translation>
    </message>
    <message>
      <source>Take the map's view</source>
      <translation>Взять охват карты</translation>
    </message>
    <message>
      <source>The limits are west, south, east and north, in degrees. If they are empty, those of the CRSs in the definition are taken. A site grid or a local height needs its own.</source>
      <translation>Границы — запад, юг, восток и север, в градусах. Если они пусты, берутся границы СК из определения. Строительной сетке и местным высотам нужны свои.</translation>
    </message>
    <message>
      <source>optional, with ; between them</source>
      <translation>необязательно, через ;</translation>
    </message>
    <message>
      <source>Reason for the change</source>
      <translation>Причина изменения</translation>
    </message>
    <message>
      <source>The map's view has no place on the earth.</source>
      <translation>Охват карты не имеет положения на Земле.</translation>
    </message>
    <message>
      <source>Give the limits of the area in degrees: longitudes for west and east, and latitudes for south and north.</source>
      <translation>Задайте границы области в градусах: долготы для запада и востока, широты для юга и севера.</translation>
    </message>
    <message>
      <source>Narrow the limits, or empty them to take the area that the CRSs share.</source>
      <translation>Сузьте границы или очистите их, чтобы взять общую область этих СК.</translation>
    </message>
    <message>
      <source>A star (*) marks what is required.</source>
      <translation>Звёздочкой (*) отмечены обязательные поля.</translation>
    </message>
    <message>
      <source>required</source>
      <translation>обязательно</translation>
    </message>
    <message>
      <source>Please fill in: {names}.</source>
      <translation>Заполните: {names}.</translation>
    </message>
    <message>
      <source>“{label}”: the comma has two meanings here. Type {whole} or {fraction}.</source>
      <translation>«{label}»: запятая здесь двусмысленна. Введите {whole} или {fraction}.</translation>
    </message>
    <message>
      <source>“{label}” needs one plain number, such as 1234.56.</source>
      <translation>В поле «{label}» нужно одно простое число, например 1234.56.</translation>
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
      <source>Part of the register</source>
      <translation>Часть реестра</translation>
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
      <source>Choose a CRS</source>
      <translation>Выбор СК</translation>
    </message>
    <message>
      <source>datum shift of three or seven parameters</source>
      <translation>переход между датумами по трём или семи параметрам</translation>
    </message>
    <message>
      <source>site grid to a projected CRS (similarity)</source>
      <translation>строительная сетка в проекционную СК (подобие)</translation>
    </message>
    <message>
      <source>The source is a site grid of your register. The bearing is clockwise, in decimal degrees. The scale factor lies between 0.9 and 1.1.</source>
      <translation>Исходная СК — строительная сетка из вашего реестра. Угол отсчитывается по часовой стрелке, в десятичных градусах. Масштабный коэффициент — от 0.9 до 1.1.</translation>
    </message>
    <message>
      <source>The offset is added to a height in the source CRS to give the height in the target CRS. If the target counts depths, so does the offset.</source>
      <translation>Сдвиг прибавляется к высоте в исходной СК и даёт высоту в целевой. Если целевая СК отсчитывает глубины, сдвиг тоже отсчитывается вниз.</translation>
    </message>
    <message>
      <source>Choose the rotation convention that the parameters' source names.</source>
      <translation>Выберите правило поворота, указанное в источнике параметров.</translation>
    </message>
    <message>
      <source>Rotation convention</source>
      <translation>Правило поворота</translation>
    </message>
    <message>
      <source>Seven parameters need the rotations, the scale and the convention. For regional parameters, make one entry for each region, with that region's limits.</source>
      <translation>Для семи параметров нужны повороты, масштаб и правило поворота. Для региональных параметров создайте по записи на регион, с его границами.</translation>
    </message>
  </context>
</TS>
