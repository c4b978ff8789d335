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
      <source>{other} already joins these two datums. Supersede it instead.</source>
      <translation>مدخل {other} از قبل این دو سطح مبنا را به هم مرتبط می‌کند. آن را جایگزین کنید.</translation>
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
      <source>Line {line} was taken as the names of the columns: {text}</source>
      <translation>خط {line} به‌عنوان نام ستون‌ها در نظر گرفته شد: {text}</translation>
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
      <source>No ISO 6709 string, such as +21.0285+105.8542/, was found. If there are some, set COLUMNS, DELIMITER or ENCODING.</source>
      <translation>هیچ رشته ISO 6709 مانند ‪+21.0285+105.8542/‬ پیدا نشد. اگر چنین رشته‌هایی هست، COLUMNS، DELIMITER یا ENCODING را تنظیم کنید.</translation>
    </message>
    <message>
      <source>The columns {first} and {second} hold separate coordinates, not ISO 6709 strings. In QGIS, use Add Delimited Text Layer or Create Points Layer from Table.</source>
      <translation>ستون‌های {first} و {second} مختصات جداگانه دارند، نه رشته ISO 6709. در QGIS از «افزودن لایه متنی جداشده» (Add Delimited Text Layer) یا «ایجاد لایه نقطه‌ای از جدول» (Create Points Layer from Table) استفاده کنید.</translation>
    </message>
    <message>
      <source>A spreadsheet seems to have taken the string for a formula and left “{text}”. Format the column as Text, then enter or import the strings again.</source>
      <translation>به نظر می‌رسد نرم‌افزار صفحه‌گسترده رشته را فرمول تلقی کرده و «{text}» را به جا گذاشته است. قالب ستون را متن (Text) کنید و رشته‌ها را دوباره تایپ یا وارد کنید.</translation>
    </message>
    <message>
      <source>There is no column “{name}”. Set COLUMNS to any of: {names}.</source>
      <translation>ستون «{name}» وجود ندارد. مقدار COLUMNS را از میان این‌ها انتخاب کنید: {names}.</translation>
    </message>
    <message>
      <source>Column {name} was read. Set COLUMNS to read the strings in: {names}.</source>
      <translation>ستون {name} خوانده شد. برای خواندن رشته‌های این ستون‌ها COLUMNS را تنظیم کنید: {names}.</translation>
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
      <source>The workbook is damaged, protected or too large. Save the sheet as CSV.</source>
      <translation>فایل صفحه‌گسترده خراب، محافظت‌شده یا بیش از حد بزرگ است. کاربرگ را با قالب CSV ذخیره کنید.</translation>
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
      <source>The video does not record its place.</source>
      <translation>مکان در این ویدیو ثبت نشده است.</translation>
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
      <source>Cannot open the folder {path}.</source>
      <translation>باز کردن پوشه {path} ممکن نیست.</translation>
    </message>
    <message>
      <source>The file name must end in one of: {names}.</source>
      <translation>نام فایل باید یکی از این پسوندها را داشته باشد: {names}.</translation>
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
      <source>LTR</source>
      <translation>RTL</translation>
    </message>
    <message>
      <source>{problem} (character {position})</source>
      <translation>{problem} (نویسه {position})</translation>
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
      <source>The string names no CRS, so {crs} is assumed.</source>
      <translation>سیستم مرجع در رشته ذکر نشده است؛ بنابراین {crs} فرض می‌شود.</translation>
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
      <source>Z holds metres up in {crs}. The layer's CRS does not say so: a project remembers it, but a file does not, so give VERTICAL_CRS when you export that file.</source>
      <translation>مقدار Z بر حسب متر و رو به بالا در {crs} است. سیستم مرجع لایه این را نشان نمی‌دهد: پروژه آن را نگه می‌دارد اما فایل نه؛ پس هنگام نوشتن رشته‌ها از روی فایل، VERTICAL_CRS را وارد کنید.</translation>
    </message>
    <message>
      <source>The target CRS has no epoch, so the point's is lost. DETAILS keeps it as a field.</source>
      <translation>سیستم مرجع مقصد اپک ندارد، بنابراین اپک نقطه از دست می‌رود. گزینه DETAILS آن را در یک فیلد نگه می‌دارد.</translation>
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
      <source>The field “{old}” is renamed “{new}”, as its name is taken.</source>
      <translation>نام فیلد «{old}» تکراری بود و به «{new}» تغییر کرد.</translation>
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
      <source>A coordinate is not a usable number.</source>
      <translation>یکی از مختصات عدد قابل استفاده‌ای نیست.</translation>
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
      <source>The resolution must be a length in metres, 1e-9 or more.</source>
      <translation>قدرت تفکیک باید طولی بر حسب متر و دست‌کم ‪1e-9‬ باشد.</translation>
    </message>
    <message>
      <source>“{value}” is not one of {choices}.</source>
      <translation>مقدار «{value}» جزو {choices} نیست.</translation>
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
      <source>The height is left out, because {crs} has no registered 3D form. To keep a bare Z, name its datum in VERTICAL_CRS, such as EPSG:5727 for Hòn Dấu.</source>
      <translation>ارتفاع حذف می‌شود، زیرا {crs} شکل سه‌بعدی ثبت‌شده‌ای ندارد. برای حفظ ارتفاع با سطح مبنای نامعلوم، سطح مبنای آن را در VERTICAL_CRS مشخص کنید، مانند ‪EPSG:5727‬ برای Hòn Dấu.</translation>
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
      <source>The string names no CRS, so its place is uncertain by up to a kilometre.</source>
      <translation>سیستم مرجع در رشته ذکر نشده است؛ بنابراین مکان آن تا یک کیلومتر عدم قطعیت دارد.</translation>
    </message>
    <message>
      <source>Row {row}: {problem}</source>
      <translation>ردیف {row}: {problem}</translation>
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
      <source>{path} is the input. Choose another file for the output.</source>
      <translation>فایل {path} همان ورودی است. برای خروجی فایل دیگری انتخاب کنید.</translation>
    </message>
    <message>
      <source>Two outputs cannot both go to {path}.</source>
      <translation>دو خروجی را نمی‌توان با هم در {path} نوشت.</translation>
    </message>
    <message>
      <source>This format would cut the string at {limit} bytes. Save as GeoPackage.</source>
      <translation>این قالب رشته را در {limit} بایت قطع می‌کند. با قالب GeoPackage ذخیره کنید.</translation>
    </message>
    <message>
      <source>This format cannot mix points with and without a height. Save as GeoPackage.</source>
      <translation>این قالب نمی‌تواند نقاط با ارتفاع و بدون ارتفاع را با هم نگه دارد. با قالب GeoPackage ذخیره کنید.</translation>
    </message>
    <message>
      <source>This format cannot hold {crs}. Set TARGET_CRS, or save as GeoPackage.</source>
      <translation>این قالب نمی‌تواند {crs} را نگه دارد. مقدار TARGET_CRS را تعیین کنید یا با قالب GeoPackage ذخیره کنید.</translation>
    </message>
    <message>
      <source>This format does not record that Z is in {crs}. Save as GeoPackage.</source>
      <translation>این قالب ثبت نمی‌کند که Z در {crs} است. با قالب GeoPackage ذخیره کنید.</translation>
    </message>
    <message>
      <source>The output could not be saved. {detail}</source>
      <translation>ذخیره خروجی ممکن نشد. {detail}</translation>
    </message>
    <message>
      <source>Add a field of strings</source>
      <translation>افزودن فیلد رشته‌ها</translation>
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
      <source>Convert a field of strings</source>
      <translation>بازنویسی فیلد رشته‌ها</translation>
    </message>
    <message>
      <source>Writes a field's strings anew, in another notation or CRS. It needs no geometry.
Each string keeps its resolution, epoch and time unless you set them. The log warns of anything that the new notation cannot hold.</source>
      <translation>رشته‌های یک فیلد را با نمادگذاری یا سیستم مرجع دیگری بازنویسی می‌کند. به هندسه نیازی ندارد.
قدرت تفکیک، اپک و زمان هر رشته حفظ می‌شود، مگر آن‌ها را تعیین کنید. درباره هر چه در نمادگذاری جدید نگنجد، در گزارش اجرا هشدار داده می‌شود.</translation>
    </message>
    <message>
      <source>Converted</source>
      <translation>بازنویسی‌شده</translation>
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
      <source>Export to a file of strings</source>
      <translation>صدور به فایل رشته‌ها</translation>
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
      <source>Points from a field of strings</source>
      <translation>ایجاد نقاط از فیلد رشته‌ها</translation>
    </message>
    <message>
      <source>Makes points from the ISO 6709 strings in a field, and keeps the other fields. Rows may mix notations and CRSs. Each point of a sequence becomes a feature.</source>
      <translation>از رشته‌های ISO 6709 یک فیلد نقطه می‌سازد و فیلدهای دیگر را نگه می‌دارد. نمادگذاری و سیستم مرجع ردیف‌ها می‌تواند متفاوت باشد. هر نقطه از یک دنباله، یک عارضه می‌شود.</translation>
    </message>
    <message>
      <source>Tables, text and XML</source>
      <translation>جدول، متن و XML</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>همه فایل‌ها</translation>
    </message>
    <message>
      <source>Import a file of strings</source>
      <translation>وارد کردن فایل رشته‌ها</translation>
    </message>
    <message>
      <source>Makes points from the ISO 6709 strings in a CSV, text, Excel, ODS or XML file. It finds the encoding, the separator and the column itself. Rows may mix notations and CRSs.
A row that cannot be placed goes to the rejected rows with its cause.</source>
      <translation>از رشته‌های ISO 6709 در فایل CSV، متنی، Excel، ODS یا XML نقطه می‌سازد. کدگذاری، جداکننده و ستون را خودکار تشخیص می‌دهد. نمادگذاری و سیستم مرجع ردیف‌ها می‌تواند متفاوت باشد.
ردیفی که مکان‌یابی نشود، همراه با علت به ردیف‌های ردشده می‌رود.</translation>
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
      <source>Import geotagged videos</source>
      <translation>وارد کردن ویدیوهای دارای برچسب مکانی</translation>
    </message>
    <message>
      <source>Makes a point for each MP4, MOV or 3GP file that a phone or drone has tagged with its place, with the file's path and recording time. A file with no place, or a damaged one, goes to the rejected rows.</source>
      <translation>برای هر فایل MP4، MOV یا ‪3GP‬ که تلفن یا پهپاد مکان را در آن ثبت کرده است، نقطه‌ای همراه با مسیر فایل و زمان ضبط می‌سازد. فایل بدون مکان یا خراب به ردیف‌های ردشده می‌رود.</translation>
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
      <source>Points</source>
      <translation>نقاط</translation>
    </message>
    <message>
      <source>Imported points</source>
      <translation>نقاط واردشده</translation>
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
      <source>Such as EPSG:5727 for Hòn Dấu. Z is taken as metres up.</source>
      <translation>مانند ‪EPSG:5727‬ برای Hòn Dấu. مقدار Z بر حسب متر و رو به بالا فرض می‌شود.</translation>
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
      <source>Validate a field of strings</source>
      <translation>اعتبارسنجی فیلد رشته‌ها</translation>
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
      <source>ISO 6709 conformance report</source>
      <translation>گزارش انطباق با ISO 6709</translation>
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
      <source>Result</source>
      <translation>نتیجه</translation>
    </message>
    <message>
      <source>A tolerated string departs from the standard but has one sensible meaning, and other programs may refuse or misread it. An invalid string cannot be used.</source>
      <translation>رشته قابل اغماض با استاندارد مغایرت دارد، اما تنها یک معنای معقول دارد؛ برنامه‌های دیگر ممکن است آن را نپذیرند یا نادرست بخوانند. رشته نامعتبر قابل استفاده نیست.</translation>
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
      <source>Remarks</source>
      <translation>ملاحظات</translation>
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
      <source>Datum</source>
      <translation>سطح مبنا</translation>
    </message>
    <message>
      <source>Class A tests (ISO 19111 Annex A)</source>
      <translation>آزمون‌های طبقه A (پیوست A از ISO 19111)</translation>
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
      <source>The two have the same horizontal CRS.</source>
      <translation>سیستم مرجع مسطحاتی هر دو یکی است.</translation>
    </message>
    <message>
      <source>not stated</source>
      <translation>ذکر نشده</translation>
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
      <source>EPSG:6960 has the official parameters of Decision 05/2007/QĐ-BTNMT, although EPSG's text on its scope says otherwise.</source>
      <translation>تبدیل ‪EPSG:6960‬ پارامترهای رسمی مصوبه ‪05/2007/QĐ-BTNMT‬ را دارد، هرچند متن EPSG درباره دامنه کاربرد آن چیز دیگری می‌گوید.</translation>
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
      <source>Class B tests (ISO 19111 Annex A)</source>
      <translation>آزمون‌های طبقه B (پیوست A از ISO 19111)</translation>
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
      <source>Version</source>
      <translation>نسخه</translation>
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
      <source>{note} (points: {count})</source>
      <translation>{note} (تعداد نقاط: {count})</translation>
    </message>
    <message>
      <source>Rejected rows: {count}</source>
      <translation>ردیف‌های ردشده: {count}</translation>
    </message>
    <message>
      <source>VN-2000 zone…</source>
      <translation>زون VN-2000…</translation>
    </message>
    <message>
      <source>Another CRS…</source>
      <translation>سیستم مرجع دیگر…</translation>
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
      <source>Export selection as strings…</source>
      <translation>صدور عوارض انتخابی به‌صورت رشته…</translation>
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
      <source>Register entry</source>
      <translation>مدخل دفتر ثبت</translation>
    </message>
    <message>
      <source>optional, with ; between them</source>
      <translation>اختیاری، جداشده با ‪;‬</translation>
    </message>
    <message>
      <source>West, south, east, north</source>
      <translation>غرب، جنوب، شرق، شمال</translation>
    </message>
    <message>
      <source>degrees; if empty, the definition's</source>
      <translation>درجه؛ اگر خالی باشد، مطابق تعریف</translation>
    </message>
    <message>
      <source>optional</source>
      <translation>اختیاری</translation>
    </message>
    <message>
      <source>Reason for the change</source>
      <translation>دلیل تغییر</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>ذخیره</translation>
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
      <source>Rotation convention</source>
      <translation>قرارداد دوران</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>کپی</translation>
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
      <source>Save as…</source>
      <translation>ذخیره با نام…</translation>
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
      <source>Preview</source>
      <translation>پیش‌نمایش</translation>
    </message>
    <message>
      <source>Import ISO 6709 strings</source>
      <translation>وارد کردن رشته‌های ISO 6709</translation>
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
      <source>None</source>
      <translation>هیچ‌کدام</translation>
    </message>
    <message>
      <source>Choose a file, or paste some lines.</source>
      <translation>فایلی انتخاب کنید یا چند خط بچسبانید.</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>وارد کردن</translation>
    </message>
    <message>
      <source>Pasted points</source>
      <translation>نقاط چسبانده‌شده</translation>
    </message>
    <message>
      <source>File</source>
      <translation>فایل</translation>
    </message>
    <message>
      <source>Pasted lines</source>
      <translation>خطوط چسبانده‌شده</translation>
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
      <source>Reading…</source>
      <translation>در حال خواندن…</translation>
    </message>
    <message>
      <source>Detected: {value}</source>
      <translation>تشخیص داده شد: {value}</translation>
    </message>
    <message>
      <source>Rows in this preview: {count}. Rejected: {rejected}.</source>
      <translation>ردیف‌های این پیش‌نمایش: {count}. ردشده: {rejected}.</translation>
    </message>
    <message>
      <source>Captured points</source>
      <translation>نقاط برداشت‌شده</translation>
    </message>
    <message>
      <source>Show rejected rows</source>
      <translation>نمایش ردیف‌های ردشده</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>لغو شد.</translation>
    </message>
    <message>
      <source>Points imported: {done}. Rows rejected: {rejected}.</source>
      <translation>نقاط واردشده: {done}. ردیف‌های ردشده: {rejected}.</translation>
    </message>
    <message>
      <source>Rows written to {file}: {done}. Rows rejected: {rejected}.</source>
      <translation>ردیف‌های نوشته‌شده در {file}: {done}. ردیف‌های ردشده: {rejected}.</translation>
    </message>
    <message>
      <source>Open folder</source>
      <translation>باز کردن پوشه</translation>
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
      <source>Project CRS</source>
      <translation>سیستم مرجع پروژه</translation>
    </message>
    <message>
      <source>Custom CRS</source>
      <translation>سیستم مرجع سفارشی</translation>
    </message>
    <message>
      <source>Go to ISO 6709 point</source>
      <translation>رفتن به نقطه ISO 6709</translation>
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
      <source>Latitude</source>
      <translation>عرض جغرافیایی</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>طول جغرافیایی</translation>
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
      <source>Show warnings</source>
      <translation>نمایش هشدارها</translation>
    </message>
    <message>
      <source>Copied {text}</source>
      <translation>کپی شد: {text}</translation>
    </message>
    <message>
      <source>These choices apply to the map tool, the panel and the dialogs. Algorithms and expressions use only the register. Change the map tool's shortcut under Settings, Keyboard Shortcuts.</source>
      <translation>این گزینه‌ها بر ابزار نقشه، پنل و پنجره‌ها اعمال می‌شوند. الگوریتم‌ها و عبارت‌ها فقط از دفتر ثبت استفاده می‌کنند. میان‌بر ابزار نقشه را در «تنظیمات»، «میان‌برهای صفحه‌کلید» تغییر دهید.</translation>
    </message>
    <message>
      <source>Paste or type a point string</source>
      <translation>رشته مختصات را بچسبانید یا تایپ کنید</translation>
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
      <source>Any notation is read. Press Enter to go to the point.</source>
      <translation>هر نمادگذاری‌ای خوانده می‌شود. برای رفتن به نقطه، Enter را بزنید.</translation>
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
      <source>Result in WGS 84</source>
      <translation>نتیجه در WGS 84</translation>
    </message>
    <message>
      <source>Register of CRSs</source>
      <translation>دفتر ثبت سیستم‌های مختصات مرجع</translation>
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
      <source>Add…</source>
      <translation>افزودن…</translation>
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
      <source>needs a newer QGIS</source>
      <translation>نیازمند QGIS جدیدتر</translation>
    </message>
    <message>
      <source>deprecated</source>
      <translation>منسوخ</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>لغو</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>بستن</translation>
    </message>
    <message>
      <source>VN-2000 zone</source>
      <translation>زون VN-2000</translation>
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
      <source>Choose</source>
      <translation>انتخاب</translation>
    </message>
    <message>
      <source>now in {province}</source>
      <translation>اکنون جزو {province}</translation>
    </message>
    <message>
      <source>The sources disagree on this meridian.</source>
      <translation>منابع درباره این نصف‌النهار اختلاف دارند.</translation>
    </message>
  </context>
</TS>
