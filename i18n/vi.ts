<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="vi" sourcelanguage="en">
  <context>
    <name>Iso6709Tools</name>
    <message>
      <source>The CRS “{name}” is unknown. Use a code such as EPSG:4326, or define it in a register.</source>
      <translation>Không nhận ra hệ quy chiếu “{name}”. Hãy dùng mã như EPSG:4326, hoặc định nghĩa nó trong bản đăng ký.</translation>
    </message>
    <message>
      <source>{name} is {code}, which this QGIS does not know yet. It needs a newer one.</source>
      <translation>{name} là {code}, mã mà bản QGIS này chưa có. Cần bản QGIS mới hơn.</translation>
    </message>
    <message>
      <source>“{name}” could mean {choices}. Write one code.</source>
      <translation>“{name}” có thể là {choices}. Hãy ghi một mã cụ thể.</translation>
    </message>
    <message>
      <source>The WKT does not define a CRS. {detail}</source>
      <translation>WKT này không định nghĩa hệ quy chiếu nào. {detail}</translation>
    </message>
    <message>
      <source>The WKT is too long or nested too deeply.</source>
      <translation>WKT quá dài hoặc lồng quá nhiều cấp.</translation>
    </message>
    <message>
      <source>The WKT holds a PROJ string or names a file. Use plain WKT2 or a code.</source>
      <translation>WKT chứa chuỗi PROJ hoặc trỏ đến một tệp. Hãy dùng WKT2 thuần hoặc mã.</translation>
    </message>
    <message>
      <source>The parts of “{name}” do not make one CRS.</source>
      <translation>Các thành phần của “{name}” không hợp thành một hệ quy chiếu.</translation>
    </message>
    <message>
      <source>A run can use at most {limit} CRSs.</source>
      <translation>Mỗi lần chạy chỉ dùng được tối đa {limit} hệ quy chiếu.</translation>
    </message>
    <message>
      <source>The layer or project has no valid CRS. Set one first.</source>
      <translation>Lớp hoặc dự án chưa có hệ quy chiếu hợp lệ. Hãy đặt hệ quy chiếu trước.</translation>
    </message>
    <message>
      <source>{crs} is not a vertical CRS. Give one such as EPSG:5727 (Hòn Dấu heights).</source>
      <translation>{crs} không phải hệ quy chiếu độ cao. Hãy dùng một hệ như EPSG:5727 (độ cao Hòn Dấu).</translation>
    </message>
    <message>
      <source>{crs} is deprecated. Check that it is meant.</source>
      <translation>{crs} đã lỗi thời. Hãy kiểm tra xem có đúng là hệ cần dùng không.</translation>
    </message>
    <message>
      <source>“{name}” is no VN-2000 province or central meridian. Write it like VN-2000:Khánh Hòa or VN-2000:108-15.</source>
      <translation>“{name}” không phải tỉnh hay kinh tuyến trục của VN-2000. Hãy viết theo mẫu VN-2000:Khánh Hòa hoặc VN-2000:108-15.</translation>
    </message>
    <message>
      <source>The central meridian of {province} changed in July 2025. Write {old} for the old one ({old_meridian}) or {new} for the new one ({new_meridian}).</source>
      <translation>Kinh tuyến trục của {province} đã thay đổi vào tháng 7/2025. Hãy ghi {old} cho kinh tuyến cũ ({old_meridian}) hoặc {new} cho kinh tuyến mới ({new_meridian}).</translation>
    </message>
    <message>
      <source>{province} is taken as the meridian {meridian}. Older and cadastral data from its merged parts may use another: {parts}.</source>
      <translation>{province} được hiểu là kinh tuyến trục {meridian}. Dữ liệu cũ và dữ liệu địa chính của các địa phương đã sáp nhập có thể dùng kinh tuyến trục khác: {parts}.</translation>
    </message>
    <message>
      <source>EPSG withdrew {crs} because its definition is wrong. Use {successor}.</source>
      <translation>EPSG đã thu hồi {crs} vì định nghĩa sai. Hãy dùng {successor}.</translation>
    </message>
    <message>
      <source>The northing (X) seems to come first, but {crs} takes the easting (Y) first. Swap the two numbers.</source>
      <translation>Có vẻ tọa độ Bắc (X) đang đứng trước, nhưng {crs} yêu cầu tọa độ Đông (Y) đứng trước. Hãy đổi chỗ hai số.</translation>
    </message>
    <message>
      <source>The CRS “{crs}” looks like VN-2000 but has no datum shift, so its points lie about 225 m off. Assign {code} to the layer or project instead.</source>
      <translation>Hệ quy chiếu “{crs}” giống VN-2000 nhưng thiếu tham số chuyển đổi gốc quy chiếu, nên các điểm bị lệch khoảng 225 m. Hãy gán {code} cho lớp hoặc dự án.</translation>
    </message>
    <message>
      <source>{crs} gives no place on the earth.</source>
      <translation>{crs} không xác định vị trí trên Trái Đất.</translation>
    </message>
    <message>
      <source>{crs} is geocentric, so it needs a point with a height.</source>
      <translation>{crs} là hệ địa tâm nên điểm phải có độ cao.</translation>
    </message>
    <message>
      <source>The coordinates are no place on the earth in {crs}.</source>
      <translation>Trong {crs}, tọa độ này không ứng với vị trí nào trên Trái Đất.</translation>
    </message>
    <message>
      <source>No usable operation leads from {source} to {target}. Check the project's transformations for a missing grid.</source>
      <translation>Không có phép tính tọa độ dùng được từ {source} sang {target}. Hãy kiểm tra xem các phép chuyển đổi của dự án có thiếu tệp lưới không.</translation>
    </message>
    <message>
      <source>The point cannot be transformed from {source} to {target}.</source>
      <translation>Không chuyển đổi được điểm từ {source} sang {target}.</translation>
    </message>
    <message>
      <source>From {source} to {target}: {name}; accuracy {accuracy} m.</source>
      <translation>Từ {source} sang {target}: {name}; độ chuẩn xác {accuracy} m.</translation>
    </message>
    <message>
      <source>From {source} to {target}: {name}; accuracy not stated.</source>
      <translation>Từ {source} sang {target}: {name}; không nêu độ chuẩn xác.</translation>
    </message>
    <message>
      <source>Heights are transformed from {source} to {target}.</source>
      <translation>Độ cao được chuyển đổi từ {source} sang {target}.</translation>
    </message>
    <message>
      <source>No datum shift is known from {source} to {target}. This ballpark transformation may be hundreds of metres off.</source>
      <translation>Không có tham số chuyển đổi gốc quy chiếu từ {source} sang {target}. Phép chuyển đổi gần đúng này có thể lệch hàng trăm mét.</translation>
    </message>
    <message>
      <source>The point is outside the area of {crs}.</source>
      <translation>Điểm nằm ngoài khu vực áp dụng của {crs}.</translation>
    </message>
    <message>
      <source>The point is outside the area of {crs}. Its two coordinates look swapped.</source>
      <translation>Điểm nằm ngoài khu vực áp dụng của {crs}. Có vẻ hai tọa độ bị đảo chỗ.</translation>
    </message>
    <message>
      <source>The point is outside the area of “{name}”. Choose a fitting transformation in the project's properties.</source>
      <translation>Điểm nằm ngoài khu vực áp dụng của “{name}”. Hãy chọn phép chuyển đổi thích hợp trong thuộc tính dự án.</translation>
    </message>
    <message>
      <source>No operation or geoid grid leads from {source} to {target}, so the height is unchanged.</source>
      <translation>Không có phép tính tọa độ hay lưới geoid từ {source} sang {target}, nên độ cao được giữ nguyên.</translation>
    </message>
    <message>
      <source>heights of unknown datum</source>
      <translation>độ cao chưa rõ gốc quy chiếu</translation>
    </message>
    <message>
      <source>ellipsoidal heights</source>
      <translation>độ cao ellipsoid</translation>
    </message>
    <message>
      <source>{crs} is dynamic and no epoch is given, so plate motion is not accounted for.</source>
      <translation>{crs} là hệ quy chiếu động nhưng chưa có thời điểm tọa độ, nên chuyển dịch mảng kiến tạo không được tính đến.</translation>
    </message>
    <message>
      <source>The point's epoch differs from the target's, {epoch}. It is not moved in time.</source>
      <translation>Thời điểm tọa độ của điểm khác với thời điểm đích là {epoch}. Điểm không được quy về thời điểm đích.</translation>
    </message>
    <message>
      <source>The register {path} cannot be read: {detail}</source>
      <translation>Không đọc được bản đăng ký {path}: {detail}</translation>
    </message>
    <message>
      <source>The register {path} has the newer format {version}. Update the plugin.</source>
      <translation>Bản đăng ký {path} dùng định dạng mới hơn ({version}). Hãy cập nhật plugin.</translation>
    </message>
    <message>
      <source>It is not a register file.</source>
      <translation>Đây không phải tệp bản đăng ký.</translation>
    </message>
    <message>
      <source>“{element}” is missing or not valid.</source>
      <translation>“{element}” bị thiếu hoặc không hợp lệ.</translation>
    </message>
    <message>
      <source>“{element}” is not part of the format.</source>
      <translation>“{element}” không thuộc định dạng này.</translation>
    </message>
    <message>
      <source>Entry {entry}: {problem}</source>
      <translation>Mục {entry}: {problem}</translation>
    </message>
    <message>
      <source>An identifier is register:code, with one colon and no &lt; &gt; or /.</source>
      <translation>Mã định danh có dạng bản_đăng_ký:mã, chỉ có một dấu hai chấm và không chứa &lt; &gt; hay /.</translation>
    </message>
    <message>
      <source>“{name}” belongs to the built-in register.</source>
      <translation>“{name}” thuộc bản đăng ký có sẵn.</translation>
    </message>
    <message>
      <source>“{name}” is taken, and is never used again.</source>
      <translation>“{name}” đã được dùng và không thể cấp lại.</translation>
    </message>
    <message>
      <source>“{name}” is defined in terms of itself.</source>
      <translation>“{name}” được định nghĩa dựa trên chính nó.</translation>
    </message>
    <message>
      <source>“{name}” is not a valid entry of this register.</source>
      <translation>“{name}” không phải mục còn hiệu lực của bản đăng ký này.</translation>
    </message>
    <message>
      <source>A clarification cannot change what an entry means. Supersede it instead.</source>
      <translation>Việc làm rõ không được thay đổi ý nghĩa của mục. Hãy thay thế mục đó.</translation>
    </message>
    <message>
      <source>The area reaches beyond that of {crs} (ISO/TS 19127 clause 7).</source>
      <translation>Khu vực áp dụng vượt ra ngoài khu vực của {crs} (ISO/TS 19127, Điều 7).</translation>
    </message>
    <message>
      <source>The definition's datum type is {actual}.</source>
      <translation>Kiểu gốc quy chiếu theo định nghĩa là {actual}.</translation>
    </message>
    <message>
      <source>A transformation needs two different geodetic datums.</source>
      <translation>Phép chuyển đổi cần hai gốc quy chiếu trắc địa khác nhau.</translation>
    </message>
    <message>
      <source>{other} already joins these two datums. Supersede it instead.</source>
      <translation>Giữa hai gốc quy chiếu này đã có {other}. Hãy thay thế mục đó.</translation>
    </message>
    <message>
      <source>{name} is superseded by {successor}.</source>
      <translation>{name} đã được thay thế bằng {successor}.</translation>
    </message>
    <message>
      <source>{name} is retired.</source>
      <translation>{name} đã ngừng sử dụng.</translation>
    </message>
    <message>
      <source>Descriptions need the Python package pyproj, which this QGIS lacks. Reading and writing strings works without it.</source>
      <translation>Chức năng mô tả cần gói Python pyproj, nhưng bản QGIS này không có. Việc đọc và ghi chuỗi không cần gói này.</translation>
    </message>
    <message>
      <source>Gives the point of a string in any notation, in WGS 84 unless target_crs is given. A string that cannot be placed is an error: wrap the call in try() for NULL instead.</source>
      <translation>Trả về điểm ứng với chuỗi ở bất kỳ dạng biểu diễn nào, trong WGS 84 nếu không chỉ định target_crs. Chuỗi không định vị được sẽ gây lỗi: đặt lời gọi hàm trong try() để nhận NULL.</translation>
    </message>
    <message>
      <source>Gives the string of a geometry. The notation is '2008', '2022', 'human-2008' or 'human-2022'. The angles are 'degrees', 'minutes' or 'seconds'. The resolution is in metres. For a layer's own features, source_crs is @layer_crs.</source>
      <translation>Trả về chuỗi của một hình học. Dạng biểu diễn (notation) là '2008', '2022', 'human-2008' hoặc 'human-2022'. Dạng góc (angles) là 'degrees', 'minutes' hoặc 'seconds'. Độ phân giải (resolution) tính bằng mét. Với đối tượng của chính lớp đó, source_crs là @layer_crs.</translation>
    </message>
    <message>
      <source>Gives the reason why a string cannot be placed, or NULL if it can.</source>
      <translation>Trả về lý do không định vị được chuỗi, hoặc NULL nếu định vị được.</translation>
    </message>
    <message>
      <source>Gives a map of what a string holds: notation, crs, values, axes, units, resolution, epoch, time, datetime, points and notes, and latitude, longitude and height in WGS 84.</source>
      <translation>Trả về bảng ánh xạ (map) nội dung của chuỗi: notation, crs, values, axes, units, resolution, epoch, time, datetime, points và notes, cùng latitude, longitude và height trong WGS 84.</translation>
    </message>
    <message>
      <source>Syntax</source>
      <translation>Cú pháp</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>Ví dụ</translation>
    </message>
    <message>
      <source>Reading was cancelled.</source>
      <translation>Đã hủy việc đọc.</translation>
    </message>
    <message>
      <source>Cannot read {path}. It is missing, locked or not a file.</source>
      <translation>Không đọc được {path}. Tệp không tồn tại, đang bị khóa hoặc đây không phải là tệp.</translation>
    </message>
    <message>
      <source>The file has no rows of data.</source>
      <translation>Tệp không có hàng dữ liệu nào.</translation>
    </message>
    <message>
      <source>The file is not text. Save it as CSV, .xlsx, .ods or XML, or set ENCODING.</source>
      <translation>Tệp không phải văn bản. Hãy lưu thành CSV, .xlsx, .ods hoặc XML, hoặc đặt ENCODING.</translation>
    </message>
    <message>
      <source>Line {line} is too long. A cell holds at most {limit} MiB.</source>
      <translation>Dòng {line} quá dài. Mỗi ô chứa tối đa {limit} MiB.</translation>
    </message>
    <message>
      <source>The table has more than {limit} columns.</source>
      <translation>Bảng có hơn {limit} cột.</translation>
    </message>
    <message>
      <source>The encoding {name} is unknown. Set ENCODING to one such as windows-1258.</source>
      <translation>Không nhận ra bảng mã {name}. Hãy đặt ENCODING là một bảng mã như windows-1258.</translation>
    </message>
    <message>
      <source>The encoding was guessed to be {name}. If letters look wrong, set ENCODING.</source>
      <translation>Bảng mã được đoán là {name}. Nếu chữ hiển thị sai, hãy đặt ENCODING.</translation>
    </message>
    <message>
      <source>Line {line} is not valid {name} text. Set ENCODING.</source>
      <translation>Dòng {line} không phải văn bản {name} hợp lệ. Hãy đặt ENCODING.</translation>
    </message>
    <message>
      <source>DELIMITER must be one character, or one of: {choices}.</source>
      <translation>DELIMITER phải là một ký tự hoặc một trong các giá trị: {choices}.</translation>
    </message>
    <message>
      <source>“{text}” may be one string or several cells. Set DELIMITER to {choices}.</source>
      <translation>“{text}” có thể là một chuỗi hoặc nhiều ô. Hãy đặt DELIMITER là {choices}.</translation>
    </message>
    <message>
      <source>A quotation mark that opens on line {line} is not closed.</source>
      <translation>Dấu ngoặc kép mở ở dòng {line} chưa được đóng.</translation>
    </message>
    <message>
      <source>A comma splits the string. Put it in quotation marks, or set DELIMITER.</source>
      <translation>Dấu phẩy làm chuỗi bị tách. Hãy đặt chuỗi trong ngoặc kép, hoặc đặt DELIMITER.</translation>
    </message>
    <message>
      <source>Line {line} has {count} cells instead of {expected}, so its values may have shifted. Put quotation marks around any value that holds the delimiter.</source>
      <translation>Dòng {line} có {count} ô thay vì {expected}, nên các giá trị có thể bị lệch cột. Hãy đặt trong ngoặc kép mọi giá trị chứa dấu phân cách.</translation>
    </message>
    <message>
      <source>Line {line} was taken as the names of the columns: {text}</source>
      <translation>Dòng {line} được dùng làm tên cột: {text}</translation>
    </message>
    <message>
      <source>Lines skipped as titles or comments: {count}. The first is line {line}.</source>
      <translation>Số dòng bị bỏ qua vì là tiêu đề hoặc chú thích: {count}. Đầu tiên là dòng {line}.</translation>
    </message>
    <message>
      <source>Lines that start with # but look like data were read, first line {line}.</source>
      <translation>Đã đọc các dòng bắt đầu bằng # nhưng giống dữ liệu, đầu tiên là dòng {line}.</translation>
    </message>
    <message>
      <source>No ISO 6709 string, such as +21.0285+105.8542/, was found. If there are some, set COLUMNS, DELIMITER or ENCODING.</source>
      <translation>Không tìm thấy chuỗi ISO 6709 nào (ví dụ +21.0285+105.8542/). Nếu tệp có chuỗi, hãy đặt COLUMNS, DELIMITER hoặc ENCODING.</translation>
    </message>
    <message>
      <source>The columns {first} and {second} hold separate coordinates, not ISO 6709 strings. In QGIS, use Add Delimited Text Layer or Create Points Layer from Table.</source>
      <translation>Cột {first} và {second} chứa tọa độ riêng lẻ, không phải chuỗi ISO 6709. Trong QGIS, hãy dùng Thêm lớp văn bản phân cách (Add Delimited Text Layer) hoặc Tạo lớp điểm từ bảng (Create Points Layer from Table).</translation>
    </message>
    <message>
      <source>A spreadsheet seems to have taken the string for a formula and left “{text}”. Format the column as Text, then enter or import the strings again.</source>
      <translation>Có vẻ phần mềm bảng tính đã coi chuỗi là công thức và để lại “{text}”. Hãy định dạng cột là Văn bản (Text), rồi gõ hoặc nhập lại các chuỗi.</translation>
    </message>
    <message>
      <source>There is no column “{name}”. Set COLUMNS to any of: {names}.</source>
      <translation>Không có cột “{name}”. Hãy đặt COLUMNS theo các cột sau: {names}.</translation>
    </message>
    <message>
      <source>Column {name} was read. Set COLUMNS to read the strings in: {names}.</source>
      <translation>Đã đọc cột {name}. Hãy đặt COLUMNS để đọc chuỗi trong: {names}.</translation>
    </message>
    <message>
      <source>There is no sheet “{name}”. Set SHEET to one of: {names}.</source>
      <translation>Không có trang tính “{name}”. Hãy đặt SHEET là một trong: {names}.</translation>
    </message>
    <message>
      <source>Sheet {name} was read. Set SHEET to read one of: {names}.</source>
      <translation>Đã đọc trang tính {name}. Hãy đặt SHEET để đọc một trong: {names}.</translation>
    </message>
    <message>
      <source>The workbook is damaged, protected or too large. Save the sheet as CSV.</source>
      <translation>Tệp bảng tính bị hỏng, được bảo vệ hoặc quá lớn. Hãy lưu trang tính thành CSV.</translation>
    </message>
    <message>
      <source>The XML is not well formed at line {line}.</source>
      <translation>XML sai cú pháp ở dòng {line}.</translation>
    </message>
    <message>
      <source>XML with a DOCTYPE is not read. Remove it.</source>
      <translation>Không đọc XML có DOCTYPE. Hãy xóa khai báo này.</translation>
    </message>
    <message>
      <source>The XML is nested more than {limit} deep.</source>
      <translation>XML lồng quá {limit} cấp.</translation>
    </message>
    <message>
      <source>The video does not record its place.</source>
      <translation>Video không ghi vị trí.</translation>
    </message>
    <message>
      <source>The video is cut short.</source>
      <translation>Tệp video bị cắt cụt.</translation>
    </message>
    <message>
      <source>The file is damaged, or is not an MP4, MOV or 3GP video.</source>
      <translation>Tệp bị hỏng hoặc không phải video MP4, MOV hay 3GP.</translation>
    </message>
    <message>
      <source>Cannot open the folder {path}.</source>
      <translation>Không mở được thư mục {path}.</translation>
    </message>
    <message>
      <source>The file name must end in one of: {names}.</source>
      <translation>Tên tệp phải có một trong các đuôi: {names}.</translation>
    </message>
    <message>
      <source>Cannot write {path}. The disk is full.</source>
      <translation>Không ghi được {path}. Ổ đĩa đã đầy.</translation>
    </message>
    <message>
      <source>Cannot write {path}. It may be read-only, or open in another program.</source>
      <translation>Không ghi được {path}. Có thể tệp chỉ cho phép đọc hoặc đang mở trong chương trình khác.</translation>
    </message>
    <message>
      <source>Row {line} does not fit the limits of an .xlsx sheet. Write a .csv file.</source>
      <translation>Hàng {line} vượt giới hạn của trang tính .xlsx. Hãy ghi ra tệp .csv.</translation>
    </message>
    <message>
      <source>Cells given a leading apostrophe so that they cannot run as formulas: {count}.</source>
      <translation>Số ô được thêm dấu nháy đơn ở đầu để không chạy như công thức: {count}.</translation>
    </message>
    <message>
      <source>Control characters replaced because the format cannot hold them: {count}.</source>
      <translation>Số ký tự điều khiển bị thay vì định dạng không hỗ trợ: {count}.</translation>
    </message>
    <message>
      <source>LTR</source>
      <translation>LTR</translation>
    </message>
    <message>
      <source>{problem} (character {position})</source>
      <translation>{problem} (ký tự thứ {position})</translation>
    </message>
    <message>
      <source>There is no text.</source>
      <translation>Không có nội dung.</translation>
    </message>
    <message>
      <source>The text is longer than {limit} characters.</source>
      <translation>Văn bản dài hơn {limit} ký tự.</translation>
    </message>
    <message>
      <source>A point has at most {limit} coordinates and CRSs.</source>
      <translation>Mỗi điểm có tối đa {limit} tọa độ và hệ quy chiếu.</translation>
    </message>
    <message>
      <source>The number has too many digits.</source>
      <translation>Số có quá nhiều chữ số.</translation>
    </message>
    <message>
      <source>“{text}” is not a point string. One looks like +21.0285+105.8542CRSWGS_84/</source>
      <translation>“{text}” không phải chuỗi vị trí điểm. Chuỗi đúng có dạng +21.0285+105.8542CRSWGS_84/</translation>
    </message>
    <message>
      <source>“{text}” does not belong here.</source>
      <translation>“{text}” không được đứng ở đây.</translation>
    </message>
    <message>
      <source>{text} has no sign, and a lost minus would move the point. Put + or - first.</source>
      <translation>{text} không có dấu; nếu dấu trừ bị mất thì điểm sẽ sai vị trí. Hãy thêm + hoặc - ở đầu.</translation>
    </message>
    <message>
      <source>A number must follow the sign.</source>
      <translation>Sau dấu phải là một số.</translation>
    </message>
    <message>
      <source>A number cannot have an exponent. Write its digits in full.</source>
      <translation>Số không được viết dạng mũ. Hãy viết đầy đủ các chữ số.</translation>
    </message>
    <message>
      <source>The coordinate has both a sign and a hemisphere letter. Keep one of them.</source>
      <translation>Tọa độ có cả dấu lẫn chữ chỉ bán cầu. Chỉ giữ một trong hai.</translation>
    </message>
    <message>
      <source>Latitude takes N or S, longitude E or W, and a height + or -.</source>
      <translation>Vĩ độ dùng N hoặc S, kinh độ dùng E hoặc W, độ cao dùng + hoặc -.</translation>
    </message>
    <message>
      <source>Give both angles a hemisphere letter, or neither.</source>
      <translation>Hãy ghi chữ chỉ bán cầu cho cả hai góc, hoặc bỏ ở cả hai.</translation>
    </message>
    <message>
      <source>The 2022 edition takes + or -, not a hemisphere letter.</source>
      <translation>Phiên bản 2022 dùng + hoặc -, không dùng chữ chỉ bán cầu.</translation>
    </message>
    <message>
      <source>The 2022 edition takes a full stop as decimal mark.</source>
      <translation>Phiên bản 2022 dùng dấu chấm làm dấu thập phân.</translation>
    </message>
    <message>
      <source>A point needs both a latitude and a longitude.</source>
      <translation>Điểm phải có cả vĩ độ và kinh độ.</translation>
    </message>
    <message>
      <source>Only latitude, longitude and one height fit here. End each point with /.</source>
      <translation>Ở đây chỉ được có vĩ độ, kinh độ và một độ cao. Hãy kết thúc mỗi điểm bằng /.</translation>
    </message>
    <message>
      <source>Latitude needs 2, 4 or 6 whole digits (DD, DDMM, DDMMSS), not {count}.</source>
      <translation>Phần nguyên của vĩ độ phải có 2, 4 hoặc 6 chữ số (DD, DDMM, DDMMSS), không phải {count}.</translation>
    </message>
    <message>
      <source>Longitude needs 3, 5 or 7 whole digits (DDD, DDDMM, DDDMMSS), not {count}.</source>
      <translation>Phần nguyên của kinh độ phải có 3, 5 hoặc 7 chữ số (DDD, DDDMM, DDDMMSS), không phải {count}.</translation>
    </message>
    <message>
      <source>The two angles have different forms, so leading zeros may be missing. Write both alike, such as DDMM and DDDMM.</source>
      <translation>Hai góc viết khác dạng nên có thể thiếu số 0 ở đầu. Hãy viết cùng dạng, ví dụ DDMM và DDDMM.</translation>
    </message>
    <message>
      <source>Minutes and seconds must be below 60. One of them is {value}.</source>
      <translation>Phút và giây phải nhỏ hơn 60, nhưng có giá trị là {value}.</translation>
    </message>
    <message>
      <source>Only the last unit of an angle can have decimals.</source>
      <translation>Chỉ đơn vị cuối cùng của góc mới được có phần thập phân.</translation>
    </message>
    <message>
      <source>The latitude is beyond the pole.</source>
      <translation>Vĩ độ vượt quá cực.</translation>
    </message>
    <message>
      <source>The longitude is more than 180° east or west.</source>
      <translation>Kinh độ vượt quá 180° Đông hoặc Tây.</translation>
    </message>
    <message>
      <source>{problem} Latitude and longitude look swapped.</source>
      <translation>{problem} Có vẻ vĩ độ và kinh độ bị đảo chỗ.</translation>
    </message>
    <message>
      <source>Latitude must come first.</source>
      <translation>Vĩ độ phải đứng trước.</translation>
    </message>
    <message>
      <source>“{text}” follows the closing /. A CRS goes before it, and a point has one /.</source>
      <translation>“{text}” đứng sau dấu / kết thúc. Hệ quy chiếu phải đứng trước dấu này, và mỗi điểm chỉ có một dấu /.</translation>
    </message>
    <message>
      <source>The closing {bracket} is missing.</source>
      <translation>Thiếu dấu đóng {bracket}.</translation>
    </message>
    <message>
      <source>The brackets are empty.</source>
      <translation>Trong ngoặc không có nội dung.</translation>
    </message>
    <message>
      <source>An epoch is a year with decimals, such as @2017.56.</source>
      <translation>Thời điểm tọa độ là năm có phần thập phân, ví dụ @2017.56.</translation>
    </message>
    <message>
      <source>These coordinates need a CRS after them, such as CRS2d&lt;EPSG:4326&gt;.</source>
      <translation>Sau các tọa độ này cần có hệ quy chiếu, ví dụ CRS2d&lt;EPSG:4326&gt;.</translation>
    </message>
    <message>
      <source>These coordinates need a CRS after them, such as &lt;EPSG:32648&gt;.</source>
      <translation>Sau các tọa độ này cần có hệ quy chiếu, ví dụ &lt;EPSG:32648&gt;.</translation>
    </message>
    <message>
      <source>A component has one to four dimensions.</source>
      <translation>Mỗi thành phần có từ một đến bốn chiều.</translation>
    </message>
    <message>
      <source>{delimiter} does not match the number of coordinates, which is {count}.</source>
      <translation>{delimiter} không khớp với số tọa độ là {count}.</translation>
    </message>
    <message>
      <source>The number of coordinates is {count}, but {crs} needs {dimension}.</source>
      <translation>Số tọa độ là {count}, nhưng {crs} cần {dimension}.</translation>
    </message>
    <message>
      <source>Times in braces and numbers must stand where the axes of {crs} have them.</source>
      <translation>Thời gian trong ngoặc nhọn và các số phải đứng đúng thứ tự trục của {crs}.</translation>
    </message>
    <message>
      <source>Nothing shows whether the mark in {text} sets off thousands or decimals. Write the number without grouping, and with the same decimal mark as the angles.</source>
      <translation>Không rõ dấu trong {text} là dấu phân cách hàng nghìn hay dấu thập phân. Hãy viết số không tách nhóm và dùng cùng dấu thập phân với các góc.</translation>
    </message>
    <message>
      <source>The height needs a unit, such as m.</source>
      <translation>Độ cao cần có đơn vị, ví dụ m.</translation>
    </message>
    <message>
      <source>The axis “{axis}” is measured in {unit}, not in {given}.</source>
      <translation>Trục “{axis}” có đơn vị là {unit}, không phải {given}.</translation>
    </message>
    <message>
      <source>“{label}” fits none of the axes that are left: {axes}.</source>
      <translation>“{label}” không khớp với trục nào còn lại: {axes}.</translation>
    </message>
    <message>
      <source>A 2008 string holds latitude and longitude in degrees, which {crs} does not have. Name a geographic CRS, or use the 2022 notation.</source>
      <translation>Chuỗi 2008 chứa vĩ độ và kinh độ tính bằng độ, nhưng {crs} không có các trục này. Hãy chỉ định hệ quy chiếu địa lý hoặc dùng dạng biểu diễn 2022.</translation>
    </message>
    <message>
      <source>The closing / is missing.</source>
      <translation>Thiếu dấu / kết thúc.</translation>
    </message>
    <message>
      <source>The height has no vertical CRS. It is taken as metres up, datum unknown.</source>
      <translation>Độ cao không kèm hệ quy chiếu độ cao, nên được hiểu là mét, hướng lên, chưa rõ gốc quy chiếu.</translation>
    </message>
    <message>
      <source>The CRS has a height axis, but no height is given.</source>
      <translation>Hệ quy chiếu có trục độ cao nhưng chuỗi không có độ cao.</translation>
    </message>
    <message>
      <source>An angle lacks its leading zeros.</source>
      <translation>Một góc thiếu số 0 ở đầu.</translation>
    </message>
    <message>
      <source>Only angles in degrees take leading zeros.</source>
      <translation>Chỉ góc tính bằng độ mới có số 0 ở đầu.</translation>
    </message>
    <message>
      <source>The two angles have different forms.</source>
      <translation>Hai góc viết khác dạng.</translation>
    </message>
    <message>
      <source>The spaces or commas are not standard.</source>
      <translation>Dấu cách hoặc dấu phẩy không đúng chuẩn.</translation>
    </message>
    <message>
      <source>Some signs, digits or marks are not the standard ones.</source>
      <translation>Một số dấu, chữ số hoặc ký hiệu không đúng chuẩn.</translation>
    </message>
    <message>
      <source>A letter is in the wrong case.</source>
      <translation>Có chữ cái viết sai kiểu hoa/thường.</translation>
    </message>
    <message>
      <source>A decimal mark lacks digits on one side.</source>
      <translation>Một bên dấu thập phân thiếu chữ số.</translation>
    </message>
    <message>
      <source>Zero should be positive.</source>
      <translation>Giá trị 0 nên mang dấu dương.</translation>
    </message>
    <message>
      <source>“CRS” is followed by no name.</source>
      <translation>Sau “CRS” không có tên.</translation>
    </message>
    <message>
      <source>The string starts with a spreadsheet's ' or =.</source>
      <translation>Chuỗi bắt đầu bằng dấu ' hoặc = của bảng tính.</translation>
    </message>
    <message>
      <source>The text holds several points.</source>
      <translation>Văn bản chứa nhiều điểm.</translation>
    </message>
    <message>
      <source>“{text}” after the closing / is ignored.</source>
      <translation>Đã bỏ qua “{text}” sau dấu / kết thúc.</translation>
    </message>
    <message>
      <source>An angle should end in N, S, E or W, and have no sign.</source>
      <translation>Góc nên kết thúc bằng N, S, E hoặc W và không mang dấu.</translation>
    </message>
    <message>
      <source>The coordinates are not in the CRS's order. Their letters decide.</source>
      <translation>Các tọa độ không theo thứ tự của hệ quy chiếu, nên được xác định theo chữ cái đi kèm.</translation>
    </message>
    <message>
      <source>A unit or an axis label is missing or not standard.</source>
      <translation>Đơn vị hoặc nhãn trục bị thiếu hoặc không đúng chuẩn.</translation>
    </message>
    <message>
      <source>An identifier should be a URL, register:code with one colon, or WKT2.</source>
      <translation>Mã định danh nên là URL, bản_đăng_ký:mã với một dấu hai chấm, hoặc WKT2.</translation>
    </message>
    <message>
      <source>“{text}” is not an ISO 8601 date or time.</source>
      <translation>“{text}” không phải ngày hoặc giờ theo ISO 8601.</translation>
    </message>
    <message>
      <source>The string names no CRS, so {crs} is assumed.</source>
      <translation>Chuỗi không nêu hệ quy chiếu nên được coi là thuộc {crs}.</translation>
    </message>
    <message>
      <source>{problem} Strict mode refuses this.</source>
      <translation>{problem} Chế độ nghiêm ngặt không chấp nhận điều này.</translation>
    </message>
    <message>
      <source>The point does not use the coordinate “{axis}”.</source>
      <translation>Điểm không dùng tọa độ “{axis}”.</translation>
    </message>
    <message>
      <source>The layer mixes heights of different datums, each unchanged: {first}; {other}.</source>
      <translation>Lớp chứa lẫn độ cao thuộc các gốc quy chiếu khác nhau, đều được giữ nguyên: {first}; {other}.</translation>
    </message>
    <message>
      <source>Z holds metres up in {crs}. The layer's CRS does not say so: a project remembers it, but a file does not, so give VERTICAL_CRS when you export that file.</source>
      <translation>Z là độ cao tính bằng mét, hướng lên, trong {crs}. Hệ quy chiếu của lớp không thể hiện điều này: dự án lưu được thông tin đó còn tệp thì không, vì vậy hãy đặt VERTICAL_CRS khi ghi chuỗi từ tệp.</translation>
    </message>
    <message>
      <source>The target CRS has no epoch, so the point's is lost. DETAILS keeps it as a field.</source>
      <translation>Hệ quy chiếu đích không có thời điểm tọa độ nên thời điểm của điểm bị mất. DETAILS giữ nó trong một trường.</translation>
    </message>
    <message>
      <source>QGIS does not know the register's transformation for {crs}, and will draw the layer in the wrong place. Set TARGET_CRS to have it applied.</source>
      <translation>QGIS không biết phép chuyển đổi của {crs} trong bản đăng ký nên sẽ vẽ lớp sai vị trí. Hãy đặt TARGET_CRS để áp dụng phép chuyển đổi đó.</translation>
    </message>
    <message>
      <source>No string could be imported. {problem}</source>
      <translation>Không nhập được chuỗi nào. {problem}</translation>
    </message>
    <message>
      <source>The field “{old}” is renamed “{new}”, as its name is taken.</source>
      <translation>Trường “{old}” được đổi tên thành “{new}” vì trùng tên.</translation>
    </message>
    <message>
      <source>The feature has no geometry.</source>
      <translation>Đối tượng không có hình học.</translation>
    </message>
    <message>
      <source>No feature could be written. {problem}</source>
      <translation>Không ghi được đối tượng nào. {problem}</translation>
    </message>
    <message>
      <source>A coordinate is not a usable number.</source>
      <translation>Có tọa độ không phải là số hợp lệ.</translation>
    </message>
    <message>
      <source>The 2008 notation needs a CRS with a code and with degrees, so it cannot name {crs}. Choose the 2022 notation, or WGS 84 as the CRS.</source>
      <translation>Dạng biểu diễn 2008 cần hệ quy chiếu có mã và dùng đơn vị độ, nên không ghi được {crs}. Hãy chọn dạng 2022 hoặc chọn hệ quy chiếu WGS 84.</translation>
    </message>
    <message>
      <source>The 2008 notation cannot hold WKT. Choose 2022, or another IDENTIFIER.</source>
      <translation>Dạng biểu diễn 2008 không chứa được WKT. Hãy chọn 2022 hoặc IDENTIFIER khác.</translation>
    </message>
    <message>
      <source>The resolution must be a length in metres, 1e-9 or more.</source>
      <translation>Độ phân giải phải là độ dài tính bằng mét, từ 1e-9 trở lên.</translation>
    </message>
    <message>
      <source>“{value}” is not one of {choices}.</source>
      <translation>“{value}” không thuộc các giá trị {choices}.</translation>
    </message>
    <message>
      <source>A geocentric CRS needs an ellipsoidal height, and no operation gives one.</source>
      <translation>Hệ quy chiếu địa tâm cần độ cao ellipsoid, nhưng không có phép tính nào cho ra độ cao đó.</translation>
    </message>
    <message>
      <source>{crs} has a time axis, so it needs TIME_FIELD.</source>
      <translation>{crs} có trục thời gian nên cần TIME_FIELD.</translation>
    </message>
    <message>
      <source>In XML, all vertices of a feature need a height, or none.</source>
      <translation>Trong XML, các đỉnh của một đối tượng phải cùng có hoặc cùng không có độ cao.</translation>
    </message>
    <message>
      <source>Z has no vertical CRS, and is taken as {heights}. Set VERTICAL_CRS if it is not.</source>
      <translation>Z không có hệ quy chiếu độ cao nên được hiểu là {heights}. Nếu không đúng, hãy đặt VERTICAL_CRS.</translation>
    </message>
    <message>
      <source>The height is left out, because {crs} has no registered 3D form. To keep a bare Z, name its datum in VERTICAL_CRS, such as EPSG:5727 for Hòn Dấu.</source>
      <translation>Độ cao bị bỏ vì {crs} không có dạng 3D đã đăng ký. Để giữ độ cao chưa rõ gốc quy chiếu, hãy nêu hệ độ cao trong VERTICAL_CRS, ví dụ EPSG:5727 cho Hòn Dấu.</translation>
    </message>
    <message>
      <source>The height keeps its own datum, {own}, and is not relabelled as {other}.</source>
      <translation>Độ cao được ghi đúng bản chất là {own}, không phải {other}.</translation>
    </message>
    <message>
      <source>human-2008 names no CRS. Readers will assume WGS 84, but this is {crs}.</source>
      <translation>human-2008 không nêu hệ quy chiếu. Bên đọc sẽ coi là WGS 84, nhưng thực tế là {crs}.</translation>
    </message>
    <message>
      <source>The epoch is left out. Only the 2022 notations hold one.</source>
      <translation>Thời điểm tọa độ bị bỏ. Chỉ các dạng biểu diễn 2022 mới chứa được.</translation>
    </message>
    <message>
      <source>The time is left out. Only the 2022 notations hold one.</source>
      <translation>Thời gian bị bỏ. Chỉ các dạng biểu diễn 2022 mới chứa được.</translation>
    </message>
    <message>
      <source>The string names no CRS, so its place is uncertain by up to a kilometre.</source>
      <translation>Chuỗi không nêu hệ quy chiếu nên vị trí có thể sai lệch tới 1 km.</translation>
    </message>
    <message>
      <source>Row {row}: {problem}</source>
      <translation>Hàng {row}: {problem}</translation>
    </message>
    <message>
      <source>The input has no field “{name}”.</source>
      <translation>Dữ liệu đầu vào không có trường “{name}”.</translation>
    </message>
    <message>
      <source>The folder {path} holds no MP4, MOV or 3GP file.</source>
      <translation>Thư mục {path} không có tệp MP4, MOV hay 3GP nào.</translation>
    </message>
    <message>
      <source>{path} is the input. Choose another file for the output.</source>
      <translation>{path} là tệp đầu vào. Hãy chọn tệp khác cho đầu ra.</translation>
    </message>
    <message>
      <source>Two outputs cannot both go to {path}.</source>
      <translation>Không thể ghi hai đầu ra vào cùng {path}.</translation>
    </message>
    <message>
      <source>This format would cut the string at {limit} bytes. Save as GeoPackage.</source>
      <translation>Định dạng này sẽ cắt chuỗi ở {limit} byte. Hãy lưu dạng GeoPackage.</translation>
    </message>
    <message>
      <source>This format cannot mix points with and without a height. Save as GeoPackage.</source>
      <translation>Định dạng này không chứa được lẫn điểm có và không có độ cao. Hãy lưu dạng GeoPackage.</translation>
    </message>
    <message>
      <source>This format cannot hold {crs}. Set TARGET_CRS, or save as GeoPackage.</source>
      <translation>Định dạng này không lưu được {crs}. Hãy đặt TARGET_CRS hoặc lưu dạng GeoPackage.</translation>
    </message>
    <message>
      <source>This format does not record that Z is in {crs}. Save as GeoPackage.</source>
      <translation>Định dạng này không ghi lại rằng Z thuộc {crs}. Hãy lưu dạng GeoPackage.</translation>
    </message>
    <message>
      <source>The output could not be saved. {detail}</source>
      <translation>Không lưu được đầu ra. {detail}</translation>
    </message>
    <message>
      <source>Add a field of strings</source>
      <translation>Thêm trường chuỗi</translation>
    </message>
    <message>
      <source>Copies a layer, and adds each feature's ISO 6709 string. A line or polygon gives its vertices in order.
The 2008 notations hold only latitude and longitude. Choose 2022 to write grid coordinates, an epoch or a time.</source>
      <translation>Sao chép lớp và thêm chuỗi ISO 6709 cho từng đối tượng. Với đường hoặc vùng, các đỉnh được ghi theo thứ tự.
Các dạng biểu diễn 2008 chỉ chứa vĩ độ và kinh độ. Hãy chọn 2022 để ghi tọa độ phẳng, thời điểm tọa độ hoặc thời gian.</translation>
    </message>
    <message>
      <source>With strings</source>
      <translation>Lớp kèm chuỗi</translation>
    </message>
    <message>
      <source>Written rows</source>
      <translation>Số hàng đã ghi</translation>
    </message>
    <message>
      <source>Read strings</source>
      <translation>Đọc chuỗi</translation>
    </message>
    <message>
      <source>Write strings</source>
      <translation>Ghi chuỗi</translation>
    </message>
    <message>
      <source>Check and describe</source>
      <translation>Kiểm tra và mô tả</translation>
    </message>
    <message>
      <source>coordinates,latitude,longitude,string</source>
      <translation>tọa độ,vĩ độ,kinh độ,chuỗi</translation>
    </message>
    <message>
      <source>Convert a field of strings</source>
      <translation>Chuyển dạng trường chuỗi</translation>
    </message>
    <message>
      <source>Writes a field's strings anew, in another notation or CRS. It needs no geometry.
Each string keeps its resolution, epoch and time unless you set them. The log warns of anything that the new notation cannot hold.</source>
      <translation>Ghi lại các chuỗi của một trường theo dạng biểu diễn hoặc hệ quy chiếu khác. Không cần hình học.
Mỗi chuỗi giữ nguyên độ phân giải, thời điểm tọa độ và thời gian, trừ khi bạn đặt giá trị khác. Nhật ký sẽ cảnh báo những gì dạng biểu diễn mới không chứa được.</translation>
    </message>
    <message>
      <source>Converted</source>
      <translation>Đã chuyển dạng</translation>
    </message>
    <message>
      <source>Describe a CRS</source>
      <translation>Mô tả hệ quy chiếu tọa độ</translation>
    </message>
    <message>
      <source>Reports what an identifier means, in the elements of ISO 19111: datum, ellipsoid, prime meridian, axes, projection, scope and area. It runs the class A tests, and shows an example string. It takes any identifier that a string may hold.</source>
      <translation>Lập báo cáo về ý nghĩa của một mã định danh theo các yếu tố của ISO 19111: gốc quy chiếu, ellipsoid, kinh tuyến gốc, các trục, phép chiếu, phạm vi sử dụng và khu vực áp dụng. Thuật toán chạy các phép kiểm thử loại A và đưa ra một chuỗi ví dụ. Có thể dùng mọi mã định danh mà chuỗi chứa được.</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>Hệ quy chiếu</translation>
    </message>
    <message>
      <source>Passes the tests</source>
      <translation>Đạt kiểm thử</translation>
    </message>
    <message>
      <source>Describe the operations between two CRSs</source>
      <translation>Mô tả các phép tính tọa độ giữa hai hệ quy chiếu</translation>
    </message>
    <message>
      <source>Lists the known operations from one CRS to another, with their steps, methods, parameters, accuracy and missing grids, and says which one this plugin would use. It runs the class B tests of ISO 19111 on each.</source>
      <translation>Liệt kê các phép tính tọa độ đã biết từ hệ quy chiếu này sang hệ quy chiếu khác, kèm các bước, phương pháp, tham số, độ chuẩn xác và tệp lưới còn thiếu, đồng thời cho biết plugin sẽ dùng phép tính nào. Mỗi phép tính đều được kiểm thử loại B theo ISO 19111.</translation>
    </message>
    <message>
      <source>Source CRS</source>
      <translation>Hệ quy chiếu nguồn</translation>
    </message>
    <message>
      <source>Target CRS</source>
      <translation>Hệ quy chiếu đích</translation>
    </message>
    <message>
      <source>Operation used</source>
      <translation>Phép tính được dùng</translation>
    </message>
    <message>
      <source>Strings only</source>
      <translation>Chỉ chuỗi</translation>
    </message>
    <message>
      <source>Export to a file of strings</source>
      <translation>Xuất ra tệp chuỗi</translation>
    </message>
    <message>
      <source>Writes each feature's attributes and ISO 6709 string to CSV or Excel, the strings alone to a .txt file, or coordinate tuples to XML.
For a spreadsheet, choose .xlsx: in a CSV file, Excel takes a string that starts with a sign for a formula.</source>
      <translation>Ghi thuộc tính và chuỗi ISO 6709 của từng đối tượng ra CSV hoặc Excel, ghi riêng chuỗi ra tệp .txt, hoặc ghi các bộ dữ liệu tọa độ ra XML.
Để dùng trong bảng tính, hãy chọn .xlsx: với tệp CSV, Excel coi chuỗi bắt đầu bằng dấu cộng hoặc trừ là công thức.</translation>
    </message>
    <message>
      <source>Keep attribute text from running as a formula</source>
      <translation>Ngăn văn bản thuộc tính chạy như công thức</translation>
    </message>
    <message>
      <source>Output file</source>
      <translation>Tệp đầu ra</translation>
    </message>
    <message>
      <source>Points from a field of strings</source>
      <translation>Tạo điểm từ trường chuỗi</translation>
    </message>
    <message>
      <source>Makes points from the ISO 6709 strings in a field, and keeps the other fields. Rows may mix notations and CRSs. Each point of a sequence becomes a feature.</source>
      <translation>Tạo điểm từ các chuỗi ISO 6709 trong một trường và giữ các trường còn lại. Các hàng có thể khác nhau về dạng biểu diễn và hệ quy chiếu. Mỗi điểm trong một dãy điểm trở thành một đối tượng.</translation>
    </message>
    <message>
      <source>Tables, text and XML</source>
      <translation>Bảng, văn bản và XML</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Tất cả các tệp</translation>
    </message>
    <message>
      <source>Import a file of strings</source>
      <translation>Nhập tệp chuỗi</translation>
    </message>
    <message>
      <source>Makes points from the ISO 6709 strings in a CSV, text, Excel, ODS or XML file. It finds the encoding, the separator and the column itself. Rows may mix notations and CRSs.
A row that cannot be placed goes to the rejected rows with its cause.</source>
      <translation>Tạo điểm từ các chuỗi ISO 6709 trong tệp CSV, văn bản, Excel, ODS hoặc XML. Bảng mã, dấu phân cách và cột được tự động nhận diện. Các hàng có thể khác nhau về dạng biểu diễn và hệ quy chiếu.
Hàng không định vị được sẽ được đưa vào các hàng bị loại, kèm nguyên nhân.</translation>
    </message>
    <message>
      <source>Input file</source>
      <translation>Tệp đầu vào</translation>
    </message>
    <message>
      <source>Names or numbers, with commas between them. If empty, the column is found.</source>
      <translation>Tên hoặc số thứ tự, cách nhau bằng dấu phẩy. Nếu để trống, cột được tự động nhận diện.</translation>
    </message>
    <message>
      <source>Columns of strings</source>
      <translation>Cột chứa chuỗi</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Bảng mã</translation>
    </message>
    <message>
      <source>Separator</source>
      <translation>Dấu phân cách</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Trang tính</translation>
    </message>
    <message>
      <source>Import geotagged videos</source>
      <translation>Nhập video có gắn vị trí</translation>
    </message>
    <message>
      <source>Makes a point for each MP4, MOV or 3GP file that a phone or drone has tagged with its place, with the file's path and recording time. A file with no place, or a damaged one, goes to the rejected rows.</source>
      <translation>Tạo một điểm cho mỗi tệp MP4, MOV hoặc 3GP được điện thoại hay thiết bị bay không người lái gắn vị trí, kèm đường dẫn và thời gian quay. Tệp không có vị trí hoặc bị hỏng được đưa vào các hàng bị loại.</translation>
    </message>
    <message>
      <source>Input folder</source>
      <translation>Thư mục đầu vào</translation>
    </message>
    <message>
      <source>Search subfolders too</source>
      <translation>Tìm cả trong thư mục con</translation>
    </message>
    <message>
      <source>A code, URL, name or WKT, such as EPSG:5899 or VN-2000:Khánh Hòa.</source>
      <translation>Mã, URL, tên hoặc WKT, ví dụ EPSG:5899 hoặc VN-2000:Khánh Hòa.</translation>
    </message>
    <message>
      <source>Input layer</source>
      <translation>Lớp đầu vào</translation>
    </message>
    <message>
      <source>Field of strings</source>
      <translation>Trường chứa chuỗi</translation>
    </message>
    <message>
      <source>Register file</source>
      <translation>Tệp bản đăng ký</translation>
    </message>
    <message>
      <source>If empty, the register in the options is used.</source>
      <translation>Nếu để trống, dùng bản đăng ký trong phần tùy chọn.</translation>
    </message>
    <message>
      <source>CRS of strings that name none</source>
      <translation>Hệ quy chiếu khi chuỗi không nêu</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Báo cáo</translation>
    </message>
    <message>
      <source>Rejected rows</source>
      <translation>Các hàng bị loại</translation>
    </message>
    <message>
      <source>CRS of the layer</source>
      <translation>Hệ quy chiếu của lớp</translation>
    </message>
    <message>
      <source>If empty, the CRS of the first good string.</source>
      <translation>Nếu để trống, dùng hệ quy chiếu của chuỗi hợp lệ đầu tiên.</translation>
    </message>
    <message>
      <source>Add each string's CRS, resolution, time and notes</source>
      <translation>Thêm hệ quy chiếu, độ phân giải, thời gian và ghi chú của từng chuỗi</translation>
    </message>
    <message>
      <source>Refuse strings that do not conform</source>
      <translation>Loại các chuỗi không phù hợp tiêu chuẩn</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Điểm</translation>
    </message>
    <message>
      <source>Imported points</source>
      <translation>Điểm đã nhập</translation>
    </message>
    <message>
      <source>Name of the new field</source>
      <translation>Tên trường mới</translation>
    </message>
    <message>
      <source>Notation</source>
      <translation>Dạng biểu diễn</translation>
    </message>
    <message>
      <source>Angles</source>
      <translation>Dạng góc</translation>
    </message>
    <message>
      <source>If empty, degrees, or seconds in the readable notations.</source>
      <translation>Nếu để trống, dùng độ; riêng các dạng dễ đọc dùng độ, phút, giây.</translation>
    </message>
    <message>
      <source>Resolution in metres</source>
      <translation>Độ phân giải (mét)</translation>
    </message>
    <message>
      <source>CRS of the strings</source>
      <translation>Hệ quy chiếu của chuỗi</translation>
    </message>
    <message>
      <source>If empty, each point stays in its own CRS.</source>
      <translation>Nếu để trống, mỗi điểm giữ nguyên hệ quy chiếu của nó.</translation>
    </message>
    <message>
      <source>Or a CRS by its name in the register</source>
      <translation>Hoặc hệ quy chiếu theo tên trong bản đăng ký</translation>
    </message>
    <message>
      <source>Such as VN-2000:Khánh Hòa or myGR:ITRF2008+Time. It replaces the CRS above.</source>
      <translation>Ví dụ VN-2000:Khánh Hòa hoặc myGR:ITRF2008+Time. Giá trị này thay cho hệ quy chiếu ở trên.</translation>
    </message>
    <message>
      <source>Vertical CRS of Z</source>
      <translation>Hệ quy chiếu độ cao của Z</translation>
    </message>
    <message>
      <source>Such as EPSG:5727 for Hòn Dấu. Z is taken as metres up.</source>
      <translation>Ví dụ EPSG:5727 cho Hòn Dấu. Z được hiểu là mét, hướng lên.</translation>
    </message>
    <message>
      <source>Form of the CRS identifier</source>
      <translation>Dạng mã định danh hệ quy chiếu</translation>
    </message>
    <message>
      <source>Epoch of the coordinates</source>
      <translation>Thời điểm tọa độ</translation>
    </message>
    <message>
      <source>Field of times</source>
      <translation>Trường thời gian</translation>
    </message>
    <message>
      <source>Check and publish a register</source>
      <translation>Kiểm tra và công bố bản đăng ký</translation>
    </message>
    <message>
      <source>Checks a register file against ISO/TS 19127: the mandatory elements, the definitions and the areas. It writes all entries, with any problems, as one page that needs no other file.</source>
      <translation>Kiểm tra tệp bản đăng ký theo ISO/TS 19127: các yếu tố bắt buộc, định nghĩa và khu vực áp dụng. Tất cả các mục, kèm vấn đề nếu có, được ghi thành một trang duy nhất không cần tệp nào khác.</translation>
    </message>
    <message>
      <source>Entries</source>
      <translation>Số mục</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Số vấn đề</translation>
    </message>
    <message>
      <source>Validate a field of strings</source>
      <translation>Kiểm tra trường chuỗi</translation>
    </message>
    <message>
      <source>Gives each string a verdict (conforms, tolerated or invalid), the clause that it breaks, the problem, and a corrected string where one is certain.
The report counts the results of the standard's abstract tests, with examples, and can be sent to the data's supplier.</source>
      <translation>Với mỗi chuỗi, đưa ra kết luận (phù hợp, tạm chấp nhận hoặc không hợp lệ), điều khoản bị vi phạm, vấn đề, và chuỗi đã sửa nếu chắc chắn về cách sửa.
Báo cáo thống kê kết quả các phép kiểm thử tóm tắt của tiêu chuẩn, kèm ví dụ, và có thể gửi cho bên cung cấp dữ liệu.</translation>
    </message>
    <message>
      <source>Verdicts</source>
      <translation>Kết luận</translation>
    </message>
    <message>
      <source>Conforming</source>
      <translation>Phù hợp</translation>
    </message>
    <message>
      <source>Tolerated</source>
      <translation>Tạm chấp nhận</translation>
    </message>
    <message>
      <source>Invalid</source>
      <translation>Không hợp lệ</translation>
    </message>
    <message>
      <source>All elements are present</source>
      <translation>Có đủ các yếu tố</translation>
    </message>
    <message>
      <source>The CRS is found in a register</source>
      <translation>Hệ quy chiếu có trong bản đăng ký</translation>
    </message>
    <message>
      <source>The CRS is fully defined</source>
      <translation>Hệ quy chiếu được định nghĩa đầy đủ</translation>
    </message>
    <message>
      <source>Horizontal position</source>
      <translation>Vị trí mặt bằng</translation>
    </message>
    <message>
      <source>Vertical position</source>
      <translation>Vị trí độ cao</translation>
    </message>
    <message>
      <source>String syntax</source>
      <translation>Cú pháp chuỗi</translation>
    </message>
    <message>
      <source>Each component is complete</source>
      <translation>Mỗi thành phần đều đầy đủ</translation>
    </message>
    <message>
      <source>Structure of the string</source>
      <translation>Cấu trúc chuỗi</translation>
    </message>
    <message>
      <source>Human-readable form</source>
      <translation>Dạng dễ đọc</translation>
    </message>
    <message>
      <source>Conforming: {conforms}. Tolerated: {tolerated}. Invalid: {invalid}.</source>
      <translation>Phù hợp: {conforms}. Tạm chấp nhận: {tolerated}. Không hợp lệ: {invalid}.</translation>
    </message>
    <message>
      <source>ISO 6709 conformance report</source>
      <translation>Báo cáo sự phù hợp với ISO 6709</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Ngày</translation>
    </message>
    <message>
      <source>Rows</source>
      <translation>Số hàng</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Kết quả</translation>
    </message>
    <message>
      <source>A tolerated string departs from the standard but has one sensible meaning, and other programs may refuse or misread it. An invalid string cannot be used.</source>
      <translation>Chuỗi tạm chấp nhận là chuỗi sai khác so với tiêu chuẩn nhưng chỉ có một cách hiểu hợp lý; chương trình khác có thể từ chối hoặc đọc sai. Chuỗi không hợp lệ thì không dùng được.</translation>
    </message>
    <message>
      <source>Abstract tests</source>
      <translation>Bộ kiểm thử tóm tắt</translation>
    </message>
    <message>
      <source>Test</source>
      <translation>Phép kiểm thử</translation>
    </message>
    <message>
      <source>Purpose</source>
      <translation>Mục đích</translation>
    </message>
    <message>
      <source>Passed</source>
      <translation>Đạt</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>Không đạt</translation>
    </message>
    <message>
      <source>Tests A are those of ISO 6709:2008. Tests В are those of ISO 6709:2022, numbered as in GOST R 72181-2025. An invalid string counts only under the test that it failed first. A string with no CRS, or an unknown one, may conform but fails a test.</source>
      <translation>Các phép kiểm thử A thuộc ISO 6709:2008. Các phép kiểm thử В thuộc ISO 6709:2022, đánh số theo GOST R 72181-2025. Chuỗi không hợp lệ chỉ được tính ở phép kiểm thử đầu tiên mà nó không đạt. Chuỗi không có hệ quy chiếu, hoặc có hệ quy chiếu không nhận ra được, vẫn được phép nhưng không đạt một phép kiểm thử.</translation>
    </message>
    <message>
      <source>Remarks</source>
      <translation>Ghi chú</translation>
    </message>
    <message>
      <source>Row</source>
      <translation>Hàng</translation>
    </message>
    <message>
      <source>String</source>
      <translation>Chuỗi</translation>
    </message>
    <message>
      <source>Clause</source>
      <translation>Điều khoản</translation>
    </message>
    <message>
      <source>Problem</source>
      <translation>Vấn đề</translation>
    </message>
    <message>
      <source>Correction</source>
      <translation>Chuỗi đã sửa</translation>
    </message>
    <message>
      <source>Provinces</source>
      <translation>Tỉnh, thành phố</translation>
    </message>
    <message>
      <source>Axes, in the order of a string</source>
      <translation>Các trục, theo thứ tự trong chuỗi</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Tên</translation>
    </message>
    <message>
      <source>Abbreviation</source>
      <translation>Viết tắt</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Hướng</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Đơn vị</translation>
    </message>
    <message>
      <source>Identifier</source>
      <translation>Mã định danh</translation>
    </message>
    <message>
      <source>Datum</source>
      <translation>Gốc quy chiếu</translation>
    </message>
    <message>
      <source>Class A tests (ISO 19111 Annex A)</source>
      <translation>Kiểm thử loại A (ISO 19111, Phụ lục A)</translation>
    </message>
    <message>
      <source>from July 2025</source>
      <translation>từ tháng 7/2025</translation>
    </message>
    <message>
      <source>before July 2025</source>
      <translation>trước tháng 7/2025</translation>
    </message>
    <message>
      <source>uncertain</source>
      <translation>chưa chắc chắn</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Loại</translation>
    </message>
    <message>
      <source>Conversion</source>
      <translation>Phép tính đổi</translation>
    </message>
    <message>
      <source>Transformation</source>
      <translation>Phép chuyển đổi</translation>
    </message>
    <message>
      <source>geographic</source>
      <translation>địa lý</translation>
    </message>
    <message>
      <source>geocentric</source>
      <translation>địa tâm</translation>
    </message>
    <message>
      <source>projected</source>
      <translation>phẳng</translation>
    </message>
    <message>
      <source>vertical</source>
      <translation>độ cao</translation>
    </message>
    <message>
      <source>compound</source>
      <translation>phức hợp</translation>
    </message>
    <message>
      <source>engineering</source>
      <translation>công trình</translation>
    </message>
    <message>
      <source>Datum type</source>
      <translation>Kiểu gốc quy chiếu</translation>
    </message>
    <message>
      <source>geodetic</source>
      <translation>trắc địa</translation>
    </message>
    <message>
      <source>Anchor point</source>
      <translation>Điểm gốc</translation>
    </message>
    <message>
      <source>Realization epoch</source>
      <translation>Thời điểm thiết lập</translation>
    </message>
    <message>
      <source>Members of the ensemble</source>
      <translation>Các thành viên của tổ hợp</translation>
    </message>
    <message>
      <source>Accuracy</source>
      <translation>Độ chuẩn xác</translation>
    </message>
    <message>
      <source>Prime meridian</source>
      <translation>Kinh tuyến gốc</translation>
    </message>
    <message>
      <source>Longitude from Greenwich</source>
      <translation>Kinh độ tính từ Greenwich</translation>
    </message>
    <message>
      <source>Inverse flattening</source>
      <translation>Nghịch đảo độ dẹt</translation>
    </message>
    <message>
      <source>Semi-major axis</source>
      <translation>Bán trục lớn</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Hình dạng</translation>
    </message>
    <message>
      <source>ellipsoid</source>
      <translation>ellipsoid</translation>
    </message>
    <message>
      <source>sphere</source>
      <translation>hình cầu</translation>
    </message>
    <message>
      <source>Ellipsoid</source>
      <translation>Ellipsoid</translation>
    </message>
    <message>
      <source>Dimension</source>
      <translation>Số chiều</translation>
    </message>
    <message>
      <source>Axis</source>
      <translation>Trục</translation>
    </message>
    <message>
      <source>Coordinate system</source>
      <translation>Hệ tọa độ</translation>
    </message>
    <message>
      <source>not in PROJ's database or the definition</source>
      <translation>không có trong cơ sở dữ liệu PROJ hay trong định nghĩa</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Tham số</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Giá trị</translation>
    </message>
    <message>
      <source>Completeness</source>
      <translation>Tính đầy đủ</translation>
    </message>
    <message>
      <source>Maximum occurrence</source>
      <translation>Số lần xuất hiện tối đa</translation>
    </message>
    <message>
      <source>Data types</source>
      <translation>Kiểu dữ liệu</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Đơn vị</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Phương pháp</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>Công thức</translation>
    </message>
    <message>
      <source>See the method {code}</source>
      <translation>Xem phương pháp {code}</translation>
    </message>
    <message>
      <source>Number of parameters</source>
      <translation>Số tham số</translation>
    </message>
    <message>
      <source>Scope</source>
      <translation>Phạm vi sử dụng</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Khu vực áp dụng</translation>
    </message>
    <message>
      <source>(longitude {west}° to {east}°, latitude {south}° to {north}°)</source>
      <translation>(kinh độ từ {west}° đến {east}°, vĩ độ từ {south}° đến {north}°)</translation>
    </message>
    <message>
      <source>From {source} to {target}</source>
      <translation>Từ {source} sang {target}</translation>
    </message>
    <message>
      <source>PROJ's database has no operation between these CRSs.</source>
      <translation>Cơ sở dữ liệu PROJ không có phép tính tọa độ nào giữa hai hệ quy chiếu này.</translation>
    </message>
    <message>
      <source>The two have the same horizontal CRS.</source>
      <translation>Hai hệ có cùng hệ quy chiếu mặt bằng.</translation>
    </message>
    <message>
      <source>not stated</source>
      <translation>không nêu</translation>
    </message>
    <message>
      <source>Chosen by</source>
      <translation>Chọn theo</translation>
    </message>
    <message>
      <source>the project or the register</source>
      <translation>dự án hoặc bản đăng ký</translation>
    </message>
    <message>
      <source>default</source>
      <translation>mặc định</translation>
    </message>
    <message>
      <source>EPSG:6960 has the official parameters of Decision 05/2007/QĐ-BTNMT, although EPSG's text on its scope says otherwise.</source>
      <translation>EPSG:6960 dùng bộ tham số chính thức theo Quyết định 05/2007/QĐ-BTNMT, dù phần mô tả phạm vi sử dụng của EPSG ghi khác.</translation>
    </message>
    <message>
      <source>none</source>
      <translation>không có</translation>
    </message>
    <message>
      <source>concatenated operation</source>
      <translation>phép tính nối tiếp</translation>
    </message>
    <message>
      <source>Number of steps</source>
      <translation>Số bước</translation>
    </message>
    <message>
      <source>Missing grids</source>
      <translation>Tệp lưới còn thiếu</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Bước</translation>
    </message>
    <message>
      <source>Class B tests (ISO 19111 Annex A)</source>
      <translation>Kiểm thử loại B (ISO 19111, Phụ lục A)</translation>
    </message>
    <message>
      <source>conversion</source>
      <translation>phép tính đổi</translation>
    </message>
    <message>
      <source>transformation</source>
      <translation>phép chuyển đổi</translation>
    </message>
    <message>
      <source>Version</source>
      <translation>Phiên bản</translation>
    </message>
    <message>
      <source>valid</source>
      <translation>còn hiệu lực</translation>
    </message>
    <message>
      <source>superseded</source>
      <translation>đã được thay thế</translation>
    </message>
    <message>
      <source>retired</source>
      <translation>ngừng sử dụng</translation>
    </message>
    <message>
      <source>added</source>
      <translation>đã thêm</translation>
    </message>
    <message>
      <source>clarified</source>
      <translation>đã làm rõ</translation>
    </message>
    <message>
      <source>position vector (EPSG method 9606)</source>
      <translation>vectơ vị trí (phương pháp EPSG 9606)</translation>
    </message>
    <message>
      <source>coordinate frame (EPSG method 9607)</source>
      <translation>khung tọa độ (phương pháp EPSG 9607)</translation>
    </message>
    <message>
      <source>Register</source>
      <translation>Bản đăng ký</translation>
    </message>
    <message>
      <source>Owner</source>
      <translation>Chủ sở hữu</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Trạng thái</translation>
    </message>
    <message>
      <source>Aliases</source>
      <translation>Tên gọi khác</translation>
    </message>
    <message>
      <source>Successor</source>
      <translation>Mục thay thế</translation>
    </message>
    <message>
      <source>Source citation</source>
      <translation>Trích dẫn nguồn</translation>
    </message>
    <message>
      <source>Definition</source>
      <translation>Định nghĩa</translation>
    </message>
    <message>
      <source>Axis order</source>
      <translation>Thứ tự trục</translation>
    </message>
    <message>
      <source>Accuracy in metres</source>
      <translation>Độ chuẩn xác (mét)</translation>
    </message>
    <message>
      <source>Reversible</source>
      <translation>Khả nghịch</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>có</translation>
    </message>
    <message>
      <source>no</source>
      <translation>không</translation>
    </message>
    <message>
      <source>Translation X, Y, Z in metres</source>
      <translation>Dịch chuyển X, Y, Z (mét)</translation>
    </message>
    <message>
      <source>geocentric translations (EPSG method 9603)</source>
      <translation>dịch chuyển địa tâm (phương pháp EPSG 9603)</translation>
    </message>
    <message>
      <source>Rotation X, Y, Z in arc-seconds</source>
      <translation>Góc xoay X, Y, Z (giây cung)</translation>
    </message>
    <message>
      <source>Scale difference in ppm</source>
      <translation>Độ lệch tỷ lệ (ppm)</translation>
    </message>
    <message>
      <source>{note} (points: {count})</source>
      <translation>{note} (số điểm: {count})</translation>
    </message>
    <message>
      <source>Rejected rows: {count}</source>
      <translation>Số hàng bị loại: {count}</translation>
    </message>
    <message>
      <source>VN-2000 zone…</source>
      <translation>Múi chiếu VN-2000…</translation>
    </message>
    <message>
      <source>Another CRS…</source>
      <translation>Hệ quy chiếu khác…</translation>
    </message>
    <message>
      <source>Copy a point from the map</source>
      <translation>Sao chép điểm từ bản đồ</translation>
    </message>
    <message>
      <source>Import strings…</source>
      <translation>Nhập chuỗi…</translation>
    </message>
    <message>
      <source>Export selection as strings…</source>
      <translation>Xuất đối tượng đã chọn thành chuỗi…</translation>
    </message>
    <message>
      <source>Copy selection as strings</source>
      <translation>Sao chép đối tượng đã chọn thành chuỗi</translation>
    </message>
    <message>
      <source>ISO 6709 panel</source>
      <translation>Bảng ISO 6709</translation>
    </message>
    <message>
      <source>Register of CRSs…</source>
      <translation>Bản đăng ký hệ quy chiếu…</translation>
    </message>
    <message>
      <source>Options…</source>
      <translation>Tùy chọn…</translation>
    </message>
    <message>
      <source>Help</source>
      <translation>Trợ giúp</translation>
    </message>
    <message>
      <source>Select a point layer and turn on its editing first.</source>
      <translation>Hãy chọn một lớp điểm và bật chế độ chỉnh sửa trước.</translation>
    </message>
    <message>
      <source>The layer has no Z, so the height is left out.</source>
      <translation>Lớp không có Z nên độ cao bị bỏ.</translation>
    </message>
    <message>
      <source>Add ISO 6709 point</source>
      <translation>Thêm điểm ISO 6709</translation>
    </message>
    <message>
      <source>The layer did not take the point.</source>
      <translation>Không thêm được điểm vào lớp.</translation>
    </message>
    <message>
      <source>Added to {layer}.</source>
      <translation>Đã thêm vào {layer}.</translation>
    </message>
    <message>
      <source>Register entry</source>
      <translation>Mục đăng ký</translation>
    </message>
    <message>
      <source>optional, with ; between them</source>
      <translation>không bắt buộc, cách nhau bằng dấu ;</translation>
    </message>
    <message>
      <source>West, south, east, north</source>
      <translation>Tây, Nam, Đông, Bắc</translation>
    </message>
    <message>
      <source>degrees; if empty, the definition's</source>
      <translation>độ; nếu để trống, lấy theo định nghĩa</translation>
    </message>
    <message>
      <source>optional</source>
      <translation>không bắt buộc</translation>
    </message>
    <message>
      <source>Reason for the change</source>
      <translation>Lý do thay đổi</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Lưu</translation>
    </message>
    <message>
      <source>Component</source>
      <translation>Thành phần</translation>
    </message>
    <message>
      <source>A component is a code, WKT or a calendar. One is enough. The axis order 2, 1 puts its second axis first.</source>
      <translation>Thành phần là mã, WKT hoặc lịch. Chỉ cần một thành phần. Thứ tự trục 2, 1 đưa trục thứ hai của nó lên trước.</translation>
    </message>
    <message>
      <source>Rotation convention</source>
      <translation>Quy ước góc xoay</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Sao chép</translation>
    </message>
    <message>
      <source>Select a vector layer with geometry first.</source>
      <translation>Hãy chọn một lớp vector có hình học trước.</translation>
    </message>
    <message>
      <source>Nothing is selected in {layer}.</source>
      <translation>Chưa chọn đối tượng nào trong {layer}.</translation>
    </message>
    <message>
      <source>Copy the whole layer</source>
      <translation>Sao chép cả lớp</translation>
    </message>
    <message>
      <source>Strings copied: {count}.</source>
      <translation>Số chuỗi đã sao chép: {count}.</translation>
    </message>
    <message>
      <source>Export {layer}</source>
      <translation>Xuất {layer}</translation>
    </message>
    <message>
      <source>Selected features only ({count})</source>
      <translation>Chỉ các đối tượng đã chọn ({count})</translation>
    </message>
    <message>
      <source>Nothing is selected, so the whole layer is exported.</source>
      <translation>Chưa chọn đối tượng nào nên sẽ xuất cả lớp.</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Lưu thành…</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Quay lại</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Mục lục</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Xem trước</translation>
    </message>
    <message>
      <source>Import ISO 6709 strings</source>
      <translation>Nhập chuỗi ISO 6709</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Dấu phẩy</translation>
    </message>
    <message>
      <source>Semicolon</source>
      <translation>Dấu chấm phẩy</translation>
    </message>
    <message>
      <source>Tab</source>
      <translation>Dấu tab</translation>
    </message>
    <message>
      <source>Bar</source>
      <translation>Gạch đứng</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Không có</translation>
    </message>
    <message>
      <source>Choose a file, or paste some lines.</source>
      <translation>Hãy chọn tệp hoặc dán vài dòng.</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Nhập</translation>
    </message>
    <message>
      <source>Pasted points</source>
      <translation>Điểm đã dán</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Tệp</translation>
    </message>
    <message>
      <source>Pasted lines</source>
      <translation>Các dòng đã dán</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>Tự nhận diện</translation>
    </message>
    <message>
      <source>That of the first good string</source>
      <translation>Theo chuỗi hợp lệ đầu tiên</translation>
    </message>
    <message>
      <source>Reading…</source>
      <translation>Đang đọc…</translation>
    </message>
    <message>
      <source>Detected: {value}</source>
      <translation>Đã nhận diện: {value}</translation>
    </message>
    <message>
      <source>Rows in this preview: {count}. Rejected: {rejected}.</source>
      <translation>Số hàng xem trước: {count}. Bị loại: {rejected}.</translation>
    </message>
    <message>
      <source>Captured points</source>
      <translation>Điểm đã lấy</translation>
    </message>
    <message>
      <source>Show rejected rows</source>
      <translation>Xem các hàng bị loại</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Đã hủy.</translation>
    </message>
    <message>
      <source>Points imported: {done}. Rows rejected: {rejected}.</source>
      <translation>Số điểm đã nhập: {done}. Số hàng bị loại: {rejected}.</translation>
    </message>
    <message>
      <source>Rows written to {file}: {done}. Rows rejected: {rejected}.</source>
      <translation>Số hàng đã ghi vào {file}: {done}. Số hàng bị loại: {rejected}.</translation>
    </message>
    <message>
      <source>Open folder</source>
      <translation>Mở thư mục</translation>
    </message>
    <message>
      <source>Readable 2008</source>
      <translation>Dễ đọc 2008</translation>
    </message>
    <message>
      <source>Readable 2022</source>
      <translation>Dễ đọc 2022</translation>
    </message>
    <message>
      <source>Degrees</source>
      <translation>Độ</translation>
    </message>
    <message>
      <source>Degrees and minutes</source>
      <translation>Độ, phút</translation>
    </message>
    <message>
      <source>Degrees, minutes and seconds</source>
      <translation>Độ, phút, giây</translation>
    </message>
    <message>
      <source>Usual for the notation</source>
      <translation>Theo dạng biểu diễn</translation>
    </message>
    <message>
      <source>Short code</source>
      <translation>Mã ngắn</translation>
    </message>
    <message>
      <source>Project CRS</source>
      <translation>Hệ quy chiếu của dự án</translation>
    </message>
    <message>
      <source>Custom CRS</source>
      <translation>Hệ quy chiếu tùy chỉnh</translation>
    </message>
    <message>
      <source>Go to ISO 6709 point</source>
      <translation>Đi đến điểm ISO 6709</translation>
    </message>
    <message>
      <source>Epoch</source>
      <translation>Thời điểm tọa độ</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Thời gian</translation>
    </message>
    <message>
      <source>Resolution</source>
      <translation>Độ phân giải</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Vĩ độ</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Kinh độ</translation>
    </message>
    <message>
      <source>Easting</source>
      <translation>Tọa độ Đông</translation>
    </message>
    <message>
      <source>Northing</source>
      <translation>Tọa độ Bắc</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Độ cao</translation>
    </message>
    <message>
      <source>Ellipsoidal height</source>
      <translation>Độ cao ellipsoid</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Độ sâu</translation>
    </message>
    <message>
      <source>Resolution follows the map scale</source>
      <translation>Độ phân giải theo tỷ lệ bản đồ</translation>
    </message>
    <message>
      <source>Copy ISO 6709 string</source>
      <translation>Sao chép chuỗi ISO 6709</translation>
    </message>
    <message>
      <source>Show warnings</source>
      <translation>Hiện cảnh báo</translation>
    </message>
    <message>
      <source>Copied {text}</source>
      <translation>Đã sao chép {text}</translation>
    </message>
    <message>
      <source>These choices apply to the map tool, the panel and the dialogs. Algorithms and expressions use only the register. Change the map tool's shortcut under Settings, Keyboard Shortcuts.</source>
      <translation>Các lựa chọn này áp dụng cho công cụ bản đồ, bảng ISO 6709 và các hộp thoại. Thuật toán và biểu thức chỉ dùng bản đăng ký. Đổi phím tắt của công cụ bản đồ trong Cài đặt, Các Phím tắt Bàn phím.</translation>
    </message>
    <message>
      <source>Paste or type a point string</source>
      <translation>Dán hoặc gõ chuỗi vị trí điểm</translation>
    </message>
    <message>
      <source>Zoom to</source>
      <translation>Phóng tới</translation>
    </message>
    <message>
      <source>Add to layer</source>
      <translation>Thêm vào lớp</translation>
    </message>
    <message>
      <source>Add the point to the layer being edited</source>
      <translation>Thêm điểm vào lớp đang chỉnh sửa</translation>
    </message>
    <message>
      <source>Any notation is read. Press Enter to go to the point.</source>
      <translation>Đọc được mọi dạng biểu diễn. Nhấn Enter để đi đến điểm.</translation>
    </message>
    <message>
      <source>Copy all</source>
      <translation>Chép tất cả</translation>
    </message>
    <message>
      <source>Make layer</source>
      <translation>Tạo lớp</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Xóa hết</translation>
    </message>
    <message>
      <source>Result in WGS 84</source>
      <translation>Kết quả trong WGS 84</translation>
    </message>
    <message>
      <source>Register of CRSs</source>
      <translation>Bản đăng ký hệ quy chiếu tọa độ</translation>
    </message>
    <message>
      <source>Code, name, province or area</source>
      <translation>Mã, tên, tỉnh hoặc khu vực</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Tất cả</translation>
    </message>
    <message>
      <source>My register</source>
      <translation>Bản đăng ký của tôi</translation>
    </message>
    <message>
      <source>VN-2000 provinces</source>
      <translation>VN-2000 theo tỉnh</translation>
    </message>
    <message>
      <source>Add…</source>
      <translation>Thêm…</translation>
    </message>
    <message>
      <source>Clarify…</source>
      <translation>Làm rõ…</translation>
    </message>
    <message>
      <source>Supersede…</source>
      <translation>Thay thế…</translation>
    </message>
    <message>
      <source>Retire…</source>
      <translation>Ngừng dùng…</translation>
    </message>
    <message>
      <source>Publish…</source>
      <translation>Công bố…</translation>
    </message>
    <message>
      <source>Write strings in this CRS</source>
      <translation>Ghi chuỗi theo hệ quy chiếu này</translation>
    </message>
    <message>
      <source>Open or create…</source>
      <translation>Mở hoặc tạo…</translation>
    </message>
    <message>
      <source>Entries that depend on it are retired too. This is final. Reason:</source>
      <translation>Các mục phụ thuộc vào mục này cũng sẽ ngừng sử dụng. Không thể hoàn tác. Lý do:</translation>
    </message>
    <message>
      <source>needs a newer QGIS</source>
      <translation>cần QGIS mới hơn</translation>
    </message>
    <message>
      <source>deprecated</source>
      <translation>lỗi thời</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Hủy</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Đóng</translation>
    </message>
    <message>
      <source>VN-2000 zone</source>
      <translation>Múi chiếu VN-2000</translation>
    </message>
    <message>
      <source>Province or meridian, with or without diacritics</source>
      <translation>Tỉnh hoặc kinh tuyến trục, gõ có dấu hoặc không dấu</translation>
    </message>
    <message>
      <source>Province</source>
      <translation>Tỉnh, thành phố</translation>
    </message>
    <message>
      <source>Central meridian</source>
      <translation>Kinh tuyến trục</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Giai đoạn</translation>
    </message>
    <message>
      <source>The meridians from July 2025 follow secondary accounts of Circular 24/2025, which is about administrative maps. Cadastral maps may keep the old ones. Check the meridian against your own documents.</source>
      <translation>Các kinh tuyến trục từ tháng 7/2025 lấy theo nguồn thứ cấp về Thông tư 24/2025, văn bản quy định về bản đồ hành chính. Bản đồ địa chính có thể vẫn dùng kinh tuyến trục cũ. Hãy đối chiếu kinh tuyến trục với hồ sơ của bạn.</translation>
    </message>
    <message>
      <source>Choose</source>
      <translation>Chọn</translation>
    </message>
    <message>
      <source>now in {province}</source>
      <translation>nay thuộc {province}</translation>
    </message>
    <message>
      <source>The sources disagree on this meridian.</source>
      <translation>Các nguồn không thống nhất về kinh tuyến trục này.</translation>
    </message>
  </context>
</TS>
