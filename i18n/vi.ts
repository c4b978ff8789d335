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
      <source>“{name}” says “{said}”, which {crs} does not. Write a code for each part.</source>
      <translation>“{name}” có nêu “{said}”, nhưng {crs} không có nội dung đó. Hãy ghi mã cho từng thành phần.</translation>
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
      <source>QGIS uses “{used}”, but “{name}” covers the point and is more accurate ({accuracy} m). To use it, add it for {source} and {target} under Project → Properties → Transformations.</source>
      <translation>QGIS dùng “{used}”, nhưng “{name}” bao phủ điểm này và chính xác hơn ({accuracy} m). Để dùng, hãy thêm nó cho {source} và {target} trong Dự án → Thuộc tính → Phép chuyển đổi.</translation>
    </message>
    <message>
      <source>None of the register's transformations from {source} to {target} covers the point, so the nearest is used.</source>
      <translation>Không có phép chuyển đổi nào của bản đăng ký từ {source} sang {target} bao phủ điểm này, nên phép gần nhất được dùng.</translation>
    </message>
    <message>
      <source>None of the register's transformations from {source} to {target} covers the point, so the default one is used.</source>
      <translation>Không có phép chuyển đổi nào của bản đăng ký từ {source} sang {target} bao phủ điểm này, nên phép mặc định được dùng.</translation>
    </message>
    <message>
      <source>QGIS cannot draw a layer in the site grid {crs}. Use {grid}.</source>
      <translation>QGIS không thể vẽ lớp trong lưới công trình {crs}. Hãy dùng {grid}.</translation>
    </message>
    <message>
      <source>“{name}” shifts only latitude and longitude, so the ellipsoidal height is not brought to the other ellipsoid. It may be tens of metres off.</source>
      <translation>“{name}” chỉ dịch chuyển vĩ độ và kinh độ, nên độ cao ellipsoid không được đưa về ellipsoid kia. Độ cao có thể sai hàng chục mét.</translation>
    </message>
    <message>
      <source>The point is outside the area of {crs}. Check the datum of its height.</source>
      <translation>Điểm nằm ngoài khu vực áp dụng của {crs}. Hãy kiểm tra gốc độ cao của điểm.</translation>
    </message>
    <message>
      <source>The point is more than 100 km above the earth's surface or 800 km below it. Check its CRS and the unit of its height.</source>
      <translation>Điểm cao hơn mặt đất trên 100 km hoặc sâu hơn 800 km. Hãy kiểm tra hệ quy chiếu và đơn vị độ cao của điểm.</translation>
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
      <source>The point is moved to epoch {epoch} by the velocity model of {crs}.</source>
      <translation>Điểm được đưa về thời điểm {epoch} theo mô hình vận tốc của {crs}.</translation>
    </message>
    <message>
      <source>Between the two epochs, the point is taken to stand still in {crs}. The plate's motion is accounted for, but local ground motion is not.</source>
      <translation>Giữa hai thời điểm, điểm được coi là đứng yên trong {crs}. Chuyển dịch của mảng kiến tạo được tính đến, nhưng chuyển dịch cục bộ của mặt đất thì không.</translation>
    </message>
    <message>
      <source>The point is of epoch {own}, and PROJ has no velocity model that moves it to {epoch} in {crs}. Leave the epoch empty to keep the point's own.</source>
      <translation>Điểm có thời điểm tọa độ {own}, và PROJ không có mô hình vận tốc để đưa nó về {epoch} trong {crs}. Hãy để trống thời điểm để giữ thời điểm của điểm.</translation>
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
      <source>The plugin ISO 6709 Tools is not enabled.</source>
      <translation>Tiện ích ISO 6709 Tools chưa được bật.</translation>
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
      <source>{problem} The cause may be its encoding, which is not UTF-8 and was guessed to be {name}. Set ENCODING.</source>
      <translation>{problem} Nguyên nhân có thể là bảng mã, vốn không phải UTF-8 và được đoán là {name}. Hãy đặt ENCODING.</translation>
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
      <source>Line {line} has {count} cells instead of {expected}, so its values may have shifted. Spaces cannot show an empty cell, or one with a space in it. Use tabs or semicolons.</source>
      <translation>Dòng {line} có {count} ô thay vì {expected}, nên các giá trị có thể bị lệch cột. Dấu cách không thể hiện được ô trống hay ô có chứa dấu cách. Hãy dùng tab hoặc dấu chấm phẩy.</translation>
    </message>
    <message>
      <source>Line {line} is a header with the coordinates in other columns. Import the rows under it as a table of their own.</source>
      <translation>Dòng {line} là một tiêu đề có tọa độ ở các cột khác. Hãy nhập các hàng bên dưới nó thành một bảng riêng.</translation>
    </message>
    <message>
      <source>Line {line} was taken as the names of the columns: {text}</source>
      <translation>Dòng {line} được dùng làm tên cột: {text}</translation>
    </message>
    <message>
      <source>Lines {first} to {last} were read as one header.</source>
      <translation>Các dòng từ {first} đến {last} được đọc thành một tiêu đề.</translation>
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
      <source>No coordinates, such as +21.0285+105.8542/ or a latitude and a longitude, were found. If there are some, set COLUMNS, COORDINATE_COLUMNS, DELIMITER or ENCODING.</source>
      <translation>Không tìm thấy tọa độ nào, chẳng hạn +21.0285+105.8542/ hoặc vĩ độ và kinh độ. Nếu có, hãy đặt COLUMNS, COORDINATE_COLUMNS, DELIMITER hoặc ENCODING.</translation>
    </message>
    <message>
      <source>A spreadsheet seems to have taken the string for a formula and left “{text}”. Format the column as Text, then enter or import the strings again.</source>
      <translation>Có vẻ phần mềm bảng tính đã coi chuỗi là công thức và để lại “{text}”. Hãy định dạng cột là Văn bản (Text), rồi gõ hoặc nhập lại các chuỗi.</translation>
    </message>
    <message>
      <source>There is no column “{name}”. The columns are: {names}.</source>
      <translation>Không có cột “{name}”. Các cột hiện có: {names}.</translation>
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
      <source>The file name must end in one of: {names}.</source>
      <translation>Tên tệp phải có một trong các đuôi: {names}.</translation>
    </message>
    <message>
      <source>Cannot open the folder {path}.</source>
      <translation>Không mở được thư mục {path}.</translation>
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
      <source>The JSON is not well formed at line {line}.</source>
      <translation>JSON sai cú pháp ở dòng {line}.</translation>
    </message>
    <message>
      <source>The JSON is nested more than {limit} deep.</source>
      <translation>JSON lồng quá {limit} cấp.</translation>
    </message>
    <message>
      <source>This is a {name} file, which QGIS reads itself. Drag it onto the map, or open it with Add Vector Layer.</source>
      <translation>Đây là tệp {name}, QGIS tự đọc được. Hãy kéo tệp vào bản đồ, hoặc mở bằng Thêm lớp vector (Add Vector Layer).</translation>
    </message>
    <message>
      <source>The ISO 6709 strings were read, and not the file's {name} geometry. For that, open the file with Add Vector Layer.</source>
      <translation>Đã đọc các chuỗi ISO 6709, không đọc hình học {name} của tệp. Muốn đọc hình học, hãy mở tệp bằng Thêm lớp vector (Add Vector Layer).</translation>
    </message>
    <message>
      <source>The records in {name} were read. The coordinates in {names} were not.</source>
      <translation>Đã đọc các bản ghi trong {name}. Tọa độ trong {names} không được đọc.</translation>
    </message>
    <message>
      <source>The records state different datums or CRSs ({names}), which were not applied. Points that name no CRS were read in DEFAULT_CRS. Import each datum's records separately.</source>
      <translation>Các bản ghi nêu những hệ quy chiếu khác nhau ({names}), nên không hệ nào được áp dụng. Điểm không nêu hệ quy chiếu được đọc theo DEFAULT_CRS. Hãy nhập riêng các bản ghi của từng hệ.</translation>
    </message>
    <message>
      <source>The strings in each of these elements gave a row: {names}. Set COLUMNS to read only one.</source>
      <translation>Chuỗi trong mỗi phần tử sau đều tạo một hàng: {names}. Đặt COLUMNS để chỉ đọc một phần tử.</translation>
    </message>
    <message>
      <source>There is no room in the temporary folder to hold the file's rows.</source>
      <translation>Thư mục tạm không còn chỗ để chứa các hàng của tệp.</translation>
    </message>
    <message>
      <source>The video does not record its place.</source>
      <translation>Video không ghi vị trí.</translation>
    </message>
    <message>
      <source>The video records its place as 0, 0, which means that the camera had no fix.</source>
      <translation>Video ghi vị trí là 0, 0, nghĩa là máy quay chưa định vị được.</translation>
    </message>
    <message>
      <source>The video has no tag for its place. It has a telemetry track, which is not read here. ExifTool can save the positions in such a track as GPX.</source>
      <translation>Video không có thẻ vị trí. Video có luồng dữ liệu đo xa, nhưng luồng này không được đọc ở đây. ExifTool có thể lưu các vị trí trong luồng đó thành GPX.</translation>
    </message>
    <message>
      <source>The tags of {name} give different places. {text} was taken, and not {others}.</source>
      <translation>Các thẻ của {name} ghi những vị trí khác nhau. Đã lấy {text}, không lấy {others}.</translation>
    </message>
    <message>
      <source>The video is in the {name} format. Places are read only from MP4, MOV and 3GP.</source>
      <translation>Video có định dạng {name}. Vị trí chỉ được đọc từ MP4, MOV và 3GP.</translation>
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
      <source>The workbook is damaged or cut short. Open it in a spreadsheet and save it again.</source>
      <translation>Tệp bảng tính bị hỏng hoặc bị cắt cụt. Hãy mở bằng phần mềm bảng tính rồi lưu lại.</translation>
    </message>
    <message>
      <source>The workbook is protected by a password. Save a copy without one.</source>
      <translation>Tệp bảng tính được bảo vệ bằng mật khẩu. Hãy lưu một bản không có mật khẩu.</translation>
    </message>
    <message>
      <source>The workbook unpacks to more than can safely be read. Save the sheet as CSV.</source>
      <translation>Tệp bảng tính khi giải nén lớn quá mức có thể đọc an toàn. Hãy lưu trang tính thành CSV.</translation>
    </message>
    <message>
      <source>This {name} file cannot be read here. Save it as .xlsx, .ods or CSV.</source>
      <translation>Không đọc được tệp {name} này ở đây. Hãy lưu thành .xlsx, .ods hoặc CSV.</translation>
    </message>
    <message>
      <source>The file is not an .xls workbook, or it is damaged or protected by a password. Save it as .xlsx, .ods or CSV.</source>
      <translation>Tệp không phải bảng tính .xls, hoặc bị hỏng hay có mật khẩu. Hãy lưu thành .xlsx, .ods hoặc CSV.</translation>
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
      <source>Row {row}: {problem}</source>
      <translation>Hàng {row}: {problem}</translation>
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
      <source>A coordinate is not a usable number.</source>
      <translation>Có tọa độ không phải là số hợp lệ.</translation>
    </message>
    <message>
      <source>The text is an everyday form, not ISO 6709.</source>
      <translation>Văn bản viết theo dạng thông dụng, không phải ISO 6709.</translation>
    </message>
    <message>
      <source>The string stands inside other text, which is ignored.</source>
      <translation>Chuỗi nằm trong một đoạn văn bản khác; phần đó được bỏ qua.</translation>
    </message>
    <message>
      <source>The coordinates stand in separate columns, not in an ISO 6709 string.</source>
      <translation>Tọa độ nằm ở các cột riêng, không phải trong chuỗi ISO 6709.</translation>
    </message>
    <message>
      <source>Nothing says which number is the latitude, so the first is taken.</source>
      <translation>Không có gì cho biết số nào là vĩ độ, nên số đầu tiên được coi là vĩ độ.</translation>
    </message>
    <message>
      <source>The link marks no point, so the centre of its view is taken.</source>
      <translation>Liên kết không đánh dấu điểm nào, nên tâm khung nhìn được dùng.</translation>
    </message>
    <message>
      <source>This may be one number, or two.</source>
      <translation>Đây có thể là một số hoặc hai số.</translation>
    </message>
    <message>
      <source>Nothing shows which of these numbers make the latitude and the longitude.</source>
      <translation>Không có gì cho biết những số nào là vĩ độ và kinh độ.</translation>
    </message>
    <message>
      <source>One angle has more parts than the other, so a number may be missing or may not belong. Mark the degrees, minutes and seconds.</source>
      <translation>Một góc có nhiều thành phần hơn góc kia, nên có thể thiếu hoặc thừa một số. Hãy ghi ký hiệu độ, phút và giây.</translation>
    </message>
    <message>
      <source>With these leading zeros, the number may be degrees, or degrees and minutes.</source>
      <translation>Với các số 0 ở đầu này, số có thể là độ, hoặc độ và phút.</translation>
    </message>
    <message>
      <source>The degree mark is missing. A zero seems to stand for it.</source>
      <translation>Thiếu ký hiệu độ. Có vẻ số 0 được dùng thay cho nó.</translation>
    </message>
    <message>
      <source>Beside a Vietnamese east or west, N may be north or Nam (south).</source>
      <translation>Bên cạnh Đông hoặc Tây, chữ N có thể là North (Bắc) hoặc Nam.</translation>
    </message>
    <message>
      <source>O is east in German and Dutch, but west in Spanish, French and Portuguese.</source>
      <translation>O là Đông trong tiếng Đức và Hà Lan, nhưng là Tây trong tiếng Tây Ban Nha, Pháp và Bồ Đào Nha.</translation>
    </message>
    <message>
      <source>X is north to some and east to others. Set ORDER, or use letters.</source>
      <translation>X có nơi là hướng Bắc, có nơi là hướng Đông. Hãy đặt ORDER hoặc dùng chữ chỉ hướng.</translation>
    </message>
    <message>
      <source>These look like grid coordinates. They need a projected CRS in DEFAULT_CRS, and ORDER or letters to say which is the northing.</source>
      <translation>Đây có vẻ là tọa độ phẳng. Cần một hệ quy chiếu phẳng trong DEFAULT_CRS, cùng ORDER hoặc chữ chỉ hướng để biết số nào là tọa độ Bắc.</translation>
    </message>
    <message>
      <source>Grid coordinates need a projected CRS, which {crs} is not. Choose their zone as DEFAULT_CRS.</source>
      <translation>Tọa độ phẳng cần hệ quy chiếu phẳng, mà {crs} thì không phải. Hãy chọn múi của chúng làm DEFAULT_CRS.</translation>
    </message>
    <message>
      <source>The text gives the point twice, and the two disagree.</source>
      <translation>Văn bản ghi điểm hai lần, và hai lần không khớp nhau.</translation>
    </message>
    <message>
      <source>The exponent hides some of the number's whole digits. Write them in full.</source>
      <translation>Dạng mũ làm mất một số chữ số phần nguyên. Hãy viết đầy đủ các chữ số.</translation>
    </message>
    <message>
      <source>One of the point's cells is empty.</source>
      <translation>Một trong các ô của điểm bị trống.</translation>
    </message>
    <message>
      <source>“{text}” is not a coordinate.</source>
      <translation>“{text}” không phải là tọa độ.</translation>
    </message>
    <message>
      <source>The minutes or seconds are negative, but the degrees are not.</source>
      <translation>Phút hoặc giây là số âm, nhưng độ thì không.</translation>
    </message>
    <message>
      <source>This looks like a reference in the {system} system, which this plugin does not read. The Lat Lon Tools plugin converts it.</source>
      <translation>Đây có vẻ là mã vị trí theo hệ {system}, mà trình cắm này không đọc. Trình cắm Lat Lon Tools có thể chuyển đổi nó.</translation>
    </message>
    <message>
      <source>This looks like a UTM reference with its zone. Name the zone's CRS instead, as in 588758mE 2325539mN &lt;EPSG:32648&gt;.</source>
      <translation>Đây có vẻ là tọa độ UTM kèm số múi. Hãy ghi hệ quy chiếu của múi, ví dụ 588758mE 2325539mN &lt;EPSG:32648&gt;.</translation>
    </message>
    <message>
      <source>This WKT is not a single point. QGIS reads it with Add Delimited Text Layer.</source>
      <translation>WKT này không phải một điểm đơn. QGIS đọc được nó bằng Thêm lớp văn bản phân cách (Add Delimited Text Layer).</translation>
    </message>
    <message>
      <source>A short link holds no coordinates, and no link is ever fetched. Open it in a browser, and copy the full address.</source>
      <translation>Liên kết rút gọn không chứa tọa độ, và trình cắm không bao giờ truy cập liên kết. Hãy mở nó trong trình duyệt rồi sao chép địa chỉ đầy đủ.</translation>
    </message>
    <message>
      <source>No coordinates were found in the link, and no link is ever fetched.</source>
      <translation>Không tìm thấy tọa độ trong liên kết, và trình cắm không bao giờ truy cập liên kết.</translation>
    </message>
    <message>
      <source>The text shows a route or several places, not one point.</source>
      <translation>Văn bản chỉ một lộ trình hoặc nhiều địa điểm, không phải một điểm.</translation>
    </message>
    <message>
      <source>This map's coordinates are shifted from WGS 84 by hundreds of metres.</source>
      <translation>Tọa độ của bản đồ này lệch hàng trăm mét so với WGS 84.</translation>
    </message>
    <message>
      <source>The geo: link is in “{name}”. Only WGS 84 is read from one.</source>
      <translation>Liên kết geo: dùng hệ “{name}”. Chỉ đọc được liên kết theo WGS 84.</translation>
    </message>
    <message>
      <source>The NMEA sentence says that the receiver had no fix.</source>
      <translation>Câu NMEA cho biết máy thu chưa xác định được vị trí.</translation>
    </message>
    <message>
      <source>This NMEA sentence has no position. GGA, GLL, GNS and RMC are read.</source>
      <translation>Câu NMEA này không có vị trí. Các câu đọc được là GGA, GLL, GNS và RMC.</translation>
    </message>
    <message>
      <source>The NMEA sentence is damaged: its checksum does not match.</source>
      <translation>Câu NMEA bị hỏng: mã kiểm tra không khớp.</translation>
    </message>
    <message>
      <source>The angles are taken as degrees, which is not the unit of {crs}.</source>
      <translation>Các góc được hiểu là độ, nhưng đó không phải đơn vị của {crs}.</translation>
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
      <source>This looks like one angle or a name. A point needs a latitude and a longitude.</source>
      <translation>Đây có vẻ là một góc hoặc một tên gọi. Điểm phải có cả vĩ độ và kinh độ.</translation>
    </message>
    <message>
      <source>This looks like a telephone number, not a point.</source>
      <translation>Đây có vẻ là số điện thoại, không phải một điểm.</translation>
    </message>
    <message>
      <source>This / may end the string, or be a decimal mark, as it is in Persian.</source>
      <translation>Dấu / này có thể kết thúc chuỗi, hoặc là dấu thập phân như trong tiếng Ba Tư.</translation>
    </message>
    <message>
      <source>These numbers cannot be read in the order that holds for their column.</source>
      <translation>Không thể đọc các số này theo thứ tự áp dụng cho cột của chúng.</translation>
    </message>
    <message>
      <source>{problem} It may mean “{first}”.</source>
      <translation>{problem} Có thể ý là “{first}”.</translation>
    </message>
    <message>
      <source>{problem} It may mean “{first}” or “{second}”.</source>
      <translation>{problem} Có thể ý là “{first}” hoặc “{second}”.</translation>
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
      <source>The resolution must be a length in metres, 1e-9 or more.</source>
      <translation>Độ phân giải phải là độ dài tính bằng mét, từ 1e-9 trở lên.</translation>
    </message>
    <message>
      <source>“{value}” is not one of {choices}.</source>
      <translation>“{value}” không thuộc các giá trị {choices}.</translation>
    </message>
    <message>
      <source>Add a field of ISO 6709 strings</source>
      <translation>Thêm trường chuỗi ISO 6709</translation>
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
      <source>Convert a field to ISO 6709 strings</source>
      <translation>Chuyển một trường thành chuỗi ISO 6709</translation>
    </message>
    <message>
      <source>Writes a field's coordinates anew as ISO 6709 strings, in any notation or CRS. They may be in an everyday form, such as 21.0285, 105.8542. It needs no geometry.
Each string keeps its resolution, epoch and time unless you set them. The log warns of anything that the new notation cannot hold.</source>
      <translation>Ghi lại tọa độ của một trường thành chuỗi ISO 6709, theo dạng biểu diễn hoặc hệ quy chiếu bất kỳ. Tọa độ có thể ở dạng thông dụng, như 21.0285, 105.8542. Không cần hình học.
Mỗi chuỗi giữ nguyên độ phân giải, thời điểm tọa độ và thời gian, trừ khi bạn đặt giá trị khác. Nhật ký sẽ cảnh báo những gì dạng biểu diễn mới không chứa được.</translation>
    </message>
    <message>
      <source>Converted</source>
      <translation>Đã chuyển dạng</translation>
    </message>
    <message>
      <source>Page to print</source>
      <translation>Trang để in</translation>
    </message>
    <message>
      <source>Corner table of lines or polygons</source>
      <translation>Bảng kê tọa độ đỉnh của đường hoặc vùng</translation>
    </message>
    <message>
      <source>Makes a point for each corner, with its number, its north and east coordinates, the length of the side to the next corner, and its ISO 6709 string. Sides are measured on the grid of a projected CRS, and otherwise on the ellipsoid.
The file is the same table to hand over. A workbook or a page also names the CRS in full, and gives each shape's area and perimeter. A page draws each shape.</source>
      <translation>Tạo một điểm cho mỗi đỉnh, kèm số hiệu, tọa độ Bắc và Đông, chiều dài cạnh đến đỉnh kế tiếp và chuỗi ISO 6709. Cạnh được tính trên mặt phẳng chiếu nếu là hệ tọa độ phẳng, nếu không thì trên mặt ellipsoid.
Tệp là chính bảng đó, dùng để bàn giao. Bảng tính và trang in còn ghi đầy đủ hệ quy chiếu, diện tích và chu vi của từng hình. Trang in có sơ đồ từng hình.</translation>
    </message>
    <message>
      <source>Corners</source>
      <translation>Các đỉnh</translation>
    </message>
    <message>
      <source>Table to hand over</source>
      <translation>Bảng để bàn giao</translation>
    </message>
    <message>
      <source>Written corners</source>
      <translation>Số đỉnh đã ghi</translation>
    </message>
    <message>
      <source>parcel,boundary,vertices,area</source>
      <translation>thửa đất,ranh giới,đỉnh,diện tích</translation>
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
      <source>Export to a file of ISO 6709 strings</source>
      <translation>Xuất ra tệp chuỗi ISO 6709</translation>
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
      <source>Points from a field of ISO 6709 strings</source>
      <translation>Tạo điểm từ trường chuỗi ISO 6709</translation>
    </message>
    <message>
      <source>Makes points from the ISO 6709 strings or everyday coordinates in a field, and keeps the other fields. Rows may mix notations and CRSs. Each point of a sequence becomes a feature, unless GEOMETRY joins the points into lines or polygons.</source>
      <translation>Tạo điểm từ chuỗi ISO 6709 hoặc tọa độ thông dụng trong một trường, và giữ các trường khác. Các hàng có thể khác nhau về cách ghi và hệ quy chiếu. Mỗi điểm của một dãy trở thành một đối tượng, trừ khi GEOMETRY nối các điểm thành đường hoặc vùng.</translation>
    </message>
    <message>
      <source>Tables, text, XML and JSON</source>
      <translation>Bảng, văn bản, XML và JSON</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Tất cả các tệp</translation>
    </message>
    <message>
      <source>Import ISO 6709 strings or coordinates from a file</source>
      <translation>Nhập chuỗi ISO 6709 hoặc tọa độ từ tệp</translation>
    </message>
    <message>
      <source>Makes points from the coordinates in a CSV, text, .xlsx, .xls, .ods, XML, JSON or JSON Lines file. They may be ISO 6709 strings, everyday pairs, or separate columns such as a field book's X, Y and H. The columns and their order are found from the whole table, and the log says what was decided. Grid numbers need their CRS in DEFAULT_CRS.
A row that cannot be placed goes to the rejected rows with its cause. GEOMETRY joins the points into lines or polygons.</source>
      <translation>Tạo điểm từ tọa độ trong tệp CSV, văn bản, .xlsx, .xls, .ods, XML, JSON hoặc JSON Lines. Tọa độ có thể là chuỗi ISO 6709, cặp số thông dụng, hoặc các cột riêng như X, Y và H của sổ đo. Các cột và thứ tự của chúng được xác định từ toàn bộ bảng, và nhật ký cho biết điều đã được quyết định. Tọa độ phẳng cần có hệ quy chiếu trong DEFAULT_CRS.
Hàng không định vị được sẽ vào các hàng bị loại, kèm nguyên nhân. GEOMETRY nối các điểm thành đường hoặc vùng.</translation>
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
      <source>Names or numbers of the columns that together make one point, such as X,Y,H. If empty, they are found.</source>
      <translation>Tên hoặc số thứ tự của các cột cùng tạo thành một điểm, chẳng hạn X,Y,H. Nếu để trống, các cột sẽ được tự tìm.</translation>
    </message>
    <message>
      <source>Columns of coordinates</source>
      <translation>Các cột tọa độ</translation>
    </message>
    <message>
      <source>Import geotagged videos</source>
      <translation>Nhập video có gắn vị trí</translation>
    </message>
    <message>
      <source>Makes a point for each MP4, MOV or 3GP file that a phone or drone has tagged with its place, with the file's path and recording time. A video with no place or no fix, a damaged one, or one in another format goes to the rejected rows.</source>
      <translation>Tạo một điểm cho mỗi tệp MP4, MOV hoặc 3GP được điện thoại hay thiết bị bay không người lái gắn vị trí, kèm đường dẫn và thời gian quay. Video không có vị trí, chưa định vị được, bị hỏng hoặc có định dạng khác được đưa vào các hàng bị loại.</translation>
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
      <source>Where a cell has more than {limit} points, each point keeps only its own part of the cell.</source>
      <translation>Với ô có hơn {limit} điểm, mỗi điểm chỉ giữ phần của chính nó trong ô.</translation>
    </message>
    <message>
      <source>The input changed while it was being read. Try again when nothing writes to it.</source>
      <translation>Dữ liệu đầu vào đã thay đổi trong lúc đọc. Hãy thử lại khi không có gì đang ghi vào đó.</translation>
    </message>
    <message>
      <source>Order of the coordinates</source>
      <translation>Thứ tự tọa độ</translation>
    </message>
    <message>
      <source>Whether the latitude or northing comes first. With auto, the header or the places of the points decide. Letters in a text, and ISO 6709 strings, always keep their own order.</source>
      <translation>Vĩ độ hoặc tọa độ Bắc có đứng trước hay không. Với auto, tiêu đề cột hoặc vị trí các điểm sẽ quyết định. Chữ cái trong văn bản và chuỗi ISO 6709 luôn giữ thứ tự riêng.</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>Đường</translation>
    </message>
    <message>
      <source>Polygons</source>
      <translation>Vùng</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Điểm</translation>
    </message>
    <message>
      <source>The field “{old}” is renamed “{new}”, as its name is taken.</source>
      <translation>Trường “{old}” được đổi tên thành “{new}” vì trùng tên.</translation>
    </message>
    <message>
      <source>{path} is the input. Choose another file for the output.</source>
      <translation>{path} là tệp đầu vào. Hãy chọn tệp khác cho đầu ra.</translation>
    </message>
    <message>
      <source>The table {table} is the input. Choose another table for the output.</source>
      <translation>Bảng {table} là đầu vào. Hãy chọn bảng khác cho đầu ra.</translation>
    </message>
    <message>
      <source>Two outputs cannot both go to {path}.</source>
      <translation>Không thể ghi hai đầu ra vào cùng {path}.</translation>
    </message>
    <message>
      <source>The run was cancelled. No output was written.</source>
      <translation>Đã hủy. Không có đầu ra nào được ghi.</translation>
    </message>
    <message>
      <source>This format would cut the string at {limit} bytes. Save as GeoPackage.</source>
      <translation>Định dạng này sẽ cắt chuỗi ở {limit} byte. Hãy lưu dạng GeoPackage.</translation>
    </message>
    <message>
      <source>{output} was not written. {problem}</source>
      <translation>Chưa ghi được {output}. {problem}</translation>
    </message>
    <message>
      <source>The cause given was: {detail}</source>
      <translation>Nguyên nhân được báo: {detail}</translation>
    </message>
    <message>
      <source>The database cannot be reached.</source>
      <translation>Không kết nối được với cơ sở dữ liệu.</translation>
    </message>
    <message>
      <source>The layer to append to cannot be opened.</source>
      <translation>Không mở được lớp cần ghi nối thêm.</translation>
    </message>
    <message>
      <source>The file that is there is damaged, locked, or not a database.</source>
      <translation>Tệp hiện có bị hỏng, bị khóa hoặc không phải là cơ sở dữ liệu.</translation>
    </message>
    <message>
      <source>This format does not take these fields or shapes. Save as GeoPackage. The cause given was: {detail}</source>
      <translation>Định dạng này không nhận các trường hoặc hình này. Hãy lưu dạng GeoPackage. Nguyên nhân được báo: {detail}</translation>
    </message>
    <message>
      <source>The field “{field}” would be the table's key, but its values repeat. Rename the field, or save as FlatGeobuf.</source>
      <translation>Trường “{field}” sẽ là khóa của bảng, nhưng có giá trị trùng nhau. Hãy đổi tên trường hoặc lưu dạng FlatGeobuf.</translation>
    </message>
    <message>
      <source>The field “{field}” must have a value in every row of the table, but some rows have none. Fill it in, or rename it.</source>
      <translation>Trường “{field}” phải có giá trị ở mọi hàng của bảng, nhưng một số hàng để trống. Hãy điền giá trị hoặc đổi tên trường.</translation>
    </message>
    <message>
      <source>It could not be opened again, so this format cannot hold these rows or the names of their fields. Save as GeoPackage.</source>
      <translation>Không mở lại được, tức là định dạng này không chứa được các hàng này hoặc tên các trường của chúng. Hãy lưu dạng GeoPackage.</translation>
    </message>
    <message>
      <source>Rows written: {count}. Rows found on reading back: {found}. Save as GeoPackage.</source>
      <translation>Số hàng đã ghi: {count}. Số hàng khi đọc lại: {found}. Hãy lưu dạng GeoPackage.</translation>
    </message>
    <message>
      <source>This format would lose the field “{field}”. Save as GeoPackage.</source>
      <translation>Định dạng này sẽ làm mất trường “{field}”. Hãy lưu dạng GeoPackage.</translation>
    </message>
    <message>
      <source>This format cannot hold {crs}. Set TARGET_CRS, or save as GeoPackage.</source>
      <translation>Định dạng này không lưu được {crs}. Hãy đặt TARGET_CRS hoặc lưu dạng GeoPackage.</translation>
    </message>
    <message>
      <source>This format would move feature {row} by {metres} m. Save as GeoPackage.</source>
      <translation>Định dạng này sẽ làm đối tượng {row} lệch {metres} m. Hãy lưu dạng GeoPackage.</translation>
    </message>
    <message>
      <source>This format would lose the geometry of feature {row}. Save as GeoPackage.</source>
      <translation>Định dạng này sẽ làm mất hình học của đối tượng {row}. Hãy lưu dạng GeoPackage.</translation>
    </message>
    <message>
      <source>This format would lose or change the height of feature {row}. Save as GeoPackage.</source>
      <translation>Định dạng này sẽ làm mất hoặc thay đổi độ cao của đối tượng {row}. Hãy lưu dạng GeoPackage.</translation>
    </message>
    <message>
      <source>{output} changes values of the field “{field}”: “{old}” reads back as “{new}”. Values changed: {count}.</source>
      <translation>{output} làm thay đổi giá trị của trường “{field}”: “{old}” khi đọc lại thành “{new}”. Số giá trị bị thay đổi: {count}.</translation>
    </message>
    <message>
      <source>In {output}, the field “{old}” is called “{new}”.</source>
      <translation>Trong {output}, trường “{old}” có tên là “{new}”.</translation>
    </message>
    <message>
      <source>{output} rounds coordinates by up to {metres} m. Features changed: {count}.</source>
      <translation>{output} làm tròn tọa độ, lệch tối đa {metres} m. Số đối tượng bị thay đổi: {count}.</translation>
    </message>
    <message>
      <source>{output} does not keep curves or M values. Features changed: {count}.</source>
      <translation>{output} không giữ đường cong hoặc giá trị M. Số đối tượng bị thay đổi: {count}.</translation>
    </message>
    <message>
      <source>{output} changes which rings are holes in polygons that are not valid. Features changed: {count}.</source>
      <translation>{output} làm thay đổi vòng nào là lỗ trong các vùng không hợp lệ. Số đối tượng bị thay đổi: {count}.</translation>
    </message>
    <message>
      <source>{output} holds the fields, but no geometry. Save as GeoPackage to keep both.</source>
      <translation>{output} chứa các trường nhưng không chứa hình học. Hãy lưu dạng GeoPackage để giữ cả hai.</translation>
    </message>
    <message>
      <source>{output} is in {new}, not in {old}. Its points are in the same places.</source>
      <translation>{output} dùng {new}, không phải {old}. Vị trí các điểm không đổi.</translation>
    </message>
    <message>
      <source>{output} does not record that its epoch is {epoch}.</source>
      <translation>{output} không ghi lại rằng thời điểm tọa độ là {epoch}.</translation>
    </message>
    <message>
      <source>The output does not record that Z is in {crs}, so give VERTICAL_CRS when you export it.</source>
      <translation>Kết quả không ghi lại rằng Z thuộc {crs}, vì vậy hãy đặt VERTICAL_CRS khi xuất nó.</translation>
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
      <source>Imported features</source>
      <translation>Đối tượng đã nhập</translation>
    </message>
    <message>
      <source>Z holds metres up in {crs}. The layer's CRS does not say so: a project remembers it, but a file does not, so give VERTICAL_CRS when you export that file.</source>
      <translation>Z là độ cao tính bằng mét, hướng lên, trong {crs}. Hệ quy chiếu của lớp không thể hiện điều này: dự án lưu được thông tin đó còn tệp thì không, vì vậy hãy đặt VERTICAL_CRS khi ghi chuỗi từ tệp.</translation>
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
      <source>The input has no field “{name}”.</source>
      <translation>Dữ liệu đầu vào không có trường “{name}”.</translation>
    </message>
    <message>
      <source>The folder {path} holds no MP4, MOV or 3GP file.</source>
      <translation>Thư mục {path} không có tệp MP4, MOV hay 3GP nào.</translation>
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
      <source>Geometry</source>
      <translation>Kiểu hình học</translation>
    </message>
    <message>
      <source>For lines and polygons, the points are the corners, in the order of the rows.</source>
      <translation>Với đường và vùng, các điểm là các đỉnh, theo thứ tự hàng.</translation>
    </message>
    <message>
      <source>Column that names each line or polygon</source>
      <translation>Cột ghi tên từng đường hoặc vùng</translation>
    </message>
    <message>
      <source>Rows that follow each other with the same value, or a blank one, make one shape. If empty, each cell of several points is a shape, or else the whole table is.</source>
      <translation>Các hàng liền nhau có cùng giá trị, hoặc để trống, tạo thành một hình. Nếu không chọn, mỗi ô có nhiều điểm là một hình, hoặc cả bảng là một hình.</translation>
    </message>
    <message>
      <source>Validate ISO 6709 strings</source>
      <translation>Kiểm tra chuỗi ISO 6709</translation>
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
      <source>Such as EPSG:5727 for Hòn Dấu.</source>
      <translation>Ví dụ EPSG:5727 cho Hòn Dấu.</translation>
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
      <source>Units of Z</source>
      <translation>Đơn vị của Z</translation>
    </message>
    <message>
      <source>Choose vertical-crs if Z is already a depth, or in feet, as VERTICAL_CRS has it.</source>
      <translation>Chọn vertical-crs nếu Z đã là độ sâu, hoặc tính bằng foot, đúng như VERTICAL_CRS.</translation>
    </message>
    <message>
      <source>The points are read from the column {name}.</source>
      <translation>Các điểm được đọc từ cột {name}.</translation>
    </message>
    <message>
      <source>Each point is read from the columns {names}.</source>
      <translation>Mỗi điểm được đọc từ các cột {names}.</translation>
    </message>
    <message>
      <source>No header names the coordinates, so {names} were taken for them by their values. If that is wrong, set COORDINATE_COLUMNS.</source>
      <translation>Không có tiêu đề cột nào nêu tọa độ, nên {names} được coi là tọa độ dựa trên giá trị. Nếu sai, hãy đặt COORDINATE_COLUMNS.</translation>
    </message>
    <message>
      <source>The column {name} was read, though it may hold codes. If so, set COLUMNS.</source>
      <translation>Đã đọc cột {name}, dù cột này có thể chứa mã hiệu. Nếu vậy, hãy đặt COLUMNS.</translation>
    </message>
    <message>
      <source>Column {name} was read. Set COLUMNS to read the strings in: {names}.</source>
      <translation>Đã đọc cột {name}. Hãy đặt COLUMNS để đọc chuỗi trong: {names}.</translation>
    </message>
    <message>
      <source>The columns {names} hold coordinates too. Set COORDINATE_COLUMNS to read them.</source>
      <translation>Các cột {names} cũng chứa tọa độ. Hãy đặt COORDINATE_COLUMNS để đọc chúng.</translation>
    </message>
    <message>
      <source>The column {name} may hold points, or only codes. To read it, set COLUMNS.</source>
      <translation>Cột {name} có thể chứa điểm, hoặc chỉ chứa mã hiệu. Để đọc cột này, hãy đặt COLUMNS.</translation>
    </message>
    <message>
      <source>The columns {names} may hold coordinates, or other numbers. Set COORDINATE_COLUMNS to those that make a point.</source>
      <translation>Các cột {names} có thể chứa tọa độ hoặc các số khác. Hãy đặt COORDINATE_COLUMNS là các cột tạo thành một điểm.</translation>
    </message>
    <message>
      <source>Set either COLUMNS or COORDINATE_COLUMNS, not both.</source>
      <translation>Chỉ đặt COLUMNS hoặc COORDINATE_COLUMNS, không đặt cả hai.</translation>
    </message>
    <message>
      <source>The columns {names} hold one coordinate each. Name them in COORDINATE_COLUMNS instead of COLUMNS.</source>
      <translation>Mỗi cột trong {names} chỉ chứa một thành phần tọa độ. Hãy nêu chúng trong COORDINATE_COLUMNS thay vì COLUMNS.</translation>
    </message>
    <message>
      <source>The columns {names} do not make one point. Set COORDINATE_COLUMNS to the columns of one coordinate, then those of the other, and then any height.</source>
      <translation>Các cột {names} không tạo thành một điểm. Hãy đặt COORDINATE_COLUMNS là các cột của tọa độ thứ nhất, rồi của tọa độ thứ hai, rồi độ cao nếu có.</translation>
    </message>
    <message>
      <source>Choose one column for north and one for east. Minutes and seconds need a column for each.</source>
      <translation>Hãy chọn một cột cho tọa độ Bắc và một cột cho tọa độ Đông. Nếu có phút và giây thì mỗi tọa độ cần cột riêng.</translation>
    </message>
    <message>
      <source>The heights are read from the column {name}.</source>
      <translation>Độ cao được đọc từ cột {name}.</translation>
    </message>
    <message>
      <source>The values of {name} are taken as south, as its header says.</source>
      <translation>Các giá trị của {name} được coi là vĩ độ Nam, theo tiêu đề cột.</translation>
    </message>
    <message>
      <source>The values of {name} are taken as west, as its header says.</source>
      <translation>Các giá trị của {name} được coi là kinh độ Tây, theo tiêu đề cột.</translation>
    </message>
    <message>
      <source>The header {name} says south or west, but that is not applied to a pair in one cell. Give the numbers their minus signs or letters.</source>
      <translation>Tiêu đề {name} ghi nam hoặc tây, nhưng điều đó không được áp dụng cho cặp số trong một ô. Hãy thêm dấu trừ hoặc chữ cái cho các số.</translation>
    </message>
    <message>
      <source>the first number</source>
      <translation>số thứ nhất</translation>
    </message>
    <message>
      <source>the second number</source>
      <translation>số thứ hai</translation>
    </message>
    <message>
      <source>North is {north} and east is {east}, because the letters in the cells say so.</source>
      <translation>Tọa độ Bắc là {north} và tọa độ Đông là {east}, theo các chữ cái trong ô.</translation>
    </message>
    <message>
      <source>North is {north} and east is {east}, because ORDER says so.</source>
      <translation>Tọa độ Bắc là {north} và tọa độ Đông là {east}, theo ORDER.</translation>
    </message>
    <message>
      <source>North is {north} and east is {east}, because the header says so.</source>
      <translation>Tọa độ Bắc là {north} và tọa độ Đông là {east}, theo tiêu đề cột.</translation>
    </message>
    <message>
      <source>North is {north} and east is {east}, because only then do the points fall in the area of {crs}.</source>
      <translation>Tọa độ Bắc là {north} và tọa độ Đông là {east}, vì chỉ khi đó các điểm mới nằm trong phạm vi của {crs}.</translation>
    </message>
    <message>
      <source>Nothing shows the order, so {north} is taken as the latitude and {east} as the longitude. If that is wrong, set ORDER to east-first.</source>
      <translation>Không có gì cho biết thứ tự, nên {north} được coi là vĩ độ và {east} là kinh độ. Nếu sai, hãy đặt ORDER là east-first.</translation>
    </message>
    <message>
      <source>Nothing shows whether {first} or {second} is north. Set ORDER to north-first or east-first.</source>
      <translation>Không có gì cho biết {first} hay {second} là tọa độ Bắc. Hãy đặt ORDER là north-first hoặc east-first.</translation>
    </message>
    <message>
      <source>The points fall outside the area of {crs} whether {first} or {second} is north. Check the CRS. If it is right, set ORDER to north-first or east-first.</source>
      <translation>Các điểm nằm ngoài phạm vi của {crs}, dù {first} hay {second} là tọa độ Bắc. Hãy kiểm tra hệ quy chiếu. Nếu đúng, hãy đặt ORDER là north-first hoặc east-first.</translation>
    </message>
    <message>
      <source>ORDER must be one of: {choices}.</source>
      <translation>ORDER phải là một trong: {choices}.</translation>
    </message>
    <message>
      <source>This row falls in the area of {crs} only with its two coordinates swapped. Correct the row, or set ORDER if all the rows are like it.</source>
      <translation>Hàng này chỉ nằm trong phạm vi của {crs} khi đổi chỗ hai tọa độ. Hãy sửa hàng này, hoặc đặt ORDER nếu mọi hàng đều như vậy.</translation>
    </message>
    <message>
      <source>Coordinates that name no CRS are in {crs}, because the header says so.</source>
      <translation>Tọa độ không nêu hệ quy chiếu được đọc trong {crs}, theo tiêu đề cột.</translation>
    </message>
    <message>
      <source>Coordinates that name no CRS are in {crs}, because the file says so.</source>
      <translation>Tọa độ không nêu hệ quy chiếu được đọc trong {crs}, theo thông tin trong tệp.</translation>
    </message>
    <message>
      <source>The file states its datum as “{text}”, which was not applied. Points that name no CRS were read in {crs}. If that is wrong, set DEFAULT_CRS.</source>
      <translation>Tệp nêu hệ gốc là “{text}”, nhưng hệ này không được áp dụng. Các điểm không nêu hệ quy chiếu đã được đọc trong {crs}. Nếu sai, hãy đặt DEFAULT_CRS.</translation>
    </message>
    <message>
      <source>The numbers in {names} are grid coordinates, and do not show their zone. Set DEFAULT_CRS to their projected CRS.</source>
      <translation>Các số trong {names} là tọa độ phẳng và không cho biết múi chiếu. Hãy đặt DEFAULT_CRS là hệ tọa độ phẳng của chúng.</translation>
    </message>
    <message>
      <source>The numbers in {names} are too large to be degrees. If they are grid coordinates, set DEFAULT_CRS to their projected CRS. If they are degrees and minutes run together, give them their hemisphere letters.</source>
      <translation>Các số trong {names} quá lớn để là độ. Nếu là tọa độ phẳng, hãy đặt DEFAULT_CRS là hệ tọa độ phẳng của chúng. Nếu là độ và phút viết liền, hãy thêm chữ cái chỉ bán cầu.</translation>
    </message>
    <message>
      <source>The header {name} names a unit or a form that {crs} does not have. Convert the numbers, or set DEFAULT_CRS. To read them as they stand, set COORDINATE_COLUMNS.</source>
      <translation>Tiêu đề {name} nêu một đơn vị hoặc một dạng mà {crs} không có. Hãy chuyển đổi các số, hoặc đặt DEFAULT_CRS. Để đọc nguyên các số đó, hãy đặt COORDINATE_COLUMNS.</translation>
    </message>
    <message>
      <source>The column {name} gives the unit “{unit}”, which the CRS does not have. Convert the numbers, or set COORDINATE_COLUMNS to read them as they stand.</source>
      <translation>Cột {name} ghi đơn vị “{unit}”, không phải đơn vị của hệ quy chiếu. Hãy đổi đơn vị các số, hoặc đặt COORDINATE_COLUMNS để đọc nguyên giá trị.</translation>
    </message>
    <message>
      <source>The column {name} gives the unit “{unit}”, so {heights} stays an ordinary field and the points have no heights.</source>
      <translation>Cột {name} ghi đơn vị “{unit}”, nên {heights} vẫn là một trường thông thường và các điểm không có độ cao.</translation>
    </message>
    <message>
      <source>This row is in zone {zone}, but the table is read in {crs}. Import each zone on its own, with its own DEFAULT_CRS.</source>
      <translation>Hàng này thuộc múi {zone}, nhưng bảng được đọc trong {crs}. Hãy nhập riêng từng múi, với DEFAULT_CRS của múi đó.</translation>
    </message>
    <message>
      <source>The numbers in {names} are grid coordinates, and do not show their zone. Set DEFAULT_CRS to their projected CRS. The table mentions “{text}”, which suggests {crs}.</source>
      <translation>Các số trong {names} là tọa độ phẳng và không cho biết múi chiếu. Hãy đặt DEFAULT_CRS là hệ tọa độ phẳng của chúng. Bảng có nhắc đến “{text}”, gợi ý {crs}.</translation>
    </message>
    <message>
      <source>The table mentions “{text}”, which suggests {named}, but its coordinates were read in {crs}. Check DEFAULT_CRS.</source>
      <translation>Bảng có nhắc đến “{text}”, gợi ý {named}, nhưng tọa độ đã được đọc trong {crs}. Hãy kiểm tra DEFAULT_CRS.</translation>
    </message>
    <message>
      <source>Swap the two coordinates</source>
      <translation>Đổi chỗ hai tọa độ</translation>
    </message>
    <message>
      <source>Take this reading</source>
      <translation>Hiểu theo cách này</translation>
    </message>
    <message>
      <source>Take the other reading</source>
      <translation>Hiểu theo cách còn lại</translation>
    </message>
    <message>
      <source>Add a plus, for north or east</source>
      <translation>Thêm dấu cộng, chỉ bắc hoặc đông</translation>
    </message>
    <message>
      <source>Add a minus, for south or west</source>
      <translation>Thêm dấu trừ, chỉ nam hoặc tây</translation>
    </message>
    <message>
      <source>Read the letters as digits</source>
      <translation>Đọc các chữ cái thành chữ số</translation>
    </message>
    <message>
      <source>Mend the punctuation</source>
      <translation>Sửa các dấu</translation>
    </message>
    <message>
      <source>Carry 60 into the next unit</source>
      <translation>Chuyển 60 lên đơn vị lớn hơn</translation>
    </message>
    <message>
      <source>Correct the name of the CRS</source>
      <translation>Sửa tên hệ quy chiếu</translation>
    </message>
    <message>
      <source>Put each number in its own column</source>
      <translation>Đưa mỗi số về cột của nó</translation>
    </message>
    <message>
      <source>Write it as the standard does</source>
      <translation>Viết lại theo tiêu chuẩn</translation>
    </message>
    <message>
      <source>Take the row as it stands</source>
      <translation>Nhận hàng này như hiện có</translation>
    </message>
    <message>
      <source>The string names no CRS, so {crs} is assumed.</source>
      <translation>Chuỗi không nêu hệ quy chiếu nên được coi là thuộc {crs}.</translation>
    </message>
    <message>
      <source>The coordinates are read in {crs}.</source>
      <translation>Tọa độ được đọc trong {crs}.</translation>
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
      <source>The target CRS has no epoch, so the point's is lost. DETAILS keeps it as a field.</source>
      <translation>Hệ quy chiếu đích không có thời điểm tọa độ nên thời điểm của điểm bị mất. DETAILS giữ nó trong một trường.</translation>
    </message>
    <message>
      <source>The string names no CRS, so its place is uncertain by up to a kilometre.</source>
      <translation>Chuỗi không nêu hệ quy chiếu nên vị trí có thể sai lệch tới 1 km.</translation>
    </message>
    <message>
      <source>This format cannot mix points with and without a height. Save as GeoPackage.</source>
      <translation>Định dạng này không chứa được lẫn điểm có và không có độ cao. Hãy lưu dạng GeoPackage.</translation>
    </message>
    <message>
      <source>H marks a gravity-related height, and h an ellipsoidal one. This height is marked {label}, but its CRS has {heights}, so its datum is taken as unknown.</source>
      <translation>H chỉ độ cao thủy chuẩn, còn h chỉ độ cao ellipsoid. Độ cao này ghi {label}, nhưng hệ quy chiếu của nó dùng {heights}, nên gốc độ cao được coi là chưa rõ.</translation>
    </message>
    <message>
      <source>The angles are padded as degrees are, but the unit of {crs} is the {unit}. If they are degrees, the point is in the wrong place.</source>
      <translation>Các góc có số 0 ở đầu như khi viết bằng độ, nhưng đơn vị của {crs} là {unit}. Nếu đó là độ thì điểm đang nằm sai chỗ.</translation>
    </message>
    <message>
      <source>Shape “{name}”: {problem}</source>
      <translation>Hình “{name}”: {problem}</translation>
    </message>
    <message>
      <source>Shape from row {row}: {problem}</source>
      <translation>Hình bắt đầu từ hàng {row}: {problem}</translation>
    </message>
    <message>
      <source>Corner {corner}, in row {row}, is bad, so the shape is not drawn. {problem}</source>
      <translation>Đỉnh {corner} ở hàng {row} bị lỗi nên hình không được vẽ. {problem}</translation>
    </message>
    <message>
      <source>{column} must be a whole number, and not “{text}”.</source>
      <translation>{column} phải là số nguyên, không phải “{text}”.</translation>
    </message>
    <message>
      <source>Corner {corner} is missing before row {row}, so the shape is not drawn. If that is meant, number iso_corner again.</source>
      <translation>Thiếu đỉnh {corner} trước hàng {row} nên hình không được vẽ. Nếu đó là chủ ý, hãy đánh số lại iso_corner.</translation>
    </message>
    <message>
      <source>A line needs two different points, and the one from corner {corner} has one.</source>
      <translation>Một đường cần hai điểm khác nhau, nhưng đường bắt đầu từ đỉnh {corner} chỉ có một.</translation>
    </message>
    <message>
      <source>A ring needs three different corners, and the one from corner {corner} has {count}.</source>
      <translation>Một vòng ranh cần ba đỉnh khác nhau, nhưng vòng bắt đầu từ đỉnh {corner} chỉ có {count}.</translation>
    </message>
    <message>
      <source>The side from corner {corner} crosses the edge of the map in {crs}. Set TARGET_CRS to a CRS that holds the whole shape, such as EPSG:4326.</source>
      <translation>Cạnh từ đỉnh {corner} vượt qua mép bản đồ trong {crs}. Hãy đặt TARGET_CRS là hệ quy chiếu chứa được cả hình, ví dụ EPSG:4326.</translation>
    </message>
    <message>
      <source>The sides {first} and {second} cross or touch at {place}. The shape is kept: check the order of its corners.</source>
      <translation>Các cạnh {first} và {second} cắt hoặc chạm nhau tại {place}. Hình vẫn được giữ: hãy kiểm tra thứ tự các đỉnh.</translation>
    </message>
    <message>
      <source>A hole lies outside its part, or one ring inside another, at {place}. The shape is kept: check iso_part and iso_ring.</source>
      <translation>Một lỗ nằm ngoài phần của nó, hoặc một vòng nằm trong vòng khác, tại {place}. Hình vẫn được giữ: hãy kiểm tra iso_part và iso_ring.</translation>
    </message>
    <message>
      <source>north {north}, east {east}</source>
      <translation>Bắc {north}, Đông {east}</translation>
    </message>
    <message>
      <source>The ring goes round a pole, so it is closed through that pole.</source>
      <translation>Vòng ranh bao quanh một cực nên được khép qua cực đó.</translation>
    </message>
    <message>
      <source>Earlier rows have this name too, and made a shape of their own. If they belong together, put the rows next to each other.</source>
      <translation>Các hàng phía trên cũng có tên này và đã tạo thành một hình riêng. Nếu chúng thuộc cùng một hình, hãy xếp các hàng liền nhau.</translation>
    </message>
    <message>
      <source>In row {row}, iso_north and iso_east differ from the string, and the string is used. To use them instead, name them in COORDINATE_COLUMNS.</source>
      <translation>Ở hàng {row}, iso_north và iso_east khác với chuỗi, và chuỗi được sử dụng. Để dùng hai cột này, hãy ghi tên chúng vào COORDINATE_COLUMNS.</translation>
    </message>
    <message>
      <source>It crosses the 180th meridian, so its coordinates run on to the east of it.</source>
      <translation>Hình cắt qua kinh tuyến 180° nên tọa độ được kéo dài tiếp về phía đông.</translation>
    </message>
    <message>
      <source>More shapes with a warning: {count}. DETAILS keeps each in the field iso_note.</source>
      <translation>Số hình khác có cảnh báo: {count}. DETAILS lưu từng cảnh báo trong trường iso_note.</translation>
    </message>
    <message>
      <source>GROUP_BY: there is no column “{name}”. There are: {names}.</source>
      <translation>GROUP_BY: không có cột “{name}”. Các cột hiện có: {names}.</translation>
    </message>
    <message>
      <source>GROUP_BY is not used, as GEOMETRY asks for points.</source>
      <translation>GROUP_BY không được dùng vì GEOMETRY yêu cầu tạo điểm.</translation>
    </message>
    <message>
      <source>Lines and polygons take their corners from one column of strings, and there are several. Name one in COLUMNS.</source>
      <translation>Đường và vùng lấy các đỉnh từ một cột chuỗi, nhưng bảng có nhiều cột như vậy. Hãy chọn một cột trong COLUMNS.</translation>
    </message>
    <message>
      <source>The strings have no heights, so Z is taken from iso_height.</source>
      <translation>Các chuỗi không có độ cao nên Z được lấy từ iso_height.</translation>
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
      <source>{other} already joins these two datums in the same area. Supersede it, or give this one the bounds of its own region.</source>
      <translation>Giữa hai gốc quy chiếu này đã có {other} trong cùng khu vực. Hãy thay thế mục đó, hoặc cho mục này giới hạn của vùng riêng.</translation>
    </message>
    <message>
      <source>{other} already ties this site grid. Supersede it instead.</source>
      <translation>Lưới công trình này đã được liên kết bởi {other}. Hãy thay thế mục đó.</translation>
    </message>
    <message>
      <source>The method “{method}” is unknown. Use one of {choices}.</source>
      <translation>Không rõ phương pháp “{method}”. Hãy dùng một trong {choices}.</translation>
    </message>
    <message>
      <source>A vertical offset needs two different vertical datums.</source>
      <translation>Độ chênh cao cần hai gốc độ cao khác nhau.</translation>
    </message>
    <message>
      <source>A similarity starts from an engineering CRS of this register with two axes of length, one east or west and one north or south. {crs} is not one.</source>
      <translation>Phép đồng dạng phải bắt đầu từ một hệ quy chiếu công trình của bản đăng ký này có hai trục độ dài, một hướng đông hoặc tây và một hướng bắc hoặc nam. {crs} không phải như vậy.</translation>
    </message>
    <message>
      <source>A similarity ends in a projected CRS whose two axes point east and north. {crs} is not one.</source>
      <translation>Phép đồng dạng phải kết thúc ở một hệ tọa độ phẳng có hai trục hướng đông và bắc. {crs} không phải như vậy.</translation>
    </message>
    <message>
      <source>The WKT gives no name in {element}, which ISO/TS 19127 Table B.1 requires.</source>
      <translation>WKT không nêu tên trong {element}, trong khi Bảng B.1 của ISO/TS 19127 yêu cầu.</translation>
    </message>
    <message>
      <source>PROJ does not know the WKT's method “{method}”, so it can place no point.</source>
      <translation>PROJ không biết phương pháp “{method}” trong WKT, nên không thể định vị điểm nào.</translation>
    </message>
    <message>
      <source>The WKT lacks the parameter “{name}” of its method (ISO/TS 19127 Table B.1).</source>
      <translation>WKT thiếu tham số “{name}” của phương pháp (Bảng B.1 của ISO/TS 19127).</translation>
    </message>
    <message>
      <source>“{name}” is no parameter of the method “{method}”, and PROJ would ignore it.</source>
      <translation>“{name}” không phải là tham số của phương pháp “{method}”, và PROJ sẽ bỏ qua nó.</translation>
    </message>
    <message>
      <source>PROJ can place no point with the WKT's numbers. Check its ellipsoid and its parameters.</source>
      <translation>PROJ không định vị được điểm nào với các số trong WKT. Hãy kiểm tra ellipsoid và các tham số.</translation>
    </message>
    <message>
      <source>Someone else is saving the register {path}. Nothing was changed. Try again.</source>
      <translation>Người khác đang lưu bản đăng ký {path}. Chưa có gì thay đổi. Hãy thử lại.</translation>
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
      <source>Conforming in full: {conforms}. Conforming in form, but failing an abstract test: {qualified}. Tolerated: {tolerated}. Invalid: {invalid}.</source>
      <translation>Phù hợp hoàn toàn: {conforms}. Đúng dạng nhưng không đạt một phép kiểm thử tóm tắt: {qualified}. Tạm chấp nhận: {tolerated}. Không hợp lệ: {invalid}.</translation>
    </message>
    <message>
      <source>ISO 6709 conformance report</source>
      <translation>Báo cáo sự phù hợp với ISO 6709</translation>
    </message>
    <message>
      <source>These are not ISO 6709 strings, and must be corrected.</source>
      <translation>Đây không phải là chuỗi ISO 6709 và cần được sửa.</translation>
    </message>
    <message>
      <source>These depart from the standard but have one sensible meaning. Other programs may refuse or misread them.</source>
      <translation>Các chuỗi này lệch khỏi tiêu chuẩn nhưng chỉ có một cách hiểu hợp lý. Phần mềm khác có thể từ chối hoặc đọc sai chúng.</translation>
    </message>
    <message>
      <source>Remarks</source>
      <translation>Ghi chú</translation>
    </message>
    <message>
      <source>These do not change a verdict, but may leave a place in doubt.</source>
      <translation>Những điều này không làm đổi kết luận, nhưng có thể khiến vị trí không chắc chắn.</translation>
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
      <source>What was checked</source>
      <translation>Nội dung đã kiểm tra</translation>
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
      <source>There are no rows to check.</source>
      <translation>Không có hàng nào để kiểm tra.</translation>
    </message>
    <message>
      <source>The field does not conform. Rows to correct: {count} of {total}.</source>
      <translation>Trường này không phù hợp. Số hàng cần sửa: {count} trên {total}.</translation>
    </message>
    <message>
      <source>Every string has the standard's form, but some fail an abstract test.</source>
      <translation>Mọi chuỗi đều đúng dạng của tiêu chuẩn, nhưng một số không đạt một phép kiểm thử tóm tắt.</translation>
    </message>
    <message>
      <source>Every string conforms, and passes its abstract tests.</source>
      <translation>Mọi chuỗi đều phù hợp và đạt các phép kiểm thử tóm tắt.</translation>
    </message>
    <message>
      <source>Rows ({count}): {numbers}</source>
      <translation>Các hàng ({count}): {numbers}</translation>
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
      <source>N</source>
      <translation>B</translation>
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
      <source>Class A tests (ISO 19111 Annex A)</source>
      <translation>Kiểm thử loại A (ISO 19111, Phụ lục A)</translation>
    </message>
    <message>
      <source>Tied to</source>
      <translation>Đo nối với</translation>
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
      <source>Datum</source>
      <translation>Gốc quy chiếu</translation>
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
      <source>no code; the system of the axes {axes}</source>
      <translation>không có mã; hệ gồm các trục {axes}</translation>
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
      <source>Citation</source>
      <translation>Trích dẫn</translation>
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
      <source>Version</source>
      <translation>Phiên bản</translation>
    </message>
    <message>
      <source>Class B tests (ISO 19111 Annex A)</source>
      <translation>Kiểm thử loại B (ISO 19111, Phụ lục A)</translation>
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
      <source>conversion</source>
      <translation>phép tính đổi</translation>
    </message>
    <message>
      <source>transformation</source>
      <translation>phép chuyển đổi</translation>
    </message>
    <message>
      <source>applied from its target to its source</source>
      <translation>áp dụng từ hệ đích về hệ nguồn</translation>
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
      <source>similarity transformation (EPSG method 9621)</source>
      <translation>phép biến đổi đồng dạng (phương pháp EPSG 9621)</translation>
    </message>
    <message>
      <source>vertical offset (EPSG method 9616)</source>
      <translation>độ chênh cao (phương pháp EPSG 9616)</translation>
    </message>
    <message>
      <source>Easting of the site's origin</source>
      <translation>Tọa độ Đông của gốc lưới công trình</translation>
    </message>
    <message>
      <source>Northing of the site's origin</source>
      <translation>Tọa độ Bắc của gốc lưới công trình</translation>
    </message>
    <message>
      <source>Grid bearing of the site's north, in degrees</source>
      <translation>Phương vị tọa độ của hướng bắc công trình (độ)</translation>
    </message>
    <message>
      <source>Scale factor</source>
      <translation>Hệ số tỷ lệ</translation>
    </message>
    <message>
      <source>Offset in metres</source>
      <translation>Độ chênh (mét)</translation>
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
      <source>The two have the same horizontal CRS.</source>
      <translation>Hai hệ có cùng hệ quy chiếu mặt bằng.</translation>
    </message>
    <message>
      <source>EPSG:6960 has the official parameters of Decision 05/2007/QĐ-BTNMT, although EPSG's text on its scope says otherwise.</source>
      <translation>EPSG:6960 dùng bộ tham số chính thức theo Quyết định 05/2007/QĐ-BTNMT, dù phần mô tả phạm vi sử dụng của EPSG ghi khác.</translation>
    </message>
    <message>
      <source>Each point takes the first of these whose area holds it.</source>
      <translation>Mỗi điểm dùng phép đầu tiên dưới đây có khu vực chứa điểm đó.</translation>
    </message>
    <message>
      <source>A point outside them all takes this one, with a warning.</source>
      <translation>Điểm nằm ngoài mọi khu vực dùng phép sau, kèm cảnh báo.</translation>
    </message>
    <message>
      <source>A point outside them all takes the nearest, with a warning.</source>
      <translation>Điểm nằm ngoài mọi khu vực dùng phép gần nhất, kèm cảnh báo.</translation>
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
      <source>not stated</source>
      <translation>không nêu</translation>
    </message>
    <message>
      <source>Heights</source>
      <translation>Độ cao</translation>
    </message>
    <message>
      <source>An ellipsoidal height is transformed together with its point.</source>
      <translation>Độ cao ellipsoid được chuyển đổi cùng với điểm.</translation>
    </message>
    <message>
      <source>The heights have the same datum. Only their unit or direction can change.</source>
      <translation>Các độ cao có cùng gốc. Chỉ đơn vị hoặc hướng có thể thay đổi.</translation>
    </message>
    <message>
      <source>PROJ takes heights from {source} to {target}, where it has an operation or grid.</source>
      <translation>PROJ chuyển độ cao từ {source} sang {target} ở nơi có phép tính hoặc lưới.</translation>
    </message>
    <message>
      <source>A height gains</source>
      <translation>Độ cao được cộng thêm</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>Cạnh</translation>
    </message>
    <message>
      <source>Shape {number}</source>
      <translation>Hình {number}</translation>
    </message>
    <message>
      <source>Hole {hole}</source>
      <translation>Lỗ {hole}</translation>
    </message>
    <message>
      <source>Outer boundary</source>
      <translation>Ranh giới ngoài</translation>
    </message>
    <message>
      <source>Part {part}, hole {hole}</source>
      <translation>Phần {part}, lỗ {hole}</translation>
    </message>
    <message>
      <source>Part {part}</source>
      <translation>Phần {part}</translation>
    </message>
    <message>
      <source>Corner {corner}: {problem}</source>
      <translation>Đỉnh {corner}: {problem}</translation>
    </message>
    <message>
      <source>Sides and areas are measured on the grid.</source>
      <translation>Chiều dài cạnh và diện tích được tính trên mặt phẳng chiếu.</translation>
    </message>
    <message>
      <source>Sides and areas are measured on the ellipsoid.</source>
      <translation>Chiều dài cạnh và diện tích được tính trên mặt ellipsoid.</translation>
    </message>
    <message>
      <source>Areas on the grid of {crs} differ here from those on the ground by more than 2%. Set TARGET_CRS to a local grid, or to latitude and longitude.</source>
      <translation>Tại đây, diện tích trên mặt phẳng chiếu của {crs} lệch hơn 2% so với thực địa. Hãy đặt TARGET_CRS là hệ tọa độ phẳng địa phương, hoặc vĩ độ và kinh độ.</translation>
    </message>
    <message>
      <source>Its side crosses the edge of the map in {crs}. Choose another TARGET_CRS.</source>
      <translation>Cạnh của đỉnh này vượt qua mép bản đồ trong {crs}. Hãy chọn TARGET_CRS khác.</translation>
    </message>
    <message>
      <source>iso_height is empty where the height could not be transformed.</source>
      <translation>iso_height để trống ở nơi không chuyển đổi được độ cao.</translation>
    </message>
    <message>
      <source>The boundary that starts at {corner} crosses itself, so its area may be wrong.</source>
      <translation>Ranh giới bắt đầu tại {corner} tự cắt nên diện tích có thể sai.</translation>
    </message>
    <message>
      <source>Southing ({unit})</source>
      <translation>Tọa độ Nam ({unit})</translation>
    </message>
    <message>
      <source>Westing ({unit})</source>
      <translation>Tọa độ Tây ({unit})</translation>
    </message>
    <message>
      <source>Corner table</source>
      <translation>Bảng kê tọa độ</translation>
    </message>
    <message>
      <source>Coordinate reference system: {crs}</source>
      <translation>Hệ tọa độ: {crs}</translation>
    </message>
    <message>
      <source>Epoch of the coordinates: {epoch}</source>
      <translation>Thời điểm tọa độ: {epoch}</translation>
    </message>
    <message>
      <source>Heights: {datum}</source>
      <translation>Hệ độ cao: {datum}</translation>
    </message>
    <message>
      <source>Northing ({unit})</source>
      <translation>X – Bắc ({unit})</translation>
    </message>
    <message>
      <source>Easting ({unit})</source>
      <translation>Y – Đông ({unit})</translation>
    </message>
    <message>
      <source>Side on the grid (m)</source>
      <translation>Chiều dài cạnh trên mặt phẳng (m)</translation>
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
      <source>Side on the ellipsoid (m)</source>
      <translation>Chiều dài cạnh trên ellipsoid (m)</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>Phần</translation>
    </message>
    <message>
      <source>Ring</source>
      <translation>Vòng</translation>
    </message>
    <message>
      <source>Corner</source>
      <translation>Số hiệu đỉnh</translation>
    </message>
    <message>
      <source>Height (m)</source>
      <translation>Độ cao (m)</translation>
    </message>
    <message>
      <source>ISO 6709 string</source>
      <translation>Chuỗi ISO 6709</translation>
    </message>
    <message>
      <source>Area (m²)</source>
      <translation>Diện tích (m²)</translation>
    </message>
    <message>
      <source>Perimeter (m)</source>
      <translation>Chu vi (m)</translation>
    </message>
    <message>
      <source>Length (m)</source>
      <translation>Chiều dài (m)</translation>
    </message>
    <message>
      <source>Central meridian {meridian}, {width}° zone, scale factor {scale}</source>
      <translation>Kinh tuyến trục {meridian}, múi chiếu {width}°, hệ số tỷ lệ {scale}</translation>
    </message>
    <message>
      <source>Central meridian {meridian}, scale factor {scale}</source>
      <translation>Kinh tuyến trục {meridian}, hệ số tỷ lệ {scale}</translation>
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
      <source>The 2008 notation needs a CRS with a code and with degrees, so it cannot name {crs}. Choose the 2022 notation, or WGS 84 as the CRS.</source>
      <translation>Dạng biểu diễn 2008 cần hệ quy chiếu có mã và dùng đơn vị độ, nên không ghi được {crs}. Hãy chọn dạng 2022 hoặc chọn hệ quy chiếu WGS 84.</translation>
    </message>
    <message>
      <source>The 2008 notation cannot hold WKT. Choose 2022, or another IDENTIFIER.</source>
      <translation>Dạng biểu diễn 2008 không chứa được WKT. Hãy chọn 2022 hoặc IDENTIFIER khác.</translation>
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
      <source>The height is marked as above sea level or the geoid, but is written as an ellipsoidal one, which may be 100 m away. Name its datum in VERTICAL_CRS.</source>
      <translation>Độ cao được ghi là so với mực nước biển hoặc geoid, nhưng lại được viết thành độ cao ellipsoid, có thể lệch 100 m. Hãy nêu gốc độ cao trong VERTICAL_CRS.</translation>
    </message>
    <message>
      <source>The height is left out, because {crs} has no registered 3D form. To keep a bare Z, name its datum in VERTICAL_CRS, such as EPSG:5727 for Hòn Dấu.</source>
      <translation>Độ cao bị bỏ vì {crs} không có dạng 3D đã đăng ký. Để giữ độ cao chưa rõ gốc quy chiếu, hãy nêu hệ độ cao trong VERTICAL_CRS, ví dụ EPSG:5727 cho Hòn Dấu.</translation>
    </message>
    <message>
      <source>The ellipsoidal height is left out, because {crs} has no registered 3D form. To keep it, choose a 2022 notation and set IDENTIFIER to wkt.</source>
      <translation>Độ cao ellipsoid bị bỏ vì {crs} không có dạng 3D đã đăng ký. Để giữ lại, hãy chọn một dạng biểu diễn 2022 và đặt IDENTIFIER là wkt.</translation>
    </message>
    <message>
      <source>Z is taken as metres up, and converted to the unit and direction of {crs}. If it is in those already, set Z_UNITS to vertical-crs.</source>
      <translation>Z được hiểu là mét, hướng lên, và được đổi sang đơn vị và hướng của {crs}. Nếu Z đã theo đơn vị và hướng đó, hãy đặt Z_UNITS là vertical-crs.</translation>
    </message>
    <message>
      <source>Z_UNITS is not used, because the layer says that its Z is in metres up.</source>
      <translation>Z_UNITS không được dùng vì lớp cho biết Z của nó tính bằng mét, hướng lên.</translation>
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
      <source>The layer's CRS has the epoch {own}. Its points are labelled {epoch}, and are not moved.</source>
      <translation>Hệ quy chiếu của lớp có thời điểm tọa độ {own}. Các điểm được ghi thời điểm {epoch} mà không được dịch chuyển.</translation>
    </message>
    <message>
      <source>The last digit stands for {written} m, but the string gave only {given} m.</source>
      <translation>Chữ số cuối ứng với {written} m, nhưng chuỗi gốc chỉ có độ phân giải {given} m.</translation>
    </message>
    <message>
      <source>Arcs are turned into straight sides, which stay within {resolution} m of them.</source>
      <translation>Các cung được thay bằng những cạnh thẳng, lệch khỏi cung không quá {resolution} m.</translation>
    </message>
    <message>
      <source>A feature has several lines, and its string does not show where one ends. A corner table keeps them apart.</source>
      <translation>Một đối tượng có nhiều đường, và chuỗi của nó không cho biết mỗi đường kết thúc ở đâu. Bảng tọa độ góc sẽ giữ chúng tách biệt.</translation>
    </message>
    <message>
      <source>Captured points</source>
      <translation>Điểm đã lấy</translation>
    </message>
    <message>
      <source>Enter goes to a point, and Delete removes it.</source>
      <translation>Nhấn Enter để đi đến điểm, Delete để xóa điểm.</translation>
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
      <source>Bring back the removed points</source>
      <translation>Khôi phục các điểm đã xóa</translation>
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
      <source>Copy</source>
      <translation>Sao chép</translation>
    </message>
    <message>
      <source>Go to coordinates (ISO 6709)</source>
      <translation>Đi đến tọa độ (ISO 6709)</translation>
    </message>
    <message>
      <source>An ISO 6709 string, a pair of numbers or a map link. Enter goes to the point.</source>
      <translation>Một chuỗi ISO 6709, một cặp số hoặc một liên kết bản đồ. Nhấn Enter để đi đến điểm.</translation>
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
      <source>Not ISO 6709</source>
      <translation>Không phải ISO 6709</translation>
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
      <source>VN-2000 zone…</source>
      <translation>Múi chiếu VN-2000…</translation>
    </message>
    <message>
      <source>Or swapped:</source>
      <translation>Hoặc đổi chỗ hai tọa độ:</translation>
    </message>
    <message>
      <source>Did you mean:</source>
      <translation>Có phải bạn muốn:</translation>
    </message>
    <message>
      <source>Coordinates</source>
      <translation>Tọa độ</translation>
    </message>
    <message>
      <source>Paste or type coordinates</source>
      <translation>Dán hoặc nhập tọa độ</translation>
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
      <source>These are grid coordinates, and they do not name their zone.</source>
      <translation>Đây là tọa độ phẳng nhưng không nêu múi chiếu.</translation>
    </message>
    <message>
      <source>X is north to some, and east to others.</source>
      <translation>Có nơi X là hướng Bắc, có nơi X là hướng Đông.</translation>
    </message>
    <message>
      <source>In {crs}: {place}</source>
      <translation>Trong {crs}: {place}</translation>
    </message>
    <message>
      <source>North first, in {crs}: {place}</source>
      <translation>Bắc trước, trong {crs}: {place}</translation>
    </message>
    <message>
      <source>East first, in {crs}: {place}</source>
      <translation>Đông trước, trong {crs}: {place}</translation>
    </message>
    <message>
      <source>Another CRS…</source>
      <translation>Hệ quy chiếu khác…</translation>
    </message>
    <message>
      <source>Layer CRS</source>
      <translation>Hệ quy chiếu của lớp</translation>
    </message>
    <message>
      <source>The heights of {layer} are left out until you say what they are measured from.</source>
      <translation>Độ cao của {layer} bị bỏ qua cho đến khi bạn chọn hệ độ cao.</translation>
    </message>
    <message>
      <source>The CRS of {layer} already says what its heights are: {heights}.</source>
      <translation>Hệ quy chiếu của {layer} đã xác định hệ độ cao: {heights}.</translation>
    </message>
    <message>
      <source>Another datum…</source>
      <translation>Hệ độ cao khác…</translation>
    </message>
    <message>
      <source>Code or name of a vertical CRS, such as EPSG:5705:</source>
      <translation>Mã hoặc tên của hệ quy chiếu độ cao, ví dụ EPSG:5705:</translation>
    </message>
    <message>
      <source>Datum of heights</source>
      <translation>Hệ độ cao</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Hãy chọn…</translation>
    </message>
    <message>
      <source>The ellipsoid (raw GNSS heights)</source>
      <translation>Mặt ellipsoid (độ cao GNSS chưa hiệu chỉnh)</translation>
    </message>
    <message>
      <source>Leave the heights out</source>
      <translation>Bỏ qua độ cao</translation>
    </message>
    <message>
      <source>The layer remembers this, and the project saves it.</source>
      <translation>Lớp ghi nhớ lựa chọn này, và nó được lưu cùng dự án.</translation>
    </message>
    <message>
      <source>Unit of Z</source>
      <translation>Đơn vị của Z</translation>
    </message>
    <message>
      <source>{unit}, downwards</source>
      <translation>{unit}, hướng xuống</translation>
    </message>
    <message>
      <source>{unit}, upwards</source>
      <translation>{unit}, hướng lên</translation>
    </message>
    <message>
      <source>What are the heights of {layer} measured from? The layer remembers your answer.</source>
      <translation>Độ cao của {layer} thuộc hệ độ cao nào? Lớp sẽ ghi nhớ câu trả lời của bạn.</translation>
    </message>
    <message>
      <source>Choose</source>
      <translation>Chọn</translation>
    </message>
    <message>
      <source>{layer} has no heights.</source>
      <translation>{layer} không có độ cao.</translation>
    </message>
    <message>
      <source>Datum of heights…</source>
      <translation>Hệ độ cao…</translation>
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
      <source>Automatic</source>
      <translation>Tự động</translation>
    </message>
    <message>
      <source>“Automatic” writes a survey grid as a grid, in 2022, and anything else in 2008.</source>
      <translation>“Tự động” giữ tọa độ phẳng là tọa độ phẳng, theo dạng 2022; các trường hợp khác theo dạng 2008.</translation>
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
      <source>Metres, upwards</source>
      <translation>Mét, hướng lên</translation>
    </message>
    <message>
      <source>As the datum counts</source>
      <translation>Theo đơn vị của hệ độ cao</translation>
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
      <source>Warnings ({count})</source>
      <translation>Cảnh báo ({count})</translation>
    </message>
    <message>
      <source>Lines copied: {count}.</source>
      <translation>Số dòng đã sao chép: {count}.</translation>
    </message>
    <message>
      <source>Copied {text}</source>
      <translation>Đã sao chép {text}</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Đóng</translation>
    </message>
    <message>
      <source>This is {crs}, about {metres} m from GPS. For GPS, choose WGS 84 as the CRS.</source>
      <translation>Đây là tọa độ {crs}, lệch khoảng {metres} m so với GPS. Để dùng với GPS, hãy chọn hệ quy chiếu WGS 84.</translation>
    </message>
    <message>
      <source>Show rejected rows</source>
      <translation>Xem các hàng bị loại</translation>
    </message>
    <message>
      <source>The work was stopped, because its project was closed.</source>
      <translation>Công việc đã dừng vì dự án của nó đã đóng.</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Đã hủy.</translation>
    </message>
    <message>
      <source>Polygons imported: {done}. Rows rejected: {rejected}.</source>
      <translation>Số vùng đã nhập: {done}. Số hàng bị loại: {rejected}.</translation>
    </message>
    <message>
      <source>Lines imported: {done}. Rows rejected: {rejected}.</source>
      <translation>Số đường đã nhập: {done}. Số hàng bị loại: {rejected}.</translation>
    </message>
    <message>
      <source>Points imported: {done}. Rows rejected: {rejected}.</source>
      <translation>Số điểm đã nhập: {done}. Số hàng bị loại: {rejected}.</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Hủy</translation>
    </message>
    <message>
      <source>Order of coordinates</source>
      <translation>Thứ tự tọa độ</translation>
    </message>
    <message>
      <source>North first</source>
      <translation>Bắc trước</translation>
    </message>
    <message>
      <source>East first</source>
      <translation>Đông trước</translation>
    </message>
    <message>
      <source>Group by</source>
      <translation>Nhóm theo</translation>
    </message>
    <message>
      <source>“{label}”</source>
      <translation>“{label}”</translation>
    </message>
    <message>
      <source>Roles of the columns</source>
      <translation>Vai trò của các cột</translation>
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation>Hệ quy chiếu của tọa độ</translation>
    </message>
    <message>
      <source>VN-2000 zone</source>
      <translation>Múi chiếu VN-2000</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Tìm kiếm</translation>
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
      <source>now in {province}</source>
      <translation>nay thuộc {province}</translation>
    </message>
    <message>
      <source>The sources disagree on this meridian.</source>
      <translation>Các nguồn không thống nhất về kinh tuyến trục này.</translation>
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
      <source>Rejected rows…</source>
      <translation>Các hàng bị loại…</translation>
    </message>
    <message>
      <source>Export strings or a corner table…</source>
      <translation>Xuất chuỗi hoặc bảng kê tọa độ…</translation>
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
      <source>Features left out: {count}.</source>
      <translation>Số đối tượng bị bỏ qua: {count}.</translation>
    </message>
    <message>
      <source>Copy the table, to paste it into a document or a spreadsheet</source>
      <translation>Sao chép bảng để dán vào văn bản hoặc bảng tính</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Xem trước</translation>
    </message>
    <message>
      <source>Further shapes, not shown here: {count}</source>
      <translation>Số hình khác không hiển thị ở đây: {count}</translation>
    </message>
    <message>
      <source>{layer} - corner table</source>
      <translation>{layer} - bảng kê tọa độ</translation>
    </message>
    <message>
      <source>The corner table is copied. Paste it into a document or a spreadsheet.</source>
      <translation>Đã sao chép bảng kê tọa độ. Hãy dán vào văn bản hoặc bảng tính.</translation>
    </message>
    <message>
      <source>Corners written to {file}: {count}.</source>
      <translation>Số đỉnh đã ghi vào {file}: {count}.</translation>
    </message>
    <message>
      <source>Show corners</source>
      <translation>Hiện các đỉnh</translation>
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
      <source>What to export</source>
      <translation>Nội dung xuất</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Lưu thành…</translation>
    </message>
    <message>
      <source>The layer has no features.</source>
      <translation>Lớp không có đối tượng nào.</translation>
    </message>
    <message>
      <source>Open file</source>
      <translation>Mở tệp</translation>
    </message>
    <message>
      <source>Open folder</source>
      <translation>Mở thư mục</translation>
    </message>
    <message>
      <source>{file} cannot be written there. Choose another folder.</source>
      <translation>Không thể ghi {file} vào đó. Hãy chọn thư mục khác.</translation>
    </message>
    <message>
      <source>{file} already exists. Replace it?</source>
      <translation>{file} đã tồn tại. Bạn có muốn thay thế không?</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Thay thế</translation>
    </message>
    <message>
      <source>Choose another name</source>
      <translation>Chọn tên khác</translation>
    </message>
    <message>
      <source>Strings</source>
      <translation>Chuỗi</translation>
    </message>
    <message>
      <source>Copy the strings, one to a line</source>
      <translation>Sao chép các chuỗi, mỗi chuỗi một dòng</translation>
    </message>
    <message>
      <source>Rows written to {file}: {done}. Rows rejected: {rejected}.</source>
      <translation>Số hàng đã ghi vào {file}: {done}. Số hàng bị loại: {rejected}.</translation>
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
      <source>Select a CRS</source>
      <translation>Chọn hệ quy chiếu</translation>
    </message>
    <message>
      <source>A string or a header that names its own CRS keeps it.</source>
      <translation>Chuỗi hoặc tiêu đề cột đã ghi hệ quy chiếu thì vẫn giữ hệ đó.</translation>
    </message>
    <message>
      <source>Suggested: {crs}</source>
      <translation>Gợi ý: {crs}</translation>
    </message>
    <message>
      <source>Project: {crs}</source>
      <translation>Dự án: {crs}</translation>
    </message>
    <message>
      <source>Last used: {crs}</source>
      <translation>Lần trước: {crs}</translation>
    </message>
    <message>
      <source>Import ISO 6709 strings</source>
      <translation>Nhập chuỗi ISO 6709</translation>
    </message>
    <message>
      <source>More options</source>
      <translation>Tùy chọn khác</translation>
    </message>
    <message>
      <source>Roles of the columns: click a heading to change one.</source>
      <translation>Vai trò của các cột: bấm vào tiêu đề cột để thay đổi.</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Nhập</translation>
    </message>
    <message>
      <source>Choose a file, or paste some lines.</source>
      <translation>Hãy chọn tệp hoặc dán vài dòng.</translation>
    </message>
    <message>
      <source>Reading…</source>
      <translation>Đang đọc…</translation>
    </message>
    <message>
      <source>Try again…</source>
      <translation>Thử lại…</translation>
    </message>
    <message>
      <source>Find the zone by province…</source>
      <translation>Tìm múi chiếu theo tỉnh…</translation>
    </message>
    <message>
      <source>Swap north and east</source>
      <translation>Đổi chỗ Bắc và Đông</translation>
    </message>
    <message>
      <source>What was found</source>
      <translation>Kết quả nhận dạng</translation>
    </message>
    <message>
      <source>To join the points by {name}, choose Lines or Polygons.</source>
      <translation>Để nối các điểm theo {name}, hãy chọn Đường hoặc Vùng.</translation>
    </message>
    <message>
      <source>Points: {count}.</source>
      <translation>Số điểm: {count}.</translation>
    </message>
    <message>
      <source>Lines: {count}.</source>
      <translation>Số đường: {count}.</translation>
    </message>
    <message>
      <source>Polygons: {count}.</source>
      <translation>Số vùng: {count}.</translation>
    </message>
    <message>
      <source>Rejected rows: {count}. You can mend them after importing.</source>
      <translation>Số hàng bị loại: {count}. Bạn có thể sửa chúng sau khi nhập.</translation>
    </message>
    <message>
      <source>Only the first {count} rows are counted and drawn here.</source>
      <translation>Ở đây chỉ đếm và vẽ {count} hàng đầu tiên.</translation>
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
      <source>Spaces</source>
      <translation>Dấu cách</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Không có</translation>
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
      <source>Detected: {value}</source>
      <translation>Đã nhận diện: {value}</translation>
    </message>
    <message>
      <source>Press Space to say what the current column holds.</source>
      <translation>Nhấn phím cách để cho biết cột hiện tại chứa gì.</translation>
    </message>
    <message>
      <source>Result in WGS 84</source>
      <translation>Kết quả trong WGS 84</translation>
    </message>
    <message>
      <source>Click to say what this column holds.</source>
      <translation>Bấm để cho biết cột này chứa gì.</translation>
    </message>
    <message>
      <source>An ordinary field</source>
      <translation>Trường thông thường</translation>
    </message>
    <message>
      <source>Detect all columns again</source>
      <translation>Tự nhận lại tất cả các cột</translation>
    </message>
    <message>
      <source>Not on the map</source>
      <translation>Không có trên bản đồ</translation>
    </message>
    <message>
      <source>No column</source>
      <translation>Không theo cột nào</translation>
    </message>
    <message>
      <source>The points will be shown here.</source>
      <translation>Các điểm sẽ hiện ở đây.</translation>
    </message>
    <message>
      <source>Map of the region</source>
      <translation>Bản đồ khu vực</translation>
    </message>
    <message>
      <source>Close-up</source>
      <translation>Xem gần</translation>
    </message>
    <message>
      <source>In {places}</source>
      <translation>Thuộc {places}</translation>
    </message>
    <message>
      <source>At sea</source>
      <translation>Ngoài biển</translation>
    </message>
    <message>
      <source>{places}, and at sea</source>
      <translation>{places}, và ngoài biển</translation>
    </message>
    <message>
      <source>Browse</source>
      <translation>Duyệt tìm</translation>
    </message>
    <message>
      <source>Choose a file, or drop it on this window</source>
      <translation>Chọn một tệp, hoặc thả tệp vào cửa sổ này</translation>
    </message>
    <message>
      <source>Pasted lines</source>
      <translation>Các dòng đã dán</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Tệp</translation>
    </message>
    <message>
      <source>Pasted points</source>
      <translation>Điểm đã dán</translation>
    </message>
    <message>
      <source>Whole point</source>
      <translation>Tọa độ đầy đủ</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Bắc</translation>
    </message>
    <message>
      <source>East</source>
      <translation>Đông</translation>
    </message>
    <message>
      <source>North: minutes</source>
      <translation>Bắc: phút</translation>
    </message>
    <message>
      <source>North: seconds</source>
      <translation>Bắc: giây</translation>
    </message>
    <message>
      <source>North: letter N or S</source>
      <translation>Bắc: chữ N hoặc S</translation>
    </message>
    <message>
      <source>East: minutes</source>
      <translation>Đông: phút</translation>
    </message>
    <message>
      <source>East: seconds</source>
      <translation>Đông: giây</translation>
    </message>
    <message>
      <source>East: letter E or W</source>
      <translation>Đông: chữ E hoặc W</translation>
    </message>
    <message>
      <source>The numbers in {names} are grid coordinates. Which zone or CRS are they in?</source>
      <translation>Các số trong {names} là tọa độ phẳng. Chúng thuộc múi chiếu hay hệ quy chiếu nào?</translation>
    </message>
    <message>
      <source>The numbers in {names} are grid coordinates. Which zone or CRS are they in? The table mentions “{text}”.</source>
      <translation>Các số trong {names} là tọa độ phẳng. Chúng thuộc múi chiếu hay hệ quy chiếu nào? Bảng có nhắc đến “{text}”.</translation>
    </message>
    <message>
      <source>Nothing shows whether {first} or {second} is north.</source>
      <translation>Không có gì cho biết {first} hay {second} là tọa độ Bắc.</translation>
    </message>
    <message>
      <source>The points fall outside the area of {crs} whether {first} or {second} is north. Choose another CRS, or say which comes first.</source>
      <translation>Dù {first} hay {second} là tọa độ Bắc, các điểm đều nằm ngoài phạm vi của {crs}. Hãy chọn hệ quy chiếu khác, hoặc cho biết tọa độ nào đứng trước.</translation>
    </message>
    <message>
      <source>North is {north} and east is {east}, as you chose.</source>
      <translation>Tọa độ Bắc là {north} và tọa độ Đông là {east}, theo lựa chọn của bạn.</translation>
    </message>
    <message>
      <source>Nothing shows the order, so {north} is taken as the latitude and {east} as the longitude. Check the map, and swap them if that is wrong.</source>
      <translation>Không có gì cho biết thứ tự, nên {north} được coi là vĩ độ và {east} là kinh độ. Hãy xem bản đồ, và đổi chỗ nếu sai.</translation>
    </message>
    <message>
      <source>This row falls in the area of {crs} only with its two coordinates swapped.</source>
      <translation>Hàng này chỉ nằm trong phạm vi của {crs} khi đổi chỗ hai tọa độ.</translation>
    </message>
    <message>
      <source>No coordinates were recognised. Click the heading of each column that holds them, and give it its role.</source>
      <translation>Không nhận ra tọa độ nào. Hãy bấm vào tiêu đề của từng cột chứa tọa độ và chọn vai trò cho cột đó.</translation>
    </message>
    <message>
      <source>Take for this row</source>
      <translation>Áp dụng cho hàng này</translation>
    </message>
    <message>
      <source>Take for all with this cause ({count})</source>
      <translation>Áp dụng cho mọi hàng cùng lỗi ({count})</translation>
    </message>
    <message>
      <source>The field “{name}” now holds text, so that it can keep “{value}”.</source>
      <translation>Trường “{name}” đã chuyển sang kiểu văn bản để giữ được “{value}”.</translation>
    </message>
    <message>
      <source>The field “{name}” now holds decimal numbers, so that it can keep {value}.</source>
      <translation>Trường “{name}” đã chuyển sang kiểu số thập phân để giữ được {value}.</translation>
    </message>
    <message>
      <source>The field “{name}” cannot hold “{value}”, and its type cannot change while the layer is in a file or being edited. Correct that cell.</source>
      <translation>Trường “{name}” không chứa được “{value}”, và không thể đổi kiểu trường khi lớp nằm trong tệp hoặc đang được chỉnh sửa. Hãy sửa ô đó.</translation>
    </message>
    <message>
      <source>The layer has no heights, and cannot be given them while it is in a file or being edited. Take the height out of the row, or import the file again.</source>
      <translation>Lớp không có độ cao, và không thể thêm độ cao khi lớp nằm trong tệp hoặc đang được chỉnh sửa. Hãy bỏ độ cao khỏi hàng, hoặc nhập lại tệp.</translation>
    </message>
    <message>
      <source>The layer did not take the rows. {reason}</source>
      <translation>Không thêm được các hàng vào lớp. {reason}</translation>
    </message>
    <message>
      <source>No layer has rejected rows waiting.</source>
      <translation>Không có lớp nào còn hàng bị loại chờ sửa.</translation>
    </message>
    <message>
      <source>Some rows were rejected. Click to mend them.</source>
      <translation>Một số hàng bị loại. Nhấp để sửa.</translation>
    </message>
    <message>
      <source>The layer of these rows has been removed.</source>
      <translation>Lớp của các hàng này đã bị gỡ bỏ.</translation>
    </message>
    <message>
      <source>Rows added to {layer}: {count}. Still rejected: {left}.</source>
      <translation>Số hàng đã thêm vào {layer}: {count}. Còn bị loại: {left}.</translation>
    </message>
    <message>
      <source>Cause or result</source>
      <translation>Nguyên nhân hoặc kết quả</translation>
    </message>
    <message>
      <source>Rejected rows of {layer}</source>
      <translation>Các hàng bị loại của {layer}</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Hoàn tác</translation>
    </message>
    <message>
      <source>For a row that is no point, such as a total or a note.</source>
      <translation>Dành cho hàng không phải là điểm, như dòng tổng hoặc ghi chú.</translation>
    </message>
    <message>
      <source>Add a corner below</source>
      <translation>Thêm một đỉnh bên dưới</translation>
    </message>
    <message>
      <source>Open as a table</source>
      <translation>Mở dạng bảng</translation>
    </message>
    <message>
      <source>Adds these rows to the project, to save or to send back.</source>
      <translation>Thêm các hàng này vào dự án để lưu hoặc gửi trả lại.</translation>
    </message>
    <message>
      <source>Rows to mend: {faulty}. Ready for the layer: {ready}.</source>
      <translation>Số hàng cần sửa: {faulty}. Sẵn sàng thêm vào lớp: {ready}.</translation>
    </message>
    <message>
      <source>Edit a row or take a correction. The input itself is not changed.</source>
      <translation>Hãy sửa một hàng hoặc áp dụng gợi ý. Dữ liệu gốc không bị thay đổi.</translation>
    </message>
    <message>
      <source>Add to the layer ({count})</source>
      <translation>Thêm vào lớp ({count})</translation>
    </message>
    <message>
      <source>Take back in</source>
      <translation>Lấy lại</translation>
    </message>
    <message>
      <source>Leave out</source>
      <translation>Bỏ qua</translation>
    </message>
    <message>
      <source>Left out.</source>
      <translation>Đã bỏ qua.</translation>
    </message>
    <message>
      <source>This corner is sound. Its shape waits for another row.</source>
      <translation>Đỉnh này đúng. Hình của nó còn chờ sửa hàng khác.</translation>
    </message>
    <message>
      <source>Ready.</source>
      <translation>Sẵn sàng.</translation>
    </message>
    <message>
      <source>It lies at {place}.</source>
      <translation>Điểm nằm tại {place}.</translation>
    </message>
    <message>
      <source>That is {distance} km from the rest of the layer.</source>
      <translation>Cách phần còn lại của lớp {distance} km.</translation>
    </message>
    <message>
      <source>The table “{layer}” has coordinates in its field “{field}”.</source>
      <translation>Bảng “{layer}” có tọa độ trong trường “{field}”.</translation>
    </message>
    <message>
      <source>Make points</source>
      <translation>Tạo điểm</translation>
    </message>
    <message>
      <source>Stop offering</source>
      <translation>Không gợi ý nữa</translation>
    </message>
    <message>
      <source>The table, or its field, has been removed.</source>
      <translation>Bảng hoặc trường của nó đã bị gỡ bỏ.</translation>
    </message>
    <message>
      <source>{layer} (points)</source>
      <translation>{layer} (điểm)</translation>
    </message>
    <message>
      <source>This will not be offered again. To have it back, see the plugin's options.</source>
      <translation>Sẽ không gợi ý nữa. Có thể bật lại trong tùy chọn của plugin.</translation>
    </message>
    <message>
      <source>Ask for each layer</source>
      <translation>Hỏi cho từng lớp</translation>
    </message>
    <message>
      <source>For layers that have not been given one, and only inside the datum's own area.</source>
      <translation>Dùng cho các lớp chưa có hệ độ cao, và chỉ trong phạm vi áp dụng của hệ đó.</translation>
    </message>
    <message>
      <source>Offer to make points when a table of strings is added</source>
      <translation>Gợi ý tạo điểm khi thêm một bảng chứa chuỗi</translation>
    </message>
    <message>
      <source>These choices apply to the map tool, the panel and copying. The export dialog starts from them, and remembers its own. Algorithms and expressions use only the register. Change the shortcuts under Settings, Keyboard Shortcuts.</source>
      <translation>Các lựa chọn này áp dụng cho công cụ bản đồ, bảng ISO 6709 và việc sao chép. Hộp thoại xuất bắt đầu từ chúng và ghi nhớ lựa chọn riêng. Thuật toán và biểu thức chỉ dùng bản đăng ký. Đổi phím tắt trong Cài đặt, Các Phím tắt Bàn phím.</translation>
    </message>
    <message>
      <source>made of known CRSs, or given as WKT</source>
      <translation>ghép từ các hệ đã biết, hoặc cho bằng WKT</translation>
    </message>
    <message>
      <source>a site grid with its own origin</source>
      <translation>lưới công trình có gốc riêng</translation>
    </message>
    <message>
      <source>heights or depths from a local mark</source>
      <translation>độ cao hoặc độ sâu tính từ mốc cục bộ</translation>
    </message>
    <message>
      <source>An axis order lists the numbers of all the axes, such as 2, 1.</source>
      <translation>Thứ tự trục liệt kê số của tất cả các trục, ví dụ 2, 1.</translation>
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
      <source>Name of the origin</source>
      <translation>Tên điểm gốc</translation>
    </message>
    <message>
      <source>such as Peg 1</source>
      <translation>ví dụ Cọc 1</translation>
    </message>
    <message>
      <source>X is north and comes first</source>
      <translation>X là hướng bắc và đứng trước</translation>
    </message>
    <message>
      <source>X is east and comes first</source>
      <translation>X là hướng đông và đứng trước</translation>
    </message>
    <message>
      <source>Save the grid, and then press “Tie…” to place it on a projected CRS.</source>
      <translation>Lưu lưới, rồi nhấn “Đo nối…” để đặt lưới lên một hệ quy chiếu phẳng.</translation>
    </message>
    <message>
      <source>Name of the mark</source>
      <translation>Tên mốc</translation>
    </message>
    <message>
      <source>such as Bench mark 1</source>
      <translation>ví dụ Mốc 1</translation>
    </message>
    <message>
      <source>heights, upwards</source>
      <translation>độ cao, hướng lên</translation>
    </message>
    <message>
      <source>depths, downwards</source>
      <translation>độ sâu, hướng xuống</translation>
    </message>
    <message>
      <source>Save it, and then press “Tie…” to give its offset from a known vertical CRS.</source>
      <translation>Lưu lại, rồi nhấn “Đo nối…” để nhập độ chênh so với một hệ độ cao đã biết.</translation>
    </message>
    <message>
      <source>metre</source>
      <translation>mét</translation>
    </message>
    <message>
      <source>foot</source>
      <translation>foot</translation>
    </message>
    <message>
      <source>US survey foot</source>
      <translation>foot trắc địa Mỹ</translation>
    </message>
    <message>
      <source>Register of CRSs</source>
      <translation>Bản đăng ký hệ quy chiếu tọa độ</translation>
    </message>
    <message>
      <source>Description</source>
      <translation>Mô tả</translation>
    </message>
    <message>
      <source>Add…</source>
      <translation>Thêm…</translation>
    </message>
    <message>
      <source>Tie…</source>
      <translation>Đo nối…</translation>
    </message>
    <message>
      <source>Add a transformation from this CRS to a known one</source>
      <translation>Thêm phép chuyển đổi từ hệ quy chiếu này sang một hệ đã biết</translation>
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
      <source>Register entry</source>
      <translation>Mục đăng ký</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Lưu</translation>
    </message>
    <message>
      <source>the document that defines it</source>
      <translation>tài liệu quy định mục này</translation>
    </message>
    <message>
      <source>what it is used for</source>
      <translation>dùng để làm gì</translation>
    </message>
    <message>
      <source>where it is used, in words</source>
      <translation>dùng ở đâu, ghi bằng chữ</translation>
    </message>
    <message>
      <source>west</source>
      <translation>tây</translation>
    </message>
    <message>
      <source>south</source>
      <translation>nam</translation>
    </message>
    <message>
      <source>east</source>
      <translation>đông</translation>
    </message>
    <message>
      <source>north</source>
      <translation>bắc</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Giới hạn</translation>
    </message>
    <message>
      <source>Take the map's view</source>
      <translation>Lấy theo khung nhìn bản đồ</translation>
    </message>
    <message>
      <source>The limits are west, south, east and north, in degrees. If they are empty, those of the CRSs in the definition are taken. A site grid or a local height needs its own.</source>
      <translation>Giới hạn gồm tây, nam, đông và bắc, tính bằng độ. Nếu để trống, giới hạn của các hệ quy chiếu trong định nghĩa sẽ được dùng. Lưới công trình và độ cao cục bộ cần giới hạn riêng.</translation>
    </message>
    <message>
      <source>optional, with ; between them</source>
      <translation>không bắt buộc, cách nhau bằng dấu ;</translation>
    </message>
    <message>
      <source>Reason for the change</source>
      <translation>Lý do thay đổi</translation>
    </message>
    <message>
      <source>The map's view has no place on the earth.</source>
      <translation>Khung nhìn bản đồ không có vị trí trên Trái Đất.</translation>
    </message>
    <message>
      <source>Give the limits of the area in degrees: longitudes for west and east, and latitudes for south and north.</source>
      <translation>Hãy nhập giới hạn khu vực bằng độ: kinh độ cho tây và đông, vĩ độ cho nam và bắc.</translation>
    </message>
    <message>
      <source>Narrow the limits, or empty them to take the area that the CRSs share.</source>
      <translation>Hãy thu hẹp giới hạn, hoặc để trống để lấy khu vực chung của các hệ quy chiếu.</translation>
    </message>
    <message>
      <source>A star (*) marks what is required.</source>
      <translation>Dấu sao (*) đánh dấu mục bắt buộc.</translation>
    </message>
    <message>
      <source>required</source>
      <translation>bắt buộc</translation>
    </message>
    <message>
      <source>Please fill in: {names}.</source>
      <translation>Hãy điền: {names}.</translation>
    </message>
    <message>
      <source>“{label}”: the comma has two meanings here. Type {whole} or {fraction}.</source>
      <translation>“{label}”: dấu phẩy ở đây có hai nghĩa. Hãy gõ {whole} hoặc {fraction}.</translation>
    </message>
    <message>
      <source>“{label}” needs one plain number, such as 1234.56.</source>
      <translation>“{label}” cần một số thông thường, ví dụ 1234.56.</translation>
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
      <source>Part of the register</source>
      <translation>Phần của bản đăng ký</translation>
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
      <source>Choose a CRS</source>
      <translation>Chọn hệ quy chiếu</translation>
    </message>
    <message>
      <source>datum shift of three or seven parameters</source>
      <translation>chuyển gốc quy chiếu ba hoặc bảy tham số</translation>
    </message>
    <message>
      <source>site grid to a projected CRS (similarity)</source>
      <translation>lưới công trình sang hệ phẳng (đồng dạng)</translation>
    </message>
    <message>
      <source>The source is a site grid of your register. The bearing is clockwise, in decimal degrees. The scale factor lies between 0.9 and 1.1.</source>
      <translation>Hệ nguồn là một lưới công trình trong bản đăng ký của bạn. Phương vị tính theo chiều kim đồng hồ, bằng độ thập phân. Hệ số tỷ lệ nằm trong khoảng 0.9 đến 1.1.</translation>
    </message>
    <message>
      <source>The offset is added to a height in the source CRS to give the height in the target CRS. If the target counts depths, so does the offset.</source>
      <translation>Độ chênh được cộng vào độ cao ở hệ nguồn để ra độ cao ở hệ đích. Nếu hệ đích tính độ sâu thì độ chênh cũng tính theo độ sâu.</translation>
    </message>
    <message>
      <source>Choose the rotation convention that the parameters' source names.</source>
      <translation>Hãy chọn quy ước góc xoay được nêu trong tài liệu của các tham số.</translation>
    </message>
    <message>
      <source>Rotation convention</source>
      <translation>Quy ước góc xoay</translation>
    </message>
    <message>
      <source>Seven parameters need the rotations, the scale and the convention. For regional parameters, make one entry for each region, with that region's limits.</source>
      <translation>Bảy tham số cần có góc xoay, tỷ lệ và quy ước. Với tham số theo vùng, hãy tạo một mục cho mỗi vùng, với giới hạn của vùng đó.</translation>
    </message>
  </context>
</TS>
