<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fa" sourcelanguage="en">
  <context>
    <name>Iso6709Tools</name>
    <message>
      <source>The CRS “{name}” is unknown. Use a code such as EPSG:4326, or define it in a register.</source>
      <translation>سیستم مرجع «{name}» ناشناخته است. کدی مانند ‪EPSG:4326‬ به کار ببرید یا آن را در دفتر ثبت تعریف کنید.</translation>
    </message>
    <message>
      <source>{name} is {code}, which this QGIS does not know yet. It needs a newer one.</source>
      <translation>نام {name} همان {code} است که این نسخه QGIS هنوز آن را نمی‌شناسد. نسخه جدیدتری لازم است.</translation>
    </message>
    <message>
      <source>“{name}” could mean {choices}. Write one code.</source>
      <translation>نام «{name}» می‌تواند به معنای {choices} باشد. یک کد مشخص بنویسید.</translation>
    </message>
    <message>
      <source>“{name}” says “{said}”, which {crs} does not. Write a code for each part.</source>
      <translation>در «{name}» عبارت «{said}» آمده است که در {crs} نیست. برای هر بخش یک کد بنویسید.</translation>
    </message>
    <message>
      <source>The WKT does not define a CRS. {detail}</source>
      <translation>این WKT هیچ سیستم مرجعی را تعریف نمی‌کند. {detail}</translation>
    </message>
    <message>
      <source>The WKT is too long or nested too deeply.</source>
      <translation>متن WKT بیش از حد طولانی یا تودرتو است.</translation>
    </message>
    <message>
      <source>The WKT holds a PROJ string or names a file. Use plain WKT2 or a code.</source>
      <translation>متن WKT رشته PROJ دارد یا به فایلی ارجاع می‌دهد. از WKT2 ساده یا کد استفاده کنید.</translation>
    </message>
    <message>
      <source>The parts of “{name}” do not make one CRS.</source>
      <translation>اجزای «{name}» یک سیستم مرجع واحد نمی‌سازند.</translation>
    </message>
    <message>
      <source>A run can use at most {limit} CRSs.</source>
      <translation>در هر اجرا حداکثر {limit} سیستم مرجع می‌توان به کار برد.</translation>
    </message>
    <message>
      <source>The layer or project has no valid CRS. Set one first.</source>
      <translation>لایه یا پروژه سیستم مرجع معتبری ندارد. ابتدا آن را تعیین کنید.</translation>
    </message>
    <message>
      <source>{crs} is not a vertical CRS. Give one such as EPSG:5727 (Hòn Dấu heights).</source>
      <translation>سیستم {crs} سیستم مرجع ارتفاعی نیست. سیستمی مانند ‪EPSG:5727‬ (ارتفاعات Hòn Dấu) وارد کنید.</translation>
    </message>
    <message>
      <source>{crs} is deprecated. Check that it is meant.</source>
      <translation>سیستم {crs} منسوخ شده است. مطمئن شوید که منظورتان همین است.</translation>
    </message>
    <message>
      <source>“{name}” is no VN-2000 province or central meridian. Write it like VN-2000:Khánh Hòa or VN-2000:108-15.</source>
      <translation>نام «{name}» استان یا نصف‌النهار مرکزی VN-2000 نیست. آن را مانند ‪VN-2000:Khánh Hòa‬ یا ‪VN-2000:108-15‬ بنویسید.</translation>
    </message>
    <message>
      <source>The central meridian of {province} changed in July 2025. Write {old} for the old one ({old_meridian}) or {new} for the new one ({new_meridian}).</source>
      <translation>نصف‌النهار مرکزی {province} در ژوئیه 2025 تغییر کرده است. برای نصف‌النهار قدیم ({old_meridian}) بنویسید {old} و برای نصف‌النهار جدید ({new_meridian}) بنویسید {new}.</translation>
    </message>
    <message>
      <source>{province} is taken as the meridian {meridian}. Older and cadastral data from its merged parts may use another: {parts}.</source>
      <translation>برای {province} نصف‌النهار {meridian} در نظر گرفته شد. داده‌های قدیمی و کاداستر بخش‌های ادغام‌شده در آن ممکن است نصف‌النهار دیگری داشته باشند: {parts}.</translation>
    </message>
    <message>
      <source>EPSG withdrew {crs} because its definition is wrong. Use {successor}.</source>
      <translation>سیستم {crs} به دلیل تعریف نادرست از EPSG کنار گذاشته شده است. از {successor} استفاده کنید.</translation>
    </message>
    <message>
      <source>The northing (X) seems to come first, but {crs} takes the easting (Y) first. Swap the two numbers.</source>
      <translation>به نظر می‌رسد مختصات شمالی (X) اول آمده است، اما در {crs} مختصات شرقی (Y) اول می‌آید. جای دو عدد را عوض کنید.</translation>
    </message>
    <message>
      <source>The CRS “{crs}” looks like VN-2000 but has no datum shift, so its points lie about 225 m off. Assign {code} to the layer or project instead.</source>
      <translation>سیستم مرجع «{crs}» شبیه VN-2000 است، اما پارامترهای تبدیل سطح مبنا را ندارد؛ بنابراین نقاط آن حدود 225 متر جابه‌جا هستند. به‌جای آن {code} را به لایه یا پروژه اختصاص دهید.</translation>
    </message>
    <message>
      <source>{crs} gives no place on the earth.</source>
      <translation>سیستم {crs} مکانی را روی زمین مشخص نمی‌کند.</translation>
    </message>
    <message>
      <source>{crs} is geocentric, so it needs a point with a height.</source>
      <translation>سیستم {crs} ژئوسنتریک است و به نقطه دارای ارتفاع نیاز دارد.</translation>
    </message>
    <message>
      <source>The coordinates are no place on the earth in {crs}.</source>
      <translation>این مختصات در {crs} با هیچ مکانی روی زمین متناظر نیست.</translation>
    </message>
    <message>
      <source>No usable operation leads from {source} to {target}. Check the project's transformations for a missing grid.</source>
      <translation>هیچ عملیات قابل استفاده‌ای از {source} به {target} وجود ندارد. بررسی کنید که تبدیل‌های پروژه فایل شبکه‌ای کم نداشته باشند.</translation>
    </message>
    <message>
      <source>The point cannot be transformed from {source} to {target}.</source>
      <translation>تبدیل نقطه از {source} به {target} ممکن نیست.</translation>
    </message>
    <message>
      <source>From {source} to {target}: {name}; accuracy {accuracy} m.</source>
      <translation>از {source} به {target}: {name}؛ دقت {accuracy} متر.</translation>
    </message>
    <message>
      <source>From {source} to {target}: {name}; accuracy not stated.</source>
      <translation>از {source} به {target}: {name}؛ دقت ذکر نشده است.</translation>
    </message>
    <message>
      <source>Heights are transformed from {source} to {target}.</source>
      <translation>ارتفاع‌ها از {source} به {target} تبدیل می‌شوند.</translation>
    </message>
    <message>
      <source>No datum shift is known from {source} to {target}. This ballpark transformation may be hundreds of metres off.</source>
      <translation>پارامترهای تبدیل سطح مبنا از {source} به {target} معلوم نیست. این تبدیل تقریبی ممکن است صدها متر خطا داشته باشد.</translation>
    </message>
    <message>
      <source>The point is outside the area of {crs}.</source>
      <translation>نقطه بیرون از منطقه اعتبار {crs} است.</translation>
    </message>
    <message>
      <source>The point is outside the area of {crs}. Its two coordinates look swapped.</source>
      <translation>نقطه بیرون از منطقه اعتبار {crs} است. به نظر می‌رسد جای دو مختصات آن عوض شده است.</translation>
    </message>
    <message>
      <source>The point is outside the area of “{name}”. Choose a fitting transformation in the project's properties.</source>
      <translation>نقطه بیرون از منطقه اعتبار «{name}» است. در ویژگی‌های پروژه تبدیل مناسبی انتخاب کنید.</translation>
    </message>
    <message>
      <source>QGIS uses “{used}”, but “{name}” covers the point and is more accurate ({accuracy} m). To use it, add it for {source} and {target} under Project → Properties → Transformations.</source>
      <translation>QGIS از «{used}» استفاده می‌کند، اما «{name}» این نقطه را پوشش می‌دهد و دقیق‌تر است ({accuracy} متر). برای استفاده، آن را برای {source} و {target} در پروژه ← ویژگی‌ها ← تبدیل‌ها اضافه کنید.</translation>
    </message>
    <message>
      <source>None of the register's transformations from {source} to {target} covers the point, so the nearest is used.</source>
      <translation>هیچ‌یک از تبدیل‌های دفتر ثبت از {source} به {target} این نقطه را پوشش نمی‌دهد؛ بنابراین نزدیک‌ترین تبدیل به کار می‌رود.</translation>
    </message>
    <message>
      <source>None of the register's transformations from {source} to {target} covers the point, so the default one is used.</source>
      <translation>هیچ‌یک از تبدیل‌های دفتر ثبت از {source} به {target} این نقطه را پوشش نمی‌دهد؛ بنابراین تبدیل پیش‌فرض به کار می‌رود.</translation>
    </message>
    <message>
      <source>QGIS cannot draw a layer in the site grid {crs}. Use {grid}.</source>
      <translation>QGIS نمی‌تواند لایه را در شبکه کارگاهی {crs} ترسیم کند. از {grid} استفاده کنید.</translation>
    </message>
    <message>
      <source>“{name}” shifts only latitude and longitude, so the ellipsoidal height is not brought to the other ellipsoid. It may be tens of metres off.</source>
      <translation>«{name}» فقط عرض و طول جغرافیایی را جابه‌جا می‌کند؛ بنابراین ارتفاع بیضوی به بیضوی دیگر منتقل نمی‌شود و ممکن است ده‌ها متر خطا داشته باشد.</translation>
    </message>
    <message>
      <source>The point is outside the area of {crs}. Check the datum of its height.</source>
      <translation>نقطه بیرون از منطقه اعتبار {crs} است. سطح مبنای ارتفاع آن را بررسی کنید.</translation>
    </message>
    <message>
      <source>The point is more than 100 km above the earth's surface or 800 km below it. Check its CRS and the unit of its height.</source>
      <translation>نقطه بیش از 100 کیلومتر بالای سطح زمین یا 800 کیلومتر زیر آن است. سیستم مرجع و واحد ارتفاع آن را بررسی کنید.</translation>
    </message>
    <message>
      <source>No operation or geoid grid leads from {source} to {target}, so the height is unchanged.</source>
      <translation>هیچ عملیات یا شبکه ژئوئیدی از {source} به {target} وجود ندارد؛ بنابراین ارتفاع تغییر نمی‌کند.</translation>
    </message>
    <message>
      <source>heights of unknown datum</source>
      <translation>ارتفاع با سطح مبنای نامعلوم</translation>
    </message>
    <message>
      <source>ellipsoidal heights</source>
      <translation>ارتفاع بیضوی</translation>
    </message>
    <message>
      <source>{crs} is dynamic and no epoch is given, so plate motion is not accounted for.</source>
      <translation>سیستم {crs} دینامیک است و اپکی داده نشده؛ بنابراین حرکت صفحات زمین‌ساختی لحاظ نمی‌شود.</translation>
    </message>
    <message>
      <source>The point's epoch differs from the target's, {epoch}. It is not moved in time.</source>
      <translation>اپک نقطه با اپک مقصد ({epoch}) فرق دارد. نقطه به اپک مقصد منتقل نمی‌شود.</translation>
    </message>
    <message>
      <source>The point is moved to epoch {epoch} by the velocity model of {crs}.</source>
      <translation>نقطه با مدل سرعت {crs} به اپک {epoch} منتقل می‌شود.</translation>
    </message>
    <message>
      <source>Between the two epochs, the point is taken to stand still in {crs}. The plate's motion is accounted for, but local ground motion is not.</source>
      <translation>بین دو اپک، نقطه در {crs} ساکن فرض می‌شود. حرکت صفحه زمین‌ساختی لحاظ می‌شود، اما جابه‌جایی محلی زمین نه.</translation>
    </message>
    <message>
      <source>The point is of epoch {own}, and PROJ has no velocity model that moves it to {epoch} in {crs}. Leave the epoch empty to keep the point's own.</source>
      <translation>اپک نقطه {own} است و PROJ مدل سرعتی برای انتقال آن به {epoch} در {crs} ندارد. برای حفظ اپک خود نقطه، اپک را خالی بگذارید.</translation>
    </message>
    <message>
      <source>Descriptions need the Python package pyproj, which this QGIS lacks. Reading and writing strings works without it.</source>
      <translation>تشریح به بسته پایتون pyproj نیاز دارد که در این QGIS موجود نیست. خواندن و نوشتن رشته‌ها بدون آن هم کار می‌کند.</translation>
    </message>
    <message>
      <source>Gives the point of a string in any notation, in WGS 84 unless target_crs is given. A string that cannot be placed is an error: wrap the call in try() for NULL instead.</source>
      <translation>نقطه متناظر با رشته را، با هر نمادگذاری، برمی‌گرداند؛ اگر target_crs داده نشود، در WGS 84. رشته‌ای که مکان‌یابی نشود خطا می‌دهد: برای دریافت NULL، فراخوانی را درون ‪try()‬ بگذارید.</translation>
    </message>
    <message>
      <source>Gives the string of a geometry. The notation is '2008', '2022', 'human-2008' or 'human-2022'. The angles are 'degrees', 'minutes' or 'seconds'. The resolution is in metres. For a layer's own features, source_crs is @layer_crs.</source>
      <translation>رشته یک هندسه را برمی‌گرداند. نمادگذاری (notation) یکی از ‪'2008'‬، ‪'2022'‬، ‪'human-2008'‬ یا ‪'human-2022'‬ است. قالب زاویه (angles) یکی از ‪'degrees'‬، ‪'minutes'‬ یا ‪'seconds'‬ است. قدرت تفکیک (resolution) بر حسب متر است. برای عوارض خود لایه، source_crs برابر ‪@layer_crs‬ است.</translation>
    </message>
    <message>
      <source>Gives the reason why a string cannot be placed, or NULL if it can.</source>
      <translation>دلیل مکان‌یابی نشدن رشته را برمی‌گرداند؛ اگر مکان‌یابی ممکن باشد، نتیجه NULL است.</translation>
    </message>
    <message>
      <source>Gives a map of what a string holds: notation, crs, values, axes, units, resolution, epoch, time, datetime, points and notes, and latitude, longitude and height in WGS 84.</source>
      <translation>نگاشتی (map) از محتوای رشته برمی‌گرداند: notation، crs، values، axes، units، resolution، epoch، time، datetime، points و notes، و نیز latitude، longitude و height در WGS 84.</translation>
    </message>
    <message>
      <source>Syntax</source>
      <translation>نحو</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>مثال</translation>
    </message>
    <message>
      <source>The plugin ISO 6709 Tools is not enabled.</source>
      <translation>افزونهٔ ISO 6709 Tools فعال نیست.</translation>
    </message>
    <message>
      <source>Reading was cancelled.</source>
      <translation>خواندن لغو شد.</translation>
    </message>
    <message>
      <source>Cannot read {path}. It is missing, locked or not a file.</source>
      <translation>خواندن {path} ممکن نیست. وجود ندارد، قفل است یا فایل نیست.</translation>
    </message>
    <message>
      <source>The file has no rows of data.</source>
      <translation>فایل هیچ ردیف داده‌ای ندارد.</translation>
    </message>
    <message>
      <source>The file is not text. Save it as CSV, .xlsx, .ods or XML, or set ENCODING.</source>
      <translation>فایل متنی نیست. آن را با قالب CSV، ‪.xlsx‬، ‪.ods‬ یا XML ذخیره کنید، یا ENCODING را تنظیم کنید.</translation>
    </message>
    <message>
      <source>Line {line} is too long. A cell holds at most {limit} MiB.</source>
      <translation>خط {line} بیش از حد طولانی است. هر سلول حداکثر {limit} مبی‌بایت گنجایش دارد.</translation>
    </message>
    <message>
      <source>The table has more than {limit} columns.</source>
      <translation>جدول بیش از {limit} ستون دارد.</translation>
    </message>
    <message>
      <source>The encoding {name} is unknown. Set ENCODING to one such as windows-1258.</source>
      <translation>کدگذاری {name} ناشناخته است. برای ENCODING مقداری مانند ‪windows-1258‬ وارد کنید.</translation>
    </message>
    <message>
      <source>The encoding was guessed to be {name}. If letters look wrong, set ENCODING.</source>
      <translation>کدگذاری {name} حدس زده شد. اگر حروف نادرست دیده می‌شوند، ENCODING را تنظیم کنید.</translation>
    </message>
    <message>
      <source>{problem} The cause may be its encoding, which is not UTF-8 and was guessed to be {name}. Set ENCODING.</source>
      <translation>{problem} علت ممکن است کدگذاری آن باشد که UTF-8 نیست و {name} حدس زده شد. ENCODING را تنظیم کنید.</translation>
    </message>
    <message>
      <source>Line {line} is not valid {name} text. Set ENCODING.</source>
      <translation>خط {line} متن معتبری با کدگذاری {name} نیست. مقدار ENCODING را تنظیم کنید.</translation>
    </message>
    <message>
      <source>DELIMITER must be one character, or one of: {choices}.</source>
      <translation>مقدار DELIMITER باید یک نویسه یا یکی از این‌ها باشد: {choices}.</translation>
    </message>
    <message>
      <source>“{text}” may be one string or several cells. Set DELIMITER to {choices}.</source>
      <translation>متن «{text}» ممکن است یک رشته یا چند سلول باشد. مقدار DELIMITER را {choices} بگذارید.</translation>
    </message>
    <message>
      <source>A quotation mark that opens on line {line} is not closed.</source>
      <translation>علامت نقل‌قولی که در خط {line} باز شده، بسته نشده است.</translation>
    </message>
    <message>
      <source>A comma splits the string. Put it in quotation marks, or set DELIMITER.</source>
      <translation>یک ویرگول رشته را تکه کرده است. رشته را میان علامت نقل‌قول بگذارید یا DELIMITER را تنظیم کنید.</translation>
    </message>
    <message>
      <source>Line {line} has {count} cells instead of {expected}, so its values may have shifted. Put quotation marks around any value that holds the delimiter.</source>
      <translation>خط {line} به‌جای {expected} سلول، {count} سلول دارد و ممکن است مقادیر آن جابه‌جا شده باشند. هر مقدار دارای جداکننده را میان علامت نقل‌قول بگذارید.</translation>
    </message>
    <message>
      <source>Line {line} has {count} cells instead of {expected}, so its values may have shifted. Spaces cannot show an empty cell, or one with a space in it. Use tabs or semicolons.</source>
      <translation>خط {line} به‌جای {expected} سلول، {count} سلول دارد و ممکن است مقادیر آن جابه‌جا شده باشند. فاصله نمی‌تواند سلول خالی یا سلول دارای فاصله را نشان دهد. از تب یا نقطه‌ویرگول استفاده کنید.</translation>
    </message>
    <message>
      <source>Line {line} is a header with the coordinates in other columns. Import the rows under it as a table of their own.</source>
      <translation>خط {line} سرستونی است که مختصات را در ستون‌های دیگری دارد. ردیف‌های زیر آن را به‌صورت جدولی جداگانه وارد کنید.</translation>
    </message>
    <message>
      <source>Line {line} was taken as the names of the columns: {text}</source>
      <translation>خط {line} به‌عنوان نام ستون‌ها در نظر گرفته شد: {text}</translation>
    </message>
    <message>
      <source>Lines {first} to {last} were read as one header.</source>
      <translation>خط‌های {first} تا {last} به‌عنوان یک سرستون خوانده شدند.</translation>
    </message>
    <message>
      <source>Lines skipped as titles or comments: {count}. The first is line {line}.</source>
      <translation>تعداد خطوطی که عنوان یا توضیح تلقی و نادیده گرفته شدند: {count}. نخستین آن‌ها خط {line} است.</translation>
    </message>
    <message>
      <source>Lines that start with # but look like data were read, first line {line}.</source>
      <translation>خطوطی که با ‪#‬ شروع می‌شوند اما شبیه داده‌اند خوانده شدند؛ نخستین آن‌ها خط {line} است.</translation>
    </message>
    <message>
      <source>No coordinates, such as +21.0285+105.8542/ or a latitude and a longitude, were found. If there are some, set COLUMNS, COORDINATE_COLUMNS, DELIMITER or ENCODING.</source>
      <translation>هیچ مختصاتی مانند +21.0285+105.8542/ یا عرض و طول جغرافیایی یافت نشد. اگر هست، COLUMNS، COORDINATE_COLUMNS، DELIMITER یا ENCODING را تنظیم کنید.</translation>
    </message>
    <message>
      <source>A spreadsheet seems to have taken the string for a formula and left “{text}”. Format the column as Text, then enter or import the strings again.</source>
      <translation>به نظر می‌رسد نرم‌افزار صفحه‌گسترده رشته را فرمول تلقی کرده و «{text}» را به جا گذاشته است. قالب ستون را متن (Text) کنید و رشته‌ها را دوباره تایپ یا وارد کنید.</translation>
    </message>
    <message>
      <source>There is no column “{name}”. The columns are: {names}.</source>
      <translation>ستون «{name}» وجود ندارد. ستون‌ها عبارت‌اند از: {names}.</translation>
    </message>
    <message>
      <source>There is no sheet “{name}”. Set SHEET to one of: {names}.</source>
      <translation>کاربرگ «{name}» وجود ندارد. مقدار SHEET را یکی از این‌ها بگذارید: {names}.</translation>
    </message>
    <message>
      <source>Sheet {name} was read. Set SHEET to read one of: {names}.</source>
      <translation>کاربرگ {name} خوانده شد. برای خواندن یکی از این‌ها SHEET را تنظیم کنید: {names}.</translation>
    </message>
    <message>
      <source>The XML is not well formed at line {line}.</source>
      <translation>ساختار XML در خط {line} نادرست است.</translation>
    </message>
    <message>
      <source>XML with a DOCTYPE is not read. Remove it.</source>
      <translation>فایل XML دارای DOCTYPE خوانده نمی‌شود. این اعلان را حذف کنید.</translation>
    </message>
    <message>
      <source>The XML is nested more than {limit} deep.</source>
      <translation>تودرتویی XML بیش از {limit} سطح است.</translation>
    </message>
    <message>
      <source>The file name must end in one of: {names}.</source>
      <translation>نام فایل باید یکی از این پسوندها را داشته باشد: {names}.</translation>
    </message>
    <message>
      <source>Cannot open the folder {path}.</source>
      <translation>باز کردن پوشه {path} ممکن نیست.</translation>
    </message>
    <message>
      <source>Cannot write {path}. The disk is full.</source>
      <translation>نوشتن {path} ممکن نیست. دیسک پر است.</translation>
    </message>
    <message>
      <source>Cannot write {path}. It may be read-only, or open in another program.</source>
      <translation>نوشتن {path} ممکن نیست. شاید فقط‌خواندنی یا در برنامه دیگری باز باشد.</translation>
    </message>
    <message>
      <source>Row {line} does not fit the limits of an .xlsx sheet. Write a .csv file.</source>
      <translation>ردیف {line} از محدودیت‌های کاربرگ ‪.xlsx‬ فراتر است. خروجی را در فایل ‪.csv‬ بنویسید.</translation>
    </message>
    <message>
      <source>Cells given a leading apostrophe so that they cannot run as formulas: {count}.</source>
      <translation>تعداد سلول‌هایی که به ابتدایشان آپاستروف افزوده شد تا به‌صورت فرمول اجرا نشوند: {count}.</translation>
    </message>
    <message>
      <source>Control characters replaced because the format cannot hold them: {count}.</source>
      <translation>تعداد نویسه‌های کنترلی که به دلیل پشتیبانی نشدن در این قالب جایگزین شدند: {count}.</translation>
    </message>
    <message>
      <source>The JSON is not well formed at line {line}.</source>
      <translation>ساختار JSON در خط {line} نادرست است.</translation>
    </message>
    <message>
      <source>The JSON is nested more than {limit} deep.</source>
      <translation>تودرتویی JSON بیش از {limit} سطح است.</translation>
    </message>
    <message>
      <source>This is a {name} file, which QGIS reads itself. Drag it onto the map, or open it with Add Vector Layer.</source>
      <translation>این یک فایل {name} است که خود QGIS آن را می‌خواند. آن را روی نقشه بکشید یا با «افزودن لایه برداری» (Add Vector Layer) باز کنید.</translation>
    </message>
    <message>
      <source>The ISO 6709 strings were read, and not the file's {name} geometry. For that, open the file with Add Vector Layer.</source>
      <translation>رشته‌های ISO 6709 خوانده شد، نه هندسه {name} فایل. برای آن، فایل را با «افزودن لایه برداری» (Add Vector Layer) باز کنید.</translation>
    </message>
    <message>
      <source>The records in {name} were read. The coordinates in {names} were not.</source>
      <translation>رکوردهای {name} خوانده شد. مختصات موجود در {names} خوانده نشد.</translation>
    </message>
    <message>
      <source>The records state different datums or CRSs ({names}), which were not applied. Points that name no CRS were read in DEFAULT_CRS. Import each datum's records separately.</source>
      <translation>رکوردها سطح‌های مبنا یا سیستم‌های مرجع متفاوتی ({names}) را اعلام می‌کنند که اعمال نشد. نقاط بدون سیستم مرجع در DEFAULT_CRS خوانده شدند. رکوردهای هر سطح مبنا را جداگانه وارد کنید.</translation>
    </message>
    <message>
      <source>The strings in each of these elements gave a row: {names}. Set COLUMNS to read only one.</source>
      <translation>رشته‌های هر یک از این عنصرها یک ردیف ساخت: {names}. برای خواندن تنها یکی، COLUMNS را تنظیم کنید.</translation>
    </message>
    <message>
      <source>There is no room in the temporary folder to hold the file's rows.</source>
      <translation>در پوشه موقت جایی برای نگهداری ردیف‌های فایل نیست.</translation>
    </message>
    <message>
      <source>The video does not record its place.</source>
      <translation>مکان در این ویدیو ثبت نشده است.</translation>
    </message>
    <message>
      <source>The video records its place as 0, 0, which means that the camera had no fix.</source>
      <translation>ویدیو مکان خود را 0, 0 ثبت کرده است، یعنی دوربین موقعیت را نیافته بود.</translation>
    </message>
    <message>
      <source>The video has no tag for its place. It has a telemetry track, which is not read here. ExifTool can save the positions in such a track as GPX.</source>
      <translation>ویدیو برچسب مکان ندارد. یک مسیر دورسنجی دارد که در اینجا خوانده نمی‌شود. ExifTool می‌تواند موقعیت‌های آن را با قالب GPX ذخیره کند.</translation>
    </message>
    <message>
      <source>The tags of {name} give different places. {text} was taken, and not {others}.</source>
      <translation>برچسب‌های {name} مکان‌های متفاوتی دارند. {text} برگزیده شد، نه {others}.</translation>
    </message>
    <message>
      <source>The video is in the {name} format. Places are read only from MP4, MOV and 3GP.</source>
      <translation>قالب ویدیو {name} است. مکان فقط از MP4، MOV و ‪3GP‬ خوانده می‌شود.</translation>
    </message>
    <message>
      <source>The video is cut short.</source>
      <translation>فایل ویدیو ناقص است.</translation>
    </message>
    <message>
      <source>The file is damaged, or is not an MP4, MOV or 3GP video.</source>
      <translation>فایل خراب است یا ویدیوی MP4، MOV یا ‪3GP‬ نیست.</translation>
    </message>
    <message>
      <source>The workbook is damaged or cut short. Open it in a spreadsheet and save it again.</source>
      <translation>فایل صفحه‌گسترده خراب یا ناقص است. آن را در برنامه صفحه‌گسترده باز و دوباره ذخیره کنید.</translation>
    </message>
    <message>
      <source>The workbook is protected by a password. Save a copy without one.</source>
      <translation>فایل صفحه‌گسترده با گذرواژه محافظت شده است. نسخه‌ای بدون گذرواژه ذخیره کنید.</translation>
    </message>
    <message>
      <source>The workbook unpacks to more than can safely be read. Save the sheet as CSV.</source>
      <translation>حجم فایل صفحه‌گسترده پس از بازگشایی بیش از حدی است که بتوان با اطمینان خواند. کاربرگ را با قالب CSV ذخیره کنید.</translation>
    </message>
    <message>
      <source>This {name} file cannot be read here. Save it as .xlsx, .ods or CSV.</source>
      <translation>این فایل {name} در اینجا خوانده نمی‌شود. آن را با قالب ‎.xlsx، ‎.ods یا CSV ذخیره کنید.</translation>
    </message>
    <message>
      <source>The file is not an .xls workbook, or it is damaged or protected by a password. Save it as .xlsx, .ods or CSV.</source>
      <translation>فایل، صفحه‌گسترده ‎.xls نیست، یا خراب است یا گذرواژه دارد. آن را با قالب ‎.xlsx، ‎.ods یا CSV ذخیره کنید.</translation>
    </message>
    <message>
      <source>LTR</source>
      <translation>RTL</translation>
    </message>
    <message>
      <source>{problem} (character {position})</source>
      <translation>{problem} (نویسه {position})</translation>
    </message>
    <message>
      <source>Row {row}: {problem}</source>
      <translation>ردیف {row}: {problem}</translation>
    </message>
    <message>
      <source>{note} (points: {count})</source>
      <translation>{note} (تعداد نقاط: {count})</translation>
    </message>
    <message>
      <source>Rejected rows: {count}</source>
      <translation>ردیف‌های ردشده: {count}</translation>
    </message>
    <message>
      <source>A coordinate is not a usable number.</source>
      <translation>یکی از مختصات عدد قابل استفاده‌ای نیست.</translation>
    </message>
    <message>
      <source>The text is an everyday form, not ISO 6709.</source>
      <translation>متن در قالبی روزمره است، نه ISO 6709.</translation>
    </message>
    <message>
      <source>The string stands inside other text, which is ignored.</source>
      <translation>رشته درون متن دیگری آمده است که نادیده گرفته می‌شود.</translation>
    </message>
    <message>
      <source>The coordinates stand in separate columns, not in an ISO 6709 string.</source>
      <translation>مختصات در ستون‌های جداگانه آمده‌اند، نه در رشته ISO 6709.</translation>
    </message>
    <message>
      <source>Nothing says which number is the latitude, so the first is taken.</source>
      <translation>چیزی نشان نمی‌دهد کدام عدد عرض جغرافیایی است، پس عدد نخست عرض گرفته می‌شود.</translation>
    </message>
    <message>
      <source>The link marks no point, so the centre of its view is taken.</source>
      <translation>پیوند نقطه‌ای را نشان نکرده است، پس مرکز نمای آن گرفته می‌شود.</translation>
    </message>
    <message>
      <source>This may be one number, or two.</source>
      <translation>این ممکن است یک عدد باشد یا دو عدد.</translation>
    </message>
    <message>
      <source>Nothing shows which of these numbers make the latitude and the longitude.</source>
      <translation>چیزی نشان نمی‌دهد کدام‌یک از این عددها عرض و طول جغرافیایی هستند.</translation>
    </message>
    <message>
      <source>One angle has more parts than the other, so a number may be missing or may not belong. Mark the degrees, minutes and seconds.</source>
      <translation>یک زاویه بخش‌های بیشتری از دیگری دارد، پس شاید عددی افتاده یا اضافه باشد. نشانه‌های درجه، دقیقه و ثانیه را بگذارید.</translation>
    </message>
    <message>
      <source>With these leading zeros, the number may be degrees, or degrees and minutes.</source>
      <translation>با این صفرهای ابتدایی، عدد ممکن است درجه باشد یا درجه و دقیقه.</translation>
    </message>
    <message>
      <source>The degree mark is missing. A zero seems to stand for it.</source>
      <translation>نشانه درجه نیامده است. به نظر می‌رسد صفری به جای آن نشسته باشد.</translation>
    </message>
    <message>
      <source>Beside a Vietnamese east or west, N may be north or Nam (south).</source>
      <translation>در کنار شرق یا غرب ویتنامی، N ممکن است شمال باشد یا Nam (جنوب).</translation>
    </message>
    <message>
      <source>O is east in German and Dutch, but west in Spanish, French and Portuguese.</source>
      <translation>O در آلمانی و هلندی شرق است، اما در اسپانیایی، فرانسوی و پرتغالی غرب.</translation>
    </message>
    <message>
      <source>X is north to some and east to others. Set ORDER, or use letters.</source>
      <translation>X برای برخی شمال است و برای برخی شرق. ORDER را تعیین کنید یا حروف جهت را به کار ببرید.</translation>
    </message>
    <message>
      <source>These look like grid coordinates. They need a projected CRS in DEFAULT_CRS, and ORDER or letters to say which is the northing.</source>
      <translation>این‌ها به مختصات شبکه می‌مانند. به یک سیستم مرجع تصویرشده در DEFAULT_CRS نیاز دارند، و به ORDER یا حروفی که مختصه شمالی را مشخص کند.</translation>
    </message>
    <message>
      <source>Grid coordinates need a projected CRS, which {crs} is not. Choose their zone as DEFAULT_CRS.</source>
      <translation>مختصات شبکه به سیستم مرجع تصویرشده نیاز دارند و {crs} چنین نیست. زون آن‌ها را به عنوان DEFAULT_CRS برگزینید.</translation>
    </message>
    <message>
      <source>The text gives the point twice, and the two disagree.</source>
      <translation>متن نقطه را دو بار آورده است و این دو با هم نمی‌خوانند.</translation>
    </message>
    <message>
      <source>The exponent hides some of the number's whole digits. Write them in full.</source>
      <translation>نماد علمی برخی از رقم‌های صحیح عدد را پنهان کرده است. همه آن‌ها را بنویسید.</translation>
    </message>
    <message>
      <source>One of the point's cells is empty.</source>
      <translation>یکی از خانه‌های نقطه خالی است.</translation>
    </message>
    <message>
      <source>“{text}” is not a coordinate.</source>
      <translation>«{text}» مختصه نیست.</translation>
    </message>
    <message>
      <source>The minutes or seconds are negative, but the degrees are not.</source>
      <translation>دقیقه یا ثانیه منفی است، اما درجه منفی نیست.</translation>
    </message>
    <message>
      <source>This looks like a reference in the {system} system, which this plugin does not read. The Lat Lon Tools plugin converts it.</source>
      <translation>این به نشانی در سامانه {system} می‌ماند که این افزونه آن را نمی‌خواند. افزونه Lat Lon Tools آن را تبدیل می‌کند.</translation>
    </message>
    <message>
      <source>This looks like a UTM reference with its zone. Name the zone's CRS instead, as in 588758mE 2325539mN &lt;EPSG:32648&gt;.</source>
      <translation>این به مختصات UTM همراه با زون می‌ماند. به جای آن سیستم مرجع زون را بنویسید، مانند ‪588758mE 2325539mN &lt;EPSG:32648&gt;‬.</translation>
    </message>
    <message>
      <source>This WKT is not a single point. QGIS reads it with Add Delimited Text Layer.</source>
      <translation>این WKT یک نقطه تکی نیست. QGIS آن را با «افزودن لایه متنی جداشده» (Add Delimited Text Layer) می‌خواند.</translation>
    </message>
    <message>
      <source>A short link holds no coordinates, and no link is ever fetched. Open it in a browser, and copy the full address.</source>
      <translation>پیوند کوتاه مختصات ندارد و هیچ پیوندی هرگز بارگیری نمی‌شود. آن را در مرورگر باز کنید و نشانی کامل را کپی کنید.</translation>
    </message>
    <message>
      <source>No coordinates were found in the link, and no link is ever fetched.</source>
      <translation>در پیوند مختصاتی یافت نشد و هیچ پیوندی هرگز بارگیری نمی‌شود.</translation>
    </message>
    <message>
      <source>The text shows a route or several places, not one point.</source>
      <translation>متن یک مسیر یا چند مکان را نشان می‌دهد، نه یک نقطه.</translation>
    </message>
    <message>
      <source>This map's coordinates are shifted from WGS 84 by hundreds of metres.</source>
      <translation>مختصات این نقشه صدها متر نسبت به WGS 84 جابه‌جا شده‌اند.</translation>
    </message>
    <message>
      <source>The geo: link is in “{name}”. Only WGS 84 is read from one.</source>
      <translation>پیوند geo: در «{name}» است. از چنین پیوندی فقط WGS 84 خوانده می‌شود.</translation>
    </message>
    <message>
      <source>The NMEA sentence says that the receiver had no fix.</source>
      <translation>جمله NMEA می‌گوید که گیرنده موقعیتی تعیین نکرده بود.</translation>
    </message>
    <message>
      <source>This NMEA sentence has no position. GGA, GLL, GNS and RMC are read.</source>
      <translation>این جمله NMEA موقعیت ندارد. جمله‌های GGA، GLL، GNS و RMC خوانده می‌شوند.</translation>
    </message>
    <message>
      <source>The NMEA sentence is damaged: its checksum does not match.</source>
      <translation>جمله NMEA آسیب دیده است: جمع کنترلی آن نمی‌خواند.</translation>
    </message>
    <message>
      <source>The angles are taken as degrees, which is not the unit of {crs}.</source>
      <translation>زاویه‌ها درجه گرفته می‌شوند، که یکای {crs} نیست.</translation>
    </message>
    <message>
      <source>There is no text.</source>
      <translation>متنی وجود ندارد.</translation>
    </message>
    <message>
      <source>The text is longer than {limit} characters.</source>
      <translation>متن بیش از {limit} نویسه دارد.</translation>
    </message>
    <message>
      <source>A point has at most {limit} coordinates and CRSs.</source>
      <translation>هر نقطه حداکثر {limit} مختصات و سیستم مرجع دارد.</translation>
    </message>
    <message>
      <source>The number has too many digits.</source>
      <translation>تعداد رقم‌های عدد بیش از حد است.</translation>
    </message>
    <message>
      <source>“{text}” is not a point string. One looks like +21.0285+105.8542CRSWGS_84/</source>
      <translation>متن «{text}» رشته مختصات نقطه نیست. نمونه درست: ‪+21.0285+105.8542CRSWGS_84/‬</translation>
    </message>
    <message>
      <source>“{text}” does not belong here.</source>
      <translation>جای «{text}» اینجا نیست.</translation>
    </message>
    <message>
      <source>{text} has no sign, and a lost minus would move the point. Put + or - first.</source>
      <translation>عدد {text} علامت ندارد و اگر علامت منفی افتاده باشد، نقطه جابه‌جا می‌شود. در ابتدای آن ‪+‬ یا ‪-‬ بگذارید.</translation>
    </message>
    <message>
      <source>A number must follow the sign.</source>
      <translation>پس از علامت باید عدد بیاید.</translation>
    </message>
    <message>
      <source>A number cannot have an exponent. Write its digits in full.</source>
      <translation>عدد نباید با نماد علمی نوشته شود. همه رقم‌های آن را بنویسید.</translation>
    </message>
    <message>
      <source>The coordinate has both a sign and a hemisphere letter. Keep one of them.</source>
      <translation>مختصات هم علامت دارد و هم حرف نیمکره. فقط یکی را نگه دارید.</translation>
    </message>
    <message>
      <source>Latitude takes N or S, longitude E or W, and a height + or -.</source>
      <translation>عرض جغرافیایی N یا S می‌گیرد، طول جغرافیایی E یا W و ارتفاع ‪+‬ یا ‪-‬.</translation>
    </message>
    <message>
      <source>Give both angles a hemisphere letter, or neither.</source>
      <translation>حرف نیمکره را یا برای هر دو زاویه بنویسید یا برای هیچ‌کدام.</translation>
    </message>
    <message>
      <source>The 2022 edition takes + or -, not a hemisphere letter.</source>
      <translation>در ویرایش 2022 از ‪+‬ یا ‪-‬ استفاده می‌شود، نه حرف نیمکره.</translation>
    </message>
    <message>
      <source>The 2022 edition takes a full stop as decimal mark.</source>
      <translation>در ویرایش 2022 علامت اعشار نقطه است.</translation>
    </message>
    <message>
      <source>This looks like one angle or a name. A point needs a latitude and a longitude.</source>
      <translation>این به یک زاویه یا یک نام می‌ماند. نقطه هم به عرض و هم به طول جغرافیایی نیاز دارد.</translation>
    </message>
    <message>
      <source>This looks like a telephone number, not a point.</source>
      <translation>این به شماره تلفن می‌ماند، نه نقطه.</translation>
    </message>
    <message>
      <source>This / may end the string, or be a decimal mark, as it is in Persian.</source>
      <translation>این / ممکن است پایان رشته باشد یا ممیز، چنان‌که در فارسی رایج است.</translation>
    </message>
    <message>
      <source>These numbers cannot be read in the order that holds for their column.</source>
      <translation>این عددها را نمی‌توان به ترتیبی که برای ستونشان برقرار است خواند.</translation>
    </message>
    <message>
      <source>{problem} It may mean “{first}”.</source>
      <translation>{problem} شاید منظور «{first}» باشد.</translation>
    </message>
    <message>
      <source>{problem} It may mean “{first}” or “{second}”.</source>
      <translation>{problem} شاید منظور «{first}» یا «{second}» باشد.</translation>
    </message>
    <message>
      <source>A point needs both a latitude and a longitude.</source>
      <translation>نقطه هم به عرض و هم به طول جغرافیایی نیاز دارد.</translation>
    </message>
    <message>
      <source>Only latitude, longitude and one height fit here. End each point with /.</source>
      <translation>اینجا فقط عرض، طول و یک ارتفاع مجاز است. هر نقطه را با ‪/‬ پایان دهید.</translation>
    </message>
    <message>
      <source>Latitude needs 2, 4 or 6 whole digits (DD, DDMM, DDMMSS), not {count}.</source>
      <translation>بخش صحیح عرض جغرافیایی باید 2، 4 یا 6 رقم داشته باشد ‪(DD, DDMM, DDMMSS)‬، نه {count} رقم.</translation>
    </message>
    <message>
      <source>Longitude needs 3, 5 or 7 whole digits (DDD, DDDMM, DDDMMSS), not {count}.</source>
      <translation>بخش صحیح طول جغرافیایی باید 3، 5 یا 7 رقم داشته باشد ‪(DDD, DDDMM, DDDMMSS)‬، نه {count} رقم.</translation>
    </message>
    <message>
      <source>The two angles have different forms, so leading zeros may be missing. Write both alike, such as DDMM and DDDMM.</source>
      <translation>قالب دو زاویه متفاوت است و شاید صفرهای ابتدایی افتاده باشند. هر دو را یکسان بنویسید، مانند DDMM و DDDMM.</translation>
    </message>
    <message>
      <source>Minutes and seconds must be below 60. One of them is {value}.</source>
      <translation>دقیقه و ثانیه باید کمتر از 60 باشند. یکی از آن‌ها {value} است.</translation>
    </message>
    <message>
      <source>Only the last unit of an angle can have decimals.</source>
      <translation>فقط آخرین واحد زاویه می‌تواند اعشار داشته باشد.</translation>
    </message>
    <message>
      <source>The latitude is beyond the pole.</source>
      <translation>عرض جغرافیایی از قطب فراتر است.</translation>
    </message>
    <message>
      <source>The longitude is more than 180° east or west.</source>
      <translation>طول جغرافیایی بیش از 180 درجه شرقی یا غربی است.</translation>
    </message>
    <message>
      <source>{problem} Latitude and longitude look swapped.</source>
      <translation>{problem} به نظر می‌رسد جای عرض و طول جغرافیایی عوض شده است.</translation>
    </message>
    <message>
      <source>Latitude must come first.</source>
      <translation>عرض جغرافیایی باید اول بیاید.</translation>
    </message>
    <message>
      <source>“{text}” follows the closing /. A CRS goes before it, and a point has one /.</source>
      <translation>متن «{text}» پس از ‪/‬ پایانی آمده است. سیستم مرجع پیش از آن می‌آید و هر نقطه فقط یک ‪/‬ دارد.</translation>
    </message>
    <message>
      <source>The closing {bracket} is missing.</source>
      <translation>علامت پایانی {bracket} وجود ندارد.</translation>
    </message>
    <message>
      <source>The brackets are empty.</source>
      <translation>داخل قلاب‌ها خالی است.</translation>
    </message>
    <message>
      <source>An epoch is a year with decimals, such as @2017.56.</source>
      <translation>اپک، سال به‌صورت اعشاری است، مانند ‪@2017.56‬.</translation>
    </message>
    <message>
      <source>These coordinates need a CRS after them, such as CRS2d&lt;EPSG:4326&gt;.</source>
      <translation>پس از این مختصات باید سیستم مرجع بیاید، مانند ‪CRS2d&lt;EPSG:4326&gt;‬.</translation>
    </message>
    <message>
      <source>These coordinates need a CRS after them, such as &lt;EPSG:32648&gt;.</source>
      <translation>پس از این مختصات باید سیستم مرجع بیاید، مانند ‪&lt;EPSG:32648&gt;‬.</translation>
    </message>
    <message>
      <source>A component has one to four dimensions.</source>
      <translation>هر مؤلفه یک تا چهار بعد دارد.</translation>
    </message>
    <message>
      <source>{delimiter} does not match the number of coordinates, which is {count}.</source>
      <translation>جداکننده {delimiter} با تعداد مختصات ({count}) همخوانی ندارد.</translation>
    </message>
    <message>
      <source>The number of coordinates is {count}, but {crs} needs {dimension}.</source>
      <translation>تعداد مختصات {count} است، اما {crs} به {dimension} مختصات نیاز دارد.</translation>
    </message>
    <message>
      <source>Times in braces and numbers must stand where the axes of {crs} have them.</source>
      <translation>زمان‌های درون آکولاد و عددها باید به ترتیب محورهای {crs} بیایند.</translation>
    </message>
    <message>
      <source>Nothing shows whether the mark in {text} sets off thousands or decimals. Write the number without grouping, and with the same decimal mark as the angles.</source>
      <translation>معلوم نیست علامت درون {text} جداکننده هزارگان است یا اعشار. عدد را بدون گروه‌بندی رقم‌ها و با همان علامت اعشار زاویه‌ها بنویسید.</translation>
    </message>
    <message>
      <source>The height needs a unit, such as m.</source>
      <translation>ارتفاع به واحد نیاز دارد، مانند m.</translation>
    </message>
    <message>
      <source>The axis “{axis}” is measured in {unit}, not in {given}.</source>
      <translation>واحد محور «{axis}» {unit} است، نه {given}.</translation>
    </message>
    <message>
      <source>“{label}” fits none of the axes that are left: {axes}.</source>
      <translation>برچسب «{label}» با هیچ‌یک از محورهای باقی‌مانده همخوانی ندارد: {axes}.</translation>
    </message>
    <message>
      <source>A 2008 string holds latitude and longitude in degrees, which {crs} does not have. Name a geographic CRS, or use the 2022 notation.</source>
      <translation>رشته 2008 عرض و طول جغرافیایی را بر حسب درجه نگه می‌دارد، اما {crs} چنین محورهایی ندارد. یک سیستم مرجع جغرافیایی ذکر کنید یا نمادگذاری 2022 را به کار ببرید.</translation>
    </message>
    <message>
      <source>The closing / is missing.</source>
      <translation>علامت ‪/‬ پایانی وجود ندارد.</translation>
    </message>
    <message>
      <source>The height has no vertical CRS. It is taken as metres up, datum unknown.</source>
      <translation>ارتفاع، سیستم مرجع ارتفاعی ندارد. مقدار آن بر حسب متر، رو به بالا و با سطح مبنای نامعلوم فرض می‌شود.</translation>
    </message>
    <message>
      <source>The CRS has a height axis, but no height is given.</source>
      <translation>سیستم مرجع محور ارتفاع دارد، اما ارتفاعی داده نشده است.</translation>
    </message>
    <message>
      <source>An angle lacks its leading zeros.</source>
      <translation>صفرهای ابتدایی یکی از زاویه‌ها افتاده است.</translation>
    </message>
    <message>
      <source>Only angles in degrees take leading zeros.</source>
      <translation>فقط زاویه‌های بر حسب درجه صفر ابتدایی می‌گیرند.</translation>
    </message>
    <message>
      <source>The two angles have different forms.</source>
      <translation>قالب دو زاویه متفاوت است.</translation>
    </message>
    <message>
      <source>The spaces or commas are not standard.</source>
      <translation>فاصله‌ها یا ویرگول‌ها استاندارد نیستند.</translation>
    </message>
    <message>
      <source>Some signs, digits or marks are not the standard ones.</source>
      <translation>برخی علامت‌ها، رقم‌ها یا نشانه‌ها استاندارد نیستند.</translation>
    </message>
    <message>
      <source>A letter is in the wrong case.</source>
      <translation>بزرگی یا کوچکی یکی از حروف نادرست است.</translation>
    </message>
    <message>
      <source>A decimal mark lacks digits on one side.</source>
      <translation>یک طرف علامت اعشار رقم ندارد.</translation>
    </message>
    <message>
      <source>Zero should be positive.</source>
      <translation>صفر باید علامت مثبت داشته باشد.</translation>
    </message>
    <message>
      <source>“CRS” is followed by no name.</source>
      <translation>پس از «CRS» نامی نیامده است.</translation>
    </message>
    <message>
      <source>The string starts with a spreadsheet's ' or =.</source>
      <translation>رشته با علامت ‪'‬ یا ‪=‬ صفحه‌گسترده شروع می‌شود.</translation>
    </message>
    <message>
      <source>The text holds several points.</source>
      <translation>متن شامل چند نقطه است.</translation>
    </message>
    <message>
      <source>“{text}” after the closing / is ignored.</source>
      <translation>متن «{text}» پس از ‪/‬ پایانی نادیده گرفته می‌شود.</translation>
    </message>
    <message>
      <source>An angle should end in N, S, E or W, and have no sign.</source>
      <translation>زاویه باید به N، S، E یا W ختم شود و علامت نداشته باشد.</translation>
    </message>
    <message>
      <source>The coordinates are not in the CRS's order. Their letters decide.</source>
      <translation>مختصات به ترتیب سیستم مرجع نیستند. حروف آن‌ها ملاک قرار می‌گیرد.</translation>
    </message>
    <message>
      <source>A unit or an axis label is missing or not standard.</source>
      <translation>واحد یا برچسب یک محور وجود ندارد یا استاندارد نیست.</translation>
    </message>
    <message>
      <source>An identifier should be a URL, register:code with one colon, or WKT2.</source>
      <translation>شناسه باید URL، یا ‪register:code‬ با یک دونقطه، یا WKT2 باشد.</translation>
    </message>
    <message>
      <source>“{text}” is not an ISO 8601 date or time.</source>
      <translation>متن «{text}» تاریخ یا زمان مطابق ISO 8601 نیست.</translation>
    </message>
    <message>
      <source>The resolution must be a length in metres, 1e-9 or more.</source>
      <translation>قدرت تفکیک باید طولی بر حسب متر و دست‌کم ‪1e-9‬ باشد.</translation>
    </message>
    <message>
      <source>“{value}” is not one of {choices}.</source>
      <translation>مقدار «{value}» جزو {choices} نیست.</translation>
    </message>
    <message>
      <source>Add a field of ISO 6709 strings</source>
      <translation>افزودن فیلد رشته‌های ISO 6709</translation>
    </message>
    <message>
      <source>Copies a layer, and adds each feature's ISO 6709 string. A line or polygon gives its vertices in order.
The 2008 notations hold only latitude and longitude. Choose 2022 to write grid coordinates, an epoch or a time.</source>
      <translation>لایه را کپی می‌کند و رشته ISO 6709 هر عارضه را به آن می‌افزاید. برای خط یا چندضلعی، رأس‌ها به ترتیب نوشته می‌شوند.
نمادگذاری‌های 2008 فقط عرض و طول جغرافیایی دارند. برای نوشتن مختصات تصویری، اپک یا زمان، 2022 را انتخاب کنید.</translation>
    </message>
    <message>
      <source>With strings</source>
      <translation>لایه همراه با رشته‌ها</translation>
    </message>
    <message>
      <source>Written rows</source>
      <translation>ردیف‌های نوشته‌شده</translation>
    </message>
    <message>
      <source>Read strings</source>
      <translation>خواندن رشته‌ها</translation>
    </message>
    <message>
      <source>Write strings</source>
      <translation>نوشتن رشته‌ها</translation>
    </message>
    <message>
      <source>Check and describe</source>
      <translation>بررسی و تشریح</translation>
    </message>
    <message>
      <source>coordinates,latitude,longitude,string</source>
      <translation>مختصات,عرض جغرافیایی,طول جغرافیایی,رشته</translation>
    </message>
    <message>
      <source>Convert a field to ISO 6709 strings</source>
      <translation>تبدیل فیلد به رشته‌های ISO 6709</translation>
    </message>
    <message>
      <source>Writes a field's coordinates anew as ISO 6709 strings, in any notation or CRS. They may be in an everyday form, such as 21.0285, 105.8542. It needs no geometry.
Each string keeps its resolution, epoch and time unless you set them. The log warns of anything that the new notation cannot hold.</source>
      <translation>مختصات یک فیلد را با هر نمادگذاری یا سیستم مرجعی به رشته‌های ISO 6709 بازنویسی می‌کند. مختصات می‌تواند به شکل روزمره باشد، مانند ‪21.0285, 105.8542‬. به هندسه نیازی ندارد.
قدرت تفکیک، اپک و زمان هر رشته حفظ می‌شود، مگر آن‌ها را تعیین کنید. درباره هر چه در نمادگذاری جدید نگنجد، در گزارش اجرا هشدار داده می‌شود.</translation>
    </message>
    <message>
      <source>Converted</source>
      <translation>بازنویسی‌شده</translation>
    </message>
    <message>
      <source>Page to print</source>
      <translation>صفحه برای چاپ</translation>
    </message>
    <message>
      <source>Corner table of lines or polygons</source>
      <translation>جدول رأس‌های خط‌ها یا چندضلعی‌ها</translation>
    </message>
    <message>
      <source>Makes a point for each corner, with its number, its north and east coordinates, the length of the side to the next corner, and its ISO 6709 string. Sides are measured on the grid of a projected CRS, and otherwise on the ellipsoid.
The file is the same table to hand over. A workbook or a page also names the CRS in full, and gives each shape's area and perimeter. A page draws each shape.</source>
      <translation>برای هر رأس نقطه‌ای با شماره، مختصات شمالی و شرقی، طول ضلع تا رأس بعدی و رشته ISO 6709 می‌سازد. ضلع‌ها در سیستم تصویرشده روی صفحه تصویر و در غیر این صورت روی بیضوی محاسبه می‌شوند.
فایل همان جدول برای تحویل است. کارپوشه و صفحه نام کامل سیستم مرجع و مساحت و محیط هر شکل را نیز دارند. صفحه هر شکل را رسم می‌کند.</translation>
    </message>
    <message>
      <source>Corners</source>
      <translation>رأس‌ها</translation>
    </message>
    <message>
      <source>Table to hand over</source>
      <translation>جدول برای تحویل</translation>
    </message>
    <message>
      <source>Written corners</source>
      <translation>رأس‌های نوشته‌شده</translation>
    </message>
    <message>
      <source>parcel,boundary,vertices,area</source>
      <translation>قطعه,مرز,رأس,مساحت</translation>
    </message>
    <message>
      <source>Describe a CRS</source>
      <translation>تشریح سیستم مختصات مرجع</translation>
    </message>
    <message>
      <source>Reports what an identifier means, in the elements of ISO 19111: datum, ellipsoid, prime meridian, axes, projection, scope and area. It runs the class A tests, and shows an example string. It takes any identifier that a string may hold.</source>
      <translation>معنای یک شناسه را بر پایه عناصر ISO 19111 گزارش می‌کند: سطح مبنا، بیضوی، نصف‌النهار مرجع، محورها، سیستم تصویر، دامنه کاربرد و منطقه اعتبار. آزمون‌های طبقه A را اجرا می‌کند و یک رشته نمونه نشان می‌دهد. هر شناسه‌ای را که در رشته مجاز باشد می‌پذیرد.</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>سیستم مرجع</translation>
    </message>
    <message>
      <source>Passes the tests</source>
      <translation>قبول در آزمون‌ها</translation>
    </message>
    <message>
      <source>Describe the operations between two CRSs</source>
      <translation>تشریح عملیات مختصاتی بین دو سیستم مرجع</translation>
    </message>
    <message>
      <source>Lists the known operations from one CRS to another, with their steps, methods, parameters, accuracy and missing grids, and says which one this plugin would use. It runs the class B tests of ISO 19111 on each.</source>
      <translation>عملیات شناخته‌شده از یک سیستم مرجع به سیستم دیگر را با مراحل، روش‌ها، پارامترها، دقت و شبکه‌های ناموجود فهرست می‌کند و نشان می‌دهد افزونه کدام را به کار می‌برد. آزمون‌های طبقه B استاندارد ISO 19111 را روی هر یک اجرا می‌کند.</translation>
    </message>
    <message>
      <source>Source CRS</source>
      <translation>سیستم مرجع مبدأ</translation>
    </message>
    <message>
      <source>Target CRS</source>
      <translation>سیستم مرجع مقصد</translation>
    </message>
    <message>
      <source>Operation used</source>
      <translation>عملیات به‌کاررفته</translation>
    </message>
    <message>
      <source>Strings only</source>
      <translation>فقط رشته‌ها</translation>
    </message>
    <message>
      <source>Export to a file of ISO 6709 strings</source>
      <translation>صدور به فایل رشته‌های ISO 6709</translation>
    </message>
    <message>
      <source>Writes each feature's attributes and ISO 6709 string to CSV or Excel, the strings alone to a .txt file, or coordinate tuples to XML.
For a spreadsheet, choose .xlsx: in a CSV file, Excel takes a string that starts with a sign for a formula.</source>
      <translation>اطلاعات توصیفی و رشته ISO 6709 هر عارضه را در CSV یا Excel، رشته‌ها را به‌تنهایی در فایل ‪.txt‬، یا چندتایی‌های مختصات را در XML می‌نویسد.
برای صفحه‌گسترده ‪.xlsx‬ را انتخاب کنید: در فایل CSV، برنامه Excel رشته‌ای را که با علامت شروع شود فرمول تلقی می‌کند.</translation>
    </message>
    <message>
      <source>Keep attribute text from running as a formula</source>
      <translation>جلوگیری از اجرای متن اطلاعات توصیفی به‌صورت فرمول</translation>
    </message>
    <message>
      <source>Output file</source>
      <translation>فایل خروجی</translation>
    </message>
    <message>
      <source>Points from a field of ISO 6709 strings</source>
      <translation>ایجاد نقاط از فیلد رشته‌های ISO 6709</translation>
    </message>
    <message>
      <source>Makes points from the ISO 6709 strings or everyday coordinates in a field, and keeps the other fields. Rows may mix notations and CRSs. Each point of a sequence becomes a feature, unless GEOMETRY joins the points into lines or polygons.</source>
      <translation>از رشته‌های ISO 6709 یا مختصات رایج یک فیلد نقطه می‌سازد و فیلدهای دیگر را نگه می‌دارد. ردیف‌ها می‌توانند نگارش و سیستم مرجع متفاوت داشته باشند. هر نقطهٔ یک دنباله یک عارضه می‌شود، مگر آنکه GEOMETRY نقاط را به خط یا چندضلعی تبدیل کند.</translation>
    </message>
    <message>
      <source>Tables, text, XML and JSON</source>
      <translation>جدول، متن، XML و JSON</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>همه فایل‌ها</translation>
    </message>
    <message>
      <source>Import ISO 6709 strings or coordinates from a file</source>
      <translation>وارد کردن رشته‌های ISO 6709 یا مختصات از فایل</translation>
    </message>
    <message>
      <source>Makes points from the coordinates in a CSV, text, .xlsx, .xls, .ods, XML, JSON or JSON Lines file. They may be ISO 6709 strings, everyday pairs, or separate columns such as a field book's X, Y and H. The columns and their order are found from the whole table, and the log says what was decided. Grid numbers need their CRS in DEFAULT_CRS.
A row that cannot be placed goes to the rejected rows with its cause. GEOMETRY joins the points into lines or polygons.</source>
      <translation>از مختصات درون فایل CSV، متنی، .xlsx، .xls، .ods، XML، JSON یا JSON Lines نقطه می‌سازد. مختصات می‌توانند رشته‌های ISO 6709، جفت‌های رایج یا ستون‌های جدا مانند X، Y و H دفترچهٔ برداشت باشند. ستون‌ها و ترتیبشان از کل جدول یافته می‌شوند و گزارش می‌گوید چه تصمیمی گرفته شد. مختصات شبکه به سیستم مرجع خود در DEFAULT_CRS نیاز دارند.
ردیفی که جانمایی نشود با علتش به ردیف‌های ردشده می‌رود. GEOMETRY نقاط را به خط یا چندضلعی تبدیل می‌کند.</translation>
    </message>
    <message>
      <source>Input file</source>
      <translation>فایل ورودی</translation>
    </message>
    <message>
      <source>Names or numbers, with commas between them. If empty, the column is found.</source>
      <translation>نام‌ها یا شماره‌ها، جداشده با ویرگول لاتین. اگر خالی باشد، ستون خودکار تشخیص داده می‌شود.</translation>
    </message>
    <message>
      <source>Columns of strings</source>
      <translation>ستون‌های رشته‌ها</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>کدگذاری</translation>
    </message>
    <message>
      <source>Separator</source>
      <translation>جداکننده</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>کاربرگ</translation>
    </message>
    <message>
      <source>Names or numbers of the columns that together make one point, such as X,Y,H. If empty, they are found.</source>
      <translation>نام یا شمارهٔ ستون‌هایی که با هم یک نقطه می‌سازند، مانند X,Y,H. اگر خالی باشد، خودکار یافته می‌شوند.</translation>
    </message>
    <message>
      <source>Columns of coordinates</source>
      <translation>ستون‌های مختصات</translation>
    </message>
    <message>
      <source>Import geotagged videos</source>
      <translation>وارد کردن ویدیوهای دارای برچسب مکانی</translation>
    </message>
    <message>
      <source>Makes a point for each MP4, MOV or 3GP file that a phone or drone has tagged with its place, with the file's path and recording time. A video with no place or no fix, a damaged one, or one in another format goes to the rejected rows.</source>
      <translation>برای هر فایل MP4، MOV یا ‪3GP‬ که تلفن یا پهپاد مکان را در آن ثبت کرده است، نقطه‌ای همراه با مسیر فایل و زمان ضبط می‌سازد. ویدیوی بدون مکان یا بدون تعیین موقعیت، خراب یا با قالب دیگر به ردیف‌های ردشده می‌رود.</translation>
    </message>
    <message>
      <source>Input folder</source>
      <translation>پوشه ورودی</translation>
    </message>
    <message>
      <source>Search subfolders too</source>
      <translation>جست‌وجو در زیرپوشه‌ها</translation>
    </message>
    <message>
      <source>Where a cell has more than {limit} points, each point keeps only its own part of the cell.</source>
      <translation>در خانه‌ای با بیش از {limit} نقطه، هر نقطه فقط بخش خود را از خانه نگه می‌دارد.</translation>
    </message>
    <message>
      <source>The input changed while it was being read. Try again when nothing writes to it.</source>
      <translation>ورودی هنگام خواندن تغییر کرد. وقتی چیزی در آن نمی‌نویسد دوباره تلاش کنید.</translation>
    </message>
    <message>
      <source>Order of the coordinates</source>
      <translation>ترتیب مختصات</translation>
    </message>
    <message>
      <source>Whether the latitude or northing comes first. With auto, the header or the places of the points decide. Letters in a text, and ISO 6709 strings, always keep their own order.</source>
      <translation>اینکه عرض جغرافیایی یا مختصات شمالی اول می‌آید یا نه. با auto، سرستون یا جای نقاط تعیین می‌کند. حروف درون متن و رشته‌های ISO 6709 همیشه ترتیب خود را نگه می‌دارند.</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>خط‌ها</translation>
    </message>
    <message>
      <source>Polygons</source>
      <translation>چندضلعی‌ها</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>نقاط</translation>
    </message>
    <message>
      <source>The field “{old}” is renamed “{new}”, as its name is taken.</source>
      <translation>نام فیلد «{old}» تکراری بود و به «{new}» تغییر کرد.</translation>
    </message>
    <message>
      <source>{path} is the input. Choose another file for the output.</source>
      <translation>فایل {path} همان ورودی است. برای خروجی فایل دیگری انتخاب کنید.</translation>
    </message>
    <message>
      <source>The table {table} is the input. Choose another table for the output.</source>
      <translation>جدول {table} همان ورودی است. برای خروجی جدول دیگری انتخاب کنید.</translation>
    </message>
    <message>
      <source>Two outputs cannot both go to {path}.</source>
      <translation>دو خروجی را نمی‌توان با هم در {path} نوشت.</translation>
    </message>
    <message>
      <source>The run was cancelled. No output was written.</source>
      <translation>اجرا لغو شد. هیچ خروجی‌ای نوشته نشد.</translation>
    </message>
    <message>
      <source>This format would cut the string at {limit} bytes. Save as GeoPackage.</source>
      <translation>این قالب رشته را در {limit} بایت قطع می‌کند. با قالب GeoPackage ذخیره کنید.</translation>
    </message>
    <message>
      <source>{output} was not written. {problem}</source>
      <translation>خروجی {output} نوشته نشد. {problem}</translation>
    </message>
    <message>
      <source>The cause given was: {detail}</source>
      <translation>علت اعلام‌شده: {detail}</translation>
    </message>
    <message>
      <source>The database cannot be reached.</source>
      <translation>دسترسی به پایگاه داده ممکن نیست.</translation>
    </message>
    <message>
      <source>The layer to append to cannot be opened.</source>
      <translation>لایه‌ای که باید به آن افزوده شود باز نمی‌شود.</translation>
    </message>
    <message>
      <source>The file that is there is damaged, locked, or not a database.</source>
      <translation>فایل موجود خراب یا قفل است، یا پایگاه داده نیست.</translation>
    </message>
    <message>
      <source>This format does not take these fields or shapes. Save as GeoPackage. The cause given was: {detail}</source>
      <translation>این قالب این فیلدها یا شکل‌ها را نمی‌پذیرد. با قالب GeoPackage ذخیره کنید. علت اعلام‌شده: {detail}</translation>
    </message>
    <message>
      <source>The field “{field}” would be the table's key, but its values repeat. Rename the field, or save as FlatGeobuf.</source>
      <translation>فیلد «{field}» کلید جدول می‌شود، اما مقدارهای آن تکراری است. نام فیلد را تغییر دهید یا با قالب FlatGeobuf ذخیره کنید.</translation>
    </message>
    <message>
      <source>The field “{field}” must have a value in every row of the table, but some rows have none. Fill it in, or rename it.</source>
      <translation>فیلد «{field}» باید در همهٔ ردیف‌های جدول مقدار داشته باشد، اما برخی ردیف‌ها خالی‌اند. آن را پر کنید یا نامش را تغییر دهید.</translation>
    </message>
    <message>
      <source>It could not be opened again, so this format cannot hold these rows or the names of their fields. Save as GeoPackage.</source>
      <translation>دوباره باز نشد؛ پس این قالب نمی‌تواند این ردیف‌ها یا نام فیلدهای آن‌ها را نگه دارد. با قالب GeoPackage ذخیره کنید.</translation>
    </message>
    <message>
      <source>Rows written: {count}. Rows found on reading back: {found}. Save as GeoPackage.</source>
      <translation>ردیف‌های نوشته‌شده: {count}. ردیف‌های یافته‌شده در بازخوانی: {found}. با قالب GeoPackage ذخیره کنید.</translation>
    </message>
    <message>
      <source>This format would lose the field “{field}”. Save as GeoPackage.</source>
      <translation>این قالب فیلد «{field}» را از دست می‌دهد. با قالب GeoPackage ذخیره کنید.</translation>
    </message>
    <message>
      <source>This format cannot hold {crs}. Set TARGET_CRS, or save as GeoPackage.</source>
      <translation>این قالب نمی‌تواند {crs} را نگه دارد. مقدار TARGET_CRS را تعیین کنید یا با قالب GeoPackage ذخیره کنید.</translation>
    </message>
    <message>
      <source>This format would move feature {row} by {metres} m. Save as GeoPackage.</source>
      <translation>این قالب عارضهٔ {row} را {metres} متر جابه‌جا می‌کند. با قالب GeoPackage ذخیره کنید.</translation>
    </message>
    <message>
      <source>This format would lose the geometry of feature {row}. Save as GeoPackage.</source>
      <translation>این قالب هندسهٔ عارضهٔ {row} را از دست می‌دهد. با قالب GeoPackage ذخیره کنید.</translation>
    </message>
    <message>
      <source>This format would lose or change the height of feature {row}. Save as GeoPackage.</source>
      <translation>این قالب ارتفاع عارضهٔ {row} را از دست می‌دهد یا تغییر می‌دهد. با قالب GeoPackage ذخیره کنید.</translation>
    </message>
    <message>
      <source>{output} changes values of the field “{field}”: “{old}” reads back as “{new}”. Values changed: {count}.</source>
      <translation>خروجی {output} مقدارهای فیلد «{field}» را تغییر می‌دهد: «{old}» به‌صورت «{new}» بازخوانی می‌شود. مقدارهای تغییریافته: {count}.</translation>
    </message>
    <message>
      <source>In {output}, the field “{old}” is called “{new}”.</source>
      <translation>در {output}، نام فیلد «{old}» به «{new}» تغییر کرده است.</translation>
    </message>
    <message>
      <source>{output} rounds coordinates by up to {metres} m. Features changed: {count}.</source>
      <translation>خروجی {output} مختصات را تا {metres} متر گرد می‌کند. عارضه‌های تغییریافته: {count}.</translation>
    </message>
    <message>
      <source>{output} does not keep curves or M values. Features changed: {count}.</source>
      <translation>خروجی {output} منحنی‌ها یا مقدارهای M را نگه نمی‌دارد. عارضه‌های تغییریافته: {count}.</translation>
    </message>
    <message>
      <source>{output} changes which rings are holes in polygons that are not valid. Features changed: {count}.</source>
      <translation>خروجی {output} در چندضلعی‌های نامعتبر، حلقه‌هایی را که حفره به شمار می‌آیند تغییر می‌دهد. عارضه‌های تغییریافته: {count}.</translation>
    </message>
    <message>
      <source>{output} holds the fields, but no geometry. Save as GeoPackage to keep both.</source>
      <translation>خروجی {output} فیلدها را دارد، اما هندسه ندارد. برای نگه‌داشتن هر دو، با قالب GeoPackage ذخیره کنید.</translation>
    </message>
    <message>
      <source>{output} is in {new}, not in {old}. Its points are in the same places.</source>
      <translation>خروجی {output} در {new} است، نه در {old}. جای نقاط آن تغییر نکرده است.</translation>
    </message>
    <message>
      <source>{output} does not record that its epoch is {epoch}.</source>
      <translation>خروجی {output} ثبت نمی‌کند که اپک آن {epoch} است.</translation>
    </message>
    <message>
      <source>The output does not record that Z is in {crs}, so give VERTICAL_CRS when you export it.</source>
      <translation>خروجی ثبت نمی‌کند که Z در {crs} است؛ پس هنگام صدور آن VERTICAL_CRS را بدهید.</translation>
    </message>
    <message>
      <source>A code, URL, name or WKT, such as EPSG:5899 or VN-2000:Khánh Hòa.</source>
      <translation>کد، URL، نام یا WKT، مانند ‪EPSG:5899‬ یا ‪VN-2000:Khánh Hòa‬.</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>لایه ورودی</translation>
    </message>
    <message>
      <source>Field of strings</source>
      <translation>فیلد رشته‌ها</translation>
    </message>
    <message>
      <source>Register file</source>
      <translation>فایل دفتر ثبت</translation>
    </message>
    <message>
      <source>If empty, the register in the options is used.</source>
      <translation>اگر خالی باشد، دفتر ثبت تعیین‌شده در گزینه‌ها به کار می‌رود.</translation>
    </message>
    <message>
      <source>CRS of strings that name none</source>
      <translation>سیستم مرجع برای رشته‌های فاقد آن</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>گزارش</translation>
    </message>
    <message>
      <source>Rejected rows</source>
      <translation>ردیف‌های ردشده</translation>
    </message>
    <message>
      <source>CRS of the layer</source>
      <translation>سیستم مرجع لایه</translation>
    </message>
    <message>
      <source>If empty, the CRS of the first good string.</source>
      <translation>اگر خالی باشد، سیستم مرجع نخستین رشته سالم به کار می‌رود.</translation>
    </message>
    <message>
      <source>Add each string's CRS, resolution, time and notes</source>
      <translation>افزودن سیستم مرجع، قدرت تفکیک، زمان و یادداشت‌های هر رشته</translation>
    </message>
    <message>
      <source>Refuse strings that do not conform</source>
      <translation>رد کردن رشته‌های نامنطبق با استاندارد</translation>
    </message>
    <message>
      <source>Imported features</source>
      <translation>عارضه‌های واردشده</translation>
    </message>
    <message>
      <source>Z holds metres up in {crs}. The layer's CRS does not say so: a project remembers it, but a file does not, so give VERTICAL_CRS when you export that file.</source>
      <translation>مقدار Z بر حسب متر و رو به بالا در {crs} است. سیستم مرجع لایه این را نشان نمی‌دهد: پروژه آن را نگه می‌دارد اما فایل نه؛ پس هنگام نوشتن رشته‌ها از روی فایل، VERTICAL_CRS را وارد کنید.</translation>
    </message>
    <message>
      <source>QGIS does not know the register's transformation for {crs}, and will draw the layer in the wrong place. Set TARGET_CRS to have it applied.</source>
      <translation>نرم‌افزار QGIS تبدیل دفتر ثبت برای {crs} را نمی‌شناسد و لایه را در جای نادرست ترسیم می‌کند. برای اعمال این تبدیل، TARGET_CRS را تنظیم کنید.</translation>
    </message>
    <message>
      <source>No string could be imported. {problem}</source>
      <translation>هیچ رشته‌ای وارد نشد. {problem}</translation>
    </message>
    <message>
      <source>The input has no field “{name}”.</source>
      <translation>ورودی فیلدی به نام «{name}» ندارد.</translation>
    </message>
    <message>
      <source>The folder {path} holds no MP4, MOV or 3GP file.</source>
      <translation>پوشه {path} هیچ فایل MP4، MOV یا ‪3GP‬ ندارد.</translation>
    </message>
    <message>
      <source>Check and publish a register</source>
      <translation>بررسی و انتشار دفتر ثبت</translation>
    </message>
    <message>
      <source>Checks a register file against ISO/TS 19127: the mandatory elements, the definitions and the areas. It writes all entries, with any problems, as one page that needs no other file.</source>
      <translation>فایل دفتر ثبت را بر اساس ISO/TS 19127 بررسی می‌کند: عناصر اجباری، تعریف‌ها و منطقه‌های اعتبار. همه مدخل‌ها را همراه با مشکلات احتمالی در یک صفحه می‌نویسد که به فایل دیگری نیاز ندارد.</translation>
    </message>
    <message>
      <source>Entries</source>
      <translation>مدخل‌ها</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>مشکلات</translation>
    </message>
    <message>
      <source>Geometry</source>
      <translation>هندسه</translation>
    </message>
    <message>
      <source>For lines and polygons, the points are the corners, in the order of the rows.</source>
      <translation>برای خط‌ها و چندضلعی‌ها، نقطه‌ها به ترتیب ردیف‌ها رأس‌ها هستند.</translation>
    </message>
    <message>
      <source>Column that names each line or polygon</source>
      <translation>ستون نام هر خط یا چندضلعی</translation>
    </message>
    <message>
      <source>Rows that follow each other with the same value, or a blank one, make one shape. If empty, each cell of several points is a shape, or else the whole table is.</source>
      <translation>ردیف‌های پیاپی با مقدار یکسان یا خالی یک شکل می‌سازند. اگر خالی باشد، هر خانه چندنقطه‌ای یک شکل است، وگرنه کل جدول.</translation>
    </message>
    <message>
      <source>Validate ISO 6709 strings</source>
      <translation>اعتبارسنجی رشته‌های ISO 6709</translation>
    </message>
    <message>
      <source>Gives each string a verdict (conforms, tolerated or invalid), the clause that it breaks, the problem, and a corrected string where one is certain.
The report counts the results of the standard's abstract tests, with examples, and can be sent to the data's supplier.</source>
      <translation>برای هر رشته، نتیجه ارزیابی (منطبق، قابل اغماض یا نامعتبر)، بند نقض‌شده، مشکل و، اگر اصلاح قطعی باشد، رشته اصلاح‌شده را ارائه می‌دهد.
گزارش، آمار نتایج آزمون‌های نظری استاندارد را همراه با مثال در بر دارد و می‌توان آن را برای تأمین‌کننده داده فرستاد.</translation>
    </message>
    <message>
      <source>Verdicts</source>
      <translation>نتایج ارزیابی</translation>
    </message>
    <message>
      <source>Conforming</source>
      <translation>منطبق</translation>
    </message>
    <message>
      <source>Tolerated</source>
      <translation>قابل اغماض</translation>
    </message>
    <message>
      <source>Invalid</source>
      <translation>نامعتبر</translation>
    </message>
    <message>
      <source>Name of the new field</source>
      <translation>نام فیلد جدید</translation>
    </message>
    <message>
      <source>Notation</source>
      <translation>نمادگذاری</translation>
    </message>
    <message>
      <source>Angles</source>
      <translation>قالب زاویه</translation>
    </message>
    <message>
      <source>If empty, degrees, or seconds in the readable notations.</source>
      <translation>اگر خالی باشد، درجه؛ و در نمادگذاری‌های خوانا، درجه و دقیقه و ثانیه.</translation>
    </message>
    <message>
      <source>Resolution in metres</source>
      <translation>قدرت تفکیک (متر)</translation>
    </message>
    <message>
      <source>CRS of the strings</source>
      <translation>سیستم مرجع رشته‌ها</translation>
    </message>
    <message>
      <source>If empty, each point stays in its own CRS.</source>
      <translation>اگر خالی باشد، هر نقطه در سیستم مرجع خودش می‌ماند.</translation>
    </message>
    <message>
      <source>Or a CRS by its name in the register</source>
      <translation>یا سیستم مرجع با نام آن در دفتر ثبت</translation>
    </message>
    <message>
      <source>Such as VN-2000:Khánh Hòa or myGR:ITRF2008+Time. It replaces the CRS above.</source>
      <translation>مانند ‪VN-2000:Khánh Hòa‬ یا ‪myGR:ITRF2008+Time‬. این مقدار جای سیستم مرجع بالا را می‌گیرد.</translation>
    </message>
    <message>
      <source>Vertical CRS of Z</source>
      <translation>سیستم مرجع ارتفاعی Z</translation>
    </message>
    <message>
      <source>Such as EPSG:5727 for Hòn Dấu.</source>
      <translation>مانند ‪EPSG:5727‬ برای Hòn Dấu.</translation>
    </message>
    <message>
      <source>Form of the CRS identifier</source>
      <translation>شکل شناسه سیستم مرجع</translation>
    </message>
    <message>
      <source>Epoch of the coordinates</source>
      <translation>اپک مختصات</translation>
    </message>
    <message>
      <source>Field of times</source>
      <translation>فیلد زمان</translation>
    </message>
    <message>
      <source>Units of Z</source>
      <translation>یکای Z</translation>
    </message>
    <message>
      <source>Choose vertical-crs if Z is already a depth, or in feet, as VERTICAL_CRS has it.</source>
      <translation>اگر Z از پیش، مطابق VERTICAL_CRS، عمق یا بر حسب فوت است، vertical-crs را انتخاب کنید.</translation>
    </message>
    <message>
      <source>The points are read from the column {name}.</source>
      <translation>نقاط از ستون {name} خوانده می‌شوند.</translation>
    </message>
    <message>
      <source>Each point is read from the columns {names}.</source>
      <translation>هر نقطه از ستون‌های {names} خوانده می‌شود.</translation>
    </message>
    <message>
      <source>No header names the coordinates, so {names} were taken for them by their values. If that is wrong, set COORDINATE_COLUMNS.</source>
      <translation>هیچ سرستونی مختصات را نام نمی‌برد، پس {names} بر پایهٔ مقادیرشان مختصات فرض شدند. اگر نادرست است، COORDINATE_COLUMNS را تنظیم کنید.</translation>
    </message>
    <message>
      <source>The column {name} was read, though it may hold codes. If so, set COLUMNS.</source>
      <translation>ستون {name} خوانده شد، هرچند ممکن است حاوی کد باشد. در این صورت COLUMNS را تنظیم کنید.</translation>
    </message>
    <message>
      <source>Column {name} was read. Set COLUMNS to read the strings in: {names}.</source>
      <translation>ستون {name} خوانده شد. برای خواندن رشته‌های این ستون‌ها COLUMNS را تنظیم کنید: {names}.</translation>
    </message>
    <message>
      <source>The columns {names} hold coordinates too. Set COORDINATE_COLUMNS to read them.</source>
      <translation>ستون‌های {names} نیز مختصات دارند. برای خواندن آن‌ها COORDINATE_COLUMNS را تنظیم کنید.</translation>
    </message>
    <message>
      <source>The column {name} may hold points, or only codes. To read it, set COLUMNS.</source>
      <translation>ستون {name} ممکن است حاوی نقطه یا فقط کد باشد. برای خواندن آن COLUMNS را تنظیم کنید.</translation>
    </message>
    <message>
      <source>The columns {names} may hold coordinates, or other numbers. Set COORDINATE_COLUMNS to those that make a point.</source>
      <translation>ستون‌های {names} ممکن است مختصات یا اعداد دیگری باشند. COORDINATE_COLUMNS را روی ستون‌هایی بگذارید که یک نقطه می‌سازند.</translation>
    </message>
    <message>
      <source>Set either COLUMNS or COORDINATE_COLUMNS, not both.</source>
      <translation>فقط یکی از COLUMNS و COORDINATE_COLUMNS را تنظیم کنید، نه هر دو را.</translation>
    </message>
    <message>
      <source>The columns {names} hold one coordinate each. Name them in COORDINATE_COLUMNS instead of COLUMNS.</source>
      <translation>هر یک از ستون‌های {names} یک مؤلفهٔ مختصات دارد. آن‌ها را به‌جای COLUMNS در COORDINATE_COLUMNS نام ببرید.</translation>
    </message>
    <message>
      <source>The columns {names} do not make one point. Set COORDINATE_COLUMNS to the columns of one coordinate, then those of the other, and then any height.</source>
      <translation>ستون‌های {names} یک نقطه نمی‌سازند. در COORDINATE_COLUMNS ابتدا ستون‌های یک مؤلفه، سپس مؤلفهٔ دیگر و در پایان ارتفاع را، اگر هست، بیاورید.</translation>
    </message>
    <message>
      <source>Choose one column for north and one for east. Minutes and seconds need a column for each.</source>
      <translation>یک ستون برای مختصات شمالی و یکی برای شرقی برگزینید. دقیقه و ثانیه برای هر یک ستون جدا می‌خواهند.</translation>
    </message>
    <message>
      <source>The heights are read from the column {name}.</source>
      <translation>ارتفاع‌ها از ستون {name} خوانده می‌شوند.</translation>
    </message>
    <message>
      <source>The values of {name} are taken as south, as its header says.</source>
      <translation>مقادیر {name} طبق سرستون آن جنوبی فرض می‌شوند.</translation>
    </message>
    <message>
      <source>The values of {name} are taken as west, as its header says.</source>
      <translation>مقادیر {name} طبق سرستون آن غربی فرض می‌شوند.</translation>
    </message>
    <message>
      <source>The header {name} says south or west, but that is not applied to a pair in one cell. Give the numbers their minus signs or letters.</source>
      <translation>سرستون {name} جنوب یا غرب را نشان می‌دهد، اما این برای جفت عددِ یک خانه اعمال نمی‌شود. به عددها علامت منفی یا حرف بدهید.</translation>
    </message>
    <message>
      <source>the first number</source>
      <translation>عدد اول</translation>
    </message>
    <message>
      <source>the second number</source>
      <translation>عدد دوم</translation>
    </message>
    <message>
      <source>North is {north} and east is {east}, because the letters in the cells say so.</source>
      <translation>مختصات شمالی {north} و مختصات شرقی {east} است، چون حروف درون سلول‌ها چنین می‌گویند.</translation>
    </message>
    <message>
      <source>North is {north} and east is {east}, because ORDER says so.</source>
      <translation>مختصات شمالی {north} و مختصات شرقی {east} است، چون ORDER چنین می‌گوید.</translation>
    </message>
    <message>
      <source>North is {north} and east is {east}, because the header says so.</source>
      <translation>مختصات شمالی {north} و مختصات شرقی {east} است، چون سرستون چنین می‌گوید.</translation>
    </message>
    <message>
      <source>North is {north} and east is {east}, because only then do the points fall in the area of {crs}.</source>
      <translation>مختصات شمالی {north} و مختصات شرقی {east} است، چون تنها در این صورت نقاط در محدودهٔ {crs} می‌افتند.</translation>
    </message>
    <message>
      <source>Nothing shows the order, so {north} is taken as the latitude and {east} as the longitude. If that is wrong, set ORDER to east-first.</source>
      <translation>چیزی ترتیب را نشان نمی‌دهد، پس {north} عرض و {east} طول جغرافیایی فرض شد. اگر نادرست است، ORDER را روی east-first بگذارید.</translation>
    </message>
    <message>
      <source>Nothing shows whether {first} or {second} is north. Set ORDER to north-first or east-first.</source>
      <translation>معلوم نیست {first} مختصات شمالی است یا {second}. ORDER را روی north-first یا east-first بگذارید.</translation>
    </message>
    <message>
      <source>The points fall outside the area of {crs} whether {first} or {second} is north. Check the CRS. If it is right, set ORDER to north-first or east-first.</source>
      <translation>چه {first} مختصات شمالی باشد چه {second}، نقاط بیرون از محدودهٔ {crs} می‌افتند. سیستم مرجع را بررسی کنید. اگر درست است، ORDER را روی north-first یا east-first بگذارید.</translation>
    </message>
    <message>
      <source>ORDER must be one of: {choices}.</source>
      <translation>ORDER باید یکی از این‌ها باشد: {choices}.</translation>
    </message>
    <message>
      <source>This row falls in the area of {crs} only with its two coordinates swapped. Correct the row, or set ORDER if all the rows are like it.</source>
      <translation>این ردیف تنها با جابه‌جا کردن دو مؤلفه‌اش در محدودهٔ {crs} می‌افتد. ردیف را اصلاح کنید، یا اگر همهٔ ردیف‌ها چنین‌اند ORDER را تنظیم کنید.</translation>
    </message>
    <message>
      <source>Coordinates that name no CRS are in {crs}, because the header says so.</source>
      <translation>مختصات فاقد سیستم مرجع در {crs} خوانده می‌شوند، چون سرستون چنین می‌گوید.</translation>
    </message>
    <message>
      <source>Coordinates that name no CRS are in {crs}, because the file says so.</source>
      <translation>مختصات فاقد سیستم مرجع در {crs} خوانده می‌شوند، چون فایل چنین می‌گوید.</translation>
    </message>
    <message>
      <source>The file states its datum as “{text}”, which was not applied. Points that name no CRS were read in {crs}. If that is wrong, set DEFAULT_CRS.</source>
      <translation>فایل دیتوم خود را «{text}» اعلام می‌کند که اعمال نشد. نقاط فاقد سیستم مرجع در {crs} خوانده شدند. اگر نادرست است، DEFAULT_CRS را تنظیم کنید.</translation>
    </message>
    <message>
      <source>The numbers in {names} are grid coordinates, and do not show their zone. Set DEFAULT_CRS to their projected CRS.</source>
      <translation>اعداد {names} مختصات شبکه‌اند و زون خود را نشان نمی‌دهند. DEFAULT_CRS را روی سیستم مرجع تصویری آن‌ها بگذارید.</translation>
    </message>
    <message>
      <source>The numbers in {names} are too large to be degrees. If they are grid coordinates, set DEFAULT_CRS to their projected CRS. If they are degrees and minutes run together, give them their hemisphere letters.</source>
      <translation>اعداد {names} برای درجه بیش از حد بزرگ‌اند. اگر مختصات شبکه‌اند، DEFAULT_CRS را روی سیستم مرجع تصویری آن‌ها بگذارید. اگر درجه و دقیقهٔ سرهم‌اند، حروف نیمکره را به آن‌ها بیفزایید.</translation>
    </message>
    <message>
      <source>The header {name} names a unit or a form that {crs} does not have. Convert the numbers, or set DEFAULT_CRS. To read them as they stand, set COORDINATE_COLUMNS.</source>
      <translation>سرستون {name} یکا یا قالبی را نام می‌برد که {crs} ندارد. عددها را تبدیل کنید یا DEFAULT_CRS را تعیین کنید. برای خواندن آن‌ها به همین صورت، COORDINATE_COLUMNS را تعیین کنید.</translation>
    </message>
    <message>
      <source>The column {name} gives the unit “{unit}”, which the CRS does not have. Convert the numbers, or set COORDINATE_COLUMNS to read them as they stand.</source>
      <translation>ستون {name} واحد «{unit}» را نشان می‌دهد که واحد سیستم مختصات نیست. اعداد را تبدیل کنید، یا COORDINATE_COLUMNS را تنظیم کنید تا همان‌گونه که هستند خوانده شوند.</translation>
    </message>
    <message>
      <source>The column {name} gives the unit “{unit}”, so {heights} stays an ordinary field and the points have no heights.</source>
      <translation>ستون {name} واحد «{unit}» را نشان می‌دهد، بنابراین {heights} یک فیلد معمولی می‌ماند و نقاط ارتفاع ندارند.</translation>
    </message>
    <message>
      <source>This row is in zone {zone}, but the table is read in {crs}. Import each zone on its own, with its own DEFAULT_CRS.</source>
      <translation>این ردیف در زون {zone} است، اما جدول در {crs} خوانده می‌شود. هر زون را جداگانه و با DEFAULT_CRS خودش وارد کنید.</translation>
    </message>
    <message>
      <source>The numbers in {names} are grid coordinates, and do not show their zone. Set DEFAULT_CRS to their projected CRS. The table mentions “{text}”, which suggests {crs}.</source>
      <translation>اعداد {names} مختصات شبکه‌اند و زون خود را نشان نمی‌دهند. DEFAULT_CRS را روی سیستم مرجع تصویری آن‌ها بگذارید. در جدول «{text}» آمده است که به {crs} اشاره دارد.</translation>
    </message>
    <message>
      <source>The table mentions “{text}”, which suggests {named}, but its coordinates were read in {crs}. Check DEFAULT_CRS.</source>
      <translation>در جدول «{text}» آمده است که به {named} اشاره دارد، اما مختصات در {crs} خوانده شدند. DEFAULT_CRS را بررسی کنید.</translation>
    </message>
    <message>
      <source>Swap the two coordinates</source>
      <translation>جابه‌جا کردن دو مختصه</translation>
    </message>
    <message>
      <source>Take this reading</source>
      <translation>پذیرفتن این خوانش</translation>
    </message>
    <message>
      <source>Take the other reading</source>
      <translation>پذیرفتن خوانش دیگر</translation>
    </message>
    <message>
      <source>Add a plus, for north or east</source>
      <translation>افزودن علامت مثبت، برای شمال یا شرق</translation>
    </message>
    <message>
      <source>Add a minus, for south or west</source>
      <translation>افزودن علامت منفی، برای جنوب یا غرب</translation>
    </message>
    <message>
      <source>Read the letters as digits</source>
      <translation>خواندن حروف به‌صورت رقم</translation>
    </message>
    <message>
      <source>Mend the punctuation</source>
      <translation>اصلاح نشانه‌ها</translation>
    </message>
    <message>
      <source>Carry 60 into the next unit</source>
      <translation>انتقال 60 به یکای بزرگ‌تر</translation>
    </message>
    <message>
      <source>Correct the name of the CRS</source>
      <translation>اصلاح نام سیستم مختصات</translation>
    </message>
    <message>
      <source>Put each number in its own column</source>
      <translation>گذاشتن هر عدد در ستون خودش</translation>
    </message>
    <message>
      <source>Write it as the standard does</source>
      <translation>نوشتن طبق استاندارد</translation>
    </message>
    <message>
      <source>Take the row as it stands</source>
      <translation>پذیرفتن ردیف به همین صورت</translation>
    </message>
    <message>
      <source>The string names no CRS, so {crs} is assumed.</source>
      <translation>سیستم مرجع در رشته ذکر نشده است؛ بنابراین {crs} فرض می‌شود.</translation>
    </message>
    <message>
      <source>The coordinates are read in {crs}.</source>
      <translation>مختصات در {crs} خوانده می‌شوند.</translation>
    </message>
    <message>
      <source>{problem} Strict mode refuses this.</source>
      <translation>{problem} حالت سخت‌گیرانه این را نمی‌پذیرد.</translation>
    </message>
    <message>
      <source>The point does not use the coordinate “{axis}”.</source>
      <translation>مختصات «{axis}» در نقطه به کار نمی‌رود.</translation>
    </message>
    <message>
      <source>The layer mixes heights of different datums, each unchanged: {first}; {other}.</source>
      <translation>لایه ارتفاع‌هایی با سطوح مبنای متفاوت دارد که همه بدون تغییر مانده‌اند: {first}؛ {other}.</translation>
    </message>
    <message>
      <source>The target CRS has no epoch, so the point's is lost. DETAILS keeps it as a field.</source>
      <translation>سیستم مرجع مقصد اپک ندارد، بنابراین اپک نقطه از دست می‌رود. گزینه DETAILS آن را در یک فیلد نگه می‌دارد.</translation>
    </message>
    <message>
      <source>The string names no CRS, so its place is uncertain by up to a kilometre.</source>
      <translation>سیستم مرجع در رشته ذکر نشده است؛ بنابراین مکان آن تا یک کیلومتر عدم قطعیت دارد.</translation>
    </message>
    <message>
      <source>This format cannot mix points with and without a height. Save as GeoPackage.</source>
      <translation>این قالب نمی‌تواند نقاط با ارتفاع و بدون ارتفاع را با هم نگه دارد. با قالب GeoPackage ذخیره کنید.</translation>
    </message>
    <message>
      <source>H marks a gravity-related height, and h an ellipsoidal one. This height is marked {label}, but its CRS has {heights}, so its datum is taken as unknown.</source>
      <translation>H نشانهٔ ارتفاع وابسته به ثقل و h نشانهٔ ارتفاع بیضوی است. این ارتفاع با {label} مشخص شده، اما سیستم مرجع آن {heights} دارد؛ پس سطح مبنای آن نامعلوم فرض می‌شود.</translation>
    </message>
    <message>
      <source>The angles are padded as degrees are, but the unit of {crs} is the {unit}. If they are degrees, the point is in the wrong place.</source>
      <translation>زاویه‌ها مانند درجه با صفر آغاز شده‌اند، اما واحد {crs} برابر {unit} است. اگر درجه باشند، نقطه در جای نادرست قرار دارد.</translation>
    </message>
    <message>
      <source>Shape “{name}”: {problem}</source>
      <translation>شکل «{name}»: {problem}</translation>
    </message>
    <message>
      <source>Shape from row {row}: {problem}</source>
      <translation>شکل آغازشده از ردیف {row}: {problem}</translation>
    </message>
    <message>
      <source>Corner {corner}, in row {row}, is bad, so the shape is not drawn. {problem}</source>
      <translation>رأس {corner} در ردیف {row} نادرست است، بنابراین شکل رسم نمی‌شود. {problem}</translation>
    </message>
    <message>
      <source>{column} must be a whole number, and not “{text}”.</source>
      <translation>مقدار {column} باید عدد صحیح باشد، نه «{text}».</translation>
    </message>
    <message>
      <source>Corner {corner} is missing before row {row}, so the shape is not drawn. If that is meant, number iso_corner again.</source>
      <translation>رأس {corner} پیش از ردیف {row} جا افتاده است، بنابراین شکل رسم نمی‌شود. اگر عمدی است، iso_corner را دوباره شماره‌گذاری کنید.</translation>
    </message>
    <message>
      <source>A line needs two different points, and the one from corner {corner} has one.</source>
      <translation>خط به دو نقطه متفاوت نیاز دارد، اما خطی که از رأس {corner} آغاز می‌شود یک نقطه دارد.</translation>
    </message>
    <message>
      <source>A ring needs three different corners, and the one from corner {corner} has {count}.</source>
      <translation>حلقه به سه رأس متفاوت نیاز دارد، اما حلقه‌ای که از رأس {corner} آغاز می‌شود {count} رأس دارد.</translation>
    </message>
    <message>
      <source>The side from corner {corner} crosses the edge of the map in {crs}. Set TARGET_CRS to a CRS that holds the whole shape, such as EPSG:4326.</source>
      <translation>ضلعِ رأس {corner} از لبه نقشه در {crs} می‌گذرد. در TARGET_CRS سیستمی را بگذارید که همه شکل را در بر بگیرد، مانند EPSG:4326.</translation>
    </message>
    <message>
      <source>The sides {first} and {second} cross or touch at {place}. The shape is kept: check the order of its corners.</source>
      <translation>ضلع‌های {first} و {second} در {place} یکدیگر را قطع یا لمس می‌کنند. شکل نگه داشته شد: ترتیب رأس‌ها را بررسی کنید.</translation>
    </message>
    <message>
      <source>A hole lies outside its part, or one ring inside another, at {place}. The shape is kept: check iso_part and iso_ring.</source>
      <translation>در {place} حفره‌ای بیرون از بخش خود، یا حلقه‌ای درون حلقه دیگر است. شکل نگه داشته شد: iso_part و iso_ring را بررسی کنید.</translation>
    </message>
    <message>
      <source>north {north}, east {east}</source>
      <translation>شمال {north}، شرق {east}</translation>
    </message>
    <message>
      <source>The ring goes round a pole, so it is closed through that pole.</source>
      <translation>حلقه دور یک قطب می‌گردد، بنابراین از راه همان قطب بسته شد.</translation>
    </message>
    <message>
      <source>Earlier rows have this name too, and made a shape of their own. If they belong together, put the rows next to each other.</source>
      <translation>ردیف‌های پیشین نیز همین نام را دارند و شکل جداگانه‌ای ساخته‌اند. اگر به یک شکل تعلق دارند، ردیف‌ها را کنار هم بگذارید.</translation>
    </message>
    <message>
      <source>In row {row}, iso_north and iso_east differ from the string, and the string is used. To use them instead, name them in COORDINATE_COLUMNS.</source>
      <translation>در ردیف {row} مقدار iso_north و iso_east با رشته فرق دارد و رشته به کار رفته است. برای استفاده از آن‌ها، نامشان را در COORDINATE_COLUMNS بنویسید.</translation>
    </message>
    <message>
      <source>It crosses the 180th meridian, so its coordinates run on to the east of it.</source>
      <translation>شکل از نصف‌النهار 180 درجه می‌گذرد، بنابراین مختصات آن به سوی شرق ادامه می‌یابد.</translation>
    </message>
    <message>
      <source>More shapes with a warning: {count}. DETAILS keeps each in the field iso_note.</source>
      <translation>شکل‌های دیگرِ دارای هشدار: {count}. گزینه DETAILS هر یک را در فیلد iso_note نگه می‌دارد.</translation>
    </message>
    <message>
      <source>GROUP_BY: there is no column “{name}”. There are: {names}.</source>
      <translation>برای GROUP_BY ستون «{name}» وجود ندارد. ستون‌ها: {names}.</translation>
    </message>
    <message>
      <source>GROUP_BY is not used, as GEOMETRY asks for points.</source>
      <translation>از GROUP_BY استفاده نمی‌شود، زیرا در GEOMETRY نقطه انتخاب شده است.</translation>
    </message>
    <message>
      <source>Lines and polygons take their corners from one column of strings, and there are several. Name one in COLUMNS.</source>
      <translation>خط‌ها و چندضلعی‌ها رأس‌های خود را از یک ستون رشته می‌گیرند، اما چند ستون هست. یکی را در COLUMNS نام ببرید.</translation>
    </message>
    <message>
      <source>The strings have no heights, so Z is taken from iso_height.</source>
      <translation>رشته‌ها ارتفاع ندارند، بنابراین Z از iso_height گرفته می‌شود.</translation>
    </message>
    <message>
      <source>The register {path} cannot be read: {detail}</source>
      <translation>خواندن دفتر ثبت {path} ممکن نیست: {detail}</translation>
    </message>
    <message>
      <source>The register {path} has the newer format {version}. Update the plugin.</source>
      <translation>دفتر ثبت {path} قالب جدیدتر {version} را دارد. افزونه را به‌روز کنید.</translation>
    </message>
    <message>
      <source>It is not a register file.</source>
      <translation>این فایل، دفتر ثبت نیست.</translation>
    </message>
    <message>
      <source>“{element}” is missing or not valid.</source>
      <translation>عنصر «{element}» وجود ندارد یا معتبر نیست.</translation>
    </message>
    <message>
      <source>“{element}” is not part of the format.</source>
      <translation>عنصر «{element}» جزو این قالب نیست.</translation>
    </message>
    <message>
      <source>Entry {entry}: {problem}</source>
      <translation>مدخل {entry}: {problem}</translation>
    </message>
    <message>
      <source>An identifier is register:code, with one colon and no &lt; &gt; or /.</source>
      <translation>شناسه به شکل ‪register:code‬ است، با یک دونقطه و بدون ‪&lt; &gt;‬ یا ‪/‬.</translation>
    </message>
    <message>
      <source>“{name}” belongs to the built-in register.</source>
      <translation>نام «{name}» متعلق به دفتر ثبت داخلی است.</translation>
    </message>
    <message>
      <source>“{name}” is taken, and is never used again.</source>
      <translation>نام «{name}» قبلاً گرفته شده است و دوباره به کار نمی‌رود.</translation>
    </message>
    <message>
      <source>“{name}” is defined in terms of itself.</source>
      <translation>تعریف «{name}» به خودش ارجاع می‌دهد.</translation>
    </message>
    <message>
      <source>“{name}” is not a valid entry of this register.</source>
      <translation>نام «{name}» مدخل معتبری در این دفتر ثبت نیست.</translation>
    </message>
    <message>
      <source>A clarification cannot change what an entry means. Supersede it instead.</source>
      <translation>شفاف‌سازی نمی‌تواند معنای مدخل را تغییر دهد. مدخل را جایگزین کنید.</translation>
    </message>
    <message>
      <source>The area reaches beyond that of {crs} (ISO/TS 19127 clause 7).</source>
      <translation>این منطقه از منطقه اعتبار {crs} فراتر می‌رود (بند 7 از ISO/TS 19127).</translation>
    </message>
    <message>
      <source>The definition's datum type is {actual}.</source>
      <translation>نوع سطح مبنا در تعریف، {actual} است.</translation>
    </message>
    <message>
      <source>A transformation needs two different geodetic datums.</source>
      <translation>تبدیل بین دو سطح مبنا به دو سطح مبنای ژئودتیک متفاوت نیاز دارد.</translation>
    </message>
    <message>
      <source>{other} already joins these two datums in the same area. Supersede it, or give this one the bounds of its own region.</source>
      <translation>مدخل {other} از قبل این دو سطح مبنا را در همین منطقه به هم مرتبط می‌کند. آن را جایگزین کنید یا برای این مدخل محدوده ناحیه خودش را بدهید.</translation>
    </message>
    <message>
      <source>{other} already ties this site grid. Supersede it instead.</source>
      <translation>مدخل {other} از قبل این شبکه کارگاهی را متصل می‌کند. آن را جایگزین کنید.</translation>
    </message>
    <message>
      <source>The method “{method}” is unknown. Use one of {choices}.</source>
      <translation>روش «{method}» ناشناخته است. یکی از {choices} را به کار ببرید.</translation>
    </message>
    <message>
      <source>A vertical offset needs two different vertical datums.</source>
      <translation>جابه‌جایی ارتفاعی به دو سطح مبنای ارتفاعی متفاوت نیاز دارد.</translation>
    </message>
    <message>
      <source>A similarity starts from an engineering CRS of this register with two axes of length, one east or west and one north or south. {crs} is not one.</source>
      <translation>تبدیل تشابه از یک سیستم مرجع مهندسی این دفتر ثبت با دو محور طولی آغاز می‌شود، یکی شرقی یا غربی و دیگری شمالی یا جنوبی. {crs} چنین نیست.</translation>
    </message>
    <message>
      <source>A similarity ends in a projected CRS whose two axes point east and north. {crs} is not one.</source>
      <translation>تبدیل تشابه به یک سیستم مرجع تصویری ختم می‌شود که دو محور آن رو به شرق و شمال‌اند. {crs} چنین نیست.</translation>
    </message>
    <message>
      <source>The WKT gives no name in {element}, which ISO/TS 19127 Table B.1 requires.</source>
      <translation>در WKT نامی برای {element} نیامده است، در حالی که جدول B.1 در ISO/TS 19127 آن را لازم می‌داند.</translation>
    </message>
    <message>
      <source>PROJ does not know the WKT's method “{method}”, so it can place no point.</source>
      <translation>PROJ روش «{method}» در WKT را نمی‌شناسد؛ بنابراین نمی‌تواند هیچ نقطه‌ای را مکان‌یابی کند.</translation>
    </message>
    <message>
      <source>The WKT lacks the parameter “{name}” of its method (ISO/TS 19127 Table B.1).</source>
      <translation>پارامتر «{name}» از روش در WKT نیامده است (جدول B.1 در ISO/TS 19127).</translation>
    </message>
    <message>
      <source>“{name}” is no parameter of the method “{method}”, and PROJ would ignore it.</source>
      <translation>«{name}» پارامتر روش «{method}» نیست و PROJ آن را نادیده می‌گیرد.</translation>
    </message>
    <message>
      <source>PROJ can place no point with the WKT's numbers. Check its ellipsoid and its parameters.</source>
      <translation>PROJ با عددهای این WKT هیچ نقطه‌ای را جانمایی نمی‌کند. بیضوی و پارامترها را بررسی کنید.</translation>
    </message>
    <message>
      <source>Someone else is saving the register {path}. Nothing was changed. Try again.</source>
      <translation>شخص دیگری در حال ذخیره دفتر ثبت {path} است. چیزی تغییر نکرد. دوباره تلاش کنید.</translation>
    </message>
    <message>
      <source>{name} is superseded by {successor}.</source>
      <translation>مدخل {name} با {successor} جایگزین شده است.</translation>
    </message>
    <message>
      <source>{name} is retired.</source>
      <translation>مدخل {name} ابطال شده است.</translation>
    </message>
    <message>
      <source>All elements are present</source>
      <translation>همه عناصر موجودند</translation>
    </message>
    <message>
      <source>The CRS is found in a register</source>
      <translation>سیستم مرجع در یک دفتر ثبت موجود است</translation>
    </message>
    <message>
      <source>The CRS is fully defined</source>
      <translation>سیستم مرجع به‌طور کامل تعریف شده است</translation>
    </message>
    <message>
      <source>Horizontal position</source>
      <translation>موقعیت مسطحاتی</translation>
    </message>
    <message>
      <source>Vertical position</source>
      <translation>موقعیت ارتفاعی</translation>
    </message>
    <message>
      <source>String syntax</source>
      <translation>نحو رشته</translation>
    </message>
    <message>
      <source>Each component is complete</source>
      <translation>هر مؤلفه کامل است</translation>
    </message>
    <message>
      <source>Structure of the string</source>
      <translation>ساختار رشته</translation>
    </message>
    <message>
      <source>Human-readable form</source>
      <translation>شکل خوانا برای انسان</translation>
    </message>
    <message>
      <source>Conforming: {conforms}. Tolerated: {tolerated}. Invalid: {invalid}.</source>
      <translation>منطبق: {conforms}. قابل اغماض: {tolerated}. نامعتبر: {invalid}.</translation>
    </message>
    <message>
      <source>Conforming in full: {conforms}. Conforming in form, but failing an abstract test: {qualified}. Tolerated: {tolerated}. Invalid: {invalid}.</source>
      <translation>کاملاً منطبق: {conforms}. منطبق در قالب، اما مردود در یک آزمون نظری: {qualified}. قابل اغماض: {tolerated}. نامعتبر: {invalid}.</translation>
    </message>
    <message>
      <source>ISO 6709 conformance report</source>
      <translation>گزارش انطباق با ISO 6709</translation>
    </message>
    <message>
      <source>These are not ISO 6709 strings, and must be corrected.</source>
      <translation>این‌ها رشتهٔ ISO 6709 نیستند و باید اصلاح شوند.</translation>
    </message>
    <message>
      <source>These depart from the standard but have one sensible meaning. Other programs may refuse or misread them.</source>
      <translation>این‌ها از استاندارد فاصله دارند اما تنها یک معنای معقول دارند. برنامه‌های دیگر ممکن است آن‌ها را رد کنند یا نادرست بخوانند.</translation>
    </message>
    <message>
      <source>Remarks</source>
      <translation>ملاحظات</translation>
    </message>
    <message>
      <source>These do not change a verdict, but may leave a place in doubt.</source>
      <translation>این‌ها نتیجه را تغییر نمی‌دهند، اما ممکن است موقعیت را مورد تردید بگذارند.</translation>
    </message>
    <message>
      <source>Abstract tests</source>
      <translation>آزمون‌های نظری</translation>
    </message>
    <message>
      <source>Test</source>
      <translation>آزمون</translation>
    </message>
    <message>
      <source>Purpose</source>
      <translation>هدف</translation>
    </message>
    <message>
      <source>Passed</source>
      <translation>قبول</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>مردود</translation>
    </message>
    <message>
      <source>Tests A are those of ISO 6709:2008. Tests В are those of ISO 6709:2022, numbered as in GOST R 72181-2025. An invalid string counts only under the test that it failed first. A string with no CRS, or an unknown one, may conform but fails a test.</source>
      <translation>آزمون‌های A از ‪ISO 6709:2008‬ هستند. آزمون‌های В از ‪ISO 6709:2022‬ هستند و مطابق ‪GOST R 72181-2025‬ شماره‌گذاری شده‌اند. رشته نامعتبر فقط در نخستین آزمونی که در آن مردود شده شمرده می‌شود. رشته بدون سیستم مرجع یا با سیستم مرجع ناشناخته مجاز است، اما در یک آزمون مردود می‌شود.</translation>
    </message>
    <message>
      <source>What was checked</source>
      <translation>آنچه بررسی شد</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>تاریخ</translation>
    </message>
    <message>
      <source>Rows</source>
      <translation>ردیف‌ها</translation>
    </message>
    <message>
      <source>There are no rows to check.</source>
      <translation>ردیفی برای بررسی وجود ندارد.</translation>
    </message>
    <message>
      <source>The field does not conform. Rows to correct: {count} of {total}.</source>
      <translation>فیلد منطبق نیست. ردیف‌های نیازمند اصلاح: {count} از {total}.</translation>
    </message>
    <message>
      <source>Every string has the standard's form, but some fail an abstract test.</source>
      <translation>همهٔ رشته‌ها قالب استاندارد را دارند، اما برخی در یک آزمون نظری مردود می‌شوند.</translation>
    </message>
    <message>
      <source>Every string conforms, and passes its abstract tests.</source>
      <translation>همهٔ رشته‌ها منطبق‌اند و آزمون‌های نظری را می‌گذرانند.</translation>
    </message>
    <message>
      <source>Rows ({count}): {numbers}</source>
      <translation>ردیف‌ها ({count}): {numbers}</translation>
    </message>
    <message>
      <source>Row</source>
      <translation>ردیف</translation>
    </message>
    <message>
      <source>String</source>
      <translation>رشته</translation>
    </message>
    <message>
      <source>Clause</source>
      <translation>بند</translation>
    </message>
    <message>
      <source>Problem</source>
      <translation>مشکل</translation>
    </message>
    <message>
      <source>Correction</source>
      <translation>اصلاح</translation>
    </message>
    <message>
      <source>N</source>
      <translation>ش</translation>
    </message>
    <message>
      <source>Provinces</source>
      <translation>استان‌ها</translation>
    </message>
    <message>
      <source>Axes, in the order of a string</source>
      <translation>محورها، به ترتیب آمدن در رشته</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>نام</translation>
    </message>
    <message>
      <source>Abbreviation</source>
      <translation>اختصار</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>جهت</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>واحد</translation>
    </message>
    <message>
      <source>Identifier</source>
      <translation>شناسه</translation>
    </message>
    <message>
      <source>Class A tests (ISO 19111 Annex A)</source>
      <translation>آزمون‌های طبقه A (پیوست A از ISO 19111)</translation>
    </message>
    <message>
      <source>Tied to</source>
      <translation>متصل به</translation>
    </message>
    <message>
      <source>from July 2025</source>
      <translation>از ژوئیه 2025</translation>
    </message>
    <message>
      <source>before July 2025</source>
      <translation>پیش از ژوئیه 2025</translation>
    </message>
    <message>
      <source>uncertain</source>
      <translation>نامطمئن</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>نوع</translation>
    </message>
    <message>
      <source>Conversion</source>
      <translation>تبدیل در یک سطح مبنا</translation>
    </message>
    <message>
      <source>Transformation</source>
      <translation>تبدیل بین دو سطح مبنا</translation>
    </message>
    <message>
      <source>geographic</source>
      <translation>جغرافیایی</translation>
    </message>
    <message>
      <source>geocentric</source>
      <translation>ژئوسنتریک</translation>
    </message>
    <message>
      <source>projected</source>
      <translation>تصویرشده</translation>
    </message>
    <message>
      <source>vertical</source>
      <translation>ارتفاعی</translation>
    </message>
    <message>
      <source>compound</source>
      <translation>مرکب</translation>
    </message>
    <message>
      <source>engineering</source>
      <translation>مهندسی</translation>
    </message>
    <message>
      <source>Datum type</source>
      <translation>نوع سطح مبنا</translation>
    </message>
    <message>
      <source>geodetic</source>
      <translation>ژئودتیک</translation>
    </message>
    <message>
      <source>Anchor point</source>
      <translation>نقطه مهار</translation>
    </message>
    <message>
      <source>Realization epoch</source>
      <translation>اپک عینیت‌یافتن</translation>
    </message>
    <message>
      <source>Members of the ensemble</source>
      <translation>اعضای مجموعه</translation>
    </message>
    <message>
      <source>Accuracy</source>
      <translation>دقت</translation>
    </message>
    <message>
      <source>Datum</source>
      <translation>سطح مبنا</translation>
    </message>
    <message>
      <source>Prime meridian</source>
      <translation>نصف‌النهار مرجع</translation>
    </message>
    <message>
      <source>Longitude from Greenwich</source>
      <translation>طول از گرینویچ</translation>
    </message>
    <message>
      <source>Inverse flattening</source>
      <translation>معکوس فشردگی</translation>
    </message>
    <message>
      <source>Semi-major axis</source>
      <translation>نصف قطر اطول</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>شکل</translation>
    </message>
    <message>
      <source>ellipsoid</source>
      <translation>بیضوی</translation>
    </message>
    <message>
      <source>sphere</source>
      <translation>کره</translation>
    </message>
    <message>
      <source>Ellipsoid</source>
      <translation>بیضوی</translation>
    </message>
    <message>
      <source>no code; the system of the axes {axes}</source>
      <translation>بدون کد؛ دستگاه محورهای {axes}</translation>
    </message>
    <message>
      <source>Dimension</source>
      <translation>تعداد ابعاد</translation>
    </message>
    <message>
      <source>Axis</source>
      <translation>محور</translation>
    </message>
    <message>
      <source>Coordinate system</source>
      <translation>سیستم مختصات</translation>
    </message>
    <message>
      <source>not in PROJ's database or the definition</source>
      <translation>در پایگاه داده PROJ یا در تعریف نیامده است</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>پارامتر</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>مقدار</translation>
    </message>
    <message>
      <source>Completeness</source>
      <translation>کامل بودن</translation>
    </message>
    <message>
      <source>Maximum occurrence</source>
      <translation>حداکثر وقوع</translation>
    </message>
    <message>
      <source>Data types</source>
      <translation>انواع داده</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>واحدها</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>روش</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>فرمول</translation>
    </message>
    <message>
      <source>See the method {code}</source>
      <translation>روش {code} را ببینید</translation>
    </message>
    <message>
      <source>Number of parameters</source>
      <translation>تعداد پارامترها</translation>
    </message>
    <message>
      <source>Scope</source>
      <translation>دامنه کاربرد</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>منطقه اعتبار</translation>
    </message>
    <message>
      <source>Citation</source>
      <translation>استناد</translation>
    </message>
    <message>
      <source>(longitude {west}° to {east}°, latitude {south}° to {north}°)</source>
      <translation>(طول جغرافیایی {west} تا {east} درجه، عرض جغرافیایی {south} تا {north} درجه)</translation>
    </message>
    <message>
      <source>From {source} to {target}</source>
      <translation>از {source} به {target}</translation>
    </message>
    <message>
      <source>PROJ's database has no operation between these CRSs.</source>
      <translation>پایگاه داده PROJ هیچ عملیاتی بین این دو سیستم مرجع ندارد.</translation>
    </message>
    <message>
      <source>Version</source>
      <translation>نسخه</translation>
    </message>
    <message>
      <source>Class B tests (ISO 19111 Annex A)</source>
      <translation>آزمون‌های طبقه B (پیوست A از ISO 19111)</translation>
    </message>
    <message>
      <source>none</source>
      <translation>هیچ</translation>
    </message>
    <message>
      <source>concatenated operation</source>
      <translation>عملیات زنجیروار</translation>
    </message>
    <message>
      <source>Number of steps</source>
      <translation>تعداد مراحل</translation>
    </message>
    <message>
      <source>Missing grids</source>
      <translation>شبکه‌های ناموجود</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>مرحله</translation>
    </message>
    <message>
      <source>conversion</source>
      <translation>تبدیل در یک سطح مبنا</translation>
    </message>
    <message>
      <source>transformation</source>
      <translation>تبدیل بین دو سطح مبنا</translation>
    </message>
    <message>
      <source>applied from its target to its source</source>
      <translation>از مقصد به مبدأ اعمال می‌شود</translation>
    </message>
    <message>
      <source>valid</source>
      <translation>معتبر</translation>
    </message>
    <message>
      <source>superseded</source>
      <translation>جایگزین‌شده</translation>
    </message>
    <message>
      <source>retired</source>
      <translation>ابطال‌شده</translation>
    </message>
    <message>
      <source>added</source>
      <translation>افزوده شد</translation>
    </message>
    <message>
      <source>clarified</source>
      <translation>شفاف‌سازی شد</translation>
    </message>
    <message>
      <source>position vector (EPSG method 9606)</source>
      <translation>بردار موقعیت (روش 9606 در EPSG)</translation>
    </message>
    <message>
      <source>coordinate frame (EPSG method 9607)</source>
      <translation>چارچوب مختصات (روش 9607 در EPSG)</translation>
    </message>
    <message>
      <source>similarity transformation (EPSG method 9621)</source>
      <translation>تبدیل تشابه (روش 9621 در EPSG)</translation>
    </message>
    <message>
      <source>vertical offset (EPSG method 9616)</source>
      <translation>جابه‌جایی ارتفاعی (روش 9616 در EPSG)</translation>
    </message>
    <message>
      <source>Easting of the site's origin</source>
      <translation>مختصات شرقی مبدأ کارگاه</translation>
    </message>
    <message>
      <source>Northing of the site's origin</source>
      <translation>مختصات شمالی مبدأ کارگاه</translation>
    </message>
    <message>
      <source>Grid bearing of the site's north, in degrees</source>
      <translation>گرای شبکه‌ای شمال کارگاه بر حسب درجه</translation>
    </message>
    <message>
      <source>Scale factor</source>
      <translation>ضریب مقیاس</translation>
    </message>
    <message>
      <source>Offset in metres</source>
      <translation>جابه‌جایی بر حسب متر</translation>
    </message>
    <message>
      <source>Register</source>
      <translation>دفتر ثبت</translation>
    </message>
    <message>
      <source>Owner</source>
      <translation>مالک</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>وضعیت</translation>
    </message>
    <message>
      <source>Aliases</source>
      <translation>نام‌های مستعار</translation>
    </message>
    <message>
      <source>Successor</source>
      <translation>مدخل جایگزین</translation>
    </message>
    <message>
      <source>Source citation</source>
      <translation>استناد به منبع</translation>
    </message>
    <message>
      <source>Definition</source>
      <translation>تعریف</translation>
    </message>
    <message>
      <source>Axis order</source>
      <translation>ترتیب محورها</translation>
    </message>
    <message>
      <source>Accuracy in metres</source>
      <translation>دقت (متر)</translation>
    </message>
    <message>
      <source>Reversible</source>
      <translation>برگشت‌پذیر</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>بله</translation>
    </message>
    <message>
      <source>no</source>
      <translation>خیر</translation>
    </message>
    <message>
      <source>Translation X, Y, Z in metres</source>
      <translation>انتقال ‪X, Y, Z‬ بر حسب متر</translation>
    </message>
    <message>
      <source>geocentric translations (EPSG method 9603)</source>
      <translation>انتقال‌های ژئوسنتریک (روش 9603 در EPSG)</translation>
    </message>
    <message>
      <source>Rotation X, Y, Z in arc-seconds</source>
      <translation>دوران ‪X, Y, Z‬ بر حسب ثانیه کمانی</translation>
    </message>
    <message>
      <source>Scale difference in ppm</source>
      <translation>اختلاف مقیاس بر حسب ppm</translation>
    </message>
    <message>
      <source>The two have the same horizontal CRS.</source>
      <translation>سیستم مرجع مسطحاتی هر دو یکی است.</translation>
    </message>
    <message>
      <source>EPSG:6960 has the official parameters of Decision 05/2007/QĐ-BTNMT, although EPSG's text on its scope says otherwise.</source>
      <translation>تبدیل ‪EPSG:6960‬ پارامترهای رسمی مصوبه ‪05/2007/QĐ-BTNMT‬ را دارد، هرچند متن EPSG درباره دامنه کاربرد آن چیز دیگری می‌گوید.</translation>
    </message>
    <message>
      <source>Each point takes the first of these whose area holds it.</source>
      <translation>برای هر نقطه نخستین موردی به کار می‌رود که منطقه‌اش آن را در بر دارد.</translation>
    </message>
    <message>
      <source>A point outside them all takes this one, with a warning.</source>
      <translation>برای نقطهٔ بیرون از همهٔ آن‌ها این مورد با هشدار به کار می‌رود.</translation>
    </message>
    <message>
      <source>A point outside them all takes the nearest, with a warning.</source>
      <translation>برای نقطهٔ بیرون از همهٔ آن‌ها نزدیک‌ترین مورد با هشدار به کار می‌رود.</translation>
    </message>
    <message>
      <source>Chosen by</source>
      <translation>مبنای انتخاب</translation>
    </message>
    <message>
      <source>the project or the register</source>
      <translation>پروژه یا دفتر ثبت</translation>
    </message>
    <message>
      <source>default</source>
      <translation>پیش‌فرض</translation>
    </message>
    <message>
      <source>not stated</source>
      <translation>ذکر نشده</translation>
    </message>
    <message>
      <source>Heights</source>
      <translation>ارتفاع‌ها</translation>
    </message>
    <message>
      <source>An ellipsoidal height is transformed together with its point.</source>
      <translation>ارتفاع بیضوی همراه با نقطه تبدیل می‌شود.</translation>
    </message>
    <message>
      <source>The heights have the same datum. Only their unit or direction can change.</source>
      <translation>ارتفاع‌ها سطح مبنای یکسان دارند. تنها یکا یا جهت آن‌ها ممکن است تغییر کند.</translation>
    </message>
    <message>
      <source>PROJ takes heights from {source} to {target}, where it has an operation or grid.</source>
      <translation>PROJ هر جا عملیات یا شبکه‌ای داشته باشد ارتفاع‌ها را از {source} به {target} می‌برد.</translation>
    </message>
    <message>
      <source>A height gains</source>
      <translation>افزوده به ارتفاع</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>ضلع</translation>
    </message>
    <message>
      <source>Shape {number}</source>
      <translation>شکل {number}</translation>
    </message>
    <message>
      <source>Hole {hole}</source>
      <translation>حفره {hole}</translation>
    </message>
    <message>
      <source>Outer boundary</source>
      <translation>مرز بیرونی</translation>
    </message>
    <message>
      <source>Part {part}, hole {hole}</source>
      <translation>بخش {part}، حفره {hole}</translation>
    </message>
    <message>
      <source>Part {part}</source>
      <translation>بخش {part}</translation>
    </message>
    <message>
      <source>Corner {corner}: {problem}</source>
      <translation>رأس {corner}: {problem}</translation>
    </message>
    <message>
      <source>Sides and areas are measured on the grid.</source>
      <translation>ضلع‌ها و مساحت‌ها روی صفحه تصویر محاسبه شده‌اند.</translation>
    </message>
    <message>
      <source>Sides and areas are measured on the ellipsoid.</source>
      <translation>ضلع‌ها و مساحت‌ها روی بیضوی محاسبه شده‌اند.</translation>
    </message>
    <message>
      <source>Areas on the grid of {crs} differ here from those on the ground by more than 2%. Set TARGET_CRS to a local grid, or to latitude and longitude.</source>
      <translation>در اینجا مساحت‌ها روی صفحه تصویر {crs} بیش از 2% با مساحت زمینی فرق دارند. در TARGET_CRS یک سیستم تصویر محلی یا عرض و طول جغرافیایی را بگذارید.</translation>
    </message>
    <message>
      <source>Its side crosses the edge of the map in {crs}. Choose another TARGET_CRS.</source>
      <translation>ضلع آن از لبه نقشه در {crs} می‌گذرد. برای TARGET_CRS سیستم دیگری انتخاب کنید.</translation>
    </message>
    <message>
      <source>iso_height is empty where the height could not be transformed.</source>
      <translation>هر جا ارتفاع تبدیل نشده، iso_height خالی است.</translation>
    </message>
    <message>
      <source>The boundary that starts at {corner} crosses itself, so its area may be wrong.</source>
      <translation>مرزی که از {corner} آغاز می‌شود خودش را قطع می‌کند، بنابراین مساحت آن ممکن است نادرست باشد.</translation>
    </message>
    <message>
      <source>Southing ({unit})</source>
      <translation>مختصات جنوبی ({unit})</translation>
    </message>
    <message>
      <source>Westing ({unit})</source>
      <translation>مختصات غربی ({unit})</translation>
    </message>
    <message>
      <source>Corner table</source>
      <translation>جدول مختصات رأس‌ها</translation>
    </message>
    <message>
      <source>Coordinate reference system: {crs}</source>
      <translation>سیستم مرجع مختصات: {crs}</translation>
    </message>
    <message>
      <source>Epoch of the coordinates: {epoch}</source>
      <translation>اپک مختصات: {epoch}</translation>
    </message>
    <message>
      <source>Heights: {datum}</source>
      <translation>ارتفاع‌ها: {datum}</translation>
    </message>
    <message>
      <source>Northing ({unit})</source>
      <translation>مختصات شمالی ({unit})</translation>
    </message>
    <message>
      <source>Easting ({unit})</source>
      <translation>مختصات شرقی ({unit})</translation>
    </message>
    <message>
      <source>Side on the grid (m)</source>
      <translation>طول ضلع روی صفحه تصویر (متر)</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>عرض جغرافیایی</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>طول جغرافیایی</translation>
    </message>
    <message>
      <source>Side on the ellipsoid (m)</source>
      <translation>طول ضلع روی بیضوی (متر)</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>بخش</translation>
    </message>
    <message>
      <source>Ring</source>
      <translation>حلقه</translation>
    </message>
    <message>
      <source>Corner</source>
      <translation>رأس</translation>
    </message>
    <message>
      <source>Height (m)</source>
      <translation>ارتفاع (متر)</translation>
    </message>
    <message>
      <source>ISO 6709 string</source>
      <translation>رشته ISO 6709</translation>
    </message>
    <message>
      <source>Area (m²)</source>
      <translation>مساحت (متر مربع)</translation>
    </message>
    <message>
      <source>Perimeter (m)</source>
      <translation>محیط (متر)</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>طول (متر)</translation>
    </message>
    <message>
      <source>Central meridian {meridian}, {width}° zone, scale factor {scale}</source>
      <translation>نصف‌النهار مرکزی {meridian}، قاچ {width} درجه، ضریب مقیاس {scale}</translation>
    </message>
    <message>
      <source>Central meridian {meridian}, scale factor {scale}</source>
      <translation>نصف‌النهار مرکزی {meridian}، ضریب مقیاس {scale}</translation>
    </message>
    <message>
      <source>The feature has no geometry.</source>
      <translation>عارضه هندسه ندارد.</translation>
    </message>
    <message>
      <source>No feature could be written. {problem}</source>
      <translation>هیچ عارضه‌ای نوشته نشد. {problem}</translation>
    </message>
    <message>
      <source>The 2008 notation needs a CRS with a code and with degrees, so it cannot name {crs}. Choose the 2022 notation, or WGS 84 as the CRS.</source>
      <translation>نمادگذاری 2008 به سیستم مرجعی دارای کد و با واحد درجه نیاز دارد و نمی‌تواند {crs} را ذکر کند. نمادگذاری 2022 یا سیستم مرجع WGS 84 را انتخاب کنید.</translation>
    </message>
    <message>
      <source>The 2008 notation cannot hold WKT. Choose 2022, or another IDENTIFIER.</source>
      <translation>نمادگذاری 2008 از WKT پشتیبانی نمی‌کند. نمادگذاری 2022 یا IDENTIFIER دیگری انتخاب کنید.</translation>
    </message>
    <message>
      <source>A geocentric CRS needs an ellipsoidal height, and no operation gives one.</source>
      <translation>سیستم مرجع ژئوسنتریک به ارتفاع بیضوی نیاز دارد و هیچ عملیاتی آن را به دست نمی‌دهد.</translation>
    </message>
    <message>
      <source>{crs} has a time axis, so it needs TIME_FIELD.</source>
      <translation>سیستم {crs} محور زمان دارد و به TIME_FIELD نیاز دارد.</translation>
    </message>
    <message>
      <source>In XML, all vertices of a feature need a height, or none.</source>
      <translation>در XML، یا همه رأس‌های عارضه باید ارتفاع داشته باشند یا هیچ‌کدام.</translation>
    </message>
    <message>
      <source>Z has no vertical CRS, and is taken as {heights}. Set VERTICAL_CRS if it is not.</source>
      <translation>مقدار Z سیستم مرجع ارتفاعی ندارد و {heights} فرض می‌شود. اگر چنین نیست، VERTICAL_CRS را تنظیم کنید.</translation>
    </message>
    <message>
      <source>The height is marked as above sea level or the geoid, but is written as an ellipsoidal one, which may be 100 m away. Name its datum in VERTICAL_CRS.</source>
      <translation>ارتفاع نسبت به سطح دریا یا ژئوئید علامت خورده، اما به صورت ارتفاع بیضوی نوشته می‌شود که ممکن است 100 متر اختلاف داشته باشد. سطح مبنای آن را در VERTICAL_CRS مشخص کنید.</translation>
    </message>
    <message>
      <source>The height is left out, because {crs} has no registered 3D form. To keep a bare Z, name its datum in VERTICAL_CRS, such as EPSG:5727 for Hòn Dấu.</source>
      <translation>ارتفاع حذف می‌شود، زیرا {crs} شکل سه‌بعدی ثبت‌شده‌ای ندارد. برای حفظ ارتفاع با سطح مبنای نامعلوم، سطح مبنای آن را در VERTICAL_CRS مشخص کنید، مانند ‪EPSG:5727‬ برای Hòn Dấu.</translation>
    </message>
    <message>
      <source>The ellipsoidal height is left out, because {crs} has no registered 3D form. To keep it, choose a 2022 notation and set IDENTIFIER to wkt.</source>
      <translation>ارتفاع بیضوی حذف می‌شود، زیرا {crs} شکل سه‌بعدی ثبت‌شده‌ای ندارد. برای حفظ آن، یک نمادگذاری 2022 انتخاب کنید و IDENTIFIER را wkt بگذارید.</translation>
    </message>
    <message>
      <source>Z is taken as metres up, and converted to the unit and direction of {crs}. If it is in those already, set Z_UNITS to vertical-crs.</source>
      <translation>مقدار Z بر حسب متر و رو به بالا فرض و به یکا و جهت {crs} تبدیل می‌شود. اگر از پیش چنین است، Z_UNITS را vertical-crs بگذارید.</translation>
    </message>
    <message>
      <source>Z_UNITS is not used, because the layer says that its Z is in metres up.</source>
      <translation>پارامتر Z_UNITS به کار نمی‌رود، زیرا لایه می‌گوید Z آن بر حسب متر و رو به بالاست.</translation>
    </message>
    <message>
      <source>The height keeps its own datum, {own}, and is not relabelled as {other}.</source>
      <translation>ارتفاع همان‌گونه که هست، یعنی {own}، نوشته می‌شود، نه به‌صورت {other}.</translation>
    </message>
    <message>
      <source>human-2008 names no CRS. Readers will assume WGS 84, but this is {crs}.</source>
      <translation>نمادگذاری ‪human-2008‬ سیستم مرجع را ذکر نمی‌کند. خواننده آن را WGS 84 فرض می‌کند، در حالی که {crs} است.</translation>
    </message>
    <message>
      <source>The epoch is left out. Only the 2022 notations hold one.</source>
      <translation>اپک حذف می‌شود. فقط نمادگذاری‌های 2022 اپک دارند.</translation>
    </message>
    <message>
      <source>The time is left out. Only the 2022 notations hold one.</source>
      <translation>زمان حذف می‌شود. فقط نمادگذاری‌های 2022 زمان دارند.</translation>
    </message>
    <message>
      <source>The layer's CRS has the epoch {own}. Its points are labelled {epoch}, and are not moved.</source>
      <translation>اپک سیستم مرجع لایه {own} است. نقطه‌ها با اپک {epoch} نوشته می‌شوند، اما جابه‌جا نمی‌شوند.</translation>
    </message>
    <message>
      <source>The last digit stands for {written} m, but the string gave only {given} m.</source>
      <translation>رقم آخر برابر {written} متر است، اما قدرت تفکیک رشته اصلی فقط {given} متر بود.</translation>
    </message>
    <message>
      <source>Arcs are turned into straight sides, which stay within {resolution} m of them.</source>
      <translation>کمان‌ها به ضلع‌های مستقیمی تبدیل می‌شوند که حداکثر {resolution} متر از آن‌ها فاصله دارند.</translation>
    </message>
    <message>
      <source>A feature has several lines, and its string does not show where one ends. A corner table keeps them apart.</source>
      <translation>یک عارضه چند خط دارد و رشته آن نشان نمی‌دهد هر خط کجا تمام می‌شود. جدول گوشه‌ها آن‌ها را جدا نگه می‌دارد.</translation>
    </message>
    <message>
      <source>Captured points</source>
      <translation>نقاط برداشت‌شده</translation>
    </message>
    <message>
      <source>Enter goes to a point, and Delete removes it.</source>
      <translation>Enter به نقطه می‌رود و Delete آن را حذف می‌کند.</translation>
    </message>
    <message>
      <source>Copy all</source>
      <translation>کپی همه</translation>
    </message>
    <message>
      <source>Make layer</source>
      <translation>ایجاد لایه</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>پاک کردن</translation>
    </message>
    <message>
      <source>Bring back the removed points</source>
      <translation>بازگرداندن نقاط حذف‌شده</translation>
    </message>
    <message>
      <source>Select a point layer and turn on its editing first.</source>
      <translation>ابتدا یک لایه نقطه‌ای انتخاب و ویرایش آن را فعال کنید.</translation>
    </message>
    <message>
      <source>The layer has no Z, so the height is left out.</source>
      <translation>لایه Z ندارد؛ بنابراین ارتفاع حذف می‌شود.</translation>
    </message>
    <message>
      <source>Add ISO 6709 point</source>
      <translation>افزودن نقطه ISO 6709</translation>
    </message>
    <message>
      <source>The layer did not take the point.</source>
      <translation>لایه نقطه را نپذیرفت.</translation>
    </message>
    <message>
      <source>Added to {layer}.</source>
      <translation>به {layer} افزوده شد.</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>کپی</translation>
    </message>
    <message>
      <source>Go to coordinates (ISO 6709)</source>
      <translation>رفتن به مختصات (ISO 6709)</translation>
    </message>
    <message>
      <source>An ISO 6709 string, a pair of numbers or a map link. Enter goes to the point.</source>
      <translation>یک رشته ISO 6709، یک جفت عدد یا پیوند نقشه. Enter به نقطه می‌رود.</translation>
    </message>
    <message>
      <source>Epoch</source>
      <translation>اپک</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>زمان</translation>
    </message>
    <message>
      <source>Resolution</source>
      <translation>قدرت تفکیک</translation>
    </message>
    <message>
      <source>Not ISO 6709</source>
      <translation>غیر از ISO 6709</translation>
    </message>
    <message>
      <source>Easting</source>
      <translation>مختصات شرقی</translation>
    </message>
    <message>
      <source>Northing</source>
      <translation>مختصات شمالی</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>ارتفاع</translation>
    </message>
    <message>
      <source>Ellipsoidal height</source>
      <translation>ارتفاع بیضوی</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>عمق</translation>
    </message>
    <message>
      <source>Resolution follows the map scale</source>
      <translation>قدرت تفکیک متناسب با مقیاس نقشه</translation>
    </message>
    <message>
      <source>Copy ISO 6709 string</source>
      <translation>کپی رشته ISO 6709</translation>
    </message>
    <message>
      <source>VN-2000 zone…</source>
      <translation>زون VN-2000…</translation>
    </message>
    <message>
      <source>Or swapped:</source>
      <translation>یا با ترتیب وارونه:</translation>
    </message>
    <message>
      <source>Did you mean:</source>
      <translation>آیا منظورتان این بود:</translation>
    </message>
    <message>
      <source>Coordinates</source>
      <translation>مختصات</translation>
    </message>
    <message>
      <source>Paste or type coordinates</source>
      <translation>مختصات را بچسبانید یا بنویسید</translation>
    </message>
    <message>
      <source>Zoom to</source>
      <translation>بزرگ‌نمایی</translation>
    </message>
    <message>
      <source>Add to layer</source>
      <translation>افزودن به لایه</translation>
    </message>
    <message>
      <source>Add the point to the layer being edited</source>
      <translation>افزودن نقطه به لایه در حال ویرایش</translation>
    </message>
    <message>
      <source>These are grid coordinates, and they do not name their zone.</source>
      <translation>این‌ها مختصات شبکه‌ای‌اند و قاچ خود را نام نمی‌برند.</translation>
    </message>
    <message>
      <source>X is north to some, and east to others.</source>
      <translation>X برای برخی شمال و برای برخی شرق است.</translation>
    </message>
    <message>
      <source>In {crs}: {place}</source>
      <translation>در {crs}: {place}</translation>
    </message>
    <message>
      <source>North first, in {crs}: {place}</source>
      <translation>ابتدا شمال، در {crs}: {place}</translation>
    </message>
    <message>
      <source>East first, in {crs}: {place}</source>
      <translation>ابتدا شرق، در {crs}: {place}</translation>
    </message>
    <message>
      <source>Another CRS…</source>
      <translation>سیستم مرجع دیگر…</translation>
    </message>
    <message>
      <source>Layer CRS</source>
      <translation>سیستم مرجع لایه</translation>
    </message>
    <message>
      <source>The heights of {layer} are left out until you say what they are measured from.</source>
      <translation>ارتفاع‌های {layer} تا وقتی مبنای آن‌ها را مشخص نکنید نوشته نمی‌شوند.</translation>
    </message>
    <message>
      <source>The CRS of {layer} already says what its heights are: {heights}.</source>
      <translation>سیستم مرجع {layer} ارتفاع‌های آن را مشخص کرده است: {heights}.</translation>
    </message>
    <message>
      <source>Another datum…</source>
      <translation>مبنای دیگر…</translation>
    </message>
    <message>
      <source>Code or name of a vertical CRS, such as EPSG:5705:</source>
      <translation>کد یا نام سیستم مرجع ارتفاعی، مانند EPSG:5705:</translation>
    </message>
    <message>
      <source>Datum of heights</source>
      <translation>مبنای ارتفاع</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>انتخاب کنید…</translation>
    </message>
    <message>
      <source>The ellipsoid (raw GNSS heights)</source>
      <translation>بیضوی (ارتفاع خام GNSS)</translation>
    </message>
    <message>
      <source>Leave the heights out</source>
      <translation>ارتفاع‌ها نوشته نشوند</translation>
    </message>
    <message>
      <source>The layer remembers this, and the project saves it.</source>
      <translation>لایه این را به خاطر می‌سپارد و همراه پروژه ذخیره می‌شود.</translation>
    </message>
    <message>
      <source>Unit of Z</source>
      <translation>واحد Z</translation>
    </message>
    <message>
      <source>{unit}, downwards</source>
      <translation>{unit}، رو به پایین</translation>
    </message>
    <message>
      <source>{unit}, upwards</source>
      <translation>{unit}، رو به بالا</translation>
    </message>
    <message>
      <source>What are the heights of {layer} measured from? The layer remembers your answer.</source>
      <translation>ارتفاع‌های {layer} از چه مبنایی اندازه‌گیری شده‌اند؟ لایه پاسخ شما را به خاطر می‌سپارد.</translation>
    </message>
    <message>
      <source>Choose</source>
      <translation>انتخاب</translation>
    </message>
    <message>
      <source>{layer} has no heights.</source>
      <translation>{layer} ارتفاع ندارد.</translation>
    </message>
    <message>
      <source>Datum of heights…</source>
      <translation>مبنای ارتفاع…</translation>
    </message>
    <message>
      <source>Readable 2008</source>
      <translation>خوانا 2008</translation>
    </message>
    <message>
      <source>Readable 2022</source>
      <translation>خوانا 2022</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>خودکار</translation>
    </message>
    <message>
      <source>“Automatic” writes a survey grid as a grid, in 2022, and anything else in 2008.</source>
      <translation>«خودکار» مختصات شبکه‌ای را به همان صورت با نمادگذاری 2022 و بقیه را با 2008 می‌نویسد.</translation>
    </message>
    <message>
      <source>Degrees</source>
      <translation>درجه</translation>
    </message>
    <message>
      <source>Degrees and minutes</source>
      <translation>درجه و دقیقه</translation>
    </message>
    <message>
      <source>Degrees, minutes and seconds</source>
      <translation>درجه، دقیقه و ثانیه</translation>
    </message>
    <message>
      <source>Usual for the notation</source>
      <translation>مطابق معمول نمادگذاری</translation>
    </message>
    <message>
      <source>Short code</source>
      <translation>کد کوتاه</translation>
    </message>
    <message>
      <source>Metres, upwards</source>
      <translation>متر، رو به بالا</translation>
    </message>
    <message>
      <source>As the datum counts</source>
      <translation>مطابق مبنای ارتفاع</translation>
    </message>
    <message>
      <source>Project CRS</source>
      <translation>سیستم مرجع پروژه</translation>
    </message>
    <message>
      <source>Custom CRS</source>
      <translation>سیستم مرجع سفارشی</translation>
    </message>
    <message>
      <source>Warnings ({count})</source>
      <translation>هشدارها ({count})</translation>
    </message>
    <message>
      <source>Lines copied: {count}.</source>
      <translation>خط‌های کپی‌شده: {count}.</translation>
    </message>
    <message>
      <source>Copied {text}</source>
      <translation>کپی شد: {text}</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>بستن</translation>
    </message>
    <message>
      <source>This is {crs}, about {metres} m from GPS. For GPS, choose WGS 84 as the CRS.</source>
      <translation>این مختصات در {crs} است و حدود {metres} متر با GPS فاصله دارد. برای GPS سیستم مرجع WGS 84 را انتخاب کنید.</translation>
    </message>
    <message>
      <source>Show rejected rows</source>
      <translation>نمایش ردیف‌های ردشده</translation>
    </message>
    <message>
      <source>The work was stopped, because its project was closed.</source>
      <translation>کار متوقف شد، زیرا پروژه آن بسته شد.</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>لغو شد.</translation>
    </message>
    <message>
      <source>Polygons imported: {done}. Rows rejected: {rejected}.</source>
      <translation>چندضلعی‌های واردشده: {done}. ردیف‌های ردشده: {rejected}.</translation>
    </message>
    <message>
      <source>Lines imported: {done}. Rows rejected: {rejected}.</source>
      <translation>خط‌های واردشده: {done}. ردیف‌های ردشده: {rejected}.</translation>
    </message>
    <message>
      <source>Points imported: {done}. Rows rejected: {rejected}.</source>
      <translation>نقاط واردشده: {done}. ردیف‌های ردشده: {rejected}.</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>لغو</translation>
    </message>
    <message>
      <source>Order of coordinates</source>
      <translation>ترتیب مختصات</translation>
    </message>
    <message>
      <source>North first</source>
      <translation>ابتدا شمال</translation>
    </message>
    <message>
      <source>East first</source>
      <translation>ابتدا شرق</translation>
    </message>
    <message>
      <source>Group by</source>
      <translation>گروه‌بندی بر اساس</translation>
    </message>
    <message>
      <source>“{label}”</source>
      <translation>«{label}»</translation>
    </message>
    <message>
      <source>Roles of the columns</source>
      <translation>نقش ستون‌ها</translation>
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation>سیستم مرجع مختصات</translation>
    </message>
    <message>
      <source>VN-2000 zone</source>
      <translation>زون VN-2000</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>جست‌وجو</translation>
    </message>
    <message>
      <source>Province or meridian, with or without diacritics</source>
      <translation>استان یا نصف‌النهار، با نشانه‌های حروف ویتنامی یا بدون آن‌ها</translation>
    </message>
    <message>
      <source>Province</source>
      <translation>استان</translation>
    </message>
    <message>
      <source>Central meridian</source>
      <translation>نصف‌النهار مرکزی</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>دوره</translation>
    </message>
    <message>
      <source>The meridians from July 2025 follow secondary accounts of Circular 24/2025, which is about administrative maps. Cadastral maps may keep the old ones. Check the meridian against your own documents.</source>
      <translation>نصف‌النهارهای ژوئیه 2025 به بعد بر پایه منابع دست‌دوم درباره بخشنامه ‪24/2025‬ هستند که به نقشه‌های تقسیمات کشوری مربوط است. نقشه‌های کاداستر ممکن است نصف‌النهارهای قدیم را حفظ کنند. نصف‌النهار را با مدارک خود تطبیق دهید.</translation>
    </message>
    <message>
      <source>now in {province}</source>
      <translation>اکنون جزو {province}</translation>
    </message>
    <message>
      <source>The sources disagree on this meridian.</source>
      <translation>منابع درباره این نصف‌النهار اختلاف دارند.</translation>
    </message>
    <message>
      <source>Copy a point from the map</source>
      <translation>کپی نقطه از نقشه</translation>
    </message>
    <message>
      <source>Import strings…</source>
      <translation>وارد کردن رشته‌ها…</translation>
    </message>
    <message>
      <source>Rejected rows…</source>
      <translation>ردیف‌های ردشده…</translation>
    </message>
    <message>
      <source>Export strings or a corner table…</source>
      <translation>صدور رشته‌ها یا جدول رئوس…</translation>
    </message>
    <message>
      <source>Copy selection as strings</source>
      <translation>کپی عوارض انتخابی به‌صورت رشته</translation>
    </message>
    <message>
      <source>ISO 6709 panel</source>
      <translation>پنل ISO 6709</translation>
    </message>
    <message>
      <source>Register of CRSs…</source>
      <translation>دفتر ثبت سیستم‌های مرجع…</translation>
    </message>
    <message>
      <source>Options…</source>
      <translation>گزینه‌ها…</translation>
    </message>
    <message>
      <source>Help</source>
      <translation>راهنما</translation>
    </message>
    <message>
      <source>Select a vector layer with geometry first.</source>
      <translation>ابتدا یک لایه برداری دارای هندسه انتخاب کنید.</translation>
    </message>
    <message>
      <source>Nothing is selected in {layer}.</source>
      <translation>در {layer} چیزی انتخاب نشده است.</translation>
    </message>
    <message>
      <source>Copy the whole layer</source>
      <translation>کپی کل لایه</translation>
    </message>
    <message>
      <source>Strings copied: {count}.</source>
      <translation>رشته‌های کپی‌شده: {count}.</translation>
    </message>
    <message>
      <source>Features left out: {count}.</source>
      <translation>عوارض کنارگذاشته‌شده: {count}.</translation>
    </message>
    <message>
      <source>Copy the table, to paste it into a document or a spreadsheet</source>
      <translation>کپی جدول برای چسباندن در سند یا صفحه‌گسترده</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>پیش‌نمایش</translation>
    </message>
    <message>
      <source>Further shapes, not shown here: {count}</source>
      <translation>شکل‌های دیگری که اینجا نشان داده نشده‌اند: {count}</translation>
    </message>
    <message>
      <source>{layer} - corner table</source>
      <translation>{layer} - جدول رئوس</translation>
    </message>
    <message>
      <source>The corner table is copied. Paste it into a document or a spreadsheet.</source>
      <translation>جدول رئوس کپی شد. آن را در سند یا صفحه‌گسترده بچسبانید.</translation>
    </message>
    <message>
      <source>Corners written to {file}: {count}.</source>
      <translation>رئوس نوشته‌شده در {file}: {count}.</translation>
    </message>
    <message>
      <source>Show corners</source>
      <translation>نمایش رئوس</translation>
    </message>
    <message>
      <source>Export {layer}</source>
      <translation>صدور {layer}</translation>
    </message>
    <message>
      <source>Selected features only ({count})</source>
      <translation>فقط عوارض انتخابی ({count})</translation>
    </message>
    <message>
      <source>Nothing is selected, so the whole layer is exported.</source>
      <translation>چیزی انتخاب نشده است؛ بنابراین کل لایه صادر می‌شود.</translation>
    </message>
    <message>
      <source>What to export</source>
      <translation>محتوای صدور</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>ذخیره با نام…</translation>
    </message>
    <message>
      <source>The layer has no features.</source>
      <translation>لایه هیچ عارضه‌ای ندارد.</translation>
    </message>
    <message>
      <source>Open file</source>
      <translation>باز کردن فایل</translation>
    </message>
    <message>
      <source>Open folder</source>
      <translation>باز کردن پوشه</translation>
    </message>
    <message>
      <source>{file} cannot be written there. Choose another folder.</source>
      <translation>نمی‌توان {file} را آنجا نوشت. پوشه دیگری انتخاب کنید.</translation>
    </message>
    <message>
      <source>{file} already exists. Replace it?</source>
      <translation>{file} از پیش وجود دارد. جایگزین شود؟</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>جایگزینی</translation>
    </message>
    <message>
      <source>Choose another name</source>
      <translation>انتخاب نام دیگر</translation>
    </message>
    <message>
      <source>Strings</source>
      <translation>رشته‌ها</translation>
    </message>
    <message>
      <source>Copy the strings, one to a line</source>
      <translation>کپی رشته‌ها، هر کدام در یک خط</translation>
    </message>
    <message>
      <source>Rows written to {file}: {done}. Rows rejected: {rejected}.</source>
      <translation>ردیف‌های نوشته‌شده در {file}: {done}. ردیف‌های ردشده: {rejected}.</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>بازگشت</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>فهرست مطالب</translation>
    </message>
    <message>
      <source>Select a CRS</source>
      <translation>انتخاب سیستم مرجع</translation>
    </message>
    <message>
      <source>A string or a header that names its own CRS keeps it.</source>
      <translation>رشته یا سرستونی که سیستم مرجع خود را نام ببرد، همان را نگه می‌دارد.</translation>
    </message>
    <message>
      <source>Suggested: {crs}</source>
      <translation>پیشنهاد: {crs}</translation>
    </message>
    <message>
      <source>Project: {crs}</source>
      <translation>پروژه: {crs}</translation>
    </message>
    <message>
      <source>Last used: {crs}</source>
      <translation>بار پیش: {crs}</translation>
    </message>
    <message>
      <source>Import ISO 6709 strings</source>
      <translation>وارد کردن رشته‌های ISO 6709</translation>
    </message>
    <message>
      <source>More options</source>
      <translation>گزینه‌های بیشتر</translation>
    </message>
    <message>
      <source>Roles of the columns: click a heading to change one.</source>
      <translation>نقش ستون‌ها: برای تغییر، روی سرستون کلیک کنید.</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>وارد کردن</translation>
    </message>
    <message>
      <source>Choose a file, or paste some lines.</source>
      <translation>فایلی انتخاب کنید یا چند خط بچسبانید.</translation>
    </message>
    <message>
      <source>Reading…</source>
      <translation>در حال خواندن…</translation>
    </message>
    <message>
      <source>Try again…</source>
      <translation>تلاش دوباره…</translation>
    </message>
    <message>
      <source>Find the zone by province…</source>
      <translation>یافتن زون بر پایهٔ استان…</translation>
    </message>
    <message>
      <source>Swap north and east</source>
      <translation>جابه‌جایی شمال و شرق</translation>
    </message>
    <message>
      <source>What was found</source>
      <translation>آنچه یافت شد</translation>
    </message>
    <message>
      <source>To join the points by {name}, choose Lines or Polygons.</source>
      <translation>برای پیوستن نقاط بر پایهٔ {name}، «خط‌ها» یا «چندضلعی‌ها» را برگزینید.</translation>
    </message>
    <message>
      <source>Points: {count}.</source>
      <translation>نقطه‌ها: {count}.</translation>
    </message>
    <message>
      <source>Lines: {count}.</source>
      <translation>خط‌ها: {count}.</translation>
    </message>
    <message>
      <source>Polygons: {count}.</source>
      <translation>چندضلعی‌ها: {count}.</translation>
    </message>
    <message>
      <source>Rejected rows: {count}. You can mend them after importing.</source>
      <translation>ردیف‌های ردشده: {count}. پس از وارد کردن می‌توانید آن‌ها را اصلاح کنید.</translation>
    </message>
    <message>
      <source>Only the first {count} rows are counted and drawn here.</source>
      <translation>اینجا تنها {count} ردیف نخست شمرده و رسم شده است.</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>ویرگول</translation>
    </message>
    <message>
      <source>Semicolon</source>
      <translation>نقطه‌ویرگول</translation>
    </message>
    <message>
      <source>Tab</source>
      <translation>تب (Tab)</translation>
    </message>
    <message>
      <source>Bar</source>
      <translation>خط عمودی</translation>
    </message>
    <message>
      <source>Spaces</source>
      <translation>فاصله‌ها</translation>
    </message>
    <message>
      <source>None</source>
      <translation>هیچ‌کدام</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>تشخیص خودکار</translation>
    </message>
    <message>
      <source>That of the first good string</source>
      <translation>مطابق نخستین رشته سالم</translation>
    </message>
    <message>
      <source>Detected: {value}</source>
      <translation>تشخیص داده شد: {value}</translation>
    </message>
    <message>
      <source>Press Space to say what the current column holds.</source>
      <translation>برای تعیین محتوای ستون جاری، کلید فاصله را بزنید.</translation>
    </message>
    <message>
      <source>Result in WGS 84</source>
      <translation>نتیجه در WGS 84</translation>
    </message>
    <message>
      <source>Click to say what this column holds.</source>
      <translation>برای تعیین محتوای این ستون کلیک کنید.</translation>
    </message>
    <message>
      <source>An ordinary field</source>
      <translation>فیلد معمولی</translation>
    </message>
    <message>
      <source>Detect all columns again</source>
      <translation>تشخیص دوبارهٔ همهٔ ستون‌ها</translation>
    </message>
    <message>
      <source>Not on the map</source>
      <translation>روی نقشه نیست</translation>
    </message>
    <message>
      <source>No column</source>
      <translation>بدون ستون</translation>
    </message>
    <message>
      <source>The points will be shown here.</source>
      <translation>نقاط اینجا نشان داده می‌شوند.</translation>
    </message>
    <message>
      <source>Map of the region</source>
      <translation>نقشهٔ منطقه</translation>
    </message>
    <message>
      <source>Close-up</source>
      <translation>نمای نزدیک</translation>
    </message>
    <message>
      <source>In {places}</source>
      <translation>در {places}</translation>
    </message>
    <message>
      <source>At sea</source>
      <translation>در دریا</translation>
    </message>
    <message>
      <source>{places}, and at sea</source>
      <translation>{places}، و در دریا</translation>
    </message>
    <message>
      <source>Browse</source>
      <translation>مرور</translation>
    </message>
    <message>
      <source>Choose a file, or drop it on this window</source>
      <translation>فایلی برگزینید یا آن را روی این پنجره رها کنید</translation>
    </message>
    <message>
      <source>Pasted lines</source>
      <translation>خطوط چسبانده‌شده</translation>
    </message>
    <message>
      <source>File</source>
      <translation>فایل</translation>
    </message>
    <message>
      <source>Pasted points</source>
      <translation>نقاط چسبانده‌شده</translation>
    </message>
    <message>
      <source>Whole point</source>
      <translation>نقطهٔ کامل</translation>
    </message>
    <message>
      <source>North</source>
      <translation>شمال</translation>
    </message>
    <message>
      <source>East</source>
      <translation>شرق</translation>
    </message>
    <message>
      <source>North: minutes</source>
      <translation>شمال: دقیقه</translation>
    </message>
    <message>
      <source>North: seconds</source>
      <translation>شمال: ثانیه</translation>
    </message>
    <message>
      <source>North: letter N or S</source>
      <translation>شمال: حرف N یا S</translation>
    </message>
    <message>
      <source>East: minutes</source>
      <translation>شرق: دقیقه</translation>
    </message>
    <message>
      <source>East: seconds</source>
      <translation>شرق: ثانیه</translation>
    </message>
    <message>
      <source>East: letter E or W</source>
      <translation>شرق: حرف E یا W</translation>
    </message>
    <message>
      <source>The numbers in {names} are grid coordinates. Which zone or CRS are they in?</source>
      <translation>اعداد {names} مختصات شبکه‌اند. در کدام زون یا سیستم مرجع هستند؟</translation>
    </message>
    <message>
      <source>The numbers in {names} are grid coordinates. Which zone or CRS are they in? The table mentions “{text}”.</source>
      <translation>اعداد {names} مختصات شبکه‌اند. در کدام زون یا سیستم مرجع هستند؟ در جدول «{text}» آمده است.</translation>
    </message>
    <message>
      <source>Nothing shows whether {first} or {second} is north.</source>
      <translation>معلوم نیست {first} مختصات شمالی است یا {second}.</translation>
    </message>
    <message>
      <source>The points fall outside the area of {crs} whether {first} or {second} is north. Choose another CRS, or say which comes first.</source>
      <translation>چه {first} مختصات شمالی باشد چه {second}، نقاط بیرون از محدودهٔ {crs} می‌افتند. سیستم مرجع دیگری برگزینید یا بگویید کدام اول می‌آید.</translation>
    </message>
    <message>
      <source>North is {north} and east is {east}, as you chose.</source>
      <translation>به انتخاب شما، مختصات شمالی {north} و مختصات شرقی {east} است.</translation>
    </message>
    <message>
      <source>Nothing shows the order, so {north} is taken as the latitude and {east} as the longitude. Check the map, and swap them if that is wrong.</source>
      <translation>ترتیب معلوم نیست، پس {north} عرض و {east} طول جغرافیایی گرفته شد. نقشه را ببینید و اگر نادرست است جابه‌جا کنید.</translation>
    </message>
    <message>
      <source>This row falls in the area of {crs} only with its two coordinates swapped.</source>
      <translation>این ردیف تنها با جابه‌جایی دو مختصاتش در محدودهٔ {crs} می‌افتد.</translation>
    </message>
    <message>
      <source>No coordinates were recognised. Click the heading of each column that holds them, and give it its role.</source>
      <translation>مختصاتی شناخته نشد. روی سرستون هر ستون دارای مختصات کلیک کنید و نقش آن را بدهید.</translation>
    </message>
    <message>
      <source>Take for this row</source>
      <translation>اعمال برای این ردیف</translation>
    </message>
    <message>
      <source>Take for all with this cause ({count})</source>
      <translation>اعمال برای همهٔ ردیف‌های با این علت ({count})</translation>
    </message>
    <message>
      <source>The field “{name}” now holds text, so that it can keep “{value}”.</source>
      <translation>فیلد «{name}» اکنون متنی است تا «{value}» را نگه دارد.</translation>
    </message>
    <message>
      <source>The field “{name}” now holds decimal numbers, so that it can keep {value}.</source>
      <translation>فیلد «{name}» اکنون اعشاری است تا {value} را نگه دارد.</translation>
    </message>
    <message>
      <source>The field “{name}” cannot hold “{value}”, and its type cannot change while the layer is in a file or being edited. Correct that cell.</source>
      <translation>فیلد «{name}» نمی‌تواند «{value}» را نگه دارد و تا وقتی لایه در فایل یا در حال ویرایش است، نوع آن تغییر نمی‌کند. آن خانه را اصلاح کنید.</translation>
    </message>
    <message>
      <source>The layer has no heights, and cannot be given them while it is in a file or being edited. Take the height out of the row, or import the file again.</source>
      <translation>لایه ارتفاع ندارد و تا وقتی در فایل یا در حال ویرایش است، نمی‌توان به آن ارتفاع افزود. ارتفاع را از ردیف بردارید یا فایل را دوباره وارد کنید.</translation>
    </message>
    <message>
      <source>The layer did not take the rows. {reason}</source>
      <translation>ردیف‌ها به لایه افزوده نشد. {reason}</translation>
    </message>
    <message>
      <source>No layer has rejected rows waiting.</source>
      <translation>هیچ لایه‌ای ردیف ردشدهٔ در انتظار ندارد.</translation>
    </message>
    <message>
      <source>Some rows were rejected. Click to mend them.</source>
      <translation>برخی ردیف‌ها رد شدند. برای اصلاح کلیک کنید.</translation>
    </message>
    <message>
      <source>The layer of these rows has been removed.</source>
      <translation>لایهٔ این ردیف‌ها حذف شده است.</translation>
    </message>
    <message>
      <source>Rows added to {layer}: {count}. Still rejected: {left}.</source>
      <translation>ردیف‌های افزوده به {layer}: {count}. هنوز ردشده: {left}.</translation>
    </message>
    <message>
      <source>Cause or result</source>
      <translation>علت یا نتیجه</translation>
    </message>
    <message>
      <source>Rejected rows of {layer}</source>
      <translation>ردیف‌های ردشدهٔ {layer}</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>واگرد</translation>
    </message>
    <message>
      <source>For a row that is no point, such as a total or a note.</source>
      <translation>برای ردیفی که نقطه نیست، مانند جمع یا یادداشت.</translation>
    </message>
    <message>
      <source>Add a corner below</source>
      <translation>افزودن رأس در زیر</translation>
    </message>
    <message>
      <source>Open as a table</source>
      <translation>باز کردن به‌صورت جدول</translation>
    </message>
    <message>
      <source>Adds these rows to the project, to save or to send back.</source>
      <translation>این ردیف‌ها را برای ذخیره یا پس فرستادن به پروژه می‌افزاید.</translation>
    </message>
    <message>
      <source>Rows to mend: {faulty}. Ready for the layer: {ready}.</source>
      <translation>ردیف‌های نیازمند اصلاح: {faulty}. آماده برای لایه: {ready}.</translation>
    </message>
    <message>
      <source>Edit a row or take a correction. The input itself is not changed.</source>
      <translation>ردیفی را ویرایش کنید یا اصلاحی را بپذیرید. خود ورودی تغییر نمی‌کند.</translation>
    </message>
    <message>
      <source>Add to the layer ({count})</source>
      <translation>افزودن به لایه ({count})</translation>
    </message>
    <message>
      <source>Take back in</source>
      <translation>بازگرداندن</translation>
    </message>
    <message>
      <source>Leave out</source>
      <translation>کنار گذاشتن</translation>
    </message>
    <message>
      <source>Left out.</source>
      <translation>کنار گذاشته شد.</translation>
    </message>
    <message>
      <source>This corner is sound. Its shape waits for another row.</source>
      <translation>این رأس درست است. شکل آن منتظر ردیف دیگری است.</translation>
    </message>
    <message>
      <source>Ready.</source>
      <translation>آماده.</translation>
    </message>
    <message>
      <source>It lies at {place}.</source>
      <translation>در {place} قرار دارد.</translation>
    </message>
    <message>
      <source>That is {distance} km from the rest of the layer.</source>
      <translation>این {distance} کیلومتر از بقیهٔ لایه دور است.</translation>
    </message>
    <message>
      <source>The table “{layer}” has coordinates in its field “{field}”.</source>
      <translation>جدول «{layer}» در فیلد «{field}» مختصات دارد.</translation>
    </message>
    <message>
      <source>Make points</source>
      <translation>ساختن نقطه‌ها</translation>
    </message>
    <message>
      <source>Stop offering</source>
      <translation>دیگر پیشنهاد نشود</translation>
    </message>
    <message>
      <source>The table, or its field, has been removed.</source>
      <translation>جدول یا فیلد آن حذف شده است.</translation>
    </message>
    <message>
      <source>{layer} (points)</source>
      <translation>{layer} (نقطه‌ها)</translation>
    </message>
    <message>
      <source>This will not be offered again. To have it back, see the plugin's options.</source>
      <translation>دیگر پیشنهاد نمی‌شود. برای بازگرداندن آن به گزینه‌های افزونه بروید.</translation>
    </message>
    <message>
      <source>Ask for each layer</source>
      <translation>پرسش برای هر لایه</translation>
    </message>
    <message>
      <source>For layers that have not been given one, and only inside the datum's own area.</source>
      <translation>برای لایه‌هایی که مبنا ندارند، و فقط در محدوده همان مبنا.</translation>
    </message>
    <message>
      <source>Offer to make points when a table of strings is added</source>
      <translation>پیشنهاد ساختن نقطه هنگام افزودن جدولی از رشته‌ها</translation>
    </message>
    <message>
      <source>These choices apply to the map tool, the panel and copying. The export dialog starts from them, and remembers its own. Algorithms and expressions use only the register. Change the shortcuts under Settings, Keyboard Shortcuts.</source>
      <translation>این گزینه‌ها بر ابزار نقشه، پنل و کپی اعمال می‌شوند. پنجره صدور از آن‌ها آغاز می‌کند و گزینه‌های خودش را به خاطر می‌سپارد. الگوریتم‌ها و عبارت‌ها فقط از دفتر ثبت استفاده می‌کنند. میان‌برها را در «تنظیمات»، «میان‌برهای صفحه‌کلید» تغییر دهید.</translation>
    </message>
    <message>
      <source>made of known CRSs, or given as WKT</source>
      <translation>از سیستم‌های شناخته‌شده یا به صورت WKT</translation>
    </message>
    <message>
      <source>a site grid with its own origin</source>
      <translation>شبکهٔ کارگاهی با مبدأ خودش</translation>
    </message>
    <message>
      <source>heights or depths from a local mark</source>
      <translation>ارتفاع یا عمق از یک نشانهٔ محلی</translation>
    </message>
    <message>
      <source>An axis order lists the numbers of all the axes, such as 2, 1.</source>
      <translation>ترتیب محورها شمارهٔ همهٔ محورها را فهرست می‌کند، مانند 2, 1.</translation>
    </message>
    <message>
      <source>Component</source>
      <translation>مؤلفه</translation>
    </message>
    <message>
      <source>A component is a code, WKT or a calendar. One is enough. The axis order 2, 1 puts its second axis first.</source>
      <translation>هر مؤلفه یک کد، WKT یا تقویم است. یک مؤلفه کافی است. ترتیب محور ‪2, 1‬ محور دوم آن را اول می‌آورد.</translation>
    </message>
    <message>
      <source>Name of the origin</source>
      <translation>نام مبدأ</translation>
    </message>
    <message>
      <source>such as Peg 1</source>
      <translation>مانند میخ 1</translation>
    </message>
    <message>
      <source>X is north and comes first</source>
      <translation>X شمال است و نخست می‌آید</translation>
    </message>
    <message>
      <source>X is east and comes first</source>
      <translation>X شرق است و نخست می‌آید</translation>
    </message>
    <message>
      <source>Save the grid, and then press “Tie…” to place it on a projected CRS.</source>
      <translation>شبکه را ذخیره کنید و سپس «اتصال…» را بزنید تا روی یک سیستم تصویرشده قرار گیرد.</translation>
    </message>
    <message>
      <source>Name of the mark</source>
      <translation>نام نشانه</translation>
    </message>
    <message>
      <source>such as Bench mark 1</source>
      <translation>مانند بنچ‌مارک 1</translation>
    </message>
    <message>
      <source>heights, upwards</source>
      <translation>ارتفاع، رو به بالا</translation>
    </message>
    <message>
      <source>depths, downwards</source>
      <translation>عمق، رو به پایین</translation>
    </message>
    <message>
      <source>Save it, and then press “Tie…” to give its offset from a known vertical CRS.</source>
      <translation>ذخیره کنید و سپس «اتصال…» را بزنید تا اختلاف آن با یک سیستم ارتفاعی شناخته‌شده را بدهید.</translation>
    </message>
    <message>
      <source>metre</source>
      <translation>متر</translation>
    </message>
    <message>
      <source>foot</source>
      <translation>فوت</translation>
    </message>
    <message>
      <source>US survey foot</source>
      <translation>فوت نقشه‌برداری آمریکا</translation>
    </message>
    <message>
      <source>Register of CRSs</source>
      <translation>دفتر ثبت سیستم‌های مختصات مرجع</translation>
    </message>
    <message>
      <source>Description</source>
      <translation>شرح</translation>
    </message>
    <message>
      <source>Add…</source>
      <translation>افزودن…</translation>
    </message>
    <message>
      <source>Tie…</source>
      <translation>اتصال…</translation>
    </message>
    <message>
      <source>Add a transformation from this CRS to a known one</source>
      <translation>افزودن تبدیلی از این سیستم مرجع به یک سیستم شناخته‌شده</translation>
    </message>
    <message>
      <source>Clarify…</source>
      <translation>شفاف‌سازی…</translation>
    </message>
    <message>
      <source>Supersede…</source>
      <translation>جایگزینی…</translation>
    </message>
    <message>
      <source>Retire…</source>
      <translation>ابطال…</translation>
    </message>
    <message>
      <source>Publish…</source>
      <translation>انتشار…</translation>
    </message>
    <message>
      <source>Write strings in this CRS</source>
      <translation>نوشتن رشته‌ها در این سیستم مرجع</translation>
    </message>
    <message>
      <source>Open or create…</source>
      <translation>باز کردن یا ایجاد…</translation>
    </message>
    <message>
      <source>Entries that depend on it are retired too. This is final. Reason:</source>
      <translation>مدخل‌های وابسته به آن نیز ابطال می‌شوند. این کار برگشت‌پذیر نیست. دلیل:</translation>
    </message>
    <message>
      <source>Register entry</source>
      <translation>مدخل دفتر ثبت</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>ذخیره</translation>
    </message>
    <message>
      <source>the document that defines it</source>
      <translation>سندی که آن را تعریف می‌کند</translation>
    </message>
    <message>
      <source>what it is used for</source>
      <translation>برای چه به کار می‌رود</translation>
    </message>
    <message>
      <source>where it is used, in words</source>
      <translation>کجا به کار می‌رود، به نوشتار</translation>
    </message>
    <message>
      <source>west</source>
      <translation>غرب</translation>
    </message>
    <message>
      <source>south</source>
      <translation>جنوب</translation>
    </message>
    <message>
      <source>east</source>
      <translation>شرق</translation>
    </message>
    <message>
      <source>north</source>
      <translation>شمال</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>حدود</translation>
    </message>
    <message>
      <source>Take the map's view</source>
      <translation>گرفتن از نمای نقشه</translation>
    </message>
    <message>
      <source>The limits are west, south, east and north, in degrees. If they are empty, those of the CRSs in the definition are taken. A site grid or a local height needs its own.</source>
      <translation>حدود به ترتیب غرب، جنوب، شرق و شمال بر حسب درجه است. اگر خالی باشد، حدود سیستم‌های مرجع تعریف به کار می‌رود. شبکهٔ کارگاهی و ارتفاع محلی حدود خود را لازم دارند.</translation>
    </message>
    <message>
      <source>optional, with ; between them</source>
      <translation>اختیاری، جداشده با ‪;‬</translation>
    </message>
    <message>
      <source>Reason for the change</source>
      <translation>دلیل تغییر</translation>
    </message>
    <message>
      <source>The map's view has no place on the earth.</source>
      <translation>نمای نقشه جایی روی زمین ندارد.</translation>
    </message>
    <message>
      <source>Give the limits of the area in degrees: longitudes for west and east, and latitudes for south and north.</source>
      <translation>حدود منطقه را بر حسب درجه بدهید: طول برای غرب و شرق، و عرض برای جنوب و شمال.</translation>
    </message>
    <message>
      <source>Narrow the limits, or empty them to take the area that the CRSs share.</source>
      <translation>حدود را کوچک‌تر کنید یا خالی بگذارید تا منطقهٔ مشترک سیستم‌های مرجع به کار رود.</translation>
    </message>
    <message>
      <source>A star (*) marks what is required.</source>
      <translation>ستاره (*) نشانهٔ موارد الزامی است.</translation>
    </message>
    <message>
      <source>required</source>
      <translation>الزامی</translation>
    </message>
    <message>
      <source>Please fill in: {names}.</source>
      <translation>لطفاً پر کنید: {names}.</translation>
    </message>
    <message>
      <source>“{label}”: the comma has two meanings here. Type {whole} or {fraction}.</source>
      <translation>«{label}»: ویرگول اینجا دو معنا دارد. {whole} یا {fraction} را بنویسید.</translation>
    </message>
    <message>
      <source>“{label}” needs one plain number, such as 1234.56.</source>
      <translation>«{label}» یک عدد ساده مانند 1234.56 لازم دارد.</translation>
    </message>
    <message>
      <source>Code, name, province or area</source>
      <translation>کد، نام، استان یا منطقه</translation>
    </message>
    <message>
      <source>All</source>
      <translation>همه</translation>
    </message>
    <message>
      <source>My register</source>
      <translation>دفتر ثبت من</translation>
    </message>
    <message>
      <source>VN-2000 provinces</source>
      <translation>استان‌های VN-2000</translation>
    </message>
    <message>
      <source>Part of the register</source>
      <translation>بخش دفتر ثبت</translation>
    </message>
    <message>
      <source>needs a newer QGIS</source>
      <translation>نیازمند QGIS جدیدتر</translation>
    </message>
    <message>
      <source>deprecated</source>
      <translation>منسوخ</translation>
    </message>
    <message>
      <source>Choose a CRS</source>
      <translation>انتخاب سیستم مرجع</translation>
    </message>
    <message>
      <source>datum shift of three or seven parameters</source>
      <translation>تبدیل سطح مبنا با سه یا هفت پارامتر</translation>
    </message>
    <message>
      <source>site grid to a projected CRS (similarity)</source>
      <translation>شبکهٔ کارگاهی به سیستم تصویرشده (تشابه)</translation>
    </message>
    <message>
      <source>The source is a site grid of your register. The bearing is clockwise, in decimal degrees. The scale factor lies between 0.9 and 1.1.</source>
      <translation>مبدأ یک شبکهٔ کارگاهی از دفتر ثبت شماست. گرا ساعتگرد و بر حسب درجهٔ اعشاری است. ضریب مقیاس میان 0.9 و 1.1 است.</translation>
    </message>
    <message>
      <source>The offset is added to a height in the source CRS to give the height in the target CRS. If the target counts depths, so does the offset.</source>
      <translation>جابه‌جایی به ارتفاع در سیستم مبدأ افزوده می‌شود تا ارتفاع در سیستم مقصد به دست آید. اگر مقصد عمق را بشمارد، جابه‌جایی نیز چنین است.</translation>
    </message>
    <message>
      <source>Choose the rotation convention that the parameters' source names.</source>
      <translation>قرارداد دورانی را برگزینید که منبع پارامترها نام برده است.</translation>
    </message>
    <message>
      <source>Rotation convention</source>
      <translation>قرارداد دوران</translation>
    </message>
    <message>
      <source>Seven parameters need the rotations, the scale and the convention. For regional parameters, make one entry for each region, with that region's limits.</source>
      <translation>هفت پارامتر به دوران‌ها، مقیاس و قرارداد نیاز دارد. برای پارامترهای منطقه‌ای، برای هر منطقه یک مدخل با حدود همان منطقه بسازید.</translation>
    </message>
  </context>
</TS>
