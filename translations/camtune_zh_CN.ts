<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. -->
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
<name>Cameras</name>
<message>
<source>0 is taken as the shortest exposure, 1 µs. It might turn the shutter off instead.</source>
<translation>0 视为最短曝光，即 1 µs，但也可能表示关闭快门。</translation>
</message>
<message>
<source>10 taps</source>
<translation>10 Tap</translation>
</message>
<message>
<source>2 sums each pair of rows: twice the brightness and nearly twice the frame rate, at half the height.</source>
<translation>设为 2 时每两行相加：亮度加倍，帧率接近两倍，高度减半。</translation>
</message>
<message>
<source>2 taps</source>
<translation>2 Tap</translation>
</message>
<message>
<source>2-megapixel colour CCD, GigE</source>
<translation>200 万像素彩色 CCD，GigE</translation>
</message>
<message>
<source>2-megapixel mono CCD, GigE</source>
<translation>200 万像素黑白 CCD，GigE</translation>
</message>
<message>
<source>3 taps</source>
<translation>3 Tap</translation>
</message>
<message>
<source>3-CCD colour line scan, 4096 pixels, Camera Link</source>
<translation>3-CCD 彩色线阵，4096 像素，Camera Link</translation>
</message>
<message>
<source>33 MHz</source>
<translation>33 MHz</translation>
</message>
<message>
<source>4 taps</source>
<translation>4 Tap</translation>
</message>
<message>
<source>4642 (1222H) on this sensor. It is checked at connect.</source>
<translation>此传感器为 4642 (1222H)，连接时会核对。</translation>
</message>
<message>
<source>66 MHz</source>
<translation>66 MHz</translation>
</message>
<message>
<source>8 taps</source>
<translation>8 Tap</translation>
</message>
<message>
<source>8.9-megapixel colour, Camera Link</source>
<translation>890 万像素彩色，Camera Link</translation>
</message>
<message>
<source>8.9-megapixel mono, Camera Link</source>
<translation>890 万像素黑白，Camera Link</translation>
</message>
<message>
<source>A</source>
<translation>A</translation>
</message>
<message>
<source>A fixed line in place of this channel's, for checking the cable and the grabber.</source>
<translation>以固定的行数据代替此通道的输出，用于检查线缆和采集卡。</translation>
</message>
<message>
<source>A fixed picture in place of the sensor's, for checking the cable and the grabber.</source>
<translation>以固定图像代替传感器图像，用于检查线缆和采集卡。</translation>
</message>
<message>
<source>A line takes no longer than its exposure. The camera may need a few µs more.</source>
<translation>一行的耗时不超过其曝光时间。相机可能还需要几 µs。</translation>
</message>
<message>
<source>A name that was given to this unit with other software. It may be empty.</source>
<translation>用其他软件为这台相机起的名称，可能为空。</translation>
</message>
<message>
<source>A pixel in the dark reads 56 + 8 times this at 12 bits, a quarter of that at 10 bits, and a sixteenth at 8.</source>
<translation>无光时，12 位下的像素值为 56 + 8 × 此值，10 位下为其四分之一，8 位下为其十六分之一。</translation>
</message>
<message>
<source>A sensor column at which the metering zones begin, meet or end.</source>
<translation>测光分区起始、相接或结束处的传感器列。</translation>
</message>
<message>
<source>A sensor row at which the metering zones begin, meet or end.</source>
<translation>测光分区起始、相接或结束处的传感器行。</translation>
</message>
<message>
<source>A slower clock allows a longer cable, at a lower frame rate. It works from serial number 18Exxxx on.</source>
<translation>时钟越慢，线缆可以越长，但帧率越低。适用于序列号 18Exxxx 及之后的相机。</translation>
</message>
<message>
<source>A value is malformed.</source>
<translation>某个值的格式不正确。</translation>
</message>
<message>
<source>A value is missing.</source>
<translation>缺少一个值。</translation>
</message>
<message>
<source>Adds 0.04 dB a count to the gain. The factory adjusts it for each unit.</source>
<translation>每个计数使增益增加 0.04 dB。出厂时已逐台调校。</translation>
</message>
<message>
<source>Amplifies the signal, and its noise.</source>
<translation>放大信号及其噪声。</translation>
</message>
<message>
<source>An odd offset would change the Bayer order.</source>
<translation>奇数偏移会改变 Bayer 排列。</translation>
</message>
<message>
<source>An upload of the gamma table is open.</source>
<translation>伽马表的上传尚未结束。</translation>
</message>
<message>
<source>Analogue base gain</source>
<translation>模拟基础增益</translation>
</message>
<message>
<source>Analogue gain and calibration</source>
<translation>模拟增益与校准</translation>
</message>
<message>
<source>Analogue gain. 6 dB doubles the signal, and the noise with it.</source>
<translation>模拟增益。6 dB 使信号加倍，噪声也随之加倍。</translation>
</message>
<message>
<source>Analogue gain. Its range moves with the unit's gain offset.</source>
<translation>模拟增益。其范围随本机的增益偏移而变。</translation>
</message>
<message>
<source>Automatic exposure</source>
<translation>自动曝光</translation>
</message>
<message>
<source>Automatic exposure is on.</source>
<translation>自动曝光已开启。</translation>
</message>
<message>
<source>Automatic gain</source>
<translation>自动增益</translation>
</message>
<message>
<source>Automatic gain is on.</source>
<translation>自动增益已开启。</translation>
</message>
<message>
<source>Automatic iris</source>
<translation>自动光圈</translation>
</message>
<message>
<source>Average to peak</source>
<translation>均值/峰值比重</translation>
</message>
<message>
<source>B</source>
<translation>B</translation>
</message>
<message>
<source>B is taken as the default, since its registers hold the default blanking.</source>
<translation>B 视为默认值，因为其寄存器中是默认的消隐值。</translation>
</message>
<message>
<source>Bank selector</source>
<translation>寄存器组选择</translation>
</message>
<message>
<source>Baud rate</source>
<translation>波特率</translation>
</message>
<message>
<source>Bayer10</source>
<translation>Bayer10</translation>
</message>
<message>
<source>Bayer10Packed</source>
<translation>Bayer10Packed</translation>
</message>
<message>
<source>Bayer12</source>
<translation>Bayer12</translation>
</message>
<message>
<source>Bayer12Packed</source>
<translation>Bayer12Packed</translation>
</message>
<message>
<source>Bayer8</source>
<translation>Bayer8</translation>
</message>
<message>
<source>Binning and decimation cannot be used together.</source>
<translation>像素合并与抽样不能同时使用。</translation>
</message>
<message>
<source>Bits not known</source>
<translation>含义未知的位</translation>
</message>
<message>
<source>Black</source>
<translation>黑色</translation>
</message>
<message>
<source>Black and white</source>
<translation>黑白</translation>
</message>
<message>
<source>Black level</source>
<translation>黑电平</translation>
</message>
<message>
<source>Blue</source>
<translation>蓝</translation>
</message>
<message>
<source>Blue, analogue</source>
<translation>蓝（模拟）</translation>
</message>
<message>
<source>Blue, digital</source>
<translation>蓝（数字）</translation>
</message>
<message>
<source>Blue, even pixels</source>
<translation>蓝（偶数像素）</translation>
</message>
<message>
<source>Blue, initial</source>
<translation>蓝（初始）</translation>
</message>
<message>
<source>Blue, odd pixels</source>
<translation>蓝（奇数像素）</translation>
</message>
<message>
<source>Boundary X1</source>
<translation>边界 X1</translation>
</message>
<message>
<source>Boundary X2</source>
<translation>边界 X2</translation>
</message>
<message>
<source>Boundary X3</source>
<translation>边界 X3</translation>
</message>
<message>
<source>Boundary X4</source>
<translation>边界 X4</translation>
</message>
<message>
<source>Boundary Y1</source>
<translation>边界 Y1</translation>
</message>
<message>
<source>Boundary Y2</source>
<translation>边界 Y2</translation>
</message>
<message>
<source>Boundary Y3</source>
<translation>边界 Y3</translation>
</message>
<message>
<source>Boundary Y4</source>
<translation>边界 Y4</translation>
</message>
<message>
<source>Brightens the picture, and its noise with it. 6 dB doubles the level.</source>
<translation>使图像变亮，噪声也随之增大。6 dB 使电平加倍。</translation>
</message>
<message>
<source>CC1</source>
<translation>CC1</translation>
</message>
<message>
<source>CC2</source>
<translation>CC2</translation>
</message>
<message>
<source>CC3</source>
<translation>CC3</translation>
</message>
<message>
<source>CC4</source>
<translation>CC4</translation>
</message>
<message>
<source>Camera Link</source>
<translation>Camera Link</translation>
</message>
<message>
<source>Chip version</source>
<translation>芯片版本</translation>
</message>
<message>
<source>Clock</source>
<translation>时钟</translation>
</message>
<message>
<source>Coarse gain ahead of the converter. It adds to Gain, and gives less noise for the same brightness.</source>
<translation>转换器之前的粗调增益。它与增益相加，在相同亮度下噪声更小。</translation>
</message>
<message>
<source>Colour bar</source>
<translation>彩条</translation>
</message>
<message>
<source>Colour gains</source>
<translation>颜色增益</translation>
</message>
<message>
<source>Common</source>
<translation>共用</translation>
</message>
<message>
<source>Connector</source>
<translation>连接器</translation>
</message>
<message>
<source>Continuous</source>
<translation>连续</translation>
</message>
<message>
<source>Control signal</source>
<translation>控制信号</translation>
</message>
<message>
<source>Correct defects</source>
<translation>坏点校正</translation>
</message>
<message>
<source>Curve</source>
<translation>曲线</translation>
</message>
<message>
<source>Dark</source>
<translation>全暗</translation>
</message>
<message>
<source>Dark calibration</source>
<translation>暗场校准</translation>
</message>
<message>
<source>Dark correction</source>
<translation>暗场校正</translation>
</message>
<message>
<source>Decimation</source>
<translation>抽样</translation>
</message>
<message>
<source>Decimation needs the whole sensor.</source>
<translation>抽样需要使用传感器全幅。</translation>
</message>
<message>
<source>Defect command</source>
<translation>坏点命令</translation>
</message>
<message>
<source>Defect position read</source>
<translation>读出的坏点位置</translation>
</message>
<message>
<source>Defect position to write</source>
<translation>待写入的坏点位置</translation>
</message>
<message>
<source>Defect slot</source>
<translation>坏点槽位</translation>
</message>
<message>
<source>Defects</source>
<translation>坏点</translation>
</message>
<message>
<source>Device</source>
<translation>设备</translation>
</message>
<message>
<source>Digital gain</source>
<translation>数字增益</translation>
</message>
<message>
<source>Done</source>
<translation>完成</translation>
</message>
<message>
<source>During readout</source>
<translation>读出期间</translation>
</message>
<message>
<source>EEPROM unlock</source>
<translation>EEPROM 解锁</translation>
</message>
<message>
<source>Each tap carries an equal share of the row.</source>
<translation>每行数据由各 Tap 均分传输。</translation>
</message>
<message>
<source>Empties the following row early, so that very bright light does not bloom from row to row.</source>
<translation>提前清空下一行，避免强光在行间溢出。</translation>
</message>
<message>
<source>Evens out the light along the line, by the factory's calibration or by the user's.</source>
<translation>按出厂校准或用户校准，使整行的亮度均匀。</translation>
</message>
<message>
<source>Evens out the light, by one of three calibrations. CamTune calibrates the first.</source>
<translation>按三个校准之一使光照均匀。CamTune 校准第一个。</translation>
</message>
<message>
<source>Evens out the pixels and the light along the line, by the last calibration.</source>
<translation>按上次校准使沿行的像素和光照均匀。</translation>
</message>
<message>
<source>Evens out the sensitivity of the pixels, by the factory's calibration or by the user's.</source>
<translation>按出厂或用户的校准使像素的灵敏度一致。</translation>
</message>
<message>
<source>Evens out what the pixels read in the dark, by the factory's calibration or by the user's.</source>
<translation>按出厂或用户的校准使像素的暗场读数一致。</translation>
</message>
<message>
<source>Exposure</source>
<translation>曝光</translation>
</message>
<message>
<source>Exposure control</source>
<translation>曝光控制</translation>
</message>
<message>
<source>Exposure mode</source>
<translation>曝光模式</translation>
</message>
<message>
<source>Exposure time</source>
<translation>曝光时间</translation>
</message>
<message>
<source>Factory</source>
<translation>出厂</translation>
</message>
<message>
<source>Falling</source>
<translation>下降沿</translation>
</message>
<message>
<source>Falling edge</source>
<translation>下降沿</translation>
</message>
<message>
<source>Firmware version</source>
<translation>固件版本</translation>
</message>
<message>
<source>Fixed 1</source>
<translation>固定 1</translation>
</message>
<message>
<source>Fixed 2</source>
<translation>固定 2</translation>
</message>
<message>
<source>Fixed 3</source>
<translation>固定 3</translation>
</message>
<message>
<source>Fixed 4</source>
<translation>固定 4</translation>
</message>
<message>
<source>Fixed 5</source>
<translation>固定 5</translation>
</message>
<message>
<source>Fixed 6</source>
<translation>固定 6</translation>
</message>
<message>
<source>Fixed 7</source>
<translation>固定 7</translation>
</message>
<message>
<source>Fixed 8</source>
<translation>固定 8</translation>
</message>
<message>
<source>Fixed gamma</source>
<translation>固定伽马</translation>
</message>
<message>
<source>Flash output</source>
<translation>闪光输出</translation>
</message>
<message>
<source>Flat</source>
<translation>平坦</translation>
</message>
<message>
<source>Flat field</source>
<translation>平场</translation>
</message>
<message>
<source>Flat-field correction</source>
<translation>平场校正</translation>
</message>
<message>
<source>Flip horizontally</source>
<translation>水平翻转</translation>
</message>
<message>
<source>Flip vertically</source>
<translation>垂直翻转</translation>
</message>
<message>
<source>Forward</source>
<translation>正向</translation>
</message>
<message>
<source>Frame data in the picture</source>
<translation>在图像中嵌入帧信息</translation>
</message>
<message>
<source>Frame rate</source>
<translation>帧率</translation>
</message>
<message>
<source>Frames a second while the camera runs by itself.</source>
<translation>相机自由运行时每秒的帧数。</translation>
</message>
<message>
<source>From 10 µs at 0 to 10 s at 1536. It acts while the shutter is Variable.</source>
<translation>0 为 10 µs，1536 为 10 s。快门为“可变”时生效。</translation>
</message>
<message>
<source>Full exposure</source>
<translation>全曝光</translation>
</message>
<message>
<source>Full speed</source>
<translation>全速</translation>
</message>
<message>
<source>Gain</source>
<translation>增益</translation>
</message>
<message>
<source>Gain after the converter, which the factory adjusts for each unit.</source>
<translation>模数转换后的增益，出厂时已逐台调校。</translation>
</message>
<message>
<source>Gain offset</source>
<translation>增益偏移</translation>
</message>
<message>
<source>Gain stages</source>
<translation>各级增益</translation>
</message>
<message>
<source>Gamma</source>
<translation>伽马</translation>
</message>
<message>
<source>Gamma table</source>
<translation>伽马表</translation>
</message>
<message>
<source>Global gain</source>
<translation>全局增益</translation>
</message>
<message>
<source>Grabber (CC1)</source>
<translation>采集卡 (CC1)</translation>
</message>
<message>
<source>Green</source>
<translation>绿</translation>
</message>
<message>
<source>Green 1</source>
<translation>绿 1</translation>
</message>
<message>
<source>Green 1, analogue</source>
<translation>绿 1（模拟）</translation>
</message>
<message>
<source>Green 1, digital</source>
<translation>绿 1（数字）</translation>
</message>
<message>
<source>Green 1, initial</source>
<translation>绿 1（初始）</translation>
</message>
<message>
<source>Green 2</source>
<translation>绿 2</translation>
</message>
<message>
<source>Green 2, analogue</source>
<translation>绿 2（模拟）</translation>
</message>
<message>
<source>Green 2, digital</source>
<translation>绿 2（数字）</translation>
</message>
<message>
<source>Green 2, initial</source>
<translation>绿 2（初始）</translation>
</message>
<message>
<source>Green, blue rows</source>
<translation>绿（蓝行）</translation>
</message>
<message>
<source>Green, even pixels</source>
<translation>绿（偶数像素）</translation>
</message>
<message>
<source>Green, odd pixels</source>
<translation>绿（奇数像素）</translation>
</message>
<message>
<source>Green, red rows</source>
<translation>绿（红行）</translation>
</message>
<message>
<source>Grey scale</source>
<translation>灰阶</translation>
</message>
<message>
<source>Height</source>
<translation>高度</translation>
</message>
<message>
<source>High</source>
<translation>高</translation>
</message>
<message>
<source>High level</source>
<translation>高电平</translation>
</message>
<message>
<source>Highest gain code</source>
<translation>增益码上限</translation>
</message>
<message>
<source>Highlight defects</source>
<translation>高亮坏点</translation>
</message>
<message>
<source>Hirose</source>
<translation>Hirose</translation>
</message>
<message>
<source>Horizontal binning</source>
<translation>水平合并</translation>
</message>
<message>
<source>Horizontal blanking A</source>
<translation>水平消隐 A</translation>
</message>
<message>
<source>Horizontal blanking B</source>
<translation>水平消隐 B</translation>
</message>
<message>
<source>Horizontal ramp</source>
<translation>水平渐变</translation>
</message>
<message>
<source>Horizontal set</source>
<translation>水平消隐组</translation>
</message>
<message>
<source>How long the sensor collects light.</source>
<translation>传感器收集光线的时长。</translation>
</message>
<message>
<source>How long the sensor collects light. While the camera runs by itself, the frame period caps it.</source>
<translation>传感器收集光线的时长。相机自由运行时，以帧周期为上限。</translation>
</message>
<message>
<source>How long the sensor gathers light, in whole rows. It changes with the width, the blanking and the master clock.</source>
<translation>传感器的感光时长，以整行计。它随宽度、消隐和主时钟而变。</translation>
</message>
<message>
<source>How long the sensor gathers light.</source>
<translation>传感器收集光线的时长。</translation>
</message>
<message>
<source>How long the sensor gathers light. 0 turns the shutter off, so that the exposure lasts the whole frame.</source>
<translation>传感器的感光时长。0 表示关闭快门，即整帧曝光。</translation>
</message>
<message>
<source>How long the sensor gathers light. An exposure longer than a frame lowers the frame rate.</source>
<translation>传感器的感光时长。曝光时间超过一帧会降低帧率。</translation>
</message>
<message>
<source>How many pixels the cable carries at once. Three taps are faster, but carry only 8 bits. Set the grabber to match.</source>
<translation>线缆同时传输的像素数。3 Tap 更快，但只能传输 8 位。请将采集卡设为一致。</translation>
</message>
<message>
<source>How many pixels travel on the cable at once. Set the grabber to the same.</source>
<translation>线缆上同时传输的像素数。请将采集卡设为相同的值。</translation>
</message>
<message>
<source>How many pixels travel on the cable at once. Set the grabber to the same. Only some versions have 8 and 10 taps, and only for Mono8.</source>
<translation>线缆上同时传输的像素数。请将采集卡设为相同的值。只有部分版本支持 8 和 10 Tap，且仅限 Mono8。</translation>
</message>
<message>
<source>How much this zone counts towards the brightness. The nine zones are numbered row by row.</source>
<translation>此分区在亮度计算中所占的比重。九个分区逐行编号。</translation>
</message>
<message>
<source>How the last calibration of the pixel gains ended.</source>
<translation>上次像素增益校准的结果。</translation>
</message>
<message>
<source>How the last dark calibration ended.</source>
<translation>上次暗场校准的结果。</translation>
</message>
<message>
<source>How the last shading calibration ended.</source>
<translation>上一次阴影校准的结果。</translation>
</message>
<message>
<source>Hz</source>
<translation>Hz</translation>
</message>
<message>
<source>Idle</source>
<translation>空闲</translation>
</message>
<message>
<source>Idle time after each frame. More of it lowers the frame rate.</source>
<translation>每帧之后的空闲时间。时间越长，帧率越低。</translation>
</message>
<message>
<source>Idle time after each row. More of it lowers the frame rate.</source>
<translation>每行之后的空闲时间。时间越长，帧率越低。</translation>
</message>
<message>
<source>Image</source>
<translation>图像</translation>
</message>
<message>
<source>Image data reset</source>
<translation>图像数据复位</translation>
</message>
<message>
<source>Individual</source>
<translation>独立</translation>
</message>
<message>
<source>Interpolate steps</source>
<translation>节点间插值</translation>
</message>
<message>
<source>It could not load the settings.</source>
<translation>它无法加载设置。</translation>
</message>
<message>
<source>It could not receive the command.</source>
<translation>它未能接收该命令。</translation>
</message>
<message>
<source>It could not save the settings.</source>
<translation>它无法保存设置。</translation>
</message>
<message>
<source>It counts sensor rows, whatever the binning.</source>
<translation>无论是否合并像素，均按传感器行计数。</translation>
</message>
<message>
<source>It does not have that mode.</source>
<translation>没有该模式。</translation>
</message>
<message>
<source>It does not have that setting.</source>
<translation>没有该设置。</translation>
</message>
<message>
<source>It does not know the command.</source>
<translation>它不认识该命令。</translation>
</message>
<message>
<source>It does not take the value.</source>
<translation>它不接受该值。</translation>
</message>
<message>
<source>It has an internal fault.</source>
<translation>它有内部故障。</translation>
</message>
<message>
<source>It has received too few steps.</source>
<translation>它收到的节点太少。</translation>
</message>
<message>
<source>It has received too many steps.</source>
<translation>它收到的节点太多。</translation>
</message>
<message>
<source>It tells the units apart.</source>
<translation>用于区分各台设备。</translation>
</message>
<message>
<source>Its defect table is full.</source>
<translation>它的坏点表已满。</translation>
</message>
<message>
<source>Joins neighbouring columns into one.</source>
<translation>将相邻的列合并为一列。</translation>
</message>
<message>
<source>Joins neighbouring rows into one.</source>
<translation>将相邻的行合并为一行。</translation>
</message>
<message>
<source>Joins neighbouring rows into one. 4 and 8 are a factory option.</source>
<translation>将相邻的行合并为一行。4 和 8 为出厂选配。</translation>
</message>
<message>
<source>Joins the steps of the table with straight lines. Without it the picture has 32 levels.</source>
<translation>用直线连接表中各节点。关闭时图像只有 32 个灰阶。</translation>
</message>
<message>
<source>Last calibration</source>
<translation>上次校准</translation>
</message>
<message>
<source>Last dark calibration</source>
<translation>上次暗场校准</translation>
</message>
<message>
<source>Last gain calibration</source>
<translation>上次增益校准</translation>
</message>
<message>
<source>Lengthens each line, in counts of 13.468 ns. It is how units older than 18Exxxx slow the link.</source>
<translation>延长每行的时间，单位为 13.468 ns。18Exxxx 之前的相机以此降低链路速度。</translation>
</message>
<message>
<source>Lets the camera set the exposure time by itself.</source>
<translation>让相机自行设置曝光时间。</translation>
</message>
<message>
<source>Lets the camera set the gain by itself.</source>
<translation>让相机自行设置增益。</translation>
</message>
<message>
<source>Lifts or lowers every pixel by the same amount.</source>
<translation>将每个像素提高或降低相同的量。</translation>
</message>
<message>
<source>Line extension</source>
<translation>行周期延长</translation>
</message>
<message>
<source>Line rate</source>
<translation>行频</translation>
</message>
<message>
<source>Line transfer</source>
<translation>行传输</translation>
</message>
<message>
<source>Lines a second while the camera runs by itself. A longer exposure lowers it.</source>
<translation>相机自由运行时每秒的行数。曝光更长时会降低。</translation>
</message>
<message>
<source>Lines a second while the camera runs by itself. The taps, the clock and the binning limit it.</source>
<translation>相机自由运行时每秒的行数，受 Tap 数、时钟和合并的限制。</translation>
</message>
<message>
<source>Link clock</source>
<translation>链路时钟</translation>
</message>
<message>
<source>Longest exposure</source>
<translation>最长曝光</translation>
</message>
<message>
<source>Low</source>
<translation>低</translation>
</message>
<message>
<source>Low level</source>
<translation>低电平</translation>
</message>
<message>
<source>MHz</source>
<translation>MHz</translation>
</message>
<message>
<source>Maker</source>
<translation>制造商</translation>
</message>
<message>
<source>Makes the pixels of the defect table white, to show where the camera thinks they are.</source>
<translation>将坏点表中的像素显示为白色，以标出相机所认定的坏点位置。</translation>
</message>
<message>
<source>Master clock</source>
<translation>主时钟</translation>
</message>
<message>
<source>Measured inside the camera.</source>
<translation>在相机内部测得。</translation>
</message>
<message>
<source>Medium</source>
<translation>中</translation>
</message>
<message>
<source>Metering zones</source>
<translation>测光分区</translation>
</message>
<message>
<source>Mirrors the picture from left to right.</source>
<translation>将图像左右镜像。</translation>
</message>
<message>
<source>Mirrors the picture from top to bottom.</source>
<translation>上下翻转图像。</translation>
</message>
<message>
<source>Mirrors the picture from top to bottom. A change restarts the camera for up to a second.</source>
<translation>将图像上下镜像。更改后相机会重启，最长一秒。</translation>
</message>
<message>
<source>Mode 2</source>
<translation>模式 2</translation>
</message>
<message>
<source>Mode 3</source>
<translation>模式 3</translation>
</message>
<message>
<source>Mode 4</source>
<translation>模式 4</translation>
</message>
<message>
<source>Model</source>
<translation>型号</translation>
</message>
<message>
<source>Mono CCD, 1024x1024, Camera Link</source>
<translation>黑白 CCD，1024x1024，Camera Link</translation>
</message>
<message>
<source>Mono CCD, 2456x2058, Camera Link</source>
<translation>黑白 CCD，2456x2058，Camera Link</translation>
</message>
<message>
<source>Mono line scan, 4096 pixels, Camera Link</source>
<translation>黑白线阵，4096 像素，Camera Link</translation>
</message>
<message>
<source>Mono line scan, 8192 pixels, Camera Link</source>
<translation>黑白线阵，8192 像素，Camera Link</translation>
</message>
<message>
<source>Mono, 1944x1472, Camera Link</source>
<translation>黑白，1944x1472，Camera Link</translation>
</message>
<message>
<source>Mono, 2560x2048, Camera Link</source>
<translation>黑白，2560x2048，Camera Link</translation>
</message>
<message>
<source>Mono10</source>
<translation>Mono10</translation>
</message>
<message>
<source>Mono10Packed</source>
<translation>Mono10Packed</translation>
</message>
<message>
<source>Mono12</source>
<translation>Mono12</translation>
</message>
<message>
<source>Mono12Packed</source>
<translation>Mono12Packed</translation>
</message>
<message>
<source>Mono8</source>
<translation>Mono8</translation>
</message>
<message>
<source>Moving ramp</source>
<translation>移动渐变</translation>
</message>
<message>
<source>Multiplies the pixels after the converter.</source>
<translation>在转换器之后对像素值做乘法。</translation>
</message>
<message>
<source>Multiplies this channel by 1, 2, 4 and so on up to 128.</source>
<translation>将此通道乘以 1、2、4 等倍数，最高 128。</translation>
</message>
<message>
<source>Multiplies what the blue pixels read above the black level.</source>
<translation>蓝色像素高出黑电平部分的放大倍数。</translation>
</message>
<message>
<source>Multiplies what the green pixels of the blue rows read above the black level.</source>
<translation>蓝行中绿色像素高出黑电平部分的放大倍数。</translation>
</message>
<message>
<source>Multiplies what the green pixels of the red rows read above the black level.</source>
<translation>红行中绿色像素高出黑电平部分的放大倍数。</translation>
</message>
<message>
<source>Multiplies what the red pixels read above the black level.</source>
<translation>红色像素高出黑电平部分的放大倍数。</translation>
</message>
<message>
<source>NAND 0</source>
<translation>NAND 0</translation>
</message>
<message>
<source>NAND 1</source>
<translation>NAND 1</translation>
</message>
<message>
<source>No upload of the gamma table is open.</source>
<translation>没有正在进行的伽马表上传。</translation>
</message>
<message>
<source>Normal</source>
<translation>正常</translation>
</message>
<message>
<source>Normal follows the control signal. The others ignore it, and hold this channel open, dark, or in reset while a line is sent.</source>
<translation>“正常”跟随控制信号。其他选项忽略该信号，使此通道保持曝光、保持全暗，或在传输一行期间保持复位。</translation>
</message>
<message>
<source>Odd zones are taken to lie in the low nibble, which puts the default 10 on the centre.</source>
<translation>假定奇数分区位于低 4 位，这样默认值 10 就落在中心分区。</translation>
</message>
<message>
<source>Off</source>
<translation>关</translation>
</message>
<message>
<source>Off (free-run)</source>
<translation>关（自由运行）</translation>
</message>
<message>
<source>Off exposes for the whole frame. Each fixed time is shorter than the one before.</source>
<translation>关闭时在整帧期间曝光。每个固定时间都比前一个短。</translation>
</message>
<message>
<source>Off lets the camera run by itself. On makes it wait for a pulse.</source>
<translation>关闭时相机自由运行；开启时等待脉冲。</translation>
</message>
<message>
<source>Offset</source>
<translation>偏移</translation>
</message>
<message>
<source>Offset X</source>
<translation>X 偏移</translation>
</message>
<message>
<source>Offset Y</source>
<translation>Y 偏移</translation>
</message>
<message>
<source>Offset and width are taken to add up to between 8 and 1624.</source>
<translation>假定偏移与宽度之和在 8 到 1624 之间。</translation>
</message>
<message>
<source>On</source>
<translation>开</translation>
</message>
<message>
<source>On takes a frame only for a trigger.</source>
<translation>开启时仅在触发时拍摄一帧。</translation>
</message>
<message>
<source>On, at the same frame rate</source>
<translation>开，帧率不变</translation>
</message>
<message>
<source>Ones</source>
<translation>全 1</translation>
</message>
<message>
<source>Only the colour model has white balance.</source>
<translation>仅彩色型号支持白平衡。</translation>
</message>
<message>
<source>Only the mono model has binning.</source>
<translation>仅黑白型号支持像素合并。</translation>
</message>
<message>
<source>Only the mono model has decimation.</source>
<translation>仅黑白型号支持抽样。</translation>
</message>
<message>
<source>Other Imperx models have other registers.</source>
<translation>其他 Imperx 型号的寄存器不同。</translation>
</message>
<message>
<source>Overwrites the first 8 pixels with data about the frame.</source>
<translation>用帧信息覆盖前 8 个像素。</translation>
</message>
<message>
<source>Partial scan</source>
<translation>局部扫描</translation>
</message>
<message>
<source>Pin 2</source>
<translation>引脚 2</translation>
</message>
<message>
<source>Pixel format</source>
<translation>像素格式</translation>
</message>
<message>
<source>Pixel gain correction</source>
<translation>像素增益校正</translation>
</message>
<message>
<source>Preamplifier gain</source>
<translation>前置放大增益</translation>
</message>
<message>
<source>Pulse generator</source>
<translation>脉冲发生器</translation>
</message>
<message>
<source>Pulse width</source>
<translation>脉宽</translation>
</message>
<message>
<source>RGB8</source>
<translation>RGB8</translation>
</message>
<message>
<source>Ramp</source>
<translation>渐变</translation>
</message>
<message>
<source>Reads every other row and column of the whole sensor, for nearly twice the frame rate.</source>
<translation>对传感器全幅隔行隔列读取，帧率接近两倍。</translation>
</message>
<message>
<source>Red</source>
<translation>红</translation>
</message>
<message>
<source>Red, analogue</source>
<translation>红（模拟）</translation>
</message>
<message>
<source>Red, digital</source>
<translation>红（数字）</translation>
</message>
<message>
<source>Red, even pixels</source>
<translation>红（偶数像素）</translation>
</message>
<message>
<source>Red, initial</source>
<translation>红（初始）</translation>
</message>
<message>
<source>Red, odd pixels</source>
<translation>红（奇数像素）</translation>
</message>
<message>
<source>Region</source>
<translation>区域</translation>
</message>
<message>
<source>Replaces each pixel in the defect table by its neighbours.</source>
<translation>用相邻像素替换坏点表中的每个像素。</translation>
</message>
<message>
<source>Replaces each pixel of the defect table from its neighbours.</source>
<translation>根据相邻像素替换坏点表中的每个像素。</translation>
</message>
<message>
<source>Reset next row</source>
<translation>复位下一行</translation>
</message>
<message>
<source>Resulting line rate</source>
<translation>实际行频</translation>
</message>
<message>
<source>Reverse</source>
<translation>反向</translation>
</message>
<message>
<source>Rising</source>
<translation>上升沿</translation>
</message>
<message>
<source>Rising edge</source>
<translation>上升沿</translation>
</message>
<message>
<source>Row noise constant</source>
<translation>行噪声常数</translation>
</message>
<message>
<source>Row noise correction</source>
<translation>行噪声校正</translation>
</message>
<message>
<source>Rows in order</source>
<translation>按顺序输出行</translation>
</message>
<message>
<source>Running</source>
<translation>进行中</translation>
</message>
<message>
<source>Scales the table's output by level / 15. At 0 the picture is black.</source>
<translation>将表的输出乘以“电平 / 15”。为 0 时图像全黑。</translation>
</message>
<message>
<source>Scan direction</source>
<translation>扫描方向</translation>
</message>
<message>
<source>Sends each pixel through the gamma table.</source>
<translation>让每个像素经过伽马表。</translation>
</message>
<message>
<source>Sends every pixel through the 32-step gamma table.</source>
<translation>使每个像素都经过 32 节点的伽马表。</translation>
</message>
<message>
<source>Sends only a part of the picture.</source>
<translation>只发送图像的一部分。</translation>
</message>
<message>
<source>Sends only some of the lines.</source>
<translation>只发送部分行。</translation>
</message>
<message>
<source>Sends the rows from top to bottom. Keep it on.</source>
<translation>自上而下发送各行。请保持开启。</translation>
</message>
<message>
<source>Sensor</source>
<translation>传感器</translation>
</message>
<message>
<source>Serial number</source>
<translation>序列号</translation>
</message>
<message>
<source>Set 5 belongs to the machine's builder, and no backup holds it.</source>
<translation>设置组 5 属于设备集成商，任何备份都不包含它。</translation>
</message>
<message>
<source>Sets all four colour gains to one ratio, which undoes any white balance. It reads as the first green gain.</source>
<translation>将四个颜色增益设为同一倍数，这会取消白平衡。读取时返回绿 1 的增益。</translation>
</message>
<message>
<source>Shading</source>
<translation>阴影</translation>
</message>
<message>
<source>Shading correction</source>
<translation>阴影校正</translation>
</message>
<message>
<source>Shading mode</source>
<translation>阴影校正模式</translation>
</message>
<message>
<source>Shortest exposure</source>
<translation>最短曝光</translation>
</message>
<message>
<source>Shows the pixels of the defect table in the picture.</source>
<translation>在图像中显示坏点表里的像素。</translation>
</message>
<message>
<source>Shutter</source>
<translation>快门</translation>
</message>
<message>
<source>Shutter width</source>
<translation>快门宽度</translation>
</message>
<message>
<source>Software</source>
<translation>软件</translation>
</message>
<message>
<source>Software trigger</source>
<translation>软触发</translation>
</message>
<message>
<source>Standby stops the picture.</source>
<translation>待机会使图像停止。</translation>
</message>
<message>
<source>Subtracts the level of the dark columns from each row, and adds the constant. The frame after a change is bad.</source>
<translation>从每行中减去暗列的电平，再加上常数。更改后的第一帧无效。</translation>
</message>
<message>
<source>Swaps left and right.</source>
<translation>左右翻转。</translation>
</message>
<message>
<source>Swaps left and right. The first pixel keeps its colour.</source>
<translation>左右翻转。首像素的颜色不变。</translation>
</message>
<message>
<source>Swaps top and bottom.</source>
<translation>上下翻转。</translation>
</message>
<message>
<source>Swaps top and bottom. The first pixel keeps its colour.</source>
<translation>上下翻转。首像素的颜色不变。</translation>
</message>
<message>
<source>Table level</source>
<translation>伽马表电平</translation>
</message>
<message>
<source>Taps</source>
<translation>Tap</translation>
</message>
<message>
<source>Target brightness</source>
<translation>目标亮度</translation>
</message>
<message>
<source>Temperature</source>
<translation>温度</translation>
</message>
<message>
<source>Test pattern</source>
<translation>测试图案</translation>
</message>
<message>
<source>That a higher number is a shorter time, as on the HV-F130SCL.</source>
<translation>与 HV-F130SCL 一样，编号越大时间越短。</translation>
</message>
<message>
<source>That modes 2 to 4 wait for a pulse.</source>
<translation>模式 2 至 4 会等待脉冲。</translation>
</message>
<message>
<source>That the calibration is stored at once, the light levels, and its blocks of 128 by 128 pixels are those of the USB model.</source>
<translation>校准立即存储、光照水平以及 128×128 像素的块均取自 USB 型号。</translation>
</message>
<message>
<source>That the frame period caps it.</source>
<translation>它以帧周期为上限。</translation>
</message>
<message>
<source>The 8-bit level that the automatic controls aim for.</source>
<translation>自动控制所要达到的 8 位灰度值。</translation>
</message>
<message>
<source>The bits of each pixel.</source>
<translation>每个像素的位数。</translation>
</message>
<message>
<source>The bits of each pixel. 10 and 12 bits need two taps. Set the grabber to the same depth.</source>
<translation>每个像素的位数。10 位和 12 位需要 2 Tap。请将采集卡设为相同位深。</translation>
</message>
<message>
<source>The bits of each pixel. A packed format puts two pixels into three bytes.</source>
<translation>每个像素的位数。打包格式用三个字节存放两个像素。</translation>
</message>
<message>
<source>The bits of each pixel. Set the grabber to the same.</source>
<translation>每个像素的位数。请将采集卡设为相同的值。</translation>
</message>
<message>
<source>The boundaries of the metering zones must rise.</source>
<translation>测光分区的边界必须递增。</translation>
</message>
<message>
<source>The camera drives the iris of the lens, so that the zones reach the target brightness.</source>
<translation>相机驱动镜头光圈，使各分区达到目标亮度。</translation>
</message>
<message>
<source>The camera raises its gain, up to the limit, so that the zones reach the target brightness.</source>
<translation>相机在上限以内提高增益，使各分区达到目标亮度。</translation>
</message>
<message>
<source>The camera sets its exposure time, within the limits, so that the zones reach the target brightness.</source>
<translation>相机在限值以内调整曝光时间，使各分区达到目标亮度。</translation>
</message>
<message>
<source>The checksum was wrong.</source>
<translation>校验和错误。</translation>
</message>
<message>
<source>The clock that your board gives the sensor. CamTune needs it to work out times, and does not set it.</source>
<translation>电路板提供给传感器的时钟。CamTune 仅用它计算时间，不会设置它。</translation>
</message>
<message>
<source>The codes come from the colour column of the mono model's guide.</source>
<translation>这些代码取自黑白型号指南中的彩色一栏。</translation>
</message>
<message>
<source>The colour gains are off.</source>
<translation>颜色增益已关闭。</translation>
</message>
<message>
<source>The columns are read in groups of 8.</source>
<translation>各列按每 8 列一组读出。</translation>
</message>
<message>
<source>The command is that of other JAI line-scan cameras.</source>
<translation>该命令取自其他 JAI 线阵相机。</translation>
</message>
<message>
<source>The command is that of other JAI line-scan cameras. The default is assumed.</source>
<translation>该命令取自其他 JAI 线阵相机。默认值为假定。</translation>
</message>
<message>
<source>The command that switches this camera's gamma table on is not known. If the picture does not change, switch it on with JAI's tool.</source>
<translation>开启此相机伽马表的命令未知。如果图像没有变化，请用 JAI 的工具开启。</translation>
</message>
<message>
<source>The command was not complete in time.</source>
<translation>命令未能及时接收完整。</translation>
</message>
<message>
<source>The curve is not the fixed gamma.</source>
<translation>曲线不是固定伽马。</translation>
</message>
<message>
<source>The default is that of the command list. The manual gives FallingEdge.</source>
<translation>默认值取自命令列表；手册给出的是 FallingEdge。</translation>
</message>
<message>
<source>The direction of the scale is deduced.</source>
<translation>刻度方向由推断得出。</translation>
</message>
<message>
<source>The edge of the pulse that starts the exposure.</source>
<translation>启动曝光的脉冲边沿。</translation>
</message>
<message>
<source>The edge of the pulse that starts the exposure. From FPGA version 1.20 on, the camera takes the opposite edge. The version is the last part of the firmware version.</source>
<translation>启动曝光的脉冲边沿。从 FPGA 版本 1.20 起，相机采用相反的边沿。该版本号是固件版本的最后一部分。</translation>
</message>
<message>
<source>The edge or the level of the pulse that starts the exposure.</source>
<translation>启动曝光的脉冲边沿或电平。</translation>
</message>
<message>
<source>The exponent of the fixed curve. 1 is linear.</source>
<translation>固定曲线的指数。1 为线性。</translation>
</message>
<message>
<source>The exposure as the sensor counts it.</source>
<translation>以传感器自身计数表示的曝光。</translation>
</message>
<message>
<source>The exposure is not timed.</source>
<translation>曝光不是定时模式。</translation>
</message>
<message>
<source>The exposure mode is not Timed.</source>
<translation>曝光模式不是定时。</translation>
</message>
<message>
<source>The exposure must end 3 µs before the line period does.</source>
<translation>曝光必须比行周期早 3 µs 结束。</translation>
</message>
<message>
<source>The field is labelled 20 bits, but its range needs 24. The default is that of page 23, from which page 31 differs.</source>
<translation>该字段标注为 20 位，但其范围需要 24 位。默认值取自第 23 页，第 31 页与之不同。</translation>
</message>
<message>
<source>The fine analogue stage of this colour's gain.</source>
<translation>此颜色增益的模拟微调级。</translation>
</message>
<message>
<source>The first column of the region. 0 is column 38 of the chip, where the picture starts.</source>
<translation>区域的起始列。0 对应芯片第 38 列，即图像起始处。</translation>
</message>
<message>
<source>The first column that is read.</source>
<translation>读出的第一列。</translation>
</message>
<message>
<source>The first line that is sent, counted from 0.</source>
<translation>发送的第一行，从 0 计数。</translation>
</message>
<message>
<source>The first pixel that is sent, counted from 0.</source>
<translation>发送的第一个像素，从 0 计数。</translation>
</message>
<message>
<source>The first row of the region. 0 is row 18 of the chip, where the picture starts.</source>
<translation>区域的起始行。0 对应芯片第 18 行，即图像起始处。</translation>
</message>
<message>
<source>The first row that is read.</source>
<translation>读出的第一行。</translation>
</message>
<message>
<source>The first sensor column of the region, from 0.</source>
<translation>区域在传感器上的起始列，从 0 计。</translation>
</message>
<message>
<source>The first sensor row of the region, from 0.</source>
<translation>区域在传感器上的起始行，从 0 计。</translation>
</message>
<message>
<source>The form of the query.</source>
<translation>查询的形式。</translation>
</message>
<message>
<source>The formula is fitted to the manual's tables of frame rates.</source>
<translation>该公式根据手册中的帧率表拟合得出。</translation>
</message>
<message>
<source>The formula may be that of the VGA model.</source>
<translation>该公式可能是 VGA 型号的公式。</translation>
</message>
<message>
<source>The frame grabber sets its exposure, by the line rate and the ExpCtrl signal.</source>
<translation>其曝光由采集卡通过行频和 ExpCtrl 信号决定。</translation>
</message>
<message>
<source>The gain of one of the two outputs of a CCD, in steps of 0.19 dB from -2 dB. White balance shows the same setting as a ratio.</source>
<translation>CCD 两路输出之一的增益，从 -2 dB 起，步长 0.19 dB。白平衡中以倍率显示同一设置。</translation>
</message>
<message>
<source>The gain's scale, and that addresses count pixels from 0, are those of the colour model. The banks 5 to 8 are known of revision I only. Loading a user set leaves the table alone. The byte order and the sign are not known, and are told from what the camera writes.</source>
<translation>增益的比例以及地址从 0 开始计像素取自彩色型号。存储区 5 到 8 仅见于修订版 I。加载用户集不影响该表。字节序和符号未知，由相机写入的内容判断。</translation>
</message>
<message>
<source>The gamma table is on.</source>
<translation>伽马表已开启。</translation>
</message>
<message>
<source>The height of the region that is read.</source>
<translation>读出区域的高度。</translation>
</message>
<message>
<source>The height of the region that is read. Fewer rows give a higher frame rate.</source>
<translation>读出区域的高度。行数越少，帧率越高。</translation>
</message>
<message>
<source>The highest code that automatic gain may give the gain register.</source>
<translation>自动增益可写入增益寄存器的最大码值。</translation>
</message>
<message>
<source>The highest rate that these settings allow. Fewer rows raise it, and a long exposure lowers it.</source>
<translation>当前设置允许的最高帧率。减少行数可提高帧率，长曝光则会降低帧率。</translation>
</message>
<message>
<source>The highest value, and that a value above the line period less 3 µs is refused.</source>
<translation>最大值，以及超过行周期减 3 µs 的值会被拒绝。</translation>
</message>
<message>
<source>The input at which the pulse arrives.</source>
<translation>脉冲到达的输入端。</translation>
</message>
<message>
<source>The issue of the camera, and the versions of its controller and its FPGA.</source>
<translation>相机的版次，以及控制器和 FPGA 的版本。</translation>
</message>
<message>
<source>The limits are not known, so the whole register is offered.</source>
<translation>限值未知，因此开放寄存器的全部范围。</translation>
</message>
<message>
<source>The lines a second that the camera really sends. It is below the line rate if the exposure is longer than a line.</source>
<translation>相机实际每秒发送的行数。若曝光长于一行，则低于行频。</translation>
</message>
<message>
<source>The lines that are sent.</source>
<translation>发送的行数。</translation>
</message>
<message>
<source>The longest time that automatic exposure may choose.</source>
<translation>自动曝光可选用的最长时间。</translation>
</message>
<message>
<source>The maker's number for this unit.</source>
<translation>制造商为这台相机分配的编号。</translation>
</message>
<message>
<source>The maker, as the camera gives it.</source>
<translation>相机报告的制造商。</translation>
</message>
<message>
<source>The model, as the camera gives it.</source>
<translation>相机报告的型号。</translation>
</message>
<message>
<source>The number of columns that are read.</source>
<translation>读出的列数。</translation>
</message>
<message>
<source>The number of rows that are read.</source>
<translation>读出的行数。</translation>
</message>
<message>
<source>The other blanking register is in use.</source>
<translation>当前使用的是另一个消隐寄存器。</translation>
</message>
<message>
<source>The page lists code 4 both as Mono12Packed and as prohibited. The second is taken as a misprint.</source>
<translation>该页将代码 4 同时列为 Mono12Packed 和禁用。后者视为印刷错误。</translation>
</message>
<message>
<source>The partial scan is off.</source>
<translation>局部扫描已关闭。</translation>
</message>
<message>
<source>The pixel clock on the cable. A lower one allows a longer cable, and fewer pixels a second.</source>
<translation>线缆上的像素时钟。时钟越低，线缆可以越长，但每秒像素数越少。</translation>
</message>
<message>
<source>The pixel is in its defect table already.</source>
<translation>该像素已在其坏点表中。</translation>
</message>
<message>
<source>The pixels of a line that are sent.</source>
<translation>每行发送的像素数。</translation>
</message>
<message>
<source>The preamplifier gain, as a ratio to its default. Change the odd and the even pixels alike, or the picture gets fine stripes.</source>
<translation>前置放大增益相对于默认值的倍率。请同样地更改奇数和偶数像素，否则图像会出现细条纹。</translation>
</message>
<message>
<source>The range, the scale and the default are those of the XIIMUS R-GB-IR.</source>
<translation>范围、刻度和默认值取自 XIIMUS R-GB-IR。</translation>
</message>
<message>
<source>The range.</source>
<translation>范围。</translation>
</message>
<message>
<source>The range. The camera tells its present limits.</source>
<translation>范围。相机会告知其当前限值。</translation>
</message>
<message>
<source>The region counts the pixels of the sensor, whatever the binning.</source>
<translation>无论是否合并，区域都按传感器像素计数。</translation>
</message>
<message>
<source>The region is cut before the picture is flipped.</source>
<translation>先裁剪区域，再翻转图像。</translation>
</message>
<message>
<source>The region is off.</source>
<translation>区域已关闭。</translation>
</message>
<message>
<source>The region must lie on the sensor.</source>
<translation>区域必须位于传感器内。</translation>
</message>
<message>
<source>The region must stay on the sensor.</source>
<translation>区域不得超出传感器。</translation>
</message>
<message>
<source>The register holds 1 for two taps and 2 for three, as in 13.4.2. The 2 and 3 of section 10 are taken as tap counts.</source>
<translation>按 13.4.2 节，寄存器值 1 表示 2 Tap，2 表示 3 Tap。第 10 节中的 2 和 3 视为 Tap 数。</translation>
</message>
<message>
<source>The register is deduced.</source>
<translation>该寄存器由推断得出。</translation>
</message>
<message>
<source>The register is that of Sentech's STC-SC202POEHS.</source>
<translation>该寄存器取自 Sentech 的 STC-SC202POEHS。</translation>
</message>
<message>
<source>The register, 210, is deduced.</source>
<translation>寄存器 210 由推断得出。</translation>
</message>
<message>
<source>The scale in dB is that of a related model.</source>
<translation>dB 刻度取自相关型号。</translation>
</message>
<message>
<source>The sensor cannot be read faster at this binning.</source>
<translation>在此合并设置下，传感器无法更快地读出。</translation>
</message>
<message>
<source>The shortest time that automatic exposure may choose.</source>
<translation>自动曝光可选用的最短时间。</translation>
</message>
<message>
<source>The state of the FLASH pin.</source>
<translation>FLASH 引脚的状态。</translation>
</message>
<message>
<source>The step of 8.</source>
<translation>步长为 8。</translation>
</message>
<message>
<source>The table is in use. The bit that switches it on, and the shifter that sets its scale, are not known, so CamTune measures both and writes neither. On the Camera Link port the camera answers the command by repeating it.</source>
<translation>该表处于使用中。开启它的位和决定其比例的移位器均未知，因此 CamTune 测量两者而不写入。在 Camera Link 端口上，相机以重复命令作答。</translation>
</message>
<message>
<source>The three digital doublers of this colour's gain: 1, 2, 4 or 8.</source>
<translation>此颜色增益的三个数字倍增级：1、2、4 或 8。</translation>
</message>
<message>
<source>The time from the pulse to the start of the exposure.</source>
<translation>从脉冲到开始曝光的时间。</translation>
</message>
<message>
<source>The total gain of this colour, as a ratio. Analogue stages are used before digital ones.</source>
<translation>此颜色的总增益，以倍数表示。先用模拟级，再用数字级。</translation>
</message>
<message>
<source>The trigger is off.</source>
<translation>触发已关闭。</translation>
</message>
<message>
<source>The trigger sets the rate.</source>
<translation>速率由触发决定。</translation>
</message>
<message>
<source>The two analogue doublers of this colour's gain: 1, 2 or 4.</source>
<translation>此颜色增益的两个模拟倍增级：1、2 或 4。</translation>
</message>
<message>
<source>The value is out of range.</source>
<translation>该值超出范围。</translation>
</message>
<message>
<source>The value is taken to have 10 bits, with the top 8 in the first register.</source>
<translation>假定该值为 10 位，高 8 位在第一个寄存器中。</translation>
</message>
<message>
<source>The value is too high.</source>
<translation>值过大。</translation>
</message>
<message>
<source>The value is too low.</source>
<translation>值过小。</translation>
</message>
<message>
<source>The values that select and start each calibration, and the light levels, are those of other JAI line-scan cameras.</source>
<translation>选择和启动各校准的值以及光照水平取自其他 JAI 线阵相机。</translation>
</message>
<message>
<source>The version of the software in the camera.</source>
<translation>相机内软件的版本。</translation>
</message>
<message>
<source>The way in which the web passes the sensor. With CC3, that input says which.</source>
<translation>物料经过传感器的方向。选 CC3 时由该输入决定。</translation>
</message>
<message>
<source>The width of the region that is read.</source>
<translation>读出区域的宽度。</translation>
</message>
<message>
<source>The width of the region that is read. It does not affect the frame rate.</source>
<translation>读出区域的宽度。不影响帧率。</translation>
</message>
<message>
<source>The width of the trigger pulse sets the exposure.</source>
<translation>曝光由触发脉冲的宽度决定。</translation>
</message>
<message>
<source>There are too many values.</source>
<translation>值太多。</translation>
</message>
<message>
<source>This changes the type of the sensor.</source>
<translation>这会更改传感器类型。</translation>
</message>
<message>
<source>This overwrites the shading or pixel calibration, which no backup holds.</source>
<translation>这会覆盖阴影或像素校准，任何备份都不包含它们。</translation>
</message>
<message>
<source>This replaces the live flat-field table. Calibrating with CamTune checks the light first, and can be undone.</source>
<translation>这会替换当前的平场表。用 CamTune 校准会先检查光照，并且可以撤销。</translation>
</message>
<message>
<source>This restarts the camera, which loses all that is not stored.</source>
<translation>这会重启相机，所有未存储的内容都将丢失。</translation>
</message>
<message>
<source>This retunes the line rate.</source>
<translation>这会重新调整行频。</translation>
</message>
<message>
<source>This searches for white pixels and replaces the whole defect table. It needs a capped lens.</source>
<translation>这会搜索白点并替换整个坏点表，需要盖上镜头。</translation>
</message>
<message>
<source>Three taps carry only 8 bits.</source>
<translation>3 Tap 只能传输 8 位。</translation>
</message>
<message>
<source>Timed</source>
<translation>定时</translation>
</message>
<message>
<source>Timed out</source>
<translation>超时</translation>
</message>
<message>
<source>Timed takes the exposure time.</source>
<translation>定时模式使用曝光时间。</translation>
</message>
<message>
<source>Timed uses the exposure time. Off exposes for the whole period. With the other two, pulses start and end the exposure. In its 4S sensor mode the camera refuses Timed without a trigger, and Trigger controlled.</source>
<translation>定时使用曝光时间；关闭则在整个周期内曝光；另外两种由脉冲启动和结束曝光。在 4S 传感器模式下，相机拒绝无触发的定时和触发控制。</translation>
</message>
<message>
<source>Timed uses the exposure time. Trigger width exposes for as long as the pulse lasts. Modes 2 to 4 are the delayed and double transfers of the manual.</source>
<translation>定时使用曝光时间；触发脉宽在脉冲持续期间曝光。模式 2 至 4 是手册中的延迟传输和双重传输。</translation>
</message>
<message>
<source>Timed uses the exposure time. Trigger width exposes for as long as the pulse lasts. Off exposes for the whole period.</source>
<translation>定时使用曝光时间；触发脉宽在脉冲持续期间曝光；关闭则在整个周期内曝光。</translation>
</message>
<message>
<source>Timing</source>
<translation>时序</translation>
</message>
<message>
<source>Too bright</source>
<translation>太亮</translation>
</message>
<message>
<source>Too dark</source>
<translation>太暗</translation>
</message>
<message>
<source>Too uneven</source>
<translation>太不均匀</translation>
</message>
<message>
<source>Trigger</source>
<translation>触发</translation>
</message>
<message>
<source>Trigger controlled</source>
<translation>触发控制</translation>
</message>
<message>
<source>Trigger delay</source>
<translation>触发延迟</translation>
</message>
<message>
<source>Trigger edge</source>
<translation>触发沿</translation>
</message>
<message>
<source>Trigger mode</source>
<translation>触发模式</translation>
</message>
<message>
<source>Trigger overlap</source>
<translation>触发交叠</translation>
</message>
<message>
<source>Trigger source</source>
<translation>触发源</translation>
</message>
<message>
<source>Trigger width</source>
<translation>触发脉宽</translation>
</message>
<message>
<source>User</source>
<translation>用户</translation>
</message>
<message>
<source>User 1</source>
<translation>用户 1</translation>
</message>
<message>
<source>User 2</source>
<translation>用户 2</translation>
</message>
<message>
<source>User 3</source>
<translation>用户 3</translation>
</message>
<message>
<source>User's name for it</source>
<translation>用户自定义名称</translation>
</message>
<message>
<source>VGA colour sensor, through an SC18IM bridge</source>
<translation>VGA 彩色传感器，经 SC18IM 桥接器连接</translation>
</message>
<message>
<source>Variable</source>
<translation>可变</translation>
</message>
<message>
<source>Variable shutter</source>
<translation>可变快门</translation>
</message>
<message>
<source>Vertical binning</source>
<translation>垂直合并</translation>
</message>
<message>
<source>Vertical blanking A</source>
<translation>垂直消隐 A</translation>
</message>
<message>
<source>Vertical blanking B</source>
<translation>垂直消隐 B</translation>
</message>
<message>
<source>Vertical ramp</source>
<translation>垂直渐变</translation>
</message>
<message>
<source>Vertical set</source>
<translation>垂直消隐组</translation>
</message>
<message>
<source>Weight 1</source>
<translation>权重 1</translation>
</message>
<message>
<source>Weight 2</source>
<translation>权重 2</translation>
</message>
<message>
<source>Weight 3</source>
<translation>权重 3</translation>
</message>
<message>
<source>Weight 4</source>
<translation>权重 4</translation>
</message>
<message>
<source>Weight 5</source>
<translation>权重 5</translation>
</message>
<message>
<source>Weight 6</source>
<translation>权重 6</translation>
</message>
<message>
<source>Weight 7</source>
<translation>权重 7</translation>
</message>
<message>
<source>Weight 8</source>
<translation>权重 8</translation>
</message>
<message>
<source>Weight 9</source>
<translation>权重 9</translation>
</message>
<message>
<source>What a pixel reads in the dark while row noise correction is on. The frame after a change is bad.</source>
<translation>开启行噪声校正后，无光时的像素值。更改后的第一帧无效。</translation>
</message>
<message>
<source>What a pixel reads in the dark, in 10-bit counts. That is four times as many at 12 bits, and a quarter at 8.</source>
<translation>无光时的像素值，按 10 位计。12 位下为其四倍，8 位下为其四分之一。</translation>
</message>
<message>
<source>What is compared with the target: from 0 for the average brightness to 255 for the peak.</source>
<translation>用于与目标比较的量：从 0（平均亮度）到 255（峰值亮度）。</translation>
</message>
<message>
<source>What the shading correction evens out. The mono model has only the brightness.</source>
<translation>阴影校正所均衡的对象。黑白型号只有亮度。</translation>
</message>
<message>
<source>What this channel reads in the dark. The factory adjusts it for each unit.</source>
<translation>此通道无光时的读数。出厂时已逐台调校。</translation>
</message>
<message>
<source>What this keyword does is not known. It may change something that no backup holds.</source>
<translation>此关键字的作用未知。它可能更改任何备份都不包含的内容。</translation>
</message>
<message>
<source>Where the pulse comes in: from the grabber over the Camera Link cable, or on pin 2 of the power connector.</source>
<translation>脉冲的来源：由采集卡经 Camera Link 线缆输入，或从电源接口的引脚 2 输入。</translation>
</message>
<message>
<source>Whether a triggered exposure lasts for the exposure time, or for the pulse plus 13.73 µs.</source>
<translation>触发后的曝光时长是设定的曝光时间，还是脉宽加 13.73 µs。</translation>
</message>
<message>
<source>Whether an exposure may start while the frame before is still being read out.</source>
<translation>前一帧仍在读出时，是否允许开始曝光。</translation>
</message>
<message>
<source>Whether one input signal controls the exposure of all three CCDs, or each has its own.</source>
<translation>三片 CCD 的曝光由同一路输入信号控制，还是各用一路。</translation>
</message>
<message>
<source>Whether the camera applies the colour gains.</source>
<translation>相机是否应用颜色增益。</translation>
</message>
<message>
<source>Whether the camera is calibrating in the dark.</source>
<translation>相机是否正在暗场校准。</translation>
</message>
<message>
<source>Whether the camera is calibrating on a white target.</source>
<translation>相机是否正在用白色目标校准。</translation>
</message>
<message>
<source>Whether the gamma table, a fixed gamma or neither shapes the output.</source>
<translation>输出是由伽马表、固定伽马处理，还是都不使用。</translation>
</message>
<message>
<source>Which of the two blanking registers is in use.</source>
<translation>使用两个消隐寄存器中的哪一个。</translation>
</message>
<message>
<source>White</source>
<translation>白色</translation>
</message>
<message>
<source>White balance</source>
<translation>白平衡</translation>
</message>
<message>
<source>White calibration</source>
<translation>亮场校准</translation>
</message>
<message>
<source>White on black</source>
<translation>黑底白点</translation>
</message>
<message>
<source>Width</source>
<translation>宽度</translation>
</message>
<message>
<source>With CC1 as the source, pin 2 is a 3.3 V output. Disconnect any trigger that is wired to pin 2.</source>
<translation>触发源为 CC1 时，引脚 2 是 3.3 V 输出。请断开接在引脚 2 上的所有触发信号。</translation>
</message>
<message>
<source>With the trigger on, the camera takes one frame for each pulse, and none without.</source>
<translation>开启触发后，相机每收到一个脉冲采集一帧，没有脉冲则不采集。</translation>
</message>
<message>
<source>Wrong trigger mode</source>
<translation>触发模式不对</translation>
</message>
<message>
<source>Zeros</source>
<translation>全 0</translation>
</message>
<message>
<source>counts</source>
<translation>灰度值</translation>
</message>
<message>
<source>dB</source>
<translation>dB</translation>
</message>
<message>
<source>fps</source>
<translation>fps</translation>
</message>
<message>
<source>px</source>
<translation>px</translation>
</message>
<message>
<source>rows</source>
<translation>行</translation>
</message>
<message>
<source>°C</source>
<translation>°C</translation>
</message>
<message>
<source>µs</source>
<translation>µs</translation>
</message>
</context>
<context>
<name>camtune::AddressDialog</name>
<message>
<source>A free one in the adapter's subnet</source>
<translation>网卡子网内的空闲地址</translation>
</message>
<message>
<source>Adapter</source>
<translation>网卡</translation>
</message>
<message>
<source>Address</source>
<translation>地址</translation>
</message>
<message>
<source>Camera</source>
<translation>相机</translation>
</message>
<message>
<source>Change address</source>
<translation>更改地址</translation>
</message>
<message>
<source>Change it</source>
<translation>更改</translation>
</message>
<message>
<source>Change the address all the same?</source>
<translation>仍要更改地址吗？</translation>
</message>
<message>
<source>Checking the address, and giving it to the camera…</source>
<translation>正在检查地址并分配给相机…</translation>
</message>
<message>
<source>From a DHCP server</source>
<translation>从 DHCP 服务器获取</translation>
</message>
<message>
<source>From the next power-on, the camera asks a DHCP server. This replaces its persistent address, which no backup holds.</source>
<translation>从下次上电起，相机将请求 DHCP 服务器。这会取代其永久地址，而备份中不含该地址。</translation>
</message>
<message>
<source>Gateway</source>
<translation>网关</translation>
</message>
<message>
<source>Give it</source>
<translation>分配</translation>
</message>
<message>
<source>Keep it after power-off (persistent)</source>
<translation>断电后保留（永久）</translation>
</message>
<message>
<source>None</source>
<translation>无</translation>
</message>
<message>
<source>Such as 192.168.1.20/24</source>
<translation>例如 192.168.1.20/24</translation>
</message>
<message>
<source>The address lasts until the camera is switched off.</source>
<translation>该地址在相机断电前有效。</translation>
</message>
<message>
<source>This address</source>
<translation>此地址</translation>
</message>
<message>
<source>This replaces the address that the camera starts with, which no backup holds.</source>
<translation>这会取代相机启动时的地址，而备份中不含该地址。</translation>
</message>
</context>
<context>
<name>camtune::Adviser</name>
<message>
<source>CamTune reconnects by itself when the camera is back.</source>
<translation>相机恢复后，CamTune 会自动重连。</translation>
</message>
<message>
<source>Cancel</source>
<translation>取消</translation>
</message>
<message>
<source>Connect a camera…</source>
<translation>连接相机…</translation>
</message>
<message>
<source>Connect…</source>
<translation>连接…</translation>
</message>
<message>
<source>Done, go on</source>
<translation>已完成，继续</translation>
</message>
<message>
<source>Keep it so</source>
<translation>保持现状</translation>
</message>
<message>
<source>Put back</source>
<translation>还原</translation>
</message>
<message>
<source>Replace a camera…</source>
<translation>更换相机…</translation>
</message>
<message>
<source>Saved a backup first: %1</source>
<translation>已先保存备份：%1</translation>
</message>
<message>
<source>Search for cameras…</source>
<translation>搜索相机…</translation>
</message>
<message>
<source>The camera has lost settings, as after a power cycle. It had: %1.</source>
<translation>相机的设置已丢失，可能曾断电重启。原有设置：%1。</translation>
</message>
<message>
<source>This is a simulated camera, on which you can try everything.</source>
<translation>这是一台模拟相机，可以在上面试用所有功能。</translation>
</message>
<message>
<source>Try again</source>
<translation>重试</translation>
</message>
<message>
<source>Tutorial</source>
<translation>教程</translation>
</message>
<message>
<source>Undo</source>
<translation>撤销</translation>
</message>
<message>
<source>Waiting for the camera…</source>
<translation>正在等待相机应答…</translation>
</message>
</context>
<context>
<name>camtune::AssumptionsDialog</name>
<message>
<source>Assumptions</source>
<translation>假设</translation>
</message>
<message>
<source>Bayer order of the unflipped sensor</source>
<translation>传感器未翻转时的 Bayer 排列</translation>
</message>
<message>
<source>Keep</source>
<translation>保留</translation>
</message>
<message>
<source>The manual of the %1 leaves these open. Check camera settles what it can. The answers are kept for the model.</source>
<translation>%1 的手册未明确以下各项。“检查相机”会尽可能加以确定。结果将按型号保留。</translation>
</message>
</context>
<context>
<name>camtune::CameraBar</name>
<message>
<source>Changes that the camera loses at power-off unless they are stored: %1</source>
<translation>不存入则断电后丢失的更改：%1</translation>
</message>
<message>
<source>Make the camera start with the present settings</source>
<translation>让相机以当前设置启动</translation>
</message>
<message>
<source>READ-ONLY</source>
<translation>只读</translation>
</message>
<message>
<source>SIMULATED</source>
<translation>模拟</translation>
</message>
<message>
<source>Snapshot</source>
<translation>快照</translation>
</message>
<message>
<source>Store (%1)…</source>
<translation>存入 (%1)…</translation>
</message>
<message>
<source>Store…</source>
<translation>存入…</translation>
</message>
</context>
<context>
<name>camtune::CameraForm</name>
<message>
<source>Asking the port which camera is on it. This can take ten seconds.</source>
<translation>正在查询此端口上的相机，可能需要十秒。</translation>
</message>
<message>
<source>Asks the port which camera is on it. This changes no setting.</source>
<translation>查询此端口上是哪台相机。不会更改任何设置。</translation>
</message>
<message>
<source>Automatic</source>
<translation>自动</translation>
</message>
<message>
<source>Baud rate</source>
<translation>波特率</translation>
</message>
<message>
<source>Browse…</source>
<translation>浏览…</translation>
</message>
<message>
<source>CamTune tests the link at that rate, and puts the rate back when it disconnects.</source>
<translation>CamTune 会在该速率下测试链路，并在断开时恢复原速率。</translation>
</message>
<message>
<source>Camera</source>
<translation>相机</translation>
</message>
<message>
<source>Camera description</source>
<translation>相机描述文件</translation>
</message>
<message>
<source>Choose a frame grabber's serial library</source>
<translation>选择采集卡的串口库</translation>
</message>
<message>
<source>Choose a port or type its name.</source>
<translation>请选择端口或输入其名称。</translation>
</message>
<message>
<source>Choose or type a port</source>
<translation>选择或输入端口</translation>
</message>
<message>
<source>Choose the camera's model, or click Find the camera.</source>
<translation>请选择相机型号，或点击“识别相机”。</translation>
</message>
<message>
<source>Choose the model</source>
<translation>选择型号</translation>
</message>
<message>
<source>Find the camera</source>
<translation>识别相机</translation>
</message>
<message>
<source>For a serial device server, type tcp:ADDRESS:PORT, such as tcp:192.168.1.20:4001.</source>
<translation>对于串口服务器，请输入 tcp:地址:端口，例如 tcp:192.168.1.20:4001。</translation>
</message>
<message>
<source>Found: %1.</source>
<translation>已找到：%1。</translation>
</message>
<message>
<source>Grabber connector</source>
<translation>采集卡接口</translation>
</message>
<message>
<source>Is yours not in the list?</source>
<translation>列表中没有您的端口？</translation>
</message>
<message>
<source>It answers as the %1 does, but cannot tell its model. Check the camera's label.</source>
<translation>其应答与 %1 相同，但无法告知型号。请核对相机标签。</translation>
</message>
<message>
<source>It is one of these, which answer alike: %1. Choose the one that is on the camera's label.</source>
<translation>是以下应答相同的型号之一：%1。请选择相机铭牌上的型号。</translation>
</message>
<message>
<source>Look again</source>
<translation>重新查找</translation>
</message>
<message>
<source>No serial port or frame grabber was found.</source>
<translation>未找到串口或采集卡。</translation>
</message>
<message>
<source>Nothing answers on this port. Check the camera's power and cable, or try another port. A camera with a description file of your own cannot be found: browse for that file.</source>
<translation>此端口没有任何应答。请检查相机的电源和线缆，或尝试其他端口。使用自己的描述文件的相机无法识别：请通过“浏览”选择该文件。</translation>
</message>
<message>
<source>Plug in the adapter and click Look again, or browse for the grabber's serial library.</source>
<translation>请插入适配器并点击“重新查找”，或通过“浏览”选择采集卡的串口库。</translation>
</message>
<message>
<source>Port</source>
<translation>端口</translation>
</message>
<message>
<source>Serial libraries (*.so *.so.* *.dll *.cti)</source>
<translation>串口库 (*.so *.so.* *.dll *.cti)</translation>
</message>
<message>
<source>Something answers, but CamTune cannot safely tell what it is. Choose the model that is on the camera's label, or browse for a description file of your own.</source>
<translation>有设备应答，但 CamTune 无法安全地判断它是什么。请选择相机铭牌上的型号，或通过“浏览”选择自己的描述文件。</translation>
</message>
<message>
<source>Stop</source>
<translation>停止</translation>
</message>
<message>
<source>The frame grabber's serial library</source>
<translation>采集卡的串口库</translation>
</message>
<message>
<source>This window is connected to that port. To search it, choose Camera &gt; Disconnect first.</source>
<translation>本窗口已连接到该端口。如需识别，请先选择“相机 &gt; 断开”。</translation>
</message>
<message>
<source>Use a description file of your own</source>
<translation>使用自己的描述文件</translation>
</message>
<message>
<source>Use the fastest rate while connected</source>
<translation>连接期间使用最高速率</translation>
</message>
<message>
<source>Which of the grabber's connectors the camera is on. The first is 0.</source>
<translation>相机接在采集卡的哪个接口上。第一个为 0。</translation>
</message>
</context>
<context>
<name>camtune::CameraSession</name>
<message>
<source>Keep the changes</source>
<translation>保留更改</translation>
</message>
<message>
<source>Put back</source>
<translation>还原</translation>
</message>
</context>
<context>
<name>camtune::ChartTool</name>
<message>
<source>Click the black patch.</source>
<translation>请点击黑色色块。</translation>
</message>
<message>
<source>Click the bluish green patch at the other end of that row.</source>
<translation>请点击该行另一端的蓝绿色色块。</translation>
</message>
<message>
<source>Click the brown patch in the chart's corner, which is called dark skin.</source>
<translation>请点击色卡角上的棕色色块（深肤色）。</translation>
</message>
<message>
<source>Click the white patch.</source>
<translation>请点击白色色块。</translation>
</message>
</context>
<context>
<name>camtune::CheckDialog</name>
<message>
<source>Camera check</source>
<translation>相机检查</translation>
</message>
<message>
<source>Every setting is as it was before.</source>
<translation>所有设置均与之前相同。</translation>
</message>
</context>
<context>
<name>camtune::ColourPanel</name>
<message>
<source>Black level</source>
<translation>黑电平</translation>
</message>
<message>
<source>Close</source>
<translation>关闭</translation>
</message>
<message>
<source>Drag a box that is not on its patch.</source>
<translation>若方框不在其色块上，请拖动它。</translation>
</message>
<message>
<source>Each patch: before, reference, after. Under it, ΔE2000 before and after.</source>
<translation>每个色块：之前、参考、之后。下方为之前和之后的 ΔE2000。</translation>
</message>
<message>
<source>Mean ΔE2000: %1 with the white balance alone, and %2 in the new picture.</source>
<translation>平均 ΔE2000：仅白平衡时为 %1，新图像中为 %2。</translation>
</message>
<message>
<source>Mean ΔE2000: %1 with the white balance alone, and %2 with the matrix too.</source>
<translation>平均 ΔE2000：仅白平衡时为 %1，加上矩阵为 %2。</translation>
</message>
<message>
<source>Measure</source>
<translation>测量</translation>
</message>
<message>
<source>New corners</source>
<translation>重选角点</translation>
</message>
<message>
<source>Patches beside their references</source>
<translation>色块及其参考</translation>
</message>
<message>
<source>Save the matrix…</source>
<translation>保存矩阵…</translation>
</message>
<message>
<source>Size of the boxes</source>
<translation>方框大小</translation>
</message>
<message>
<source>The black level in counts. A camera's is measured if not given</source>
<translation>黑电平（计数）。未给出时测量相机的黑电平</translation>
</message>
<message>
<source>This camera has no colour matrix.</source>
<translation>此相机没有色彩矩阵。</translation>
</message>
<message>
<source>Write the gains alone</source>
<translation>只写入增益</translation>
</message>
<message>
<source>Write the gains and the matrix</source>
<translation>写入增益和矩阵</translation>
</message>
</context>
<context>
<name>camtune::ComparisonDialog</name>
<message>
<source>A grey row cannot be copied. Point at it to see why.</source>
<translation>灰色的行无法复制。将指针移到该行上可查看原因。</translation>
</message>
<message>
<source>Another camera has been connected since. Nothing was copied.</source>
<translation>此后已连接了另一台相机，未复制任何内容。</translation>
</message>
<message>
<source>Calibration and defects are never copied.</source>
<translation>校准和坏点永远不会被复制。</translation>
</message>
<message>
<source>Compare</source>
<translation>比较</translation>
</message>
<message>
<source>Compare cameras</source>
<translation>比较相机</translation>
</message>
<message>
<source>Copied. Undo takes it back.</source>
<translation>已复制。可用撤销恢复。</translation>
</message>
<message>
<source>Copy</source>
<translation>复制</translation>
</message>
<message>
<source>Copy from</source>
<translation>复制自</translation>
</message>
<message>
<source>Copy settings</source>
<translation>复制设置</translation>
</message>
<message>
<source>Copy to</source>
<translation>复制到</translation>
</message>
<message>
<source>Reading both cameras…</source>
<translation>正在读取两台相机…</translation>
</message>
<message>
<source>Setting</source>
<translation>设置项</translation>
</message>
<message>
<source>Show all settings</source>
<translation>显示所有设置</translation>
</message>
<message>
<source>The two are set alike.</source>
<translation>两台相机的设置相同。</translation>
</message>
</context>
<context>
<name>camtune::ConnectDialog</name>
<message>
<source>Connect</source>
<translation>连接</translation>
</message>
<message>
<source>GigE or USB3 Vision</source>
<translation>GigE 或 USB3 Vision</translation>
</message>
<message>
<source>Give it an address and connect</source>
<translation>分配地址并连接</translation>
</message>
<message>
<source>Help</source>
<translation>帮助</translation>
</message>
<message>
<source>How is it connected?</source>
<translation>连接方式</translation>
</message>
<message>
<source>Look at saved or live pictures and measure them, without changing any camera.</source>
<translation>查看并测量已保存的图像或实时图像，不更改任何相机。</translation>
</message>
<message>
<source>Maker's driver (GenTL)</source>
<translation>厂商驱动 (GenTL)</translation>
</message>
<message>
<source>One network or USB cable carries the settings and the picture. The camera tells CamTune which settings it has.</source>
<translation>一根网线或 USB 线同时传输设置和图像。相机会告诉 CamTune 它有哪些设置。</translation>
</message>
<message>
<source>Pictures only</source>
<translation>仅图像</translation>
</message>
<message>
<source>Read-only: refuse every change to the camera</source>
<translation>只读：拒绝对相机的任何更改</translation>
</message>
<message>
<source>Serial port or Camera Link</source>
<translation>串口或 Camera Link</translation>
</message>
<message>
<source>Simulator</source>
<translation>模拟器</translation>
</message>
<message>
<source>The driver of the camera or frame grabber carries the settings and the picture, as with CoaXPress. The camera tells CamTune which settings it has.</source>
<translation>由相机或采集卡的驱动传输设置和图像，例如 CoaXPress。相机会告诉 CamTune 它有哪些设置。</translation>
</message>
<message>
<source>The settings go through a serial port, or through the Camera Link cable. The picture comes separately, usually from the frame grabber.</source>
<translation>设置通过串口或 Camera Link 线缆传输。图像另行传输，通常来自采集卡。</translation>
</message>
<message>
<source>To give the camera an address is a change, which read-only refuses. Use Change address first.</source>
<translation>分配地址属于更改，只读模式不允许。请先使用“更改地址”。</translation>
</message>
<message>
<source>Try CamTune on a simulated camera. No real camera is touched.</source>
<translation>在模拟相机上试用 CamTune。不会触及任何真实相机。</translation>
</message>
</context>
<context>
<name>camtune::ConsoleView</name>
<message>
<source>A query, as in the camera's manual</source>
<translation>一条查询，写法同相机手册</translation>
</message>
<message>
<source>Command</source>
<translation>命令</translation>
</message>
<message>
<source>Commands and replies</source>
<translation>命令与应答</translation>
</message>
<message>
<source>One command, as in the camera's manual</source>
<translation>一条命令，写法同相机手册</translation>
</message>
<message>
<source>Send</source>
<translation>发送</translation>
</message>
<message>
<source>Send "%1" all the same?</source>
<translation>仍要发送“%1”吗？</translation>
</message>
<message>
<source>Send it</source>
<translation>发送</translation>
</message>
<message>
<source>This camera takes no text commands.</source>
<translation>此相机不接受文本命令。</translation>
</message>
</context>
<context>
<name>camtune::CurvePlot</name>
<message>
<source>Curve</source>
<translation>曲线</translation>
</message>
<message>
<source>Gamma curve</source>
<translation>伽马曲线</translation>
</message>
<message>
<source>In effect</source>
<translation>实际生效</translation>
</message>
<message>
<source>Input</source>
<translation>输入</translation>
</message>
<message>
<source>Output</source>
<translation>输出</translation>
</message>
<message>
<source>Step %1: %2</source>
<translation>节点 %1：%2</translation>
</message>
</context>
<context>
<name>camtune::DefectActions</name>
<message>
<source>Connect a camera first.</source>
<translation>请先连接相机。</translation>
</message>
<message>
<source>Defect lists (*.csv *.badpixels)</source>
<translation>坏点列表 (*.csv *.badpixels)</translation>
</message>
<message>
<source>Defect lists (*.csv *.tsv *.txt *badpixels *.dpm *.hpm *.xml *.json)</source>
<translation>坏点列表 (*.csv *.tsv *.txt *badpixels *.dpm *.hpm *.xml *.json)</translation>
</message>
<message>
<source>Export defects</source>
<translation>导出坏点</translation>
</message>
<message>
<source>Import defects</source>
<translation>导入坏点</translation>
</message>
<message>
<source>It was already in the camera, so the factory may have put it there. The present list is saved first.</source>
<translation>该坏点原本就在相机中，可能是出厂时写入的。将先保存当前列表。</translation>
</message>
<message>
<source>Newly marked: %1.</source>
<translation>新标记：%1。</translation>
</message>
<message>
<source>Remove it</source>
<translation>移除</translation>
</message>
<message>
<source>Remove the pixel %1 from the defect table?</source>
<translation>从坏点表中移除像素 %1？</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>已保存 %1。</translation>
</message>
<message>
<source>Switch binning off</source>
<translation>关闭像素合并</translation>
</message>
<message>
<source>The pixel %1 is not in the present picture.</source>
<translation>像素 %1 不在当前图像中。</translation>
</message>
<message>
<source>Use this rule</source>
<translation>使用此规则</translation>
</message>
<message>
<source>Verify defects</source>
<translation>验证坏点</translation>
</message>
<message>
<source>With binning, each pixel of the picture is several of the sensor, so a click cannot say which is bad.</source>
<translation>合并时图像的一个像素对应传感器的多个像素，点击无法确定哪个是坏点。</translation>
</message>
</context>
<context>
<name>camtune::DefectModel</name>
<message>
<source>Mark %1</source>
<translation>标记 %1</translation>
</message>
<message>
<source>Mark pixels</source>
<translation>标记像素</translation>
</message>
<message>
<source>The display corrects at most %1 pixels, so none was added.</source>
<translation>显示端最多校正 %1 个像素，因此未添加任何像素。</translation>
</message>
<message>
<source>Unmark %1</source>
<translation>取消标记 %1</translation>
</message>
</context>
<context>
<name>camtune::DefectOverlay</name>
<message>
<source>Mark pixel %1</source>
<translation>标记像素 %1</translation>
</message>
<message>
<source>No pixel stands out near %1, so nothing was marked. To mark that very pixel anyway, hold Shift and click.</source>
<translation>%1 附近没有异常像素，因此未作标记。若仍要标记该像素，请按住 Shift 单击。</translation>
</message>
<message>
<source>Nothing stands out here</source>
<translation>此处没有异常像素</translation>
</message>
<message>
<source>The camera is not connected, or is connected read-only, so its defect table cannot be changed.</source>
<translation>相机未连接或以只读方式连接，无法更改其坏点表。</translation>
</message>
<message>
<source>The picture does not have the size that the camera is set to, so its pixels cannot be placed on the sensor.</source>
<translation>图像尺寸与相机设置不符，无法确定其像素在传感器上的位置。</translation>
</message>
<message>
<source>Unmark %1</source>
<translation>取消标记 %1</translation>
</message>
</context>
<context>
<name>camtune::DefectPanel</name>
<message>
<source>%1 of %2 slots in use.</source>
<translation>已用 %1 个槽位，共 %2 个。</translation>
</message>
<message>
<source>Added, not stored</source>
<translation>已添加，未存入</translation>
</message>
<message>
<source>Added, stored</source>
<translation>已添加并存入</translation>
</message>
<message>
<source>Being removed</source>
<translation>正在移除</translation>
</message>
<message>
<source>Click on or near a bad pixel.</source>
<translation>单击坏点或其附近。</translation>
</message>
<message>
<source>Correction</source>
<translation>校正</translation>
</message>
<message>
<source>Correction is off, so the marks have no effect.</source>
<translation>校正已关闭，因此标记不起作用。</translation>
</message>
<message>
<source>Defect pixels</source>
<translation>坏点</translation>
</message>
<message>
<source>Display only</source>
<translation>仅显示</translation>
</message>
<message>
<source>Display only: no defect table in a camera is changed.</source>
<translation>仅作用于显示：不会更改相机中的坏点表。</translation>
</message>
<message>
<source>Draw a ring around each marked pixel in the picture</source>
<translation>在图像中用圆圈标出每个已标记的像素</translation>
</message>
<message>
<source>Found in camera</source>
<translation>相机原有</translation>
</message>
<message>
<source>How far it was seen to stand out from its neighbours, in percent of full scale</source>
<translation>测得的与相邻像素的差异，以满量程的百分比表示</translation>
</message>
<message>
<source>It was in the camera at connect</source>
<translation>连接时已在相机中</translation>
</message>
<message>
<source>Kind</source>
<translation>类型</translation>
</message>
<message>
<source>Mark by clicking</source>
<translation>单击标记</translation>
</message>
<message>
<source>Markers</source>
<translation>标记</translation>
</message>
<message>
<source>No pixel is marked.</source>
<translation>尚未标记任何像素。</translation>
</message>
<message>
<source>Pending</source>
<translation>待写入</translation>
</message>
<message>
<source>Pixels in the table: %1. It can only be read.</source>
<translation>表中的像素：%1。该表只能读取。</translation>
</message>
<message>
<source>Position</source>
<translation>位置</translation>
</message>
<message>
<source>Reading the table: %1 of %2 slots.</source>
<translation>正在读取坏点表：%1/%2 个槽位。</translation>
</message>
<message>
<source>Remove</source>
<translation>移除</translation>
</message>
<message>
<source>Replace each marked pixel from its neighbours. Switch it off to see the defects.</source>
<translation>用相邻像素替换每个已标记的像素。关闭后可看到坏点。</translation>
</message>
<message>
<source>Slot</source>
<translation>槽位</translation>
</message>
<message>
<source>State</source>
<translation>状态</translation>
</message>
<message>
<source>Unmark the pixel that is chosen in the list</source>
<translation>取消标记列表中选中的像素</translation>
</message>
</context>
<context>
<name>camtune::Desk</name>
<message>
<source>Add a camera…</source>
<translation>添加相机…</translation>
</message>
<message>
<source>Bring this camera's brightness and colour to those of another</source>
<translation>使此相机的亮度和颜色与另一台一致</translation>
</message>
<message>
<source>Cameras</source>
<translation>相机</translation>
</message>
<message>
<source>Compare…</source>
<translation>比较…</translation>
</message>
<message>
<source>Disconnect this camera</source>
<translation>断开此相机</translation>
</message>
<message>
<source>Match</source>
<translation>匹配</translation>
</message>
<message>
<source>Show all pictures, with zoom and pan linked</source>
<translation>显示所有图像，并联动缩放和平移</translation>
</message>
<message>
<source>Side by side</source>
<translation>并排显示</translation>
</message>
<message>
<source>To %1</source>
<translation>匹配到 %1</translation>
</message>
</context>
<context>
<name>camtune::DifferenceDialog</name>
<message>
<source>Afterwards</source>
<translation>更改后</translation>
</message>
<message>
<source>Now</source>
<translation>当前</translation>
</message>
<message>
<source>Setting</source>
<translation>设置项</translation>
</message>
</context>
<context>
<name>camtune::EdgePanel</name>
<message>
<source>Click a straight edge that is about 5° off an axis, or drag a box across it.</source>
<translation>请点击偏离轴线约 5° 的直边，或在其上拖出一个方框。</translation>
</message>
<message>
<source>Close</source>
<translation>关闭</translation>
</message>
<message>
<source>Cycles per pixel</source>
<translation>周期/像素</translation>
</message>
<message>
<source>MTF50, in cycles per pixel</source>
<translation>MTF50（周期/像素）</translation>
</message>
<message>
<source>Measured in %1. The edge is %2° off the axis, and has a contrast of %3 %.</source>
<translation>测量对象：%1。该边偏离轴线 %2°，对比度为 %3 %。</translation>
</message>
<message>
<source>Response</source>
<translation>响应</translation>
</message>
<message>
<source>Response of the edge</source>
<translation>边缘的响应</translation>
</message>
<message>
<source>Switch the curve off</source>
<translation>关闭曲线</translation>
</message>
<message>
<source>The camera's gamma curve is on, and this needs linear values. Switch it off.</source>
<translation>相机的伽马曲线已开启，而此操作需要线性值。请将其关闭。</translation>
</message>
<message>
<source>This is a measurement after ISO 12233, not a certified one.</source>
<translation>这是参照 ISO 12233 的测量，未经认证。</translation>
</message>
</context>
<context>
<name>camtune::EmptyState</name>
<message>
<source>Connect…</source>
<translation>连接…</translation>
</message>
<message>
<source>No camera is connected.</source>
<translation>未连接相机。</translation>
</message>
</context>
<context>
<name>camtune::FeatureModel</name>
<message>
<source>%1 goes in steps of %2, so it is set to %3.</source>
<translation>%1 的步长为 %2，因此已设为 %3。</translation>
</message>
<message>
<source>%1 has changed too, from %2 to %3.</source>
<translation>%1 也已从 %2 变为 %3。</translation>
</message>
<message>
<source>%1 has changed too, to %2.</source>
<translation>%1 也已变为 %2。</translation>
</message>
<message>
<source>Not applied: %1</source>
<translation>未应用：%1</translation>
</message>
<message>
<source>Register %1</source>
<translation>寄存器 %1</translation>
</message>
</context>
<context>
<name>camtune::FeaturePanel</name>
<message>
<source>%1 more, with no effect now</source>
<translation>另有 %1 项当前不起作用</translation>
</message>
<message>
<source>Beginner</source>
<translation>初级</translation>
</message>
<message>
<source>Connect…</source>
<translation>连接…</translation>
</message>
<message>
<source>Expert</source>
<translation>专家</translation>
</message>
<message>
<source>Explain the settings below the list</source>
<translation>在列表下方显示设置说明</translation>
</message>
<message>
<source>Favourites</source>
<translation>收藏</translation>
</message>
<message>
<source>Guru</source>
<translation>大师</translation>
</message>
<message>
<source>Hide what has no effect now</source>
<translation>隐藏当前不起作用的设置</translation>
</message>
<message>
<source>How many of the settings are shown</source>
<translation>显示多少设置项</translation>
</message>
<message>
<source>Level</source>
<translation>级别</translation>
</message>
<message>
<source>No setting matches.</source>
<translation>没有匹配的设置。</translation>
</message>
<message>
<source>Reading the camera…</source>
<translation>正在读取相机…</translation>
</message>
<message>
<source>Search settings</source>
<translation>搜索设置</translation>
</message>
<message>
<source>Show all settings</source>
<translation>显示所有设置</translation>
</message>
<message>
<source>This device lists no settings. If it is a frame grabber, connect the camera behind it under "Serial port or Camera Link".</source>
<translation>此设备未列出任何设置。如果它是采集卡，请以串口或 Camera Link 方式连接其后的相机。</translation>
</message>
</context>
<context>
<name>camtune::FeatureRow</name>
<message>
<source>Pin to the favourites</source>
<translation>添加到收藏</translation>
</message>
<message>
<source>Take out of the favourites</source>
<translation>从收藏中移除</translation>
</message>
<message>
<source>The camera does not tell this setting. This is what was last sent, if anything.</source>
<translation>相机不提供此设置的值。此处显示最近发送的值（如有）。</translation>
</message>
</context>
<context>
<name>camtune::FileActions</name>
<message>
<source>Connect a camera first.</source>
<translation>请先连接相机。</translation>
</message>
<message>
<source>Curves (*.csv *.cube *.lut *.tsv *.txt)</source>
<translation>曲线 (*.csv *.cube *.lut *.tsv *.txt)</translation>
</message>
<message>
<source>Curves (*.csv *.cube)</source>
<translation>曲线 (*.csv *.cube)</translation>
</message>
<message>
<source>Defect pixels</source>
<translation>坏点</translation>
</message>
<message>
<source>Gamma curve</source>
<translation>伽马曲线</translation>
</message>
<message>
<source>Load curve</source>
<translation>加载曲线</translation>
</message>
<message>
<source>Loaded %1.</source>
<translation>已加载 %1。</translation>
</message>
<message>
<source>No recent files</source>
<translation>无最近文件</translation>
</message>
<message>
<source>Save curve</source>
<translation>保存曲线</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>已保存 %1。</translation>
</message>
<message>
<source>The camera is not connected, or is connected read-only.</source>
<translation>相机未连接或以只读方式连接。</translation>
</message>
<message>
<source>The scale of %1 is unclear. Which value means white?</source>
<translation>%1 的量程不明确。哪个值表示白色？</translation>
</message>
<message>
<source>What does %1 hold?</source>
<translation>%1 包含什么内容？</translation>
</message>
</context>
<context>
<name>camtune::FilesDialog</name>
<message>
<source>%1 is written and verified.</source>
<translation>%1 已写入并通过验证。</translation>
</message>
<message>
<source>A file is backed up before it is replaced, and read back afterwards.</source>
<translation>文件在替换前会先备份，写入后会回读。</translation>
</message>
<message>
<source>File</source>
<translation>文件</translation>
</message>
<message>
<source>Files in the camera</source>
<translation>相机中的文件</translation>
</message>
<message>
<source>Note</source>
<translation>备注</translation>
</message>
<message>
<source>Read %1</source>
<translation>读取 %1</translation>
</message>
<message>
<source>Reading the camera…</source>
<translation>正在读取相机…</translation>
</message>
<message>
<source>Replace %1</source>
<translation>替换 %1</translation>
</message>
<message>
<source>Replace %1 with %2?</source>
<translation>用 %2 替换 %1？</translation>
</message>
<message>
<source>Replace it</source>
<translation>覆盖</translation>
</message>
<message>
<source>Replace…</source>
<translation>替换…</translation>
</message>
<message>
<source>Save a copy of %1</source>
<translation>保存 %1 的副本</translation>
</message>
<message>
<source>Save a copy…</source>
<translation>保存副本…</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>已保存 %1。</translation>
</message>
<message>
<source>Size</source>
<translation>尺寸</translation>
</message>
<message>
<source>Stop</source>
<translation>停止</translation>
</message>
<message>
<source>Stopping. A file that is half written gets its old contents back first.</source>
<translation>正在停止。写了一半的文件会先恢复原有内容。</translation>
</message>
<message>
<source>The camera lists no file.</source>
<translation>相机未列出任何文件。</translation>
</message>
<message>
<source>The file is transferred more than once, to verify it.</source>
<translation>为了验证，文件会传输多次。</translation>
</message>
<message>
<source>The old file is in %1.</source>
<translation>旧文件保存在 %1。</translation>
</message>
<message>
<source>This lasts beyond power-off. CamTune backs up the old file, but cannot tell whether the new one suits the camera.</source>
<translation>断电后仍会保留。CamTune 会备份旧文件，但无法判断新文件是否适合此相机。</translation>
</message>
<message>
<source>Write %1</source>
<translation>写入 %1</translation>
</message>
<message>
<source>empty</source>
<translation>空</translation>
</message>
<message>
<source>not known</source>
<translation>未知</translation>
</message>
</context>
<context>
<name>camtune::FlatActions</name>
<message>
<source>Calibrate</source>
<translation>校准</translation>
</message>
<message>
<source>Calibrate dark</source>
<translation>暗场校准</translation>
</message>
<message>
<source>Calibrate white</source>
<translation>亮场校准</translation>
</message>
<message>
<source>Load flat-field table</source>
<translation>加载平场表</translation>
</message>
<message>
<source>Make the camera start with its present flat-field correction?</source>
<translation>让相机以当前的平场校正启动吗？</translation>
</message>
<message>
<source>Measure evenness</source>
<translation>测量均匀度</translation>
</message>
<message>
<source>Overwrite the camera's stored calibration?</source>
<translation>覆盖相机已存储的校准吗？</translation>
</message>
<message>
<source>Save flat-field table</source>
<translation>保存平场表</translation>
</message>
<message>
<source>Store</source>
<translation>存入</translation>
</message>
<message>
<source>Store flat field</source>
<translation>存储平场</translation>
</message>
<message>
<source>Take dark</source>
<translation>采集暗场</translation>
</message>
<message>
<source>Take white</source>
<translation>采集亮场</translation>
</message>
<message>
<source>The bank to overwrite, after a backup. The camera will start with it.</source>
<translation>备份后要覆盖的存储区。相机将以它启动。</translation>
</message>
<message>
<source>The bank whose correction the camera is to use, now and at power-on:</source>
<translation>相机现在及上电时要使用其校正的存储区：</translation>
</message>
<message>
<source>The camera has stored the calibration already. This stores that it is switched on.</source>
<translation>相机已存储校准。此操作存储其开启状态。</translation>
</message>
<message>
<source>The dark picture is taken.</source>
<translation>已采集暗场图像。</translation>
</message>
<message>
<source>The one that it starts with</source>
<translation>启动时使用的那个</translation>
</message>
<message>
<source>The picture is corrected on the display only.</source>
<translation>图像仅在显示中校正。</translation>
</message>
<message>
<source>The stored one goes into a backup first.</source>
<translation>已存储的校正会先写入备份。</translation>
</message>
<message>
<source>This camera overwrites it at once. It cannot be read, so no backup holds it and nothing can undo this.</source>
<translation>此相机会立即覆盖它。它无法读取，因此没有备份，也无法撤销。</translation>
</message>
<message>
<source>This overwrites the stored one, which cannot be read and so has no backup.</source>
<translation>这会覆盖已存储的校正，它无法读取，因此没有备份。</translation>
</message>
<message>
<source>Use another bank</source>
<translation>使用另一存储区</translation>
</message>
</context>
<context>
<name>camtune::FlatPanel</name>
<message>
<source>After</source>
<translation>之后</translation>
</message>
<message>
<source>Before</source>
<translation>之前</translation>
</message>
<message>
<source>Calibrate dark</source>
<translation>暗场校准</translation>
</message>
<message>
<source>Calibrate white</source>
<translation>亮场校准</translation>
</message>
<message>
<source>Cap the lens.</source>
<translation>盖上镜头盖。</translation>
</message>
<message>
<source>Close</source>
<translation>关闭</translation>
</message>
<message>
<source>Column stripes</source>
<translation>列条纹</translation>
</message>
<message>
<source>Correct it in the camera</source>
<translation>在相机中校正</translation>
</message>
<message>
<source>Correct it on the display</source>
<translation>在显示中校正</translation>
</message>
<message>
<source>Dark, of full scale</source>
<translation>暗场，占满量程</translation>
</message>
<message>
<source>Deviation of the columns</source>
<translation>列的偏差</translation>
</message>
<message>
<source>Deviation of the pixels</source>
<translation>像素的偏差</translation>
</message>
<message>
<source>Evenness</source>
<translation>均匀度</translation>
</message>
<message>
<source>Keep it over power-off.</source>
<translation>断电后保留。</translation>
</message>
<message>
<source>Let the camera look at a plain white target in even light, a little out of focus. Measuring shows shading, stripes and dust.</source>
<translation>让相机在均匀光照下略微离焦地对准纯白目标。测量可显示阴影、条纹和灰尘。</translation>
</message>
<message>
<source>Level</source>
<translation>电平</translation>
</message>
<message>
<source>Load from a file…</source>
<translation>从文件加载…</translation>
</message>
<message>
<source>Map of the evenness</source>
<translation>均匀度分布图</translation>
</message>
<message>
<source>Measure evenness</source>
<translation>测量均匀度</translation>
</message>
<message>
<source>Odd against even pixels</source>
<translation>奇偶像素之差</translation>
</message>
<message>
<source>Preview it in the picture</source>
<translation>在图像中预览</translation>
</message>
<message>
<source>Save to a file…</source>
<translation>保存到文件…</translation>
</message>
<message>
<source>Shading</source>
<translation>阴影</translation>
</message>
<message>
<source>Show it the white target.</source>
<translation>对准白色目标。</translation>
</message>
<message>
<source>Specks of dust</source>
<translation>灰尘数</translation>
</message>
<message>
<source>Step between taps</source>
<translation>抽头间的台阶</translation>
</message>
<message>
<source>Store flat field…</source>
<translation>存储平场…</translation>
</message>
<message>
<source>Table</source>
<translation>表</translation>
</message>
<message>
<source>Take dark</source>
<translation>采集暗场</translation>
</message>
<message>
<source>Take white</source>
<translation>采集亮场</translation>
</message>
<message>
<source>The camera's flat-field coefficients</source>
<translation>相机的平场系数</translation>
</message>
<message>
<source>The simulator caps its lens and shows a white target by itself.</source>
<translation>模拟器会自行盖上镜头并对准白色目标。</translation>
</message>
<message>
<source>This camera overwrites its stored calibration at once.</source>
<translation>此相机会立即覆盖已存储的校准。</translation>
</message>
<message>
<source>This changes neither the camera nor saved frames.</source>
<translation>这既不改变相机，也不改变保存的帧。</translation>
</message>
<message>
<source>Use another bank…</source>
<translation>使用另一存储区…</translation>
</message>
</context>
<context>
<name>camtune::FocusOverlay</name>
<message>
<source>Click here to reset the peak</source>
<translation>点击此处重置峰值</translation>
</message>
<message>
<source>Clipped: shorten the exposure</source>
<translation>过曝：请缩短曝光时间</translation>
</message>
<message>
<source>No detail</source>
<translation>无细节</translation>
</message>
<message>
<source>Peak %1</source>
<translation>峰值 %1</translation>
</message>
</context>
<context>
<name>camtune::GammaModel</name>
<message>
<source>Gamma curve</source>
<translation>伽马曲线</translation>
</message>
</context>
<context>
<name>camtune::GammaPanel</name>
<message>
<source>Auto levels</source>
<translation>自动色阶</translation>
</message>
<message>
<source>Click to add a point, and drag it. Right-click or Delete removes it. The arrow keys choose and move points.</source>
<translation>单击添加控制点，并可拖动。右键单击或按 Delete 可删除。方向键可选择和移动控制点。</translation>
</message>
<message>
<source>Clipped: %1 % black, %2 % white</source>
<translation>截断：黑 %1 %，白 %2 %</translation>
</message>
<message>
<source>Curve on</source>
<translation>启用曲线</translation>
</message>
<message>
<source>Curves</source>
<translation>曲线</translation>
</message>
<message>
<source>Display only: no gamma table in a camera is changed.</source>
<translation>仅作用于显示：不会更改相机中的伽马表。</translation>
</message>
<message>
<source>Equalise</source>
<translation>均衡化</translation>
</message>
<message>
<source>Factory (0.45)</source>
<translation>出厂 (0.45)</translation>
</message>
<message>
<source>Inverse</source>
<translation>反相</translation>
</message>
<message>
<source>Keep the curve rising</source>
<translation>保持曲线递增</translation>
</message>
<message>
<source>Keep two curves, and switch between them</source>
<translation>保留两条曲线，并在两者间切换</translation>
</message>
<message>
<source>Linear</source>
<translation>线性</translation>
</message>
<message>
<source>Load…</source>
<translation>加载…</translation>
</message>
<message>
<source>Log scale</source>
<translation>对数刻度</translation>
</message>
<message>
<source>Logarithmic</source>
<translation>对数</translation>
</message>
<message>
<source>Logarithmic histogram</source>
<translation>对数直方图</translation>
</message>
<message>
<source>Move single steps of the camera's table, by mouse or arrow keys</source>
<translation>用鼠标或方向键逐个调整相机伽马表的节点</translation>
</message>
<message>
<source>On</source>
<translation>开</translation>
</message>
<message>
<source>Pick the black point on the picture</source>
<translation>在图像上选取黑场</translation>
</message>
<message>
<source>Pick the white point on the picture</source>
<translation>在图像上选取白场</translation>
</message>
<message>
<source>Points</source>
<translation>控制点</translation>
</message>
<message>
<source>S-curve</source>
<translation>S 曲线</translation>
</message>
<message>
<source>Save…</source>
<translation>保存…</translation>
</message>
<message>
<source>Shape the curve by gamma, black point, white point and contrast</source>
<translation>通过伽马、黑场、白场和对比度调整曲线</translation>
</message>
<message>
<source>Sliders</source>
<translation>滑块</translation>
</message>
<message>
<source>Steps</source>
<translation>节点</translation>
</message>
<message>
<source>Steps as numbers…</source>
<translation>节点数值…</translation>
</message>
<message>
<source>The camera has accepted this curve. It cannot be read back.</source>
<translation>相机已接受此曲线，但无法回读。</translation>
</message>
<message>
<source>The camera has no table, only this:</source>
<translation>相机没有查找表，只有此项：</translation>
</message>
<message>
<source>The camera's own curve cannot be read. A new one is sent when you let go.</source>
<translation>无法读取相机自身的曲线。松开后会发送新曲线。</translation>
</message>
<message>
<source>The display previews a drag. The curve is sent when you let go.</source>
<translation>拖动时在显示中预览，松开后发送曲线。</translation>
</message>
<message>
<source>The picture comes from a file, so it does not show the camera's curve.</source>
<translation>图像来自文件，因此不会体现相机的曲线。</translation>
</message>
<message>
<source>The white point must be brighter than the black point. Pick another spot.</source>
<translation>白场必须比黑场亮。请另选一处。</translation>
</message>
<message>
<source>Whether the curve is applied. Hold C to compare with it off.</source>
<translation>是否应用曲线。按住 C 可与关闭时对比。</translation>
</message>
</context>
<context>
<name>camtune::GuideOverlay</name>
<message>
<source>Display stretched: %1 to %2</source>
<translation>显示已拉伸：%1 至 %2</translation>
</message>
</context>
<context>
<name>camtune::HelpPane</name>
<message>
<source>Assumed: %1</source>
<translation>假设：%1</translation>
</message>
<message>
<source>Help</source>
<translation>帮助</translation>
</message>
<message>
<source>Not stored. At power-on it is %1.</source>
<translation>未存入相机。上电值为 %1。</translation>
</message>
<message>
<source>Point at a setting to see what it does. Its star pins it to the top.</source>
<translation>将指针移到某项设置上可查看其作用。点击星标可将其置顶。</translation>
</message>
<message>
<source>Values are those that the camera confirmed. A ring marks one on its way, and a blue dot one that will be lost at power-off unless it is stored.</source>
<translation>显示的是相机已确认的值。圆环表示正在写入，蓝点表示若不存入相机则断电后会丢失。</translation>
</message>
<message>
<source>at power-on %1</source>
<translation>上电值 %1</translation>
</message>
<message>
<source>calibration</source>
<translation>校准项</translation>
</message>
<message>
<source>computed</source>
<translation>计算值</translation>
</message>
<message>
<source>default %1</source>
<translation>默认值 %1</translation>
</message>
<message>
<source>documented by the maker</source>
<translation>依据厂商文档</translation>
</message>
<message>
<source>in scripts %1</source>
<translation>脚本中为 %1</translation>
</message>
<message>
<source>kept by CamTune</source>
<translation>由 CamTune 保存</translation>
</message>
<message>
<source>register %1</source>
<translation>寄存器 %1</translation>
</message>
<message>
<source>step %1</source>
<translation>步长 %1</translation>
</message>
</context>
<context>
<name>camtune::HistoryDialog</name>
<message>
<source>CamTune has kept nothing yet. It keeps the state before and after each store.</source>
<translation>CamTune 尚未保留任何内容。它会保留每次存储前后的状态。</translation>
</message>
<message>
<source>Camera</source>
<translation>相机</translation>
</message>
<message>
<source>From a file…</source>
<translation>从文件…</translation>
</message>
<message>
<source>Give its settings to this camera</source>
<translation>将其设置赋予此相机</translation>
</message>
<message>
<source>History</source>
<translation>历史记录</translation>
</message>
<message>
<source>Label</source>
<translation>标签</translation>
</message>
<message>
<source>No picture</source>
<translation>无图像</translation>
</message>
<message>
<source>Replace a camera</source>
<translation>更换相机</translation>
</message>
<message>
<source>Restore it whole…</source>
<translation>完整恢复…</translation>
</message>
<message>
<source>Search by label, serial number or date</source>
<translation>按标签、序列号或日期搜索</translation>
</message>
<message>
<source>Serial number</source>
<translation>序列号</translation>
</message>
<message>
<source>State</source>
<translation>状态</translation>
</message>
<message>
<source>The connected camera can take the settings and the curve of any of these. Its calibration and defects stay its own.</source>
<translation>已连接的相机可采用其中任一项的设置和曲线。其校准和坏点保持不变。</translation>
</message>
<message>
<source>Time</source>
<translation>时间</translation>
</message>
<message>
<source>To take a store back, restore the state from before it.</source>
<translation>要撤销一次存储，请恢复其之前的状态。</translation>
</message>
<message>
<source>last seen on this connection</source>
<translation>此连接上最后一次所见</translation>
</message>
</context>
<context>
<name>camtune::ImportDialog</name>
<message>
<source>Already marked</source>
<translation>已标记</translation>
</message>
<message>
<source>As the file says</source>
<translation>以文件为准</translation>
</message>
<message>
<source>Assumed: the file does not say</source>
<translation>假定：文件未注明</translation>
</message>
<message>
<source>Choose an entry to see it in the picture.</source>
<translation>选择条目即可在图像中查看。</translation>
</message>
<message>
<source>Choose one</source>
<translation>请选择</translation>
</message>
<message>
<source>Counts from</source>
<translation>计数起点</translation>
</message>
<message>
<source>Entries</source>
<translation>条目</translation>
</message>
<message>
<source>Entries off the %1x%2 sensor: %3. Try the other order or counting, or correct the file.</source>
<translation>超出 %1x%2 传感器范围的条目：%3。请尝试另一种顺序或计数起点，或修正文件。</translation>
</message>
<message>
<source>Format: %1. Entries: %2.</source>
<translation>格式：%1。条目：%2。</translation>
</message>
<message>
<source>Free slots: %1.</source>
<translation>空闲槽位：%1。</translation>
</message>
<message>
<source>Go on only if they are pixels of the whole, unflipped sensor.</source>
<translation>仅当坐标是未翻转的传感器全幅上的像素时才可继续。</translation>
</message>
<message>
<source>Import defects</source>
<translation>导入坏点</translation>
</message>
<message>
<source>In the file</source>
<translation>文件中的值</translation>
</message>
<message>
<source>It is unclear what "%1" means for the coordinates.</source>
<translation>无法确定“%1”对坐标意味着什么。</translation>
</message>
<message>
<source>Mark %1</source>
<translation>标记 %1 个</translation>
</message>
<message>
<source>Note</source>
<translation>备注</translation>
</message>
<message>
<source>Off the sensor</source>
<translation>超出传感器范围</translation>
</message>
<message>
<source>Only the first %1 are shown.</source>
<translation>仅显示前 %1 条。</translation>
</message>
<message>
<source>Order</source>
<translation>顺序</translation>
</message>
<message>
<source>Pixel (x, y)</source>
<translation>像素 (x, y)</translation>
</message>
<message>
<source>Repeated</source>
<translation>重复</translation>
</message>
<message>
<source>The camera is not connected, or is connected read-only.</source>
<translation>相机未连接或以只读方式连接。</translation>
</message>
<message>
<source>The camera's table is still being read.</source>
<translation>仍在读取相机的坏点表。</translation>
</message>
<message>
<source>The file says otherwise</source>
<translation>与文件所述不符</translation>
</message>
<message>
<source>The first line adds %1 to every coordinate.</source>
<translation>首行使每个坐标加上 %1。</translation>
</message>
<message>
<source>The list does not fit into the free slots. Shorten it, or remove entries from the table.</source>
<translation>空闲槽位容纳不下此列表。请缩短列表，或从表中移除条目。</translation>
</message>
<message>
<source>Your choice</source>
<translation>由您选择</translation>
</message>
</context>
<context>
<name>camtune::IoDialog</name>
<message>
<source>Activation</source>
<translation>触发条件</translation>
</message>
<message>
<source>Changes go to the camera at once. A short pulse may not show in the level.</source>
<translation>更改会立即发送到相机。短脉冲可能不会显示在电平中。</translation>
</message>
<message>
<source>Delay</source>
<translation>延迟</translation>
</message>
<message>
<source>Filter</source>
<translation>筛选</translation>
</message>
<message>
<source>High</source>
<translation>高</translation>
</message>
<message>
<source>I/O line</source>
<translation>I/O 线</translation>
</message>
<message>
<source>Inverted</source>
<translation>反相</translation>
</message>
<message>
<source>Level</source>
<translation>电平</translation>
</message>
<message>
<source>Low</source>
<translation>低</translation>
</message>
<message>
<source>Mode</source>
<translation>模式</translation>
</message>
<message>
<source>Reading the camera…</source>
<translation>正在读取相机…</translation>
</message>
<message>
<source>Source</source>
<translation>信号源</translation>
</message>
<message>
<source>The camera has no trigger or line to show at present.</source>
<translation>相机目前没有可显示的触发或 I/O 线。</translation>
</message>
<message>
<source>Trigger</source>
<translation>触发</translation>
</message>
<message>
<source>Triggers and I/O lines</source>
<translation>触发和 I/O 线</translation>
</message>
</context>
<context>
<name>camtune::LevelSliders</name>
<message>
<source>%1 takes a number from %2 to %3.</source>
<translation>%1 须为 %2 到 %3 之间的数。</translation>
</message>
<message>
<source>Black point</source>
<translation>黑场</translation>
</message>
<message>
<source>Contrast</source>
<translation>对比度</translation>
</message>
<message>
<source>Gamma</source>
<translation>伽马</translation>
</message>
<message>
<source>White point</source>
<translation>白场</translation>
</message>
</context>
<context>
<name>camtune::LineRateDialog</name>
<message>
<source>%1 Hz gives square pixels of %2 mm. A line takes %3 µs.</source>
<translation>%1 Hz 可得到 %2 mm 的正方形像素。每行耗时 %3 µs。</translation>
</message>
<message>
<source>Field of view</source>
<translation>视野</translation>
</message>
<message>
<source>Give the speed and the field of view, as numbers above 0.</source>
<translation>请输入大于 0 的速度和视野。</translation>
</message>
<message>
<source>Line rate for square pixels</source>
<translation>正方形像素的行频</translation>
</message>
<message>
<source>Set this rate</source>
<translation>设为此行频</translation>
</message>
<message>
<source>The camera takes its line rate from outside. Set the grabber or the encoder to this rate.</source>
<translation>相机的行频来自外部。请将采集卡或编码器设为此行频。</translation>
</message>
<message>
<source>The exposure is longer than such a line. It will be shortened, so the picture needs more light.</source>
<translation>曝光长于这样的一行。它将被缩短，因此图像需要更多光照。</translation>
</message>
<message>
<source>Unit of the speed</source>
<translation>速度单位</translation>
</message>
<message>
<source>Web speed</source>
<translation>卷材速度</translation>
</message>
<message>
<source>mm, across %1 pixels</source>
<translation>mm，对应 %1 像素</translation>
</message>
</context>
<context>
<name>camtune::LineScanView</name>
<message>
<source>Centre: %1</source>
<translation>中：%1</translation>
</message>
<message>
<source>Export…</source>
<translation>导出…</translation>
</message>
<message>
<source>Hold</source>
<translation>保持</translation>
</message>
<message>
<source>How much of the contrast is reached from one pixel to the next. Focus for the highest figures.</source>
<translation>从一个像素到下一个像素达到的对比度比例。请调焦使数值最高。</translation>
</message>
<message>
<source>Keeps the present profile as a reference</source>
<translation>将当前剖面保留为参考</translation>
</message>
<message>
<source>Lines</source>
<translation>行数</translation>
</message>
<message>
<source>Lines to average</source>
<translation>平均的行数</translation>
</message>
<message>
<source>Magnify</source>
<translation>放大</translation>
</message>
<message>
<source>Min/max</source>
<translation>最小/最大</translation>
</message>
<message>
<source>Right: %1</source>
<translation>右：%1</translation>
</message>
<message>
<source>Sharpness left: %1</source>
<translation>清晰度 左：%1</translation>
</message>
<message>
<source>Spreads the profile over the whole height</source>
<translation>将剖面展开到整个高度</translation>
</message>
<message>
<source>The least and the greatest value of each pixel in those lines</source>
<translation>这些行中每个像素的最小值和最大值</translation>
</message>
</context>
<context>
<name>camtune::LinkDialog</name>
<message>
<source>%1 bytes</source>
<translation>%1 字节</translation>
</message>
<message>
<source>%1 fps</source>
<translation>%1 fps</translation>
</message>
<message>
<source>Adapter %1</source>
<translation>网卡 %1</translation>
</message>
<message>
<source>Camera</source>
<translation>相机</translation>
</message>
<message>
<source>Can reach</source>
<translation>可达帧率</translation>
</message>
<message>
<source>Delay</source>
<translation>延迟</translation>
</message>
<message>
<source>Each camera gets the largest packet that arrives, and a delay that keeps it to its share of the link. Then all stream together, with their triggers off for the while.</source>
<translation>为每台相机设置能到达的最大包，以及使其不超出链路份额的延迟。随后暂时关闭触发，所有相机同时传输。</translation>
</message>
<message>
<source>It is connected read-only, and stays as it is.</source>
<translation>它以只读方式连接，保持不变。</translation>
</message>
<message>
<source>Lost frames</source>
<translation>丢失的帧</translation>
</message>
<message>
<source>Lost packets</source>
<translation>丢失的包</translation>
</message>
<message>
<source>Network link</source>
<translation>网络链路</translation>
</message>
<message>
<source>Packet size</source>
<translation>包大小</translation>
</message>
<message>
<source>Received</source>
<translation>接收</translation>
</message>
<message>
<source>Resent</source>
<translation>重发</translation>
</message>
<message>
<source>Share</source>
<translation>份额</translation>
</message>
<message>
<source>Share of %1</source>
<translation>%1 的份额</translation>
</message>
<message>
<source>The packet size and delay last until a camera is switched off.</source>
<translation>包大小和延迟在相机断电前有效。</translation>
</message>
<message>
<source>The shares on %1 add up to %2 %. Frames may be lost unless that adapter is faster than the cameras.</source>
<translation>%1 上的份额合计为 %2 %。除非该网卡比相机更快，否则可能丢帧。</translation>
</message>
<message>
<source>Tune and test</source>
<translation>调整并测试</translation>
</message>
<message>
<source>Tune the link</source>
<translation>调整链路</translation>
</message>
<message>
<source>Tuning, and trying the streams…</source>
<translation>正在调整并测试数据流…</translation>
</message>
</context>
<context>
<name>camtune::LiveView</name>
<message>
<source>Live picture</source>
<translation>实时图像</translation>
</message>
</context>
<context>
<name>camtune::LostSettings</name>
<message>
<source>Its calibration differs, so it may be another unit. Calibration and defects are not put back.</source>
<translation>其校准值不同，可能是另一台设备。校准值和坏点不会恢复。</translation>
</message>
<message>
<source>Put back</source>
<translation>还原</translation>
</message>
<message>
<source>the defect table</source>
<translation>坏点表</translation>
</message>
</context>
<context>
<name>camtune::MainWindow</name>
<message>
<source>%1 (simulated)</source>
<translation>%1（模拟）</translation>
</message>
<message>
<source>&amp;About CamTune</source>
<translation>关于 CamTune(&amp;A)</translation>
</message>
<message>
<source>&amp;Actual size</source>
<translation>实际大小(&amp;A)</translation>
</message>
<message>
<source>&amp;Apply preset…</source>
<translation>应用预设(&amp;A)…</translation>
</message>
<message>
<source>&amp;Auto exposure</source>
<translation>自动曝光(&amp;A)</translation>
</message>
<message>
<source>&amp;Back up this camera…</source>
<translation>备份此相机(&amp;B)…</translation>
</message>
<message>
<source>&amp;Bayer order</source>
<translation>Bayer 排列(&amp;B)</translation>
</message>
<message>
<source>&amp;Camera</source>
<translation>相机(&amp;C)</translation>
</message>
<message>
<source>&amp;Check camera</source>
<translation>检查相机(&amp;C)</translation>
</message>
<message>
<source>&amp;Clipped pixels</source>
<translation>截断像素(&amp;C)</translation>
</message>
<message>
<source>&amp;Connect…</source>
<translation>连接(&amp;C)…</translation>
</message>
<message>
<source>&amp;Disconnect</source>
<translation>断开(&amp;D)</translation>
</message>
<message>
<source>&amp;Edit</source>
<translation>编辑(&amp;E)</translation>
</message>
<message>
<source>&amp;File</source>
<translation>文件(&amp;F)</translation>
</message>
<message>
<source>&amp;Files in the camera…</source>
<translation>相机中的文件(&amp;F)…</translation>
</message>
<message>
<source>&amp;Find a setting</source>
<translation>查找设置(&amp;F)</translation>
</message>
<message>
<source>&amp;Find defect pixels…</source>
<translation>查找坏点(&amp;F)…</translation>
</message>
<message>
<source>&amp;Fit</source>
<translation>适应(&amp;F)</translation>
</message>
<message>
<source>&amp;Grid</source>
<translation>网格(&amp;G)</translation>
</message>
<message>
<source>&amp;Help</source>
<translation>帮助(&amp;H)</translation>
</message>
<message>
<source>&amp;History…</source>
<translation>历史记录(&amp;H)…</translation>
</message>
<message>
<source>&amp;Import defects…</source>
<translation>导入坏点(&amp;I)…</translation>
</message>
<message>
<source>&amp;Light theme</source>
<translation>浅色主题(&amp;L)</translation>
</message>
<message>
<source>&amp;Live</source>
<translation>实时(&amp;L)</translation>
</message>
<message>
<source>&amp;Manual</source>
<translation>手册（英文）(&amp;M)</translation>
</message>
<message>
<source>&amp;Mark defects</source>
<translation>标记坏点(&amp;M)</translation>
</message>
<message>
<source>&amp;Next defect</source>
<translation>下一个坏点(&amp;N)</translation>
</message>
<message>
<source>&amp;Panels</source>
<translation>面板(&amp;P)</translation>
</message>
<message>
<source>&amp;Previous defect</source>
<translation>上一个坏点(&amp;P)</translation>
</message>
<message>
<source>&amp;Quit</source>
<translation>退出(&amp;Q)</translation>
</message>
<message>
<source>&amp;Raw Bayer pixels</source>
<translation>原始 Bayer 像素(&amp;R)</translation>
</message>
<message>
<source>&amp;Redo %1</source>
<translation>重做(&amp;R) %1</translation>
</message>
<message>
<source>&amp;Reset to defaults…</source>
<translation>重置为默认值(&amp;R)…</translation>
</message>
<message>
<source>&amp;Restore a backup…</source>
<translation>恢复备份(&amp;R)…</translation>
</message>
<message>
<source>&amp;Save preset…</source>
<translation>保存预设(&amp;S)…</translation>
</message>
<message>
<source>&amp;Stop</source>
<translation>停止(&amp;S)</translation>
</message>
<message>
<source>&amp;Stretch a dark picture</source>
<translation>拉伸偏暗图像(&amp;S)</translation>
</message>
<message>
<source>&amp;Tools</source>
<translation>工具(&amp;T)</translation>
</message>
<message>
<source>&amp;Trigger</source>
<translation>触发(&amp;T)</translation>
</message>
<message>
<source>&amp;Undo %1</source>
<translation>撤销(&amp;U) %1</translation>
</message>
<message>
<source>&amp;Verify defects in the picture</source>
<translation>在图像中验证坏点(&amp;V)</translation>
</message>
<message>
<source>&amp;View</source>
<translation>视图(&amp;V)</translation>
</message>
<message>
<source>&amp;Whole sensor</source>
<translation>传感器全幅(&amp;W)</translation>
</message>
<message>
<source>A white target</source>
<translation>白色目标</translation>
</message>
<message>
<source>A&amp;ssumptions…</source>
<translation>假设(&amp;S)…</translation>
</message>
<message>
<source>Add a camera…</source>
<translation>添加相机…</translation>
</message>
<message>
<source>Apply preset</source>
<translation>应用预设</translation>
</message>
<message>
<source>As the system</source>
<translation>跟随系统</translation>
</message>
<message>
<source>Automatic</source>
<translation>自动</translation>
</message>
<message>
<source>Back up</source>
<translation>备份</translation>
</message>
<message>
<source>Backups (*.toml)</source>
<translation>备份 (*.toml)</translation>
</message>
<message>
<source>Box and profil&amp;es</source>
<translation>方框和剖面(&amp;E)</translation>
</message>
<message>
<source>Calibrate</source>
<translation>校准</translation>
</message>
<message>
<source>Close this panel</source>
<translation>关闭此面板</translation>
</message>
<message>
<source>Colour chart</source>
<translation>色卡</translation>
</message>
<message>
<source>Console</source>
<translation>控制台</translation>
</message>
<message>
<source>Cop&amp;y picture</source>
<translation>复制图像(&amp;Y)</translation>
</message>
<message>
<source>Cross&amp;hair</source>
<translation>十字线(&amp;H)</translation>
</message>
<message>
<source>Ctrl+0</source>
<translation>Ctrl+0</translation>
</message>
<message>
<source>Ctrl+1</source>
<translation>Ctrl+1</translation>
</message>
<message>
<source>Ctrl+D</source>
<translation>Ctrl+D</translation>
</message>
<message>
<source>Ctrl+E</source>
<translation>Ctrl+E</translation>
</message>
<message>
<source>Ctrl+J</source>
<translation>Ctrl+J</translation>
</message>
<message>
<source>Ctrl+K</source>
<translation>Ctrl+K</translation>
</message>
<message>
<source>Ctrl+L</source>
<translation>Ctrl+L</translation>
</message>
<message>
<source>Ctrl+M</source>
<translation>Ctrl+M</translation>
</message>
<message>
<source>Ctrl+Q</source>
<translation>Ctrl+Q</translation>
</message>
<message>
<source>Ctrl+R</source>
<translation>Ctrl+R</translation>
</message>
<message>
<source>Ctrl+Shift+C</source>
<translation>Ctrl+Shift+C</translation>
</message>
<message>
<source>Ctrl+Shift+F</source>
<translation>Ctrl+Shift+F</translation>
</message>
<message>
<source>Ctrl+Shift+K</source>
<translation>Ctrl+Shift+K</translation>
</message>
<message>
<source>Ctrl+Shift+S</source>
<translation>Ctrl+Shift+S</translation>
</message>
<message>
<source>Ctrl+Shift+Z</source>
<translation>Ctrl+Shift+Z</translation>
</message>
<message>
<source>Ctrl+T</source>
<translation>Ctrl+T</translation>
</message>
<message>
<source>Defect pixels</source>
<translation>坏点</translation>
</message>
<message>
<source>Defects</source>
<translation>坏点</translation>
</message>
<message>
<source>Drag a &amp;region</source>
<translation>框选区域(&amp;R)</translation>
</message>
<message>
<source>E&amp;xport defects…</source>
<translation>导出坏点(&amp;X)…</translation>
</message>
<message>
<source>Esc leaves full screen.</source>
<translation>按 Esc 退出全屏。</translation>
</message>
<message>
<source>Export the profile</source>
<translation>导出剖面</translation>
</message>
<message>
<source>F&amp;lat field…</source>
<translation>平场(&amp;L)…</translation>
</message>
<message>
<source>F&amp;ull screen</source>
<translation>全屏(&amp;U)</translation>
</message>
<message>
<source>F5</source>
<translation>F5</translation>
</message>
<message>
<source>F6</source>
<translation>F6</translation>
</message>
<message>
<source>F7</source>
<translation>F7</translation>
</message>
<message>
<source>F8</source>
<translation>F8</translation>
</message>
<message>
<source>F9</source>
<translation>F9</translation>
</message>
<message>
<source>Find defect pixels</source>
<translation>查找坏点</translation>
</message>
<message>
<source>Flat field</source>
<translation>平场</translation>
</message>
<message>
<source>Focus</source>
<translation>清晰度</translation>
</message>
<message>
<source>Histogram and gamma</source>
<translation>直方图与伽马</translation>
</message>
<message>
<source>It sets up machine-vision cameras. It has been checked against the manuals and against its own simulators, but not on real cameras, so make a backup first.</source>
<translation>用于设置机器视觉相机。本软件已对照手册并用自带的模拟器检验，但未在真实相机上测试，因此请先备份。</translation>
</message>
<message>
<source>Its scene</source>
<translation>其场景</translation>
</message>
<message>
<source>L&amp;ine rate…</source>
<translation>行频(&amp;I)…</translation>
</message>
<message>
<source>L&amp;oad memory bank…</source>
<translation>加载存储区(&amp;O)…</translation>
</message>
<message>
<source>La&amp;nguage</source>
<translation>语言(&amp;N)</translation>
</message>
<message>
<source>Ma&amp;ke a recipe from this camera…</source>
<translation>从此相机生成配方(&amp;K)…</translation>
</message>
<message>
<source>Match to a snapshot…</source>
<translation>匹配到快照…</translation>
</message>
<message>
<source>Measure</source>
<translation>测量</translation>
</message>
<message>
<source>Measure the sensor (EMVA &amp;1288)…</source>
<translation>测量传感器 (EMVA &amp;1288)…</translation>
</message>
<message>
<source>Messages</source>
<translation>消息</translation>
</message>
<message>
<source>Metering &amp;zones</source>
<translation>测光分区(&amp;Z)</translation>
</message>
<message>
<source>Net&amp;work link…</source>
<translation>网络链路(&amp;W)…</translation>
</message>
<message>
<source>No camera</source>
<translation>无相机</translation>
</message>
<message>
<source>Presets (*.toml *.pfs *.ini *.mfs *.txt *.xml)</source>
<translation>预设 (*.toml *.pfs *.ini *.mfs *.txt *.xml)</translation>
</message>
<message>
<source>Profiles</source>
<translation>剖面</translation>
</message>
<message>
<source>Reading the camera: %1 %</source>
<translation>正在读取相机：%1 %</translation>
</message>
<message>
<source>Rec&amp;ent files</source>
<translation>最近文件(&amp;E)</translation>
</message>
<message>
<source>Recor&amp;d…</source>
<translation>录制(&amp;D)…</translation>
</message>
<message>
<source>Recording</source>
<translation>正在录制</translation>
</message>
<message>
<source>Record…</source>
<translation>录制…</translation>
</message>
<message>
<source>Redo</source>
<translation>重做</translation>
</message>
<message>
<source>Registers</source>
<translation>寄存器</translation>
</message>
<message>
<source>Rep&amp;lace a camera…</source>
<translation>更换相机(&amp;L)…</translation>
</message>
<message>
<source>Replace a camera</source>
<translation>更换相机</translation>
</message>
<message>
<source>Restore</source>
<translation>恢复</translation>
</message>
<message>
<source>Ruler</source>
<translation>标尺</translation>
</message>
<message>
<source>Run a recipe (operator's view)…</source>
<translation>运行配方（操作员视图）…</translation>
</message>
<message>
<source>S&amp;ave memory bank…</source>
<translation>保存存储区(&amp;A)…</translation>
</message>
<message>
<source>S&amp;ingle</source>
<translation>单帧(&amp;I)</translation>
</message>
<message>
<source>Save &amp;frame…</source>
<translation>保存帧(&amp;F)…</translation>
</message>
<message>
<source>Save &amp;picture as displayed…</source>
<translation>按显示效果保存图像(&amp;P)…</translation>
</message>
<message>
<source>Save preset</source>
<translation>保存预设</translation>
</message>
<message>
<source>Save preset with &amp;calibration and defects…</source>
<translation>保存含校准和坏点的预设(&amp;C)…</translation>
</message>
<message>
<source>Save serial log</source>
<translation>保存串口日志</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>已保存 %1。</translation>
</message>
<message>
<source>Search for GigE and &amp;USB cameras…</source>
<translation>搜索 GigE 和 USB 相机(&amp;U)…</translation>
</message>
<message>
<source>Serial log</source>
<translation>串口日志</translation>
</message>
<message>
<source>Set up</source>
<translation>设置</translation>
</message>
<message>
<source>Set-&amp;up report…</source>
<translation>设置报告(&amp;U)…</translation>
</message>
<message>
<source>Shift+R</source>
<translation>Shift+R</translation>
</message>
<message>
<source>Side panel</source>
<translation>侧面板</translation>
</message>
<message>
<source>Slanted edge</source>
<translation>斜边</translation>
</message>
<message>
<source>Slanted edge (MTF)</source>
<translation>斜边 (MTF)</translation>
</message>
<message>
<source>Stop recor&amp;ding</source>
<translation>停止录制(&amp;D)</translation>
</message>
<message>
<source>Store d&amp;efect table</source>
<translation>存入坏点表(&amp;E)</translation>
</message>
<message>
<source>Store in ca&amp;mera…</source>
<translation>存入相机(&amp;M)…</translation>
</message>
<message>
<source>Switch the simulator off and o&amp;n</source>
<translation>模拟器断电重启(&amp;N)</translation>
</message>
<message>
<source>Target of auto exposure…</source>
<translation>自动曝光的目标…</translation>
</message>
<message>
<source>Test a p&amp;ower cycle…</source>
<translation>测试重新上电(&amp;O)…</translation>
</message>
<message>
<source>Text (*.txt)</source>
<translation>文本 (*.txt)</translation>
</message>
<message>
<source>The language changes as soon as the work under way is finished.</source>
<translation>当前任务结束后即切换语言。</translation>
</message>
<message>
<source>The lens cap</source>
<translation>镜头盖</translation>
</message>
<message>
<source>The simulator has been switched off and on.</source>
<translation>模拟器已断电并重新上电。</translation>
</message>
<message>
<source>The simulator loo&amp;ks at</source>
<translation>模拟器对准(&amp;K)</translation>
</message>
<message>
<source>The translations are model-translated. This program links Qt Charts, and so may be passed on only under the GPL 3.0.</source>
<translation>译文由模型翻译。本程序链接了 Qt Charts，因此只能按 GPL 3.0 分发。</translation>
</message>
<message>
<source>Tone</source>
<translation>色调</translation>
</message>
<message>
<source>Tri&amp;ggers and I/O lines…</source>
<translation>触发和 I/O 线(&amp;G)…</translation>
</message>
<message>
<source>Turn the simulator's focus ring…</source>
<translation>转动模拟器的对焦环…</translation>
</message>
<message>
<source>Undo</source>
<translation>撤销</translation>
</message>
<message>
<source>White &amp;balance</source>
<translation>白平衡(&amp;B)</translation>
</message>
<message>
<source>Your name for this unit, such as its place on the line:</source>
<translation>为本机命名，例如它在产线上的位置：</translation>
</message>
<message>
<source>Zoom &amp;in</source>
<translation>放大(&amp;I)</translation>
</message>
<message>
<source>Zoom &amp;out</source>
<translation>缩小(&amp;O)</translation>
</message>
<message>
<source>connecting…</source>
<translation>正在连接…</translation>
</message>
<message>
<source>disconnecting…</source>
<translation>正在断开…</translation>
</message>
</context>
<context>
<name>camtune::MakeRecipeDialog</name>
<message>
<source>Check link, cable and data bits</source>
<translation>检查链路、线缆和数据位</translation>
</message>
<message>
<source>Check the picture's size and brightness</source>
<translation>检查图像的尺寸和亮度</translation>
</message>
<message>
<source>Find and mark hot pixels, with the lens capped</source>
<translation>盖上镜头盖，查找并标记热像素</translation>
</message>
<message>
<source>Make a recipe</source>
<translation>生成配方</translation>
</message>
<message>
<source>Measure and save…</source>
<translation>测量并保存…</translation>
</message>
<message>
<source>Name</source>
<translation>名称</translation>
</message>
<message>
<source>Prove that by switching the camera off and on</source>
<translation>通过重新上电加以验证</translation>
</message>
<message>
<source>Store in the camera, if all has passed</source>
<translation>全部合格后存储到相机</translation>
</message>
<message>
<source>Such as: Line 3, top camera</source>
<translation>例如：3 号线，顶部相机</translation>
</message>
<message>
<source>The recipe gives each unit this camera's present settings, and then does the steps below. CamTune now measures this camera, and proposes limits around what it finds. So let it see what each unit will see.</source>
<translation>配方会为每台设备赋予此相机的当前设置，然后执行以下步骤。CamTune 现在将测量此相机，并据此建议限值。请让它拍摄每台设备将要拍摄的场景。</translation>
</message>
</context>
<context>
<name>camtune::ManualView</name>
<message>
<source>%1 is a part of CamTune's source code. Open it there.</source>
<translation>%1 是 CamTune 源代码的一部分，请在源代码中打开。</translation>
</message>
<message>
<source>CamTune looked for it at %1. Install CamTune again, with its documentation.</source>
<translation>CamTune 已在 %1 查找。请连同文档一起重新安装 CamTune。</translation>
</message>
<message>
<source>This is not a page of the manual</source>
<translation>这不是手册的页面</translation>
</message>
<message>
<source>This page of the manual is missing</source>
<translation>手册的此页面缺失</translation>
</message>
</context>
<context>
<name>camtune::ManualWindow</name>
<message>
<source>Back</source>
<translation>后退</translation>
</message>
<message>
<source>CamTune manual</source>
<translation>CamTune 手册</translation>
</message>
<message>
<source>Contents</source>
<translation>目录</translation>
</message>
<message>
<source>Find next</source>
<translation>查找下一个</translation>
</message>
<message>
<source>Find on this page</source>
<translation>在本页中查找</translation>
</message>
<message>
<source>Go forward</source>
<translation>前进</translation>
</message>
<message>
<source>Manual</source>
<translation>手册</translation>
</message>
<message>
<source>Not on this page</source>
<translation>本页中没有</translation>
</message>
<message>
<source>The manual is in English only.</source>
<translation>手册仅有英文版。</translation>
</message>
</context>
<context>
<name>camtune::MeasurePanel</name>
<message>
<source>Column profile</source>
<translation>列剖面</translation>
</message>
<message>
<source>Drag a box on the picture to measure it. Click to move the profiles.</source>
<translation>在图像上框选以进行测量。单击可移动剖面位置。</translation>
</message>
<message>
<source>Max</source>
<translation>最大</translation>
</message>
<message>
<source>Mean</source>
<translation>均值</translation>
</message>
<message>
<source>Min</source>
<translation>最小</translation>
</message>
<message>
<source>Pixel value</source>
<translation>像素值</translation>
</message>
<message>
<source>Row profile</source>
<translation>行剖面</translation>
</message>
<message>
<source>Whole frame</source>
<translation>整帧</translation>
</message>
<message>
<source>x in row %1</source>
<translation>第 %1 行的 x</translation>
</message>
<message>
<source>y in column %1</source>
<translation>第 %1 列的 y</translation>
</message>
</context>
<context>
<name>camtune::NetworkForm</name>
<message>
<source>Adapter</source>
<translation>网卡</translation>
</message>
<message>
<source>Address</source>
<translation>地址</translation>
</message>
<message>
<source>Camera</source>
<translation>相机</translation>
</message>
<message>
<source>Camera's address</source>
<translation>相机地址</translation>
</message>
<message>
<source>Cameras found</source>
<translation>找到的相机</translation>
</message>
<message>
<source>Change address…</source>
<translation>更改地址…</translation>
</message>
<message>
<source>Choose a camera.</source>
<translation>请选择一台相机。</translation>
</message>
<message>
<source>Click Search to list the cameras on USB and on the networks, or type an IP address.</source>
<translation>请点击“查找”列出 USB 和网络上的相机，或输入 IP 地址。</translation>
</message>
<message>
<source>Giving the camera a free address…</source>
<translation>正在为相机分配空闲地址…</translation>
</message>
<message>
<source>In reach</source>
<translation>可访问</translation>
</message>
<message>
<source>Look for cameras. This broadcasts on every network</source>
<translation>搜索相机。将在所有网络上广播</translation>
</message>
<message>
<source>Out of reach</source>
<translation>无法访问</translation>
</message>
<message>
<source>Search</source>
<translation>查找</translation>
</message>
<message>
<source>Searching…</source>
<translation>正在查找…</translation>
</message>
<message>
<source>State</source>
<translation>状态</translation>
</message>
<message>
<source>Such as 192.168.1.10</source>
<translation>例如 192.168.1.10</translation>
</message>
<message>
<source>To make it last, use Change address in the Connect dialog.</source>
<translation>要永久保留，请使用连接对话框中的“更改地址”。</translation>
</message>
</context>
<context>
<name>camtune::NoticeArea</name>
<message>
<source>Dismiss</source>
<translation>关闭</translation>
</message>
<message>
<source>Show all messages</source>
<translation>显示所有消息</translation>
</message>
</context>
<context>
<name>camtune::NoticeHistory</name>
<message>
<source>Messages</source>
<translation>消息</translation>
</message>
<message>
<source>There has been no message so far.</source>
<translation>暂无消息。</translation>
</message>
</context>
<context>
<name>camtune::OperationRunner</name>
<message>
<source>Connect a camera first.</source>
<translation>请先连接相机。</translation>
</message>
</context>
<context>
<name>camtune::OperatorPanel</name>
<message>
<source>Done, go on</source>
<translation>已完成，继续</translation>
</message>
<message>
<source>Keep it so</source>
<translation>保持现状</translation>
</message>
<message>
<source>Leave</source>
<translation>退出</translation>
</message>
<message>
<source>Next simulated unit</source>
<translation>下一台模拟设备</translation>
</message>
<message>
<source>Open the record</source>
<translation>打开记录</translation>
</message>
<message>
<source>Operator</source>
<translation>操作员</translation>
</message>
<message>
<source>Put back</source>
<translation>还原</translation>
</message>
<message>
<source>Result</source>
<translation>结果</translation>
</message>
<message>
<source>Running…</source>
<translation>正在运行…</translation>
</message>
<message>
<source>Start</source>
<translation>开始</translation>
</message>
<message>
<source>Step</source>
<translation>步骤</translation>
</message>
<message>
<source>Steps</source>
<translation>节点</translation>
</message>
<message>
<source>Stop</source>
<translation>停止</translation>
</message>
<message>
<source>Stopped</source>
<translation>已停止</translation>
</message>
<message>
<source>This batch: %1 passed, %2 failed.</source>
<translation>本批次：%1 台合格，%2 台不合格。</translation>
</message>
<message>
<source>Type or scan its label</source>
<translation>输入或扫描其标签</translation>
</message>
<message>
<source>Unit</source>
<translation>本机</translation>
</message>
</context>
<context>
<name>camtune::OperatorView</name>
<message>
<source>A camera of this batch has the label %1 already. Give another, or click Start again to go on.</source>
<translation>本批次已有相机使用标签 %1。请换一个标签，或再次点击“开始”以继续。</translation>
</message>
<message>
<source>Connect a camera, and switch it on.</source>
<translation>请连接相机并打开电源。</translation>
</message>
<message>
<source>Ready</source>
<translation>就绪</translation>
</message>
<message>
<source>Running…</source>
<translation>正在运行…</translation>
</message>
<message>
<source>This camera tells no serial number, so it needs a label.</source>
<translation>此相机不提供序列号，因此需要标签。</translation>
</message>
<message>
<source>This seems to be still the camera %1. Connect the next one, or click Start again to go on.</source>
<translation>这似乎仍是相机 %1。请连接下一台，或再次点击“开始”以继续。</translation>
</message>
<message>
<source>To go on, put back what the run has changed.</source>
<translation>要继续，请还原本次运行所做的更改。</translation>
</message>
<message>
<source>Type or scan the unit's label, and press Enter.</source>
<translation>请输入或扫描设备标签，然后按 Enter。</translation>
</message>
<message>
<source>Waiting for a camera…</source>
<translation>正在等待相机…</translation>
</message>
<message>
<source>Waiting for the camera…</source>
<translation>正在等待相机应答…</translation>
</message>
</context>
<context>
<name>camtune::OpticsActions</name>
<message>
<source>Colour calibration</source>
<translation>色彩校准</translation>
</message>
<message>
<source>Focus ring</source>
<translation>对焦环</translation>
</message>
<message>
<source>Measure colours</source>
<translation>测量色彩</translation>
</message>
<message>
<source>Save the matrix</source>
<translation>保存矩阵</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>已保存 %1。</translation>
</message>
<message>
<source>Set the scale</source>
<translation>设置比例</translation>
</message>
<message>
<source>Set the scale…</source>
<translation>设置比例…</translation>
</message>
<message>
<source>Switch the curve off</source>
<translation>关闭曲线</translation>
</message>
<message>
<source>The lens is in focus with the slider in the middle.</source>
<translation>滑块位于中间时，镜头对焦准确。</translation>
</message>
<message>
<source>The true length of this line, in mm:</source>
<translation>此线的实际长度 (mm)：</translation>
</message>
</context>
<context>
<name>camtune::PictureActions</name>
<message>
<source>Frames (*.png *.tif *.pgm *.raw)</source>
<translation>帧 (*.png *.tif *.pgm *.raw)</translation>
</message>
<message>
<source>Pictures (*.png *.tif)</source>
<translation>图像 (*.png *.tif)</translation>
</message>
<message>
<source>Recorded into %1.</source>
<translation>已录制到 %1。</translation>
</message>
<message>
<source>Recording: %1 of %2 frames, %3 lost.</source>
<translation>正在录制：%1/%2 帧，丢失 %3 帧。</translation>
</message>
<message>
<source>Save frame</source>
<translation>保存帧</translation>
</message>
<message>
<source>Save picture</source>
<translation>保存图像</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>已保存 %1。</translation>
</message>
<message>
<source>Stop recording</source>
<translation>停止录制</translation>
</message>
<message>
<source>The picture is on the clipboard.</source>
<translation>图像已复制到剪贴板。</translation>
</message>
</context>
<context>
<name>camtune::PictureAdviser</name>
<message>
<source>Choose a source…</source>
<translation>选择图像源…</translation>
</message>
<message>
<source>No picture source is chosen. Every setting works without one.</source>
<translation>未选择图像源。没有图像源也可使用所有设置。</translation>
</message>
<message>
<source>No picture source.</source>
<translation>没有图像源。</translation>
</message>
<message>
<source>Send a trigger</source>
<translation>发送触发</translation>
</message>
<message>
<source>Start the live picture</source>
<translation>启动实时图像</translation>
</message>
<message>
<source>The picture is stopped.</source>
<translation>图像已停止。</translation>
</message>
<message>
<source>Waiting for a trigger…</source>
<translation>正在等待触发…</translation>
</message>
<message>
<source>Waiting for the first frame…</source>
<translation>正在等待第一帧…</translation>
</message>
</context>
<context>
<name>camtune::ProfilePlot</name>
<message>
<source>From %1 to %2</source>
<translation>从 %1 到 %2</translation>
</message>
<message>
<source>Line profile</source>
<translation>行剖面</translation>
</message>
<message>
<source>Mean</source>
<translation>均值</translation>
</message>
<message>
<source>Minimum and maximum</source>
<translation>最小值和最大值</translation>
</message>
<message>
<source>Pixel</source>
<translation>像素</translation>
</message>
<message>
<source>Pixel %1: %2</source>
<translation>像素 %1：%2</translation>
</message>
<message>
<source>Pixel value</source>
<translation>像素值</translation>
</message>
<message>
<source>Reference</source>
<translation>参考</translation>
</message>
<message>
<source>The wheel zooms, a drag pans, and a double click shows the whole line.</source>
<translation>滚轮缩放，拖动平移，双击显示整行。</translation>
</message>
</context>
<context>
<name>camtune::RecipeActions</name>
<message>
<source>Close</source>
<translation>关闭</translation>
</message>
<message>
<source>Make a recipe</source>
<translation>生成配方</translation>
</message>
<message>
<source>Open the operator's view</source>
<translation>打开操作员视图</translation>
</message>
<message>
<source>Recipes (*.toml)</source>
<translation>配方 (*.toml)</translation>
</message>
<message>
<source>Run a recipe</source>
<translation>运行配方</translation>
</message>
<message>
<source>These limits are proposed. You can change them in that file.</source>
<translation>建议使用以下限值。可在该文件中修改。</translation>
</message>
</context>
<context>
<name>camtune::RecordDialog</name>
<message>
<source>Each frame is a lossless TIFF. That is %1 in all.</source>
<translation>每帧保存为无损 TIFF，共计 %1。</translation>
</message>
<message>
<source>Folder</source>
<translation>文件夹</translation>
</message>
<message>
<source>Frames</source>
<translation>帧数</translation>
</message>
<message>
<source>Record</source>
<translation>录制</translation>
</message>
</context>
<context>
<name>camtune::RegionTool</name>
<message>
<source>%1 fps</source>
<translation>%1 fps</translation>
</message>
<message>
<source>%1 × %2 at %3</source>
<translation>%1 × %2，位于 %3</translation>
</message>
<message>
<source>Region</source>
<translation>区域</translation>
</message>
<message>
<source>Whole sensor</source>
<translation>传感器全幅</translation>
</message>
</context>
<context>
<name>camtune::RegisterView</name>
<message>
<source>Allow editing</source>
<translation>允许编辑</translation>
</message>
<message>
<source>Bits</source>
<translation>位</translation>
</message>
<message>
<source>Double-click a row to change its value.</source>
<translation>双击某行可更改其值。</translation>
</message>
<message>
<source>Edit registers directly?</source>
<translation>直接编辑寄存器？</translation>
</message>
<message>
<source>Editing needs the Guru level.</source>
<translation>编辑需要“大师”级别。</translation>
</message>
<message>
<source>Hex</source>
<translation>Hex</translation>
</message>
<message>
<source>Meaning</source>
<translation>含义</translation>
</message>
<message>
<source>Power-on</source>
<translation>上电值</translation>
</message>
<message>
<source>Register</source>
<translation>寄存器</translation>
</message>
<message>
<source>Registers</source>
<translation>寄存器</translation>
</message>
<message>
<source>This camera has no registers to show.</source>
<translation>此相机没有可显示的寄存器。</translation>
</message>
<message>
<source>You can then change calibration, and bits whose meaning is not known. Forbidden states are still refused, and every edit can be undone.</source>
<translation>之后即可更改校准值及含义未知的位。禁止的状态仍会被拒绝，每次编辑均可撤销。</translation>
</message>
</context>
<context>
<name>camtune::ReplacementActions</name>
<message>
<source>Backups and presets (*.toml *.pfs)</source>
<translation>备份和预设 (*.toml *.pfs)</translation>
</message>
<message>
<source>Match</source>
<translation>匹配</translation>
</message>
<message>
<source>Replace a camera</source>
<translation>更换相机</translation>
</message>
<message>
<source>Replace a camera…</source>
<translation>更换相机…</translation>
</message>
<message>
<source>The settings of the one before are saved in %1.</source>
<translation>上一台相机的设置已保存到 %1。</translation>
</message>
<message>
<source>This camera has another defect table than before, so it is taken for another unit. Nothing is put back.</source>
<translation>此相机的坏点表与之前不同，因此视为另一台设备。不会恢复任何设置。</translation>
</message>
<message>
<source>This camera has another serial number than before. Nothing is put back.</source>
<translation>此相机的序列号与之前不同。不会恢复任何设置。</translation>
</message>
</context>
<context>
<name>camtune::ReplacementPanel</name>
<message>
<source>Aim and focus until the live picture covers the old one.</source>
<translation>调整朝向和对焦，直到实时图像与旧图像重合。</translation>
</message>
<message>
<source>Find defects…</source>
<translation>查找坏点…</translation>
</message>
<message>
<source>How strongly the old picture shows</source>
<translation>旧图像的显示强度</translation>
</message>
<message>
<source>Make it as bright as the old picture.</source>
<translation>使亮度与旧图像一致。</translation>
</message>
<message>
<source>Make the camera start with these settings.</source>
<translation>让相机以这些设置启动。</translation>
</message>
<message>
<source>Mark this unit's own defect pixels.</source>
<translation>标记本机自己的坏点。</translation>
</message>
<message>
<source>Match brightness</source>
<translation>匹配亮度</translation>
</message>
<message>
<source>No old picture was kept, so aim and focus by eye.</source>
<translation>未保留旧图像，请目视调整朝向和对焦。</translation>
</message>
<message>
<source>Store and finish…</source>
<translation>存储并完成…</translation>
</message>
<message>
<source>This camera keeps no settings while it is off.</source>
<translation>此相机断电后不保留设置。</translation>
</message>
</context>
<context>
<name>camtune::ReportDialog</name>
<message>
<source>Notes</source>
<translation>备注</translation>
</message>
<message>
<source>Save…</source>
<translation>保存…</translation>
</message>
<message>
<source>Set-up report</source>
<translation>设置报告</translation>
</message>
<message>
<source>Such as its place on the line</source>
<translation>例如它在产线上的位置</translation>
</message>
<message>
<source>The camera has not been checked. Run Tools &gt; Check camera first to have the result in the report.</source>
<translation>尚未检查相机。如需在报告中包含检查结果，请先运行“工具 &gt; 检查相机”。</translation>
</message>
<message>
<source>To have it say that the settings survive a power cycle, run Tools &gt; Test a power cycle first.</source>
<translation>若要在报告中注明设置在重新上电后得以保留，请先运行 工具 &gt; 测试重新上电。</translation>
</message>
<message>
<source>Unit</source>
<translation>本机</translation>
</message>
</context>
<context>
<name>camtune::SearchModel</name>
<message>
<source>Find defect pixels</source>
<translation>查找坏点</translation>
</message>
</context>
<context>
<name>camtune::SearchPanel</name>
<message>
<source>Already marked</source>
<translation>已标记</translation>
</message>
<message>
<source>Candidates</source>
<translation>候选坏点</translation>
</message>
<message>
<source>Cap the lens. Keep the exposure and gain that the camera will work with.</source>
<translation>请盖上镜头盖，并保持相机实际工作时的曝光和增益。</translation>
</message>
<message>
<source>Close</source>
<translation>关闭</translation>
</message>
<message>
<source>Correction and gamma are off during the search, and every setting is put back.</source>
<translation>查找期间会关闭校正和伽马，结束后还原所有设置。</translation>
</message>
<message>
<source>Dead pixels</source>
<translation>死点</translation>
</message>
<message>
<source>Deviation from the neighbours (σ)</source>
<translation>与相邻像素的偏差 (σ)</translation>
</message>
<message>
<source>Found: %1. Frames averaged: %2.</source>
<translation>找到 %1 个。平均帧数：%2。</translation>
</message>
<message>
<source>Frames</source>
<translation>帧数</translation>
</message>
<message>
<source>Frames to average</source>
<translation>平均帧数</translation>
</message>
<message>
<source>Free slots: %1.</source>
<translation>空闲槽位：%1。</translation>
</message>
<message>
<source>Histogram of deviations</source>
<translation>偏差直方图</translation>
</message>
<message>
<source>Hot pixels</source>
<translation>亮点</translation>
</message>
<message>
<source>In a cluster</source>
<translation>成簇</translation>
</message>
<message>
<source>Mark %1</source>
<translation>标记 %1 个</translation>
</message>
<message>
<source>No free slot</source>
<translation>无空闲槽位</translation>
</message>
<message>
<source>Note</source>
<translation>备注</translation>
</message>
<message>
<source>Only the region of %1 × %2 pixels was searched.</source>
<translation>仅查找了 %1 × %2 像素的区域。</translation>
</message>
<message>
<source>Pixels</source>
<translation>像素数</translation>
</message>
<message>
<source>Pixels that are too bright in the dark</source>
<translation>在黑暗中过亮的像素</translation>
</message>
<message>
<source>Pixels that are too dark in even light</source>
<translation>在均匀光照下过暗的像素</translation>
</message>
<message>
<source>Position</source>
<translation>位置</translation>
</message>
<message>
<source>Search</source>
<translation>查找</translation>
</message>
<message>
<source>Search the whole sensor</source>
<translation>查找整个传感器</translation>
</message>
<message>
<source>Show the camera an even, defocused surface, exposed to about half of full scale.</source>
<translation>请将相机对准均匀的表面并使其离焦，曝光至约满量程的一半。</translation>
</message>
<message>
<source>Stop</source>
<translation>停止</translation>
</message>
<message>
<source>Strength</source>
<translation>强度</translation>
</message>
<message>
<source>The camera's table is still being read.</source>
<translation>仍在读取相机的坏点表。</translation>
</message>
<message>
<source>The region is widened for the search, and put back afterwards.</source>
<translation>查找时会扩大区域，结束后还原。</translation>
</message>
<message>
<source>Threshold</source>
<translation>阈值</translation>
</message>
<message>
<source>Threshold %1 σ</source>
<translation>阈值 %1 σ</translation>
</message>
<message>
<source>With the simulator, you need not prepare the lens or the light.</source>
<translation>使用模拟器时，无需准备镜头和光照。</translation>
</message>
</context>
<context>
<name>camtune::SensorActions</name>
<message>
<source>A measurement needs a camera whose exposure time can be set, and its own frames. A saved series can be opened without one.</source>
<translation>测量需要可设置曝光时间的相机及其自身的帧。没有相机也可以打开已保存的测量序列。</translation>
</message>
<message>
<source>EMVA 1288 descriptors (*.txt)</source>
<translation>EMVA 1288 描述文件 (*.txt)</translation>
</message>
<message>
<source>Looking for the exposure that saturates the sensor. Keep the light even and steady.</source>
<translation>正在查找使传感器饱和的曝光。请保持光线均匀、稳定。</translation>
</message>
<message>
<source>Measure the sensor</source>
<translation>测量传感器</translation>
</message>
<message>
<source>Measuring. Leave the lens and the light as they are.</source>
<translation>正在测量。请保持镜头和光线不变。</translation>
</message>
<message>
<source>Open a series</source>
<translation>打开测量序列</translation>
</message>
<message>
<source>Reading the images…</source>
<translation>正在读取图像…</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>已保存 %1。</translation>
</message>
<message>
<source>Sensor measurement</source>
<translation>传感器测量</translation>
</message>
</context>
<context>
<name>camtune::SensorDialog</name>
<message>
<source>1. Light the sensor evenly and steadily, and press Start.
2. Cover the lens when you are asked to.
3. Uncover it when you are asked to.</source>
<translation>1. 用均匀、稳定的光照射传感器，然后按“开始”。
2. 出现提示时盖上镜头。
3. 出现提示时取下镜头盖。</translation>
</message>
<message>
<source>Connect…</source>
<translation>连接…</translation>
</message>
<message>
<source>Exposure steps</source>
<translation>曝光级数</translation>
</message>
<message>
<source>It measures the box of the Profiles tool, or else 640 × 480 pixels in the middle. Gamma, automatic modes and corrections are off meanwhile, and are put back.</source>
<translation>测量“剖面”工具的方框，若无则测量中央的 640 × 480 像素。期间伽马、自动模式和校正会关闭，之后恢复。</translation>
</message>
<message>
<source>Measure again</source>
<translation>重新测量</translation>
</message>
<message>
<source>Measure the sensor</source>
<translation>测量传感器</translation>
</message>
<message>
<source>Only for a calibrated light. It gives the quantum efficiency.</source>
<translation>仅用于已校准的光源，可得出量子效率。</translation>
</message>
<message>
<source>Open a series…</source>
<translation>打开测量序列…</translation>
</message>
<message>
<source>Photons per pixel and ms</source>
<translation>每像素每毫秒光子数</translation>
</message>
<message>
<source>Save in</source>
<translation>保存位置</translation>
</message>
<message>
<source>Save report…</source>
<translation>保存报告…</translation>
</message>
<message>
<source>Start</source>
<translation>开始</translation>
</message>
<message>
<source>Stop</source>
<translation>停止</translation>
</message>
<message>
<source>The simulated camera gets even light, and covers its own lens.</source>
<translation>模拟相机会获得均匀光照，并自行盖上镜头。</translation>
</message>
<message>
<source>The standard asks for at least 50.</source>
<translation>标准要求至少 50 级。</translation>
</message>
</context>
<context>
<name>camtune::SerialLog</name>
<message>
<source>Meaning</source>
<translation>含义</translation>
</message>
<message>
<source>Received</source>
<translation>接收</translation>
</message>
<message>
<source>Sent</source>
<translation>发送</translation>
</message>
<message>
<source>Time</source>
<translation>时间</translation>
</message>
</context>
<context>
<name>camtune::SerialLogView</name>
<message>
<source>Clear</source>
<translation>清空</translation>
</message>
<message>
<source>Everything</source>
<translation>全部</translation>
</message>
<message>
<source>Failures</source>
<translation>失败</translation>
</message>
<message>
<source>Filter</source>
<translation>筛选</translation>
</message>
<message>
<source>Kinds of entry</source>
<translation>条目类型</translation>
</message>
<message>
<source>No entry matches.</source>
<translation>没有匹配的条目。</translation>
</message>
<message>
<source>Save…</source>
<translation>保存…</translation>
</message>
<message>
<source>Serial log</source>
<translation>串口日志</translation>
</message>
<message>
<source>Show all entries</source>
<translation>显示所有条目</translation>
</message>
<message>
<source>Writes and failures</source>
<translation>写入和失败</translation>
</message>
</context>
<context>
<name>camtune::SetUpActions</name>
<message>
<source>Auto exposure</source>
<translation>自动曝光</translation>
</message>
<message>
<source>Check camera</source>
<translation>检查相机</translation>
</message>
<message>
<source>Match</source>
<translation>匹配</translation>
</message>
<message>
<source>Match to a snapshot</source>
<translation>匹配到快照</translation>
</message>
<message>
<source>Set-up report</source>
<translation>设置报告</translation>
</message>
<message>
<source>Snapshots (*.png *.tif *.tiff *.pgm *.raw)</source>
<translation>快照 (*.png *.tif *.tiff *.pgm *.raw)</translation>
</message>
<message>
<source>Switch to timed</source>
<translation>切换为定时</translation>
</message>
<message>
<source>Test a power cycle</source>
<translation>测试重新上电</translation>
</message>
<message>
<source>The exposure is off or automatic. Switch it to timed?</source>
<translation>曝光已关闭或为自动。切换为定时吗？</translation>
</message>
<message>
<source>The mean level that it aims at, in percent of full scale:</source>
<translation>目标平均电平（满量程的百分比）：</translation>
</message>
<message>
<source>White balance</source>
<translation>白平衡</translation>
</message>
</context>
<context>
<name>camtune::SourceForm</name>
<message>
<source>%1 does not exist.</source>
<translation>%1 不存在。</translation>
</message>
<message>
<source>A .raw file does not say what it holds. Give its pixel format and its size.</source>
<translation>.raw 文件不包含内容说明。请指定像素格式和尺寸。</translation>
</message>
<message>
<source>A picture, a video, or a folder of pictures</source>
<translation>图像、视频或图像文件夹</translation>
</message>
<message>
<source>A picture, or a folder of pictures</source>
<translation>一张图片或一个图片文件夹</translation>
</message>
<message>
<source>All files (*)</source>
<translation>所有文件 (*)</translation>
</message>
<message>
<source>As the file says</source>
<translation>以文件为准</translation>
</message>
<message>
<source>At the bottom of 16 (low)</source>
<translation>16 位中的低位 (low)</translation>
</message>
<message>
<source>At the top of 16 (high)</source>
<translation>16 位中的高位 (high)</translation>
</message>
<message>
<source>Bit alignment</source>
<translation>位对齐</translation>
</message>
<message>
<source>Browse…</source>
<translation>浏览…</translation>
</message>
<message>
<source>Bytes per row</source>
<translation>每行字节数</translation>
</message>
<message>
<source>Camera number</source>
<translation>相机编号</translation>
</message>
<message>
<source>Choose the device that the pictures come from.</source>
<translation>请选择提供图像的设备。</translation>
</message>
<message>
<source>Choose the file or folder that holds the pictures.</source>
<translation>请选择图像所在的文件或文件夹。</translation>
</message>
<message>
<source>Device</source>
<translation>设备</translation>
</message>
<message>
<source>File</source>
<translation>文件</translation>
</message>
<message>
<source>File or folder</source>
<translation>文件或文件夹</translation>
</message>
<message>
<source>File, folder or video</source>
<translation>文件、文件夹或视频</translation>
</message>
<message>
<source>Folder…</source>
<translation>文件夹…</translation>
</message>
<message>
<source>For a .raw file, such as 1920x1080</source>
<translation>用于 .raw 文件，如 1920x1080</translation>
</message>
<message>
<source>Frame grabber (GenTL)</source>
<translation>采集卡 (GenTL)</translation>
</message>
<message>
<source>GenTL producer</source>
<translation>GenTL Producer</translation>
</message>
<message>
<source>GigE or USB3 Vision camera</source>
<translation>GigE 或 USB3 Vision 相机</translation>
</message>
<message>
<source>Grabber profile</source>
<translation>采集卡配置</translation>
</message>
<message>
<source>Images and videos (*.png *.tif *.tiff *.pgm *.ppm *.bmp *.jpg *.jpeg *.raw *.avi *.mp4 *.mkv *.mov)</source>
<translation>图像和视频 (*.png *.tif *.tiff *.pgm *.ppm *.bmp *.jpg *.jpeg *.raw *.avi *.mp4 *.mkv *.mov)</translation>
</message>
<message>
<source>Look again</source>
<translation>重新查找</translation>
</message>
<message>
<source>No maker's GenTL producer was found. It is a file ending in .cti that comes with the maker's driver. Install the driver, then browse for that file.</source>
<translation>未找到厂商的 GenTL Producer。它是厂商驱动附带的 .cti 文件。请安装驱动，然后通过“浏览”选择该文件。</translation>
</message>
<message>
<source>No padding</source>
<translation>无填充</translation>
</message>
<message>
<source>No video device was found. Plug it in and click Look again.</source>
<translation>未找到视频设备。请插入设备并点击“重新查找”。</translation>
</message>
<message>
<source>None: settings only</source>
<translation>无：仅设置</translation>
</message>
<message>
<source>Picture</source>
<translation>图像</translation>
</message>
<message>
<source>Pixel format</source>
<translation>像素格式</translation>
</message>
<message>
<source>Scene</source>
<translation>场景</translation>
</message>
<message>
<source>Set the pixel format myself</source>
<translation>自行指定像素格式</translation>
</message>
<message>
<source>Simulator</source>
<translation>模拟器</translation>
</message>
<message>
<source>Size</source>
<translation>尺寸</translation>
</message>
<message>
<source>Test chart</source>
<translation>测试图卡</translation>
</message>
<message>
<source>The maker's .cti file</source>
<translation>厂商的 .cti 文件</translation>
</message>
<message>
<source>The one that fits the grabber</source>
<translation>自动匹配采集卡</translation>
</message>
<message>
<source>Video device (V4L2)</source>
<translation>视频设备 (V4L2)</translation>
</message>
<message>
<source>Which of the producer's cameras to use. The first is 0.</source>
<translation>使用该 Producer 的哪台相机。第一台为 0。</translation>
</message>
<message>
<source>You can change settings, but will see no picture. To see one, choose where it comes from.</source>
<translation>可以更改设置，但看不到图像。要查看图像，请选择其来源。</translation>
</message>
</context>
<context>
<name>camtune::StatusLine</name>
<message>
<source>%1 baud</source>
<translation>%1 波特</translation>
</message>
<message>
<source>%1 fps received, %2 drawn, %3 lost</source>
<translation>接收 %1 fps，显示 %2，丢帧 %3</translation>
</message>
<message>
<source>%1 lines/s received, %2 frames lost</source>
<translation>接收 %1 行/s，丢失 %2 帧</translation>
</message>
<message>
<source>Camera up to %1 fps</source>
<translation>相机最高 %1 fps</translation>
</message>
<message>
<source>Camera up to %1 lines/s</source>
<translation>相机最高 %1 行/s</translation>
</message>
<message>
<source>Cancel</source>
<translation>取消</translation>
</message>
<message>
<source>Pixel %1, %2</source>
<translation>像素 %1, %2</translation>
</message>
<message>
<source>Stopped</source>
<translation>已停止</translation>
</message>
<message>
<source>packets: %1 lost, %2 resent</source>
<translation>包：丢失 %1，重发 %2</translation>
</message>
<message>
<source>sensor %1, %2</source>
<translation>传感器 %1, %2</translation>
</message>
</context>
<context>
<name>camtune::StepTable</name>
<message>
<source>Gamma steps</source>
<translation>伽马节点</translation>
</message>
<message>
<source>Step %1</source>
<translation>节点 %1</translation>
</message>
<message>
<source>The steps are the outputs, from 0 to %1, for evenly spaced inputs from %2 % to %3 %.</source>
<translation>各节点是 %2 % 至 %3 % 之间等间距输入的输出，范围为 0 到 %1。</translation>
</message>
</context>
<context>
<name>camtune::StorageActions</name>
<message>
<source>%1 changes these settings.</source>
<translation>%1 将更改以下设置。</translation>
</message>
<message>
<source>%1 holds the present settings already.</source>
<translation>%1 已包含当前设置。</translation>
</message>
<message>
<source>A backup is saved first.</source>
<translation>会先保存一份备份。</translation>
</message>
<message>
<source>A reset changes these settings. Calibration and defects stay as they are.</source>
<translation>重置将更改以下设置。校准和坏点保持不变。</translation>
</message>
<message>
<source>After storing</source>
<translation>存储后</translation>
</message>
<message>
<source>Apply</source>
<translation>应用</translation>
</message>
<message>
<source>Apply preset</source>
<translation>应用预设</translation>
</message>
<message>
<source>At power-on</source>
<translation>上电时</translation>
</message>
<message>
<source>Back up</source>
<translation>备份</translation>
</message>
<message>
<source>CamTune cannot tell what this camera starts with. Storing makes it start with the present settings.</source>
<translation>CamTune 无法得知此相机启动时的设置。存入后相机将以当前设置启动。</translation>
</message>
<message>
<source>CamTune is still working on the camera.</source>
<translation>CamTune 仍在对相机执行任务。</translation>
</message>
<message>
<source>Changes to make</source>
<translation>将要进行的更改</translation>
</message>
<message>
<source>Compare</source>
<translation>比较</translation>
</message>
<message>
<source>Correction is off, so the camera does not correct the marked pixels. Tick Correction under Defect pixels, and store the settings.</source>
<translation>校正已关闭，因此相机不会校正已标记的像素。请在“坏点”下勾选“校正”，然后存入设置。</translation>
</message>
<message>
<source>If you stop it now, the job is left unfinished.</source>
<translation>如果现在停止，任务将无法完成。</translation>
</message>
<message>
<source>In %1</source>
<translation>%1 中</translation>
</message>
<message>
<source>It replaces the live and power-on settings, the calibration and the defects.</source>
<translation>这将替换当前设置、上电设置、校准和坏点。</translation>
</message>
<message>
<source>Keep it so</source>
<translation>保持现状</translation>
</message>
<message>
<source>Label: %1
Made: %2</source>
<translation>名称：%1
创建时间：%2</translation>
</message>
<message>
<source>Leave all the same</source>
<translation>仍然离开</translation>
</message>
<message>
<source>Leave it out</source>
<translation>不包含</translation>
</message>
<message>
<source>Leave unstored</source>
<translation>不存入</translation>
</message>
<message>
<source>Leave without them</source>
<translation>不还原并离开</translation>
</message>
<message>
<source>Load memory bank</source>
<translation>加载存储区</translation>
</message>
<message>
<source>No change is known since the camera's settings were last stored. Storing makes it start with the present settings.</source>
<translation>自上次存入以来没有已知的更改。存入后相机将以当前设置启动。</translation>
</message>
<message>
<source>Once you leave, CamTune no longer knows them.</source>
<translation>离开后 CamTune 将不再记得这些设置。</translation>
</message>
<message>
<source>Presets (*.toml)</source>
<translation>预设 (*.toml)</translation>
</message>
<message>
<source>Put back</source>
<translation>还原</translation>
</message>
<message>
<source>Put back what an unfinished job has changed?</source>
<translation>要还原未完成的任务所做的更改吗？</translation>
</message>
<message>
<source>Put back, then save</source>
<translation>先还原再保存</translation>
</message>
<message>
<source>Put back, then store</source>
<translation>先还原再存入</translation>
</message>
<message>
<source>Read the user set</source>
<translation>读取用户设置组</translation>
</message>
<message>
<source>Reading %1…</source>
<translation>正在读取 %1…</translation>
</message>
<message>
<source>Replace it</source>
<translation>覆盖</translation>
</message>
<message>
<source>Replace this backup?</source>
<translation>要覆盖此备份吗？</translation>
</message>
<message>
<source>Reset</source>
<translation>重置</translation>
</message>
<message>
<source>Reset to defaults</source>
<translation>重置为默认值</translation>
</message>
<message>
<source>Reset to the defaults?</source>
<translation>重置为默认值？</translation>
</message>
<message>
<source>Restore</source>
<translation>恢复</translation>
</message>
<message>
<source>Restore anyway</source>
<translation>仍然恢复</translation>
</message>
<message>
<source>Restore the backup of what may be another unit?</source>
<translation>此备份可能来自另一台相机，是否恢复？</translation>
</message>
<message>
<source>Restore this backup?</source>
<translation>恢复此备份？</translation>
</message>
<message>
<source>Save as a preset…</source>
<translation>另存为预设…</translation>
</message>
<message>
<source>Save memory bank</source>
<translation>保存存储区</translation>
</message>
<message>
<source>Save preset</source>
<translation>保存预设</translation>
</message>
<message>
<source>Save without them</source>
<translation>不还原，直接保存</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>已保存 %1。</translation>
</message>
<message>
<source>Some settings are not stored in the camera.</source>
<translation>部分设置尚未存入相机。</translation>
</message>
<message>
<source>Stop it</source>
<translation>停止任务</translation>
</message>
<message>
<source>Store</source>
<translation>存入</translation>
</message>
<message>
<source>Store defect table</source>
<translation>存入坏点表</translation>
</message>
<message>
<source>Store first…</source>
<translation>先存入…</translation>
</message>
<message>
<source>Store in the camera</source>
<translation>存入相机</translation>
</message>
<message>
<source>Store it too</source>
<translation>一并存入</translation>
</message>
<message>
<source>Store the changed calibration too?</source>
<translation>将更改过的校准一并存入？</translation>
</message>
<message>
<source>Store without them</source>
<translation>不还原，直接存入</translation>
</message>
<message>
<source>Storing changes what the camera starts with at power-on.</source>
<translation>存入将改变相机上电时的设置。</translation>
</message>
<message>
<source>Storing overwrites %1. CamTune cannot read what that holds now, so no backup can bring it back.</source>
<translation>存入将覆盖 %1。CamTune 无法读取其当前内容，因此任何备份都无法将其恢复。</translation>
</message>
<message>
<source>Storing overwrites these settings in %1.</source>
<translation>存储将覆盖 %1 中的这些设置。</translation>
</message>
<message>
<source>Storing would make that permanent.</source>
<translation>存入相机会使这些更改永久生效。</translation>
</message>
<message>
<source>The bank to load. It replaces every setting, and can switch the camera's port.</source>
<translation>要加载的存储区。它将替换所有设置，并可能切换相机的端口。</translation>
</message>
<message>
<source>The bank to overwrite. Bank %1 is loaded at power-on.</source>
<translation>要覆盖的存储区。上电时加载存储区 %1。</translation>
</message>
<message>
<source>The camera already has these settings.</source>
<translation>相机已是这些设置。</translation>
</message>
<message>
<source>The camera does not answer, so these are the settings that CamTune last knew.</source>
<translation>相机没有应答，因此这些是 CamTune 最后已知的设置。</translation>
</message>
<message>
<source>The camera does not answer, so they cannot be stored now. A preset keeps them for later.</source>
<translation>相机没有响应，现在无法存入。可存为预设以备后用。</translation>
</message>
<message>
<source>The camera has lost settings that are not put back yet.</source>
<translation>相机丢失的设置尚未还原。</translation>
</message>
<message>
<source>The camera keeps them only until it is switched off.</source>
<translation>相机断电后这些设置将丢失。</translation>
</message>
<message>
<source>The camera starts with this set.</source>
<translation>相机以此设置组启动。</translation>
</message>
<message>
<source>The camera will then start with this set.</source>
<translation>此后相机将以此设置组启动。</translation>
</message>
<message>
<source>The defect table is stored too, if it has been changed.</source>
<translation>坏点表如有更改也会一并存入。</translation>
</message>
<message>
<source>The factory adjusted it for this unit.</source>
<translation>出厂时已针对本机调校。</translation>
</message>
<message>
<source>The preset would hold this unit's calibration or defect pixels, so apply it to this unit only.</source>
<translation>该预设将包含这台相机的校准或坏点，请只应用于这台相机。</translation>
</message>
<message>
<source>The settings are stored, with a warning.</source>
<translation>设置已存入，但有警告。</translation>
</message>
<message>
<source>This loads the camera's default set. The defect table is kept.</source>
<translation>这将加载相机的默认设置组。坏点表会保留。</translation>
</message>
<message>
<source>This loads the factory's memory bank, which can switch the camera to its other port. Calibration is kept.</source>
<translation>这将加载出厂存储区，可能使相机切换到另一个端口。校准保持不变。</translation>
</message>
<message>
<source>User set to overwrite</source>
<translation>要覆盖的用户设置组</translation>
</message>
</context>
<context>
<name>camtune::Text</name>
<message>
<source>"%1" can be read in two ways. Type %2 or %3, whichever you mean.</source>
<translation>“%1”有两种理解。请按您的本意输入 %2 或 %3。</translation>
</message>
<message>
<source>"%1" cannot be a name. Use letters, digits and underscores.</source>
<translation>“%1”不能用作名称。请使用字母、数字和下划线。</translation>
</message>
<message>
<source>"%1" cannot stand in a flat-field table.</source>
<translation>“%1”不能出现在平场表中。</translation>
</message>
<message>
<source>"%1" does not name a library. Write its path, and #1 after it for its second device.</source>
<translation>“%1”未指定库。请写出库的路径；若要使用其第二个设备，在路径后加 #1。</translation>
</message>
<message>
<source>"%1" gives the coordinates in another unit. Convert them to pixels.</source>
<translation>“%1”表明坐标使用其他单位。请换算为像素。</translation>
</message>
<message>
<source>"%1" has no value. Write NAME=VALUE, with no spaces around the sign.</source>
<translation>“%1”没有值。请写成 NAME=VALUE，等号两侧不要有空格。</translation>
</message>
<message>
<source>"%1" is forbidden by the pattern %2. Change the one or the other.</source>
<translation>“%1”被模式 %2 禁止。请修改其中之一。</translation>
</message>
<message>
<source>"%1" is missing or wrong</source>
<translation>“%1”缺失或有误</translation>
</message>
<message>
<source>"%1" is missing or wrong. A JSON list holds "Bad pixels", each with "Pixel": [x, y], as areaDetector writes them.</source>
<translation>"%1" 缺失或有误。JSON 列表应按 areaDetector 的格式包含 "Bad pixels"，每项带有 "Pixel": [x, y]。</translation>
</message>
<message>
<source>"%1" is no IPv4 address of this computer. Try 127.0.0.1.</source>
<translation>“%1”不是本机的 IPv4 地址。请尝试 127.0.0.1。</translation>
</message>
<message>
<source>"%1" is no address with a subnet. Write it as in 192.168.1.20/24.</source>
<translation>“%1”不是带子网的地址。请写成 192.168.1.20/24 的形式。</translation>
</message>
<message>
<source>"%1" is no command that a step can do.</source>
<translation>“%1”不是步骤可执行的命令。</translation>
</message>
<message>
<source>"%1" is no gateway. Write it as in 192.168.1.1.</source>
<translation>“%1”不是网关。请写成 192.168.1.1 的形式。</translation>
</message>
<message>
<source>"%1" is no hexadecimal address that fits command_form.</source>
<translation>“%1”不是符合 command_form 的十六进制地址。</translation>
</message>
<message>
<source>"%1" is not a Bayer order. There are: %2.</source>
<translation>“%1”不是 Bayer 排列。可选：%2。</translation>
</message>
<message>
<source>"%1" is not a box. Write it as in 100,200,640x480.</source>
<translation>“%1”不是矩形框。格式示例：100,200,640x480。</translation>
</message>
<message>
<source>"%1" is not a camera's address. Write it as in aravis:192.0.2.7 or aravis:usb:GUID.</source>
<translation>“%1”不是相机地址。格式示例：aravis:192.0.2.7 或 aravis:usb:GUID。</translation>
</message>
<message>
<source>"%1" is not a coordinate. Write a whole number without separators.</source>
<translation>“%1”不是坐标。请写不带分隔符的整数。</translation>
</message>
<message>
<source>"%1" is not a hexadecimal value of a register.</source>
<translation>“%1”不是有效的十六进制寄存器值。</translation>
</message>
<message>
<source>"%1" is not a number from 0 to 1e15.</source>
<translation>“%1”不是 0 到 1e15 之间的数。</translation>
</message>
<message>
<source>"%1" is not a number.</source>
<translation>“%1”不是数字。</translation>
</message>
<message>
<source>"%1" is not a pixel. Write two whole numbers, as in 1000,600.</source>
<translation>“%1”不是像素坐标。请写两个整数，如 1000,600。</translation>
</message>
<message>
<source>"%1" is not a server's address. Write it as in tcp:192.0.2.7:4001.</source>
<translation>“%1”不是服务器地址。格式示例：tcp:192.0.2.7:4001。</translation>
</message>
<message>
<source>"%1" is not a size. Write it as in 1920x1080.</source>
<translation>“%1”不是尺寸。格式示例：1920x1080。</translation>
</message>
<message>
<source>"%1" is not an address. Write two hexadecimal digits, as in 2F or gamma:50.</source>
<translation>“%1”不是地址。请写两位十六进制数，如 2F 或 gamma:50。</translation>
</message>
<message>
<source>"%1" may be a decimal or thousands. Write it without a thousands separator.</source>
<translation>“%1”既可能是小数，也可能带千位分隔符。请不要使用千位分隔符。</translation>
</message>
<message>
<source>"%1" names no bits of a %2-bit register. Write as in 12, 12[5] or 12[7:6].</source>
<translation>“%1”未指定 %2 位寄存器中的任何位。格式示例：12、12[5] 或 12[7:6]。</translation>
</message>
<message>
<source>"%1" says that the list does not count from the top left. Convert it so that it does.</source>
<translation>“%1”表明此列表不是从左上角计数。请转换为从左上角计数。</translation>
</message>
<message>
<source>"gige tune" sets that until power-off.</source>
<translation>“gige tune”可设置该值，断电前有效。</translation>
</message>
<message>
<source>"recover" puts back what the run has changed.</source>
<translation>“recover”可还原本次运行所做的更改。</translation>
</message>
<message>
<source>%1 % at half input</source>
<translation>半输入时为 %1 %</translation>
</message>
<message>
<source>%1 % of the box is clipped, which can raise the figure.</source>
<translation>方框的 %1 % 已饱和，可能使数值偏高。</translation>
</message>
<message>
<source>%1 % of the pixels are clipped. A lower target keeps the highlights.</source>
<translation>%1 % 的像素已饱和。降低目标可保留高光。</translation>
</message>
<message>
<source>%1 (no permission)</source>
<translation>%1（无权限）</translation>
</message>
<message>
<source>%1 (simulated)</source>
<translation>%1（模拟）</translation>
</message>
<message>
<source>%1 = %2 is out of range: %3.</source>
<translation>%1 = %2 超出范围：%3。</translation>
</message>
<message>
<source>%1 = %2; limit %3</source>
<translation>%1 = %2；限值 %3</translation>
</message>
<message>
<source>%1 Bytes stored and verified: %2 of %3. The power-on settings are now a mix of old and new: store again to finish, or restore the backup to undo it.</source>
<translation>%1 已存入并验证的字节：%2/%3。上电设置现为新旧混杂：请再次存入以完成操作，或恢复备份以撤销。</translation>
</message>
<message>
<source>%1 The bank may have been loaded all the same, and it may have switched the camera to its other port. Read the settings again.</source>
<translation>%1 存储区仍有可能已加载，并可能已将相机切换到另一个端口。请重新读取设置。</translation>
</message>
<message>
<source>%1 The camera did not acknowledge that it saved the defect table. Store it again.</source>
<translation>%1 相机未确认已保存坏点表。请再次存入。</translation>
</message>
<message>
<source>%1 The settings could not be put back. They were: %2.</source>
<translation>%1 无法还原设置。原设置为：%2。</translation>
</message>
<message>
<source>%1 This also needs %2. Give that too, or use --adjust.</source>
<translation>%1 这还需要 %2。请一并指定，或使用 --adjust。</translation>
</message>
<message>
<source>%1 already holds a recording. Choose another folder.</source>
<translation>%1 中已有录制内容。请选择其他文件夹。</translation>
</message>
<message>
<source>%1 and %2 share their codes, so %2 needs a choice for the code %3 too.</source>
<translation>%1 和 %2 共用代码，因此 %2 也需要代码 %3 的选项。</translation>
</message>
<message>
<source>%1 baud</source>
<translation>%1 波特</translation>
</message>
<message>
<source>%1 belongs to the unit or its link, and is not copied.</source>
<translation>%1 属于该设备或其连接，不会被复制。</translation>
</message>
<message>
<source>%1 bytes</source>
<translation>%1 字节</translation>
</message>
<message>
<source>%1 cannot be "%2". It takes one of: %3.</source>
<translation>%1 不能为“%2”。可选值：%3。</translation>
</message>
<message>
<source>%1 cannot be %2. The nearest value is %3.</source>
<translation>%1 不能为 %2。最接近的值是 %3。</translation>
</message>
<message>
<source>%1 cannot be loaded. Is the grabber's driver installed? %2</source>
<translation>无法加载 %1。是否已安装采集卡驱动？%2</translation>
</message>
<message>
<source>%1 cannot be reached.</source>
<translation>无法访问 %1。</translation>
</message>
<message>
<source>%1 cannot be read, and is left out.</source>
<translation>%1 无法读取，已略去。</translation>
</message>
<message>
<source>%1 cannot be run: %2.</source>
<translation>无法执行 %1：%2。</translation>
</message>
<message>
<source>%1 cannot be set to %2 baud: %3.</source>
<translation>无法将 %1 的波特率设为 %2：%3。</translation>
</message>
<message>
<source>%1 cannot be set to %2: %3.</source>
<translation>无法将 %1 设为 %2：%3。</translation>
</message>
<message>
<source>%1 cannot stand here. These can: %2. For a brace itself, write two.</source>
<translation>此处不能使用 %1。可用的有：%2。要表示花括号本身，请写两个。</translation>
</message>
<message>
<source>%1 comes no closer than %2: its steps are too coarse, or the light is changing.</source>
<translation>%1 最接近只能到 %2：其步长太大，或光线在变化。</translation>
</message>
<message>
<source>%1 contradicts another of the values, which sets the same bits.</source>
<translation>%1 与另一个设置相同位的值冲突。</translation>
</message>
<message>
<source>%1 could not be read, so the backup does not hold what was in it.</source>
<translation>无法读取 %1，因此备份不包含其中的内容。</translation>
</message>
<message>
<source>%1 could not be read. The backup holds what CamTune takes to have been in it.</source>
<translation>无法读取 %1。备份中保存的是 CamTune 推定的内容。</translation>
</message>
<message>
<source>%1 does not exist.</source>
<translation>%1 不存在。</translation>
</message>
<message>
<source>%1 does not hold what was written to it.</source>
<translation>%1 的内容与写入的不一致。</translation>
</message>
<message>
<source>%1 does not keep the defect table, so the table will be lost at power-off. The present settings have been stored there.</source>
<translation>%1 不保留坏点表，因此该表将在断电时丢失。当前设置已存储到其中。</translation>
</message>
<message>
<source>%1 does not keep these, so they will be lost at power-off: %2.</source>
<translation>%1 不保留以下各项，因此它们断电后会丢失：%2。</translation>
</message>
<message>
<source>%1 does not keep: %2. The present settings are as they were.</source>
<translation>%1 未保留：%2。当前设置保持不变。</translation>
</message>
<message>
<source>%1 does not say how many bits it holds, so --align high needs --format, as in --format Mono12.</source>
<translation>%1 未注明位数，因此 --align high 需要配合 --format，如 --format Mono12。</translation>
</message>
<message>
<source>%1 does not say what it holds. Give its pixel format and size, as in --format BayerRG10 --size 1920x1080.</source>
<translation>%1 未注明其内容格式。请指定像素格式和尺寸，如 --format BayerRG10 --size 1920x1080。</translation>
</message>
<message>
<source>%1 gives no more frames. It has been unplugged, or is damaged.</source>
<translation>%1 不再提供帧。它已被拔出或已损坏。</translation>
</message>
<message>
<source>%1 gives no system gain. That needs at least three pairs of images below 70 % of saturation, whose signal and noise grow with the light.</source>
<translation>无法由 %1 得出系统增益。这需要至少三对低于饱和值 70 % 的图像，且其信号和噪声随光量增加。</translation>
</message>
<message>
<source>%1 has %2 bits, but the descriptor gives %3.</source>
<translation>%1 为 %2 位，但描述文件给出的是 %3 位。</translation>
</message>
<message>
<source>%1 has %2 bytes, but a %3 frame of %4x%5 has %6. Check the format, size and stride.</source>
<translation>%1 有 %2 字节，但 %4x%5 的 %3 帧应有 %6 字节。请检查格式、尺寸和行跨度。</translation>
</message>
<message>
<source>%1 has %2 with fractions. To round them, give a pixel format, as in --format %3. If none is above 1, they are spread over that format's range.</source>
<translation>%1 含有带小数的%2。如需取整，请指定像素格式，如 --format %3。若没有大于 1 的值，则会扩展到该格式的整个范围。</translation>
</message>
<message>
<source>%1 has %2, and the value %3 among them is outside the range of 0 to %4. Shift or scale them into it.</source>
<translation>%1 含有%2，其中的值 %3 超出 0 至 %4 的范围。请平移或缩放到该范围内。</translation>
</message>
<message>
<source>%1 has more than %2 pages. Split it.</source>
<translation>%1 超过 %2 页。请将其拆分。</translation>
</message>
<message>
<source>%1 has no choice "%2".</source>
<translation>%1 没有选项“%2”。</translation>
</message>
<message>
<source>%1 has no device #%2. It finds %3, which count from 0.</source>
<translation>%1 没有设备 #%2。共找到 %3 个，从 0 开始编号。</translation>
</message>
<message>
<source>%1 has no effect for now. %2</source>
<translation>%1 暂不起作用。%2</translation>
</message>
<message>
<source>%1 has no port #%2. Ports count from 0.</source>
<translation>%1 没有端口 #%2。端口从 0 开始编号。</translation>
</message>
<message>
<source>%1 has no selector.</source>
<translation>%1 没有选择器。</translation>
</message>
<message>
<source>%1 has run out at %2.</source>
<translation>%1 已在 %2 达到极限。</translation>
</message>
<message>
<source>%1 has the address %2.</source>
<translation>%1 的地址为 %2。</translation>
</message>
<message>
<source>%1 has the same code as %2.</source>
<translation>%1 与 %2 的代码相同。</translation>
</message>
<message>
<source>%1 holds %2 at %3x%4, which does not fit the format or size that was given.</source>
<translation>%1 的内容为 %3x%4 的 %2，与指定的格式或尺寸不符。</translation>
</message>
<message>
<source>%1 holds a series or images already. Choose another folder.</source>
<translation>%1 中已有测量序列或图像。请选择其他文件夹。</translation>
</message>
<message>
<source>%1 holds no live settings, but only these sets: %2.</source>
<translation>%1 不含当前设置，只含以下设置组：%2。</translation>
</message>
<message>
<source>%1 holds no settings. It may be cut off.</source>
<translation>%1 不含任何设置，可能已被截断。</translation>
</message>
<message>
<source>%1 holds the value %2, above its own top value of %3. Correct its header.</source>
<translation>%1 含有值 %2，高于其自身的最大值 %3。请修正文件头。</translation>
</message>
<message>
<source>%1 holds the value %2, but %3 ends at %4. If the bits stand at the top of 16, give --align high. Otherwise give a deeper format.</source>
<translation>%1 含有值 %2，但 %3 的上限为 %4。若数据位于 16 位的高位，请指定 --align high；否则请指定位深更大的格式。</translation>
</message>
<message>
<source>%1 holds the value %2, but the descriptor gives %3 bits. If they stand at the top of 16, give --align high.</source>
<translation>%1 含有数值 %2，但描述文件给出的是 %3 位。如果它们位于 16 位的高位，请指定 --align high。</translation>
</message>
<message>
<source>%1 is %2, and must be %3.</source>
<translation>%1 为 %2，应为 %3。</translation>
</message>
<message>
<source>%1 is %2, but the descriptor gives %3.</source>
<translation>%1 为 %2，但描述文件给出的是 %3。</translation>
</message>
<message>
<source>%1 is %2, but the images before it are %3.</source>
<translation>%1 为 %2，但之前的图像为 %3。</translation>
</message>
<message>
<source>%1 is a 32-bit library, and CamTune is a 64-bit program. Install the 64-bit version of the grabber's driver.</source>
<translation>%1 是 32 位库，而 CamTune 是 64 位程序。请安装 64 位版本的采集卡驱动程序。</translation>
</message>
<message>
<source>%1 is a GenICam settings file, and the %2 is no GenICam camera.</source>
<translation>%1 是 GenICam 设置文件，而 %2 不是 GenICam 相机。</translation>
</message>
<message>
<source>%1 is a camera's backup, which would be lost.</source>
<translation>%1 是相机的备份，覆盖后将会丢失。</translation>
</message>
<message>
<source>%1 is a command, and has no value. Use "run %1".</source>
<translation>%1 是命令，没有值。请使用 "run %1"。</translation>
</message>
<message>
<source>%1 is cut short or damaged, or is not a video that can be decoded here.</source>
<translation>%1 不完整、已损坏，或不是此处能解码的视频。</translation>
</message>
<message>
<source>%1 is cut short or damaged, or is not an image.</source>
<translation>%1 不完整、已损坏，或不是图像。</translation>
</message>
<message>
<source>%1 is given twice.</source>
<translation>%1 指定了两次。</translation>
</message>
<message>
<source>%1 is in use, or is not a V4L2 device that captures video.</source>
<translation>%1 被占用，或不是可采集视频的 V4L2 设备。</translation>
</message>
<message>
<source>%1 is listed twice for one exposure.</source>
<translation>%1 在同一曝光下列出了两次。</translation>
</message>
<message>
<source>%1 is no EMVA 1288 descriptor: it needs an n line, and b and d lines.</source>
<translation>%1 不是 EMVA 1288 描述文件：它需要一个 n 行以及 b 行和 d 行。</translation>
</message>
<message>
<source>%1 is no command.</source>
<translation>%1 不是命令。</translation>
</message>
<message>
<source>%1 is not a Camera Link serial library.</source>
<translation>%1 不是 Camera Link 串口库。</translation>
</message>
<message>
<source>%1 is not a GenTL producer.</source>
<translation>%1 不是 GenTL Producer。</translation>
</message>
<message>
<source>%1 is not a file.</source>
<translation>%1 不是文件。</translation>
</message>
<message>
<source>%1 is not in the subnet of the adapter %2, so this computer could not reach the camera there.</source>
<translation>%1 不在网卡 %2 的子网内，本机将无法访问该相机。</translation>
</message>
<message>
<source>%1 is of a kind that CamTune does not read: %2. Convert it to a grey or RGB TIFF or PNG.</source>
<translation>%1 属于 CamTune 不读取的类型：%2。请转换为灰度或 RGB 的 TIFF 或 PNG。</translation>
</message>
<message>
<source>%1 is off, so the camera does not correct these pixels.</source>
<translation>%1 已关闭，因此相机不会校正这些像素。</translation>
</message>
<message>
<source>%1 is on, and will be at every power-on.</source>
<translation>%1 已开启，且每次上电都会开启。</translation>
</message>
<message>
<source>%1 is one of the pictures that are read. Choose another name.</source>
<translation>%1 是要读取的图像之一。请另选名称。</translation>
</message>
<message>
<source>%1 is read-only.</source>
<translation>%1 为只读。</translation>
</message>
<message>
<source>%1 is saved already, but a table that is kept apart may not be.</source>
<translation>%1 已保存，但单独保存的表可能尚未保存。</translation>
</message>
<message>
<source>%1 is set to the pixel format %2, which CamTune cannot read from it. Choose another, as with v4l2-ctl --set-fmt-video.</source>
<translation>%1 被设为像素格式 %2，CamTune 无法从中读取。请另选一种，例如使用 v4l2-ctl --set-fmt-video。</translation>
</message>
<message>
<source>%1 is the backup of a real camera, which the simulator's would replace.</source>
<translation>%1 是真实相机的备份，将被模拟器的备份覆盖。</translation>
</message>
<message>
<source>%1 is there already.</source>
<translation>%1 已存在。</translation>
</message>
<message>
<source>%1 is too large: the limit for this kind of file is %2 MiB.</source>
<translation>%1 过大：此类文件的上限为 %2 MiB。</translation>
</message>
<message>
<source>%1 is written and verified. Bytes: %2.</source>
<translation>%1 已写入并通过验证。字节数：%2。</translation>
</message>
<message>
<source>%1 looks like a Vimba settings file, but has no settings in a form that CamTune reads.</source>
<translation>%1 看起来是 Vimba 设置文件，但其中没有 CamTune 能读取的设置。</translation>
</message>
<message>
<source>%1 makes no sense: a subnet has 8 to 30 bits, and mostly 24.</source>
<translation>%1 无效：子网为 8 到 30 位，通常为 24。</translation>
</message>
<message>
<source>%1 may not keep its value while this is on: %2.</source>
<translation>以下功能开启时，%1 的值可能不会保持：%2。</translation>
</message>
<message>
<source>%1 ms</source>
<translation>%1 ms</translation>
</message>
<message>
<source>%1 must be a finite number, or text in quotes.</source>
<translation>%1 必须是有限数值或带引号的文本。</translation>
</message>
<message>
<source>%1 must be a list in square brackets.</source>
<translation>%1 必须是用方括号括起的列表。</translation>
</message>
<message>
<source>%1 must be a multiple of %2.</source>
<translation>%1 必须是 %2 的倍数。</translation>
</message>
<message>
<source>%1 must be a number from %2 to %3.</source>
<translation>%1 必须是 %2 到 %3 之间的数。</translation>
</message>
<message>
<source>%1 must be a number.</source>
<translation>%1 必须是数字。</translation>
</message>
<message>
<source>%1 must be a single value.</source>
<translation>%1 必须是单个值。</translation>
</message>
<message>
<source>%1 must be a table.</source>
<translation>%1 必须是表。</translation>
</message>
<message>
<source>%1 must be a whole number from %2 to %3, not "%4".</source>
<translation>%1 必须是 %2 到 %3 的整数，而不是“%4”。</translation>
</message>
<message>
<source>%1 must be a whole number from %2 to %3.</source>
<translation>%1 必须是 %2 到 %3 之间的整数。</translation>
</message>
<message>
<source>%1 must be at least %2.</source>
<translation>%1 不得小于 %2。</translation>
</message>
<message>
<source>%1 must be at most %2.</source>
<translation>%1 不得大于 %2。</translation>
</message>
<message>
<source>%1 must be one of: %2.</source>
<translation>%1 必须是以下之一：%2。</translation>
</message>
<message>
<source>%1 must be text in quotes.</source>
<translation>%1 必须是带引号的文本。</translation>
</message>
<message>
<source>%1 must be true or false.</source>
<translation>%1 必须是 true 或 false。</translation>
</message>
<message>
<source>%1 must not be 0.</source>
<translation>%1 不能为 0。</translation>
</message>
<message>
<source>%1 now has the correction switched on. Its other settings are as they were.</source>
<translation>%1 中的校正现已开启。其他设置保持不变。</translation>
</message>
<message>
<source>%1 of %2 answer as described. Writing was not tried.</source>
<translation>%2 项中有 %1 项的应答与描述一致。未尝试写入。</translation>
</message>
<message>
<source>%1 of %2 bytes</source>
<translation>%1/%2 字节</translation>
</message>
<message>
<source>%1 of %2 reads had an error. A round trip takes %3 ms, and the longest took %4 ms.</source>
<translation>%2 次读取中有 %1 次出错。单次往返耗时 %3 ms，最长 %4 ms。</translation>
</message>
<message>
<source>%1 pixels a line</source>
<translation>每行 %1 像素</translation>
</message>
<message>
<source>%1 saved, %2 lost.</source>
<translation>已保存 %1 帧，丢失 %2 帧。</translation>
</message>
<message>
<source>%1 says that its %2 bits stand at the top of 16, but its values lie at the bottom. Give --align low or --align high.</source>
<translation>%1 声明其 %2 位数据位于 16 位的高位，但数值却在低位。请指定 --align low 或 --align high。</translation>
</message>
<message>
<source>%1 stays as it is, since the table does not fit.</source>
<translation>由于表不匹配，%1 保持不变。</translation>
</message>
<message>
<source>%1 stays at %2</source>
<translation>%1 仍为 %2</translation>
</message>
<message>
<source>%1 takes a number in %2, not "%3".</source>
<translation>%1 须为以 %2 为单位的数字，不能是“%3”。</translation>
</message>
<message>
<source>%1 takes a number, not "%2".</source>
<translation>%1 须为数字，不能是“%2”。</translation>
</message>
<message>
<source>%1 takes a whole number of up to 64 bits, with all its digits.</source>
<translation>%1 需要最多 64 位的整数，并写出全部数字。</translation>
</message>
<message>
<source>%1 takes an address such as %2, not "%3".</source>
<translation>%1 需要形如 %2 的地址，而不是“%3”。</translation>
</message>
<message>
<source>%1 takes bits that are always zero.</source>
<translation>%1 占用了恒为零的位。</translation>
</message>
<message>
<source>%1 takes one of: %2.</source>
<translation>%1 的可选值：%2。</translation>
</message>
<message>
<source>%1 taps</source>
<translation>%1 Tap</translation>
</message>
<message>
<source>%1 to %2</source>
<translation>%1 至 %2</translation>
</message>
<message>
<source>%1 was not saved at the first try. If the line has changed its number, another set has been overwritten. Check the other sets.</source>
<translation>%1 第一次未能保存。如果线路改变了其编号，则另一个设置组已被覆盖。请检查其他设置组。</translation>
</message>
<message>
<source>%1 was saved by a newer CamTune. Update this one, or give the pixel format yourself.</source>
<translation>%1 由较新版本的 CamTune 保存。请更新本软件，或自行指定像素格式。</translation>
</message>
<message>
<source>%1 was written, but cannot be read back.</source>
<translation>已写入 %1，但无法回读。</translation>
</message>
<message>
<source>%1 with %2 channels</source>
<translation>含 %2 个通道的 %1</translation>
</message>
<message>
<source>%1 would undo the result. Turn it off first.</source>
<translation>%1 会抵消结果。请先将其关闭。</translation>
</message>
<message>
<source>%1 × %2 pixels, %3 bits, %4 steps</source>
<translation>%1 × %2 像素，%3 位，%4 级</translation>
</message>
<message>
<source>%1-bit complex samples</source>
<translation>%1 位复数样本</translation>
</message>
<message>
<source>%1-bit floating-point samples</source>
<translation>%1 位浮点样本</translation>
</message>
<message>
<source>%1-bit signed samples</source>
<translation>%1 位有符号样本</translation>
</message>
<message>
<source>%1-bit unsigned samples</source>
<translation>%1 位无符号样本</translation>
</message>
<message>
<source>%1: "%2" in its reply looks hexadecimal, but it is read as decimal. If it is, give form = { base = 16 }.</source>
<translation>%1：应答中的“%2”看起来是十六进制，但按十进制读取。如果确是十六进制，请指定 form = { base = 16 }。</translation>
</message>
<message>
<source>%1: "%2" is padded with zeros. The camera may want as many digits in a write, and they may be hexadecimal. Give its form.</source>
<translation>%1：“%2”用零补齐。写入时相机可能需要同样的位数，而且可能是十六进制。请指定 form。</translation>
</message>
<message>
<source>%1: This is %2, which CamTune does not take as settings. It reads its own presets, GenApi's files such as .pfs, and those of Daheng and Vimba.</source>
<translation>%1：这是%2，CamTune 无法将其作为设置读取。可读取的有 CamTune 预设、.pfs 等 GenApi 文件，以及 Daheng 和 Vimba 的文件。</translation>
</message>
<message>
<source>%1: no.</source>
<translation>%1：否。</translation>
</message>
<message>
<source>%1: the camera has %2, the file %3</source>
<translation>%1：相机中为 %2，文件中为 %3</translation>
</message>
<message>
<source>%1: yes.</source>
<translation>%1：是。</translation>
</message>
<message>
<source>%1H does not fit the register %2.</source>
<translation>%1H 不适用于寄存器 %2。</translation>
</message>
<message>
<source>(calibration)</source>
<translation>（校准）</translation>
</message>
<message>
<source>--corners needs eight numbers: X,Y of the centres of the patches 1, 6, 24 and 19.</source>
<translation>--corners 需要八个数：色块 1、6、24 和 19 中心的 X,Y。</translation>
</message>
<message>
<source>--full-scale takes a number above 0.</source>
<translation>--full-scale 须为大于 0 的数。</translation>
</message>
<message>
<source>--settings-only leaves this unit its own calibration and defects.</source>
<translation>使用 --settings-only 可保留本机自己的校准和坏点。</translation>
</message>
<message>
<source>--share must be a percentage from 1 to 100.</source>
<translation>--share 必须是 1 到 100 的百分数。</translation>
</message>
<message>
<source>--threshold takes a number of at least %1.</source>
<translation>--threshold 须为不小于 %1 的数。</translation>
</message>
<message>
<source>0.45 is the factory's, and 1 is linear</source>
<translation>0.45 为出厂值，1 为线性</translation>
</message>
<message>
<source>&lt;%1&gt; is not understood. An XML list holds &lt;DefectivePixel&gt; entries in &lt;Coordinates&gt;, as Teledyne DALSA writes them.</source>
<translation>无法识别 &lt;%1&gt;。XML 列表应按 Teledyne DALSA 的格式，在 &lt;Coordinates&gt; 中包含 &lt;DefectivePixel&gt; 条目。</translation>
</message>
<message>
<source>A .csv or .cube file</source>
<translation>.csv 或 .cube 文件</translation>
</message>
<message>
<source>A .csv or dcraw .badpixels file</source>
<translation>.csv 或 dcraw .badpixels 文件</translation>
</message>
<message>
<source>A .csv, .badpixels, .dpm, .xml or .json list</source>
<translation>.csv、.badpixels、.dpm、.xml 或 .json 列表</translation>
</message>
<message>
<source>A .csv, .cube or ImageJ .lut file</source>
<translation>.csv、.cube 或 ImageJ .lut 文件</translation>
</message>
<message>
<source>A .pdf file</source>
<translation>.pdf 文件</translation>
</message>
<message>
<source>A .pfs file has no place for defect pixels. Choose a name that ends in .toml.</source>
<translation>.pfs 文件无法保存坏点。请选择以 .toml 结尾的名称。</translation>
</message>
<message>
<source>A .pfs file is only for a GenICam camera. Choose a name that ends in .toml.</source>
<translation>.pfs 文件仅用于 GenICam 相机。请选择以 .toml 结尾的名称。</translation>
</message>
<message>
<source>A .pgm file cannot hold colour. Save it as .png or .tif.</source>
<translation>.pgm 文件无法保存彩色图像。请保存为 .png 或 .tif。</translation>
</message>
<message>
<source>A .png, .tif, .pgm or .raw file</source>
<translation>.png、.tif、.pgm 或 .raw 文件</translation>
</message>
<message>
<source>A 32-bit library, which CamTune cannot use</source>
<translation>32 位库，CamTune 无法使用</translation>
</message>
<message>
<source>A CSV file</source>
<translation>CSV 文件</translation>
</message>
<message>
<source>A Camera Link serial library</source>
<translation>Camera Link 串口库</translation>
</message>
<message>
<source>A DSNU of 0 means that it is lost in the noise of the averaged images.</source>
<translation>DSNU 为 0 表示它淹没在平均图像的噪声中。</translation>
</message>
<message>
<source>A GenICam file is only for the simulator. A real camera gives its own: use --camera genicam.</source>
<translation>GenICam 文件仅用于模拟器。真实相机会提供自己的文件：请使用 --camera genicam。</translation>
</message>
<message>
<source>A GenTL producer</source>
<translation>GenTL Producer</translation>
</message>
<message>
<source>A TOML file</source>
<translation>TOML 文件</translation>
</message>
<message>
<source>A V4L2 device</source>
<translation>V4L2 设备</translation>
</message>
<message>
<source>A b line gives the exposure in ns and the photons, as in "b 40000 120". A d line gives only the exposure.</source>
<translation>b 行给出曝光时间（ns）和光子数，如“b 40000 120”。d 行只给出曝光时间。</translation>
</message>
<message>
<source>A broadcast needs a field within one register.</source>
<translation>广播要求字段位于单个寄存器内。</translation>
</message>
<message>
<source>A camera has at most %1 features.</source>
<translation>一台相机最多有 %1 个功能项。</translation>
</message>
<message>
<source>A camera that describes itself needs no grabber profile.</source>
<translation>自描述相机不需要采集卡配置文件。</translation>
</message>
<message>
<source>A camera's id, or a description file</source>
<translation>相机 ID 或描述文件</translation>
</message>
<message>
<source>A choice takes its value from its codes, not from a formula.</source>
<translation>选项的值取自其代码，而非公式。</translation>
</message>
<message>
<source>A colour channel is held dark by its setting.</source>
<translation>某个颜色通道被其设置保持为全暗。</translation>
</message>
<message>
<source>A colour is too dark there to measure, so nothing was changed. Lengthen the exposure, or choose a grey spot.</source>
<translation>该处有一种颜色过暗，无法测量，因此未作更改。请延长曝光，或选择灰色的位置。</translation>
</message>
<message>
<source>A colour of the reference is black or saturated there. Choose another box.</source>
<translation>参考图像在该处有一种颜色全黑或饱和。请选择其他区域。</translation>
</message>
<message>
<source>A command cannot hold the character %1. Send one command at a time, in plain ASCII.</source>
<translation>命令不能包含字符 %1。请每次发送一条命令，且只用 ASCII。</translation>
</message>
<message>
<source>A command has 1 to %1 characters.</source>
<translation>命令的长度为 1 至 %1 个字符。</translation>
</message>
<message>
<source>A command that was cut off had left one of the camera's files open, which is now closed. If that was "file put", the file may be half written: put it again.</source>
<translation>一条被中断的命令使相机的某个文件保持打开，现已关闭。如果该命令是“file put”，文件可能只写了一半：请重新写入。</translation>
</message>
<message>
<source>A command that was cut off had moved these selectors, which are now put back: %1.</source>
<translation>一条被中断的命令移动了以下选择器，现已还原：%1。</translation>
</message>
<message>
<source>A command was cut off, and had left the index of the gamma table moved. It is put back.</source>
<translation>有命令被中断，使伽马表的索引停留在别处。现已复原。</translation>
</message>
<message>
<source>A command was cut off, and may have left a selector moved. Any command without --read-only puts it back.</source>
<translation>有命令被中断，某个选择器可能不在原来的位置。执行任何不带 --read-only 的命令即可将其还原。</translation>
</message>
<message>
<source>A curve needs at least two values.</source>
<translation>曲线至少需要两个值。</translation>
</message>
<message>
<source>A data bit of the first tap that is always 0</source>
<translation>第一个 Tap 中恒为 0 的数据位</translation>
</message>
<message>
<source>A data bit of the first tap that is always 1</source>
<translation>第一个 Tap 中恒为 1 的数据位</translation>
</message>
<message>
<source>A field has 1 to 32 bits.</source>
<translation>字段的位数须为 1 到 32。</translation>
</message>
<message>
<source>A flip changes the Bayer order</source>
<translation>翻转会改变 Bayer 排列</translation>
</message>
<message>
<source>A frame of %1x%2 is beyond the limits: 1 to %3 pixels a side, and %4 megapixels in all.</source>
<translation>%1x%2 的帧超出限制：每边 1 到 %3 像素，总计不超过 %4 百万像素。</translation>
</message>
<message>
<source>A frame of the reference camera</source>
<translation>参考相机的一帧</translation>
</message>
<message>
<source>A grabber profile is only for a GenTL source.</source>
<translation>采集卡配置仅适用于 GenTL 图像源。</translation>
</message>
<message>
<source>A job on this camera was not finished: %1. It has left: %2.</source>
<translation>此相机上有一项任务未完成：%1。遗留的更改：%2。</translation>
</message>
<message>
<source>A line end needs double quotes, as in "\r\n".</source>
<translation>行尾需要用双引号，如 "\r\n"。</translation>
</message>
<message>
<source>A line must be a name, a tab and a value.</source>
<translation>每行必须由名称、制表符和值组成。</translation>
</message>
<message>
<source>A line of an EMVA 1288 descriptor starts with v, n, b, d or i and a space, or with # for a comment.</source>
<translation>EMVA 1288 描述文件的行以 v、n、b、d 或 i 加空格开头，注释以 # 开头。</translation>
</message>
<message>
<source>A list may have at most %1 entries.</source>
<translation>列表最多可有 %1 个条目。</translation>
</message>
<message>
<source>A longer exposure would lower the line rate of %1 Hz. Add light or gain, or lower the line rate.</source>
<translation>更长的曝光会降低 %1 Hz 的行频。请增加光照或增益，或降低行频。</translation>
</message>
<message>
<source>A measurement after EMVA 1288, release 4.0 Linear. It is not a certified one.</source>
<translation>参照 EMVA 1288 第 4.0 版 Linear 的测量，并非经认证的测量。</translation>
</message>
<message>
<source>A new picture has a mean ΔE2000 of %1, where %2 was expected, so the settings were put back.</source>
<translation>新图像的平均 ΔE2000 为 %1，而预期为 %2，因此已恢复设置。</translation>
</message>
<message>
<source>A picture of a plain white target</source>
<translation>纯白目标的图像</translation>
</message>
<message>
<source>A picture with the lens capped</source>
<translation>盖上镜头盖的图像</translation>
</message>
<message>
<source>A power cycle has lost these: %1.</source>
<translation>重新上电后丢失了：%1。</translation>
</message>
<message>
<source>A preset, or a GenICam settings file such as .pfs</source>
<translation>预设，或 .pfs 等 GenICam 设置文件</translation>
</message>
<message>
<source>A quotation mark is not closed.</source>
<translation>引号未闭合。</translation>
</message>
<message>
<source>A range is a list of the lowest and the highest code.</source>
<translation>范围是由最小代码和最大代码组成的列表。</translation>
</message>
<message>
<source>A recipe can have at most %1 steps.</source>
<translation>配方最多只能有 %1 个步骤。</translation>
</message>
<message>
<source>A reply must end in fixed text, such as "\r\n" or a prompt, so that its end can be told.</source>
<translation>应答必须以固定文本结尾，如 "\r\n" 或提示符，才能判断其结束。</translation>
</message>
<message>
<source>A request for help is no command.</source>
<translation>请求帮助不是命令。</translation>
</message>
<message>
<source>A scene is only for the simulated picture.</source>
<translation>场景仅适用于模拟图像。</translation>
</message>
<message>
<source>A search needs frames of at least %1 pixels each way.</source>
<translation>查找要求帧的宽和高均不少于 %1 像素。</translation>
</message>
<message>
<source>A selector of the camera may not be where it was.</source>
<translation>相机的某个选择器可能不在原来的位置。</translation>
</message>
<message>
<source>A serial device, clser:LIBRARY, tcp:HOST:PORT, telnet:HOST:PORT, or sim (the default)</source>
<translation>串口设备、clser:LIBRARY、tcp:HOST:PORT、telnet:HOST:PORT 或 sim（默认）</translation>
</message>
<message>
<source>A series may have at most %1 images.</source>
<translation>一个测量序列最多可有 %1 幅图像。</translation>
</message>
<message>
<source>A setting that cannot be read, or only from a report, must have its command to itself.</source>
<translation>无法读取或只能从报告中读取的设置必须独占其命令。</translation>
</message>
<message>
<source>A shading of %1 % remains, which this camera's correction does not reach.</source>
<translation>仍有 %1 % 的阴影，此相机的校正无法消除。</translation>
</message>
<message>
<source>A simulated camera on a virtual serial port or the network. Prints its port or source, then serves until Ctrl-C.</source>
<translation>虚拟串口或网络上的模拟相机。先输出其端口或图像源，然后一直运行到按下 Ctrl-C。</translation>
</message>
<message>
<source>A step is a command, or NAME = VALUE. A value may be $x, $y, $slot, $more or $fewer.</source>
<translation>步骤是一条命令或 NAME = VALUE。值可以是 $x、$y、$slot、$more 或 $fewer。</translation>
</message>
<message>
<source>A step must have either "do" or "ask".</source>
<translation>步骤必须有“do”或“ask”之一。</translation>
</message>
<message>
<source>A stride of %1 bytes does not suit a row of %2 bytes.</source>
<translation>%1 字节的行跨度不适合 %2 字节的行。</translation>
</message>
<message>
<source>A zone is clipped, which bends its figure. Shorten the exposure.</source>
<translation>有区域过曝，其数值不准。请缩短曝光时间。</translation>
</message>
<message>
<source>AcquisitionMode cannot be set to Continuous (%1). Close any other program that controls the camera, or set it in the vendor's tool.</source>
<translation>无法将 AcquisitionMode 设为 Continuous（%1）。请关闭其他控制相机的程序，或在厂商工具中设置。</translation>
</message>
<message>
<source>Act on the camera behind the port sim</source>
<translation>操作 sim 端口上的相机</translation>
</message>
<message>
<source>Adapter</source>
<translation>网卡</translation>
</message>
<message>
<source>Add the pixels of a file</source>
<translation>添加文件中的像素</translation>
</message>
<message>
<source>Address</source>
<translation>地址</translation>
</message>
<message>
<source>After power-off</source>
<translation>断电之后</translation>
</message>
<message>
<source>All %1 bits of every tap take both levels.</source>
<translation>每个 Tap 的全部 %1 位均能出现高低两种电平。</translation>
</message>
<message>
<source>Allow another subnet, or a camera that another program controls</source>
<translation>允许其他子网，或被其他程序控制的相机</translation>
</message>
<message>
<source>Also search the network and USB for cameras, by broadcast</source>
<translation>同时通过广播在网络和 USB 上搜索相机</translation>
</message>
<message>
<source>Also set %1. %2</source>
<translation>同时设置了 %1。%2</translation>
</message>
<message>
<source>An earlier save of the calibration was not confirmed, so CamTune does not know which one is stored. Store the calibration too, or restore a backup.</source>
<translation>先前对校准的保存未得到确认，因此 CamTune 不知道存入的是哪一份。请连同校准一起存入，或恢复一份备份。</translation>
</message>
<message>
<source>An i line names an image of the b or d line before it.</source>
<translation>i 行给出其前面 b 行或 d 行的一幅图像。</translation>
</message>
<message>
<source>An id has only small letters, digits, dots and dashes.</source>
<translation>ID 只能包含小写字母、数字、点和连字符。</translation>
</message>
<message>
<source>An image for the simulated camera to look at</source>
<translation>供模拟相机拍摄的图像</translation>
</message>
<message>
<source>Analyse a saved series</source>
<translation>分析已保存的测量序列</translation>
</message>
<message>
<source>Another camera has the address %1 too.</source>
<translation>另一台相机也使用地址 %1。</translation>
</message>
<message>
<source>Another feature has the command %1 too. Give each its position or its bits.</source>
<translation>另一个功能也使用命令 %1。请为每个功能给出 position 或 bits。</translation>
</message>
<message>
<source>Another program controls the camera. Close that program, or disconnect the camera there, and try again.</source>
<translation>其他程序正在控制相机。请关闭该程序或在其中断开相机，然后重试。</translation>
</message>
<message>
<source>Another program or window controls this camera, and would lose it.</source>
<translation>其他程序或窗口正在控制此相机，其连接将会中断。</translation>
</message>
<message>
<source>Another unit answers now than at the start.</source>
<translation>现在应答的设备与开始时不同。</translation>
</message>
<message>
<source>Another unit of the model, with its own calibration and defects</source>
<translation>同型号的另一台相机，有其自己的校准和坏点</translation>
</message>
<message>
<source>Any camera that describes itself</source>
<translation>任何自描述相机</translation>
</message>
<message>
<source>Apply a preset</source>
<translation>应用预设</translation>
</message>
<message>
<source>Aravis cannot read the GenICam description.</source>
<translation>Aravis 无法读取 GenICam 描述。</translation>
</message>
<message>
<source>Aravis has not sent the request</source>
<translation>Aravis 未发送该请求</translation>
</message>
<message>
<source>At least two i lines must follow.</source>
<translation>其后必须至少有两个 i 行。</translation>
</message>
<message>
<source>Back one up, replace it, and read it back</source>
<translation>备份一个文件，替换后回读</translation>
</message>
<message>
<source>Bad columns, which the camera cannot mend: %1.</source>
<translation>相机无法修复的坏列：%1。</translation>
</message>
<message>
<source>Bad rows, which the camera cannot mend: %1.</source>
<translation>相机无法修复的坏行：%1。</translation>
</message>
<message>
<source>Bayer order</source>
<translation>Bayer 排列</translation>
</message>
<message>
<source>Be a GigE Vision camera at this address of the computer</source>
<translation>在本机的此地址上充当 GigE Vision 相机</translation>
</message>
<message>
<source>Before that, it had confirmed: %1.</source>
<translation>在此之前已确认：%1。</translation>
</message>
<message>
<source>Before, it started with the address %1.</source>
<translation>此前它以地址 %1 启动。</translation>
</message>
<message>
<source>Before, its packet size was %1 bytes and its delay %2 ns.</source>
<translation>此前其包大小为 %1 字节，延迟为 %2 ns。</translation>
</message>
<message>
<source>Bit %1 of tap %2 is always %3.</source>
<translation>Tap %2 的第 %1 位恒为 %3。</translation>
</message>
<message>
<source>Bottom left</source>
<translation>左下</translation>
</message>
<message>
<source>Bottom right</source>
<translation>右下</translation>
</message>
<message>
<source>Browse…</source>
<translation>浏览…</translation>
</message>
<message>
<source>By default the flat-field correction is switched off.</source>
<translation>默认情况下平场校正是关闭的。</translation>
</message>
<message>
<source>CAMTUNE_SIM_GRABBER holds "%1", which is not a switch with a valid value.</source>
<translation>CAMTUNE_SIM_GRABBER 中的“%1”不是带有效值的开关。</translation>
</message>
<message>
<source>Calibrate the camera's own correction</source>
<translation>校准相机自身的校正</translation>
</message>
<message>
<source>Calibration to be replaced: %1. The backup has: %2.</source>
<translation>将被替换的校准：%1。备份中的值：%2。</translation>
</message>
<message>
<source>CamTune can only read the defect table of the %1. How to change it is not known.</source>
<translation>CamTune 只能读取 %1 的坏点表，更改方法未知。</translation>
</message>
<message>
<source>CamTune cannot change the baud rate of the %1.</source>
<translation>CamTune 无法更改 %1 的波特率。</translation>
</message>
<message>
<source>CamTune cannot read these, so it does not know whether they are stored, or whether storing has changed them: %1.</source>
<translation>CamTune 无法读取这些设置，因此不知道它们是否已存储，也不知道存储是否改变了它们：%1。</translation>
</message>
<message>
<source>CamTune cannot store settings in the %1.</source>
<translation>CamTune 无法在 %1 中存储设置。</translation>
</message>
<message>
<source>CamTune cannot store the baud rate of the %1, so it may start at another rate.</source>
<translation>CamTune 无法存入 %1 的波特率，因此相机可能以其他波特率启动。</translation>
</message>
<message>
<source>CamTune could not note what the camera has stored, so it may not show this change as unstored.</source>
<translation>CamTune 未能记录相机已存入的内容，因此可能不会将此更改显示为未存入。</translation>
</message>
<message>
<source>CamTune finds no free address in the subnet of the adapter %1. Give one yourself.</source>
<translation>CamTune 在网卡 %1 的子网内找不到空闲地址。请自行指定。</translation>
</message>
<message>
<source>CamTune finds no setting of the %1 by which it could tell that it has restarted.</source>
<translation>CamTune 在 %1 上找不到可用来判断是否已重启的设置。</translation>
</message>
<message>
<source>CamTune has kept no backup yet.</source>
<translation>CamTune 尚未保留任何备份。</translation>
</message>
<message>
<source>CamTune knows no flat-field correction in the %1. "flat correct" corrects a picture on the computer, and the window can preview that.</source>
<translation>CamTune 不知道 %1 有平场校正。“flat correct”可在计算机上校正图像，窗口可以预览。</translation>
</message>
<message>
<source>CamTune knows no way to read or change a defect table in the %1.</source>
<translation>CamTune 不知道如何读取或更改 %1 的坏点表。</translation>
</message>
<message>
<source>CamTune knows no way to store the flat-field correction of the %1 that spares the factory's data. Calibrate it after each power-on.</source>
<translation>CamTune 不知道如何在不影响出厂数据的情况下存储 %1 的平场校正。请在每次上电后校准。</translation>
</message>
<message>
<source>CamTune must first note what the camera has stored, so that it can be restored. Free some space, or set XDG_DATA_HOME to a writable folder.</source>
<translation>CamTune 必须先记录相机已保存的内容，以便日后恢复。请释放磁盘空间，或将 XDG_DATA_HOME 设为可写的文件夹。</translation>
</message>
<message>
<source>CamTune takes only the file's live settings, and not these sets: %1.</source>
<translation>CamTune 只采用文件中的当前设置，不采用以下设置组：%1。</translation>
</message>
<message>
<source>Camera</source>
<translation>相机</translation>
</message>
<message>
<source>Camera and link cannot both change to %1 baud. They can to: %2.</source>
<translation>相机和连接无法同时改为 %1 波特。可用的有：%2。</translation>
</message>
<message>
<source>Camera check</source>
<translation>相机检查</translation>
</message>
<message>
<source>Camera set-up report</source>
<translation>相机设置报告</translation>
</message>
<message>
<source>Cannot connect to %1: %2. Check the address, and that the server's port is not in use.</source>
<translation>无法连接到 %1：%2。请检查地址，并确认服务器端口未被占用。</translation>
</message>
<message>
<source>Cannot create the file %1.</source>
<translation>无法创建文件 %1。</translation>
</message>
<message>
<source>Cannot create the folder %1.</source>
<translation>无法创建文件夹 %1。</translation>
</message>
<message>
<source>Cannot delete %1: %2.</source>
<translation>无法删除 %1：%2。</translation>
</message>
<message>
<source>Cannot read %1: %2.</source>
<translation>无法读取 %1：%2。</translation>
</message>
<message>
<source>Cannot receive from the camera: %1.</source>
<translation>无法从相机接收：%1。</translation>
</message>
<message>
<source>Cannot search the network: %1.</source>
<translation>无法搜索网络：%1。</translation>
</message>
<message>
<source>Cannot serve at %1: %2.</source>
<translation>无法在 %1 上运行：%2。</translation>
</message>
<message>
<source>Cannot write %1: %2.</source>
<translation>无法写入 %1：%2。</translation>
</message>
<message>
<source>Centre</source>
<translation>中心</translation>
</message>
<message>
<source>Change the baud rate until power-off</source>
<translation>更改波特率，断电前有效</translation>
</message>
<message>
<source>Channel</source>
<translation>通道</translation>
</message>
<message>
<source>Check a description against the camera, by reads alone</source>
<translation>仅通过读取，对照相机检查描述文件</translation>
</message>
<message>
<source>Check in the picture that the camera acts on the listed pixels</source>
<translation>通过图像检查相机是否处理了所列像素</translation>
</message>
<message>
<source>Check the cable, or use a lower baud rate.</source>
<translation>请检查线缆，或降低波特率。</translation>
</message>
<message>
<source>Check the grabber's size and the cable.</source>
<translation>请检查采集卡的图像尺寸和线缆。</translation>
</message>
<message>
<source>Choose another name, or use --force.</source>
<translation>请换一个名称，或使用 --force。</translation>
</message>
<message>
<source>Clipped</source>
<translation>截断</translation>
</message>
<message>
<source>Columns</source>
<translation>列</translation>
</message>
<message>
<source>Commissioning record</source>
<translation>调试记录</translation>
</message>
<message>
<source>Compare the camera with a preset</source>
<translation>将相机与预设进行比较</translation>
</message>
<message>
<source>Confirm every instruction at once</source>
<translation>立即确认每条指示</translation>
</message>
<message>
<source>Confirm that the camera's file is to be replaced</source>
<translation>确认要替换相机中的文件</translation>
</message>
<message>
<source>Connect, wait for the picture, save the window as .png and exit</source>
<translation>连接并等待图像，将窗口保存为 .png 后退出</translation>
</message>
<message>
<source>Copy one from the camera</source>
<translation>从相机复制一个文件</translation>
</message>
<message>
<source>Copy the camera's coefficients to a file</source>
<translation>将相机的系数复制到文件</translation>
</message>
<message>
<source>Correct a picture on the computer</source>
<translation>在计算机上校正图像</translation>
</message>
<message>
<source>Corrected</source>
<translation>已修正</translation>
</message>
<message>
<source>Cover the lens. The measurement goes on when the picture is dark.</source>
<translation>请盖上镜头。画面变暗后测量将继续。</translation>
</message>
<message>
<source>Dark noise</source>
<translation>暗噪声</translation>
</message>
<message>
<source>Data bits</source>
<translation>数据位</translation>
</message>
<message>
<source>Date</source>
<translation>日期</translation>
</message>
<message>
<source>Dead</source>
<translation>死点</translation>
</message>
<message>
<source>Defect coordinates</source>
<translation>坏点坐标</translation>
</message>
<message>
<source>Defect correction</source>
<translation>坏点校正</translation>
</message>
<message>
<source>Defect pixel</source>
<translation>坏点</translation>
</message>
<message>
<source>Defect pixels</source>
<translation>坏点</translation>
</message>
<message>
<source>Defect pixels that were not stored must be marked again.</source>
<translation>尚未存入的坏点需要重新标记。</translation>
</message>
<message>
<source>Defect pixels to be added (%1): %2.</source>
<translation>将添加的坏点（%1）：%2。</translation>
</message>
<message>
<source>Defect pixels to be removed (%1): %2.</source>
<translation>将移除的坏点（%1）：%2。</translation>
</message>
<message>
<source>Deviation</source>
<translation>偏差</translation>
</message>
<message>
<source>Deviation from the fit (%)</source>
<translation>与拟合的偏差 (%)</translation>
</message>
<message>
<source>Did you mean %1?</source>
<translation>是否指 %1？</translation>
</message>
<message>
<source>Do it even if it overwrites the stored calibration at once</source>
<translation>即使会立即覆盖已存储的校准也执行</translation>
</message>
<message>
<source>Do it even if no backup can hold what is overwritten</source>
<translation>即使被覆盖的内容无法备份也执行</translation>
</message>
<message>
<source>Do not raise the baud rate for a long job</source>
<translation>不为耗时任务提高波特率</translation>
</message>
<message>
<source>Do not switch to a pixel format with more bits</source>
<translation>不切换到位数更多的像素格式</translation>
</message>
<message>
<source>Dust at %1: %2 pixels wide, %3 % deep</source>
<translation>灰尘位于 %1：宽 %2 像素，深 %3 %</translation>
</message>
<message>
<source>Dynamic range</source>
<translation>动态范围</translation>
</message>
<message>
<source>Each channel needs at least %1 pixels.</source>
<translation>每个通道至少需要 %1 个像素。</translation>
</message>
<message>
<source>Each side of the box must be from %1 to %2 pixels of the frame.</source>
<translation>方框的每条边必须为帧的 %1 到 %2 像素。</translation>
</message>
<message>
<source>End with a test of a power cycle</source>
<translation>最后进行重新上电测试</translation>
</message>
<message>
<source>Entries that the factory put into the defect table</source>
<translation>出厂时写入坏点表的条目</translation>
</message>
<message>
<source>Even the shortest exposure is too bright. Lower the gain or the black level, or close the iris.</source>
<translation>即使曝光最短也过亮。请降低增益或黑电平，或缩小光圈。</translation>
</message>
<message>
<source>Every row must have the same columns: the output or its three channels, with or without the input before them.</source>
<translation>每一行的列都必须相同：输出值或其三个通道，前面可带输入值。</translation>
</message>
<message>
<source>Everything there is saturated or has no colour, so nothing was changed. Shorten the exposure, or choose a grey spot.</source>
<translation>该处全部饱和或没有颜色，因此未作更改。请缩短曝光，或选择灰色的位置。</translation>
</message>
<message>
<source>Exit status: 0 done and verified; 1 a comparison or check found something; 2 bad usage, value or file, and nothing was written; 3 the link, camera or source failed.</source>
<translation>退出状态：0 已完成并通过验证；1 比较或检查发现了差异或问题；2 用法、值或文件有误，未写入任何内容；3 链路、相机或图像源故障。</translation>
</message>
<message>
<source>Expected: %1.</source>
<translation>预期：%1。</translation>
</message>
<message>
<source>Exposure time (ms)</source>
<translation>曝光时间 (ms)</translation>
</message>
<message>
<source>FAIL</source>
<translation>不合格</translation>
</message>
<message>
<source>FAILS</source>
<translation>失败</translation>
</message>
<message>
<source>Failed</source>
<translation>未通过</translation>
</message>
<message>
<source>Fetching the camera's description: %1 of %2 bytes</source>
<translation>正在获取相机描述：%1 / %2 字节</translation>
</message>
<message>
<source>File</source>
<translation>文件</translation>
</message>
<message>
<source>Find GigE cameras, give them addresses, and tune their link</source>
<translation>查找 GigE 相机、分配地址并调整其链路</translation>
</message>
<message>
<source>Find hot or dead pixels in a source</source>
<translation>在图像源中查找亮点或死点</translation>
</message>
<message>
<source>Fit up to 70 % of saturation</source>
<translation>至饱和值 70 % 的拟合</translation>
</message>
<message>
<source>Flat field: display only</source>
<translation>平场：仅显示</translation>
</message>
<message>
<source>Flat-field table: %1 of %2</source>
<translation>平场表：%1 / %2</translation>
</message>
<message>
<source>For requests without a line end, give protocol = "frames".</source>
<translation>对于没有行尾的请求，请指定 protocol = "frames"。</translation>
</message>
<message>
<source>Found: %1. Frames averaged: %2.</source>
<translation>找到 %1 个。平均帧数：%2。</translation>
</message>
<message>
<source>Frames are lost.</source>
<translation>正在丢帧。</translation>
</message>
<message>
<source>Frames arrive incomplete.</source>
<translation>收到的帧不完整。</translation>
</message>
<message>
<source>Frames: %1 received at %2 fps, %3 lost.</source>
<translation>帧：以 %2 fps 收到 %1，丢失 %3。</translation>
</message>
<message>
<source>Free the slots of pixels</source>
<translation>释放像素所占的槽位</translation>
</message>
<message>
<source>From 5 to 95 % of saturation</source>
<translation>饱和值的 5 至 95 %</translation>
</message>
<message>
<source>From the next power-on, it asks a DHCP server for its address.</source>
<translation>从下次上电起，它将向 DHCP 服务器请求地址。</translation>
</message>
<message>
<source>Full well</source>
<translation>满阱容量</translation>
</message>
<message>
<source>Further names or values that do not fit: %1.</source>
<translation>其他不适用的名称或值的数量：%1。</translation>
</message>
<message>
<source>Gamma %1 is out of range: %2 to %3.</source>
<translation>伽马值 %1 超出范围：%2 至 %3。</translation>
</message>
<message>
<source>Gamma curve</source>
<translation>伽马曲线</translation>
</message>
<message>
<source>Gamma steps: %1</source>
<translation>伽马节点：%1</translation>
</message>
<message>
<source>Gamma table: step %1 of %2</source>
<translation>伽马表：节点 %1 / %2</translation>
</message>
<message>
<source>GenICam camera</source>
<translation>GenICam 相机</translation>
</message>
<message>
<source>Give --gige or --tcp, and not both.</source>
<translation>请指定 --gige 或 --tcp，不能同时指定。</translation>
</message>
<message>
<source>Give any unit of the model the settings and the curve, and store them</source>
<translation>将设置和曲线赋予该型号的任意设备并存储</translation>
</message>
<message>
<source>Give at least two points as [input, output], from 0 to 1 and with rising inputs.</source>
<translation>请以 [输入, 输出] 的形式给出至少两个点，取值为 0 至 1，且输入递增。</translation>
</message>
<message>
<source>Give both the same gain, or calibrate the flat field.</source>
<translation>请给两者相同的增益，或校准平场。</translation>
</message>
<message>
<source>Give either %1 or %2.</source>
<translation>请给出 %1 或 %2 之一。</translation>
</message>
<message>
<source>Give either gamma or steps.</source>
<translation>请指定 gamma 或 steps 之一。</translation>
</message>
<message>
<source>Give one an address, until it is switched off</source>
<translation>为相机分配地址，断电前有效</translation>
</message>
<message>
<source>Give the x and the y of a free slot, as in [0, 0].</source>
<translation>请给出空闲槽位的 x 和 y，如 [0, 0]。</translation>
</message>
<message>
<source>Go back to what the description assumes</source>
<translation>还原为描述文件中的假设</translation>
</message>
<message>
<source>Have the camera start with it too</source>
<translation>让相机启动时也使用该地址</translation>
</message>
<message>
<source>Highest SNR</source>
<translation>最大信噪比</translation>
</message>
<message>
<source>Hot</source>
<translation>亮点</translation>
</message>
<message>
<source>Hot and dead pixels that are not in the defect table</source>
<translation>不在坏点表中的热像素和死像素</translation>
</message>
<message>
<source>Hot pixels</source>
<translation>亮点</translation>
</message>
<message>
<source>Hot pixels make most of the DSNU. Their number is %1, and without them it is %2 e⁻.</source>
<translation>DSNU 主要由热像素造成。其数量为 %1，去除后为 %2 e⁻。</translation>
</message>
<message>
<source>How a GigE camera keeps its registers</source>
<translation>GigE 相机寄存器的字节序</translation>
</message>
<message>
<source>How it writes a negative offset</source>
<translation>负偏移的写法</translation>
</message>
<message>
<source>How late a late reply is</source>
<translation>应答延迟的时长</translation>
</message>
<message>
<source>How long a GenICam camera takes to save</source>
<translation>GenICam 相机保存所需的时间</translation>
</message>
<message>
<source>How long the save takes</source>
<translation>保存所需的时间</translation>
</message>
<message>
<source>How long the serial adapter holds back what it has received</source>
<translation>串口适配器将收到的数据延迟多久</translation>
</message>
<message>
<source>How long to wait for the frame</source>
<translation>等待帧的时长</translation>
</message>
<message>
<source>How many frames to average; 16 if not given</source>
<translation>用于平均的帧数；默认为 16</translation>
</message>
<message>
<source>How many frames to average; 8, or 256 lines, if not given</source>
<translation>平均的帧数；未给出时为 8 帧或 256 行</translation>
</message>
<message>
<source>How many frames to save</source>
<translation>要保存的帧数</translation>
</message>
<message>
<source>How much of the link it may fill. The default is 100</source>
<translation>可占用链路的比例。默认为 100</translation>
</message>
<message>
<source>How to set up a GenTL grabber. It is chosen if not given</source>
<translation>GenTL 采集卡的设置方式。未指定时自动选择</translation>
</message>
<message>
<source>INTERRUPTED</source>
<translation>已中断</translation>
</message>
<message>
<source>Ideal sensor</source>
<translation>理想传感器</translation>
</message>
<message>
<source>If its label says that it is one, turn this check off with: %1</source>
<translation>如果铭牌显示它确为此型号，请用以下命令关闭此项检查：%1</translation>
</message>
<message>
<source>If the camera was switched off meanwhile, it has lost all that was not stored.</source>
<translation>如果相机其间曾断电，所有未存入相机的内容均已丢失。</translation>
</message>
<message>
<source>If the sending of a flat-field table was cut off, switch the camera off and on.</source>
<translation>如果平场表的发送被中断，请将相机断电再上电。</translation>
</message>
<message>
<source>If this job is cut off, CamTune will not be able to take it back.</source>
<translation>如果此任务中断，CamTune 将无法撤销它。</translation>
</message>
<message>
<source>In deviations of the noise; 6.3 if not given</source>
<translation>以噪声标准差为单位；默认为 6.3</translation>
</message>
<message>
<source>In the GenICam description, an expression of %1 uses itself, or makes a formula of more than %2 characters.</source>
<translation>在 GenICam 描述中，%1 的某个表达式引用了自身，或生成的公式超过 %2 个字符。</translation>
</message>
<message>
<source>In the GenICam description, the value of %1 depends on itself, or on a chain of more than %2 nodes.</source>
<translation>在 GenICam 描述中，%1 的值依赖于自身，或依赖于超过 %2 个节点的链。</translation>
</message>
<message>
<source>In the dark, the columns differed by %1 % of full scale before, and by %2 % after. The level went from %3 to %4.</source>
<translation>暗场下各列的差异之前为满量程的 %1 %，之后为 %2 %。电平从 %3 变为 %4。</translation>
</message>
<message>
<source>In the window, marked pixels are corrected on the display alone.</source>
<translation>在窗口中，已标记的像素仅在显示上校正。</translation>
</message>
<message>
<source>Include the flat-field table, even if it takes minutes to read</source>
<translation>即使读取需要几分钟也包含平场表</translation>
</message>
<message>
<source>Include this unit's calibration</source>
<translation>包含本机的校准</translation>
</message>
<message>
<source>Include this unit's defect pixels</source>
<translation>包含本机的坏点</translation>
</message>
<message>
<source>Inconclusive</source>
<translation>无法判定</translation>
</message>
<message>
<source>Inconclusive: no pixel lit up. The table's pixels may lie outside the region, or the highlight may not work as assumed.</source>
<translation>无法判定：没有像素亮起。表中的像素可能在区域之外，或高亮功能与假设不符。</translation>
</message>
<message>
<source>Inconclusive: the defect table is empty.</source>
<translation>无法判定：坏点表为空。</translation>
</message>
<message>
<source>Inconclusive: this camera cannot light its marked pixels, and none of them is hot in the picture. Cap the lens, and use a long exposure.</source>
<translation>无法判定：此相机不能点亮已标记的像素，且其中没有一个在图像中是热像素。请盖上镜头并使用长曝光。</translation>
</message>
<message>
<source>It can change the camera's files or firmware.</source>
<translation>它可能更改相机的文件或固件。</translation>
</message>
<message>
<source>It can replace calibration or other data of the factory.</source>
<translation>它可能替换校准或其他出厂数据。</translation>
</message>
<message>
<source>It cannot be read: %1.</source>
<translation>无法读取：%1。</translation>
</message>
<message>
<source>It gives a frame size of %1 bytes. Set its width, height and pixel format.</source>
<translation>它报告的帧大小为 %1 字节。请设置其宽度、高度和像素格式。</translation>
</message>
<message>
<source>It is also stored in %1, with which the camera now starts. That set was verified by loading it.</source>
<translation>它也已存储到 %1，相机现在以该设置组启动。该设置组已通过加载验证。</translation>
</message>
<message>
<source>It is firmware, which CamTune never writes.</source>
<translation>这是固件，CamTune 从不写入。</translation>
</message>
<message>
<source>It is not known in which byte order, or with which sign, this camera writes its coefficients. Calibrate dark and white once, so that CamTune can see it.</source>
<translation>不知道此相机以何种字节序或符号写入系数。请做一次暗场和亮场校准，以便 CamTune 查看。</translation>
</message>
<message>
<source>It is not known what it starts with now.</source>
<translation>目前不知道它以何地址启动。</translation>
</message>
<message>
<source>It is not known whether a user set holds these: %1. Check them after the next power cycle.</source>
<translation>不确定用户设置组是否包含：%1。请在下次重新上电后检查。</translation>
</message>
<message>
<source>It is the factory's, so CamTune never writes it.</source>
<translation>这是出厂数据，CamTune 从不写入。</translation>
</message>
<message>
<source>It is too dark for more: add light or gain.</source>
<translation>图像过暗，无法再提高：请增加光照或增益。</translation>
</message>
<message>
<source>It is unclear what "%1" means for the coordinates. If they are pixels of the whole, unflipped sensor, give %2 or %3.</source>
<translation>无法确定“%1”对坐标意味着什么。若坐标是未翻转的传感器全幅上的像素，请指定 %2 或 %3。</translation>
</message>
<message>
<source>It is unclear which columns hold the coordinates. Head them x and y.</source>
<translation>无法确定哪些列是坐标。请将其列标题设为 x 和 y。</translation>
</message>
<message>
<source>It may be a camera's backup, which would be lost.</source>
<translation>它可能是相机的备份，替换后将会丢失。</translation>
</message>
<message>
<source>It needs a picture that is neither dark nor clipped.</source>
<translation>需要既不暗也不饱和的图像。</translation>
</message>
<message>
<source>It needs a source of frames.</source>
<translation>需要图像源。</translation>
</message>
<message>
<source>It needs frames that match the camera.</source>
<translation>需要与相机匹配的帧。</translation>
</message>
<message>
<source>It needs sound data bits.</source>
<translation>需要数据位正常。</translation>
</message>
<message>
<source>It needs to change settings, and the camera is connected read-only.</source>
<translation>需要更改设置，但相机以只读方式连接。</translation>
</message>
<message>
<source>It replaces stored or present settings, and CamTune makes no backup first.</source>
<translation>它会替换已存储或当前的设置，且 CamTune 不会事先备份。</translation>
</message>
<message>
<source>It restarts the camera or its connection, and all that is not stored is lost.</source>
<translation>它会重启相机或其连接，所有未存储的内容都会丢失。</translation>
</message>
<message>
<source>It starts as before.</source>
<translation>它的启动方式不变。</translation>
</message>
<message>
<source>It starts with %1 from now on.</source>
<translation>今后它以 %1 启动。</translation>
</message>
<message>
<source>Its MAC address or serial number</source>
<translation>其 MAC 地址或序列号</translation>
</message>
<message>
<source>Its address %1 is in another subnet than that of the adapter %2, %3.</source>
<translation>其地址 %1 与网卡 %2（%3）不在同一子网。</translation>
</message>
<message>
<source>Its address %1 is none that a host can have.</source>
<translation>其地址 %1 不能用作主机地址。</translation>
</message>
<message>
<source>Its columns were even already.</source>
<translation>各列本来就是均匀的。</translation>
</message>
<message>
<source>Its shadows or highlights still differ by %1 % of full scale. The gamma curves or the black levels differ, or the cameras see different things.</source>
<translation>暗部或高光仍相差满量程的 %1 %。伽马曲线或黑电平不同，或者相机看到的内容不同。</translation>
</message>
<message>
<source>Keep the changes instead</source>
<translation>不还原，而是保留更改</translation>
</message>
<message>
<source>LUT_1D_SIZE must give the number of rows, which is %1.</source>
<translation>LUT_1D_SIZE 必须等于行数，即 %1。</translation>
</message>
<message>
<source>Label</source>
<translation>标签</translation>
</message>
<message>
<source>Left out for lack of free slots: %1.</source>
<translation>因空闲槽位不足而略过：%1。</translation>
</message>
<message>
<source>Left out, because the camera does not tell them: %1.</source>
<translation>因相机不提供而省略：%1。</translation>
</message>
<message>
<source>Left out, because the camera holds a value that its manual does not list: %1.</source>
<translation>因相机中的值未在手册中列出而略过：%1。</translation>
</message>
<message>
<source>Light (photons per pixel)</source>
<translation>光量（光子/像素）</translation>
</message>
<message>
<source>Linear model</source>
<translation>线性模型</translation>
</message>
<message>
<source>Linearity</source>
<translation>线性度</translation>
</message>
<message>
<source>Linearity error, highest</source>
<translation>线性误差（最大）</translation>
</message>
<message>
<source>Linearity error, lowest</source>
<translation>线性误差（最小）</translation>
</message>
<message>
<source>List a camera's features</source>
<translation>列出相机的功能项</translation>
</message>
<message>
<source>List its entries</source>
<translation>列出其条目</translation>
</message>
<message>
<source>List the backups that CamTune has kept, the newest first</source>
<translation>按从新到旧列出 CamTune 保留的备份</translation>
</message>
<message>
<source>List the camera models</source>
<translation>列出相机型号</translation>
</message>
<message>
<source>List the serial ports</source>
<translation>列出串口</translation>
</message>
<message>
<source>List the sources of frames</source>
<translation>列出图像源</translation>
</message>
<message>
<source>List them</source>
<translation>列出文件</translation>
</message>
<message>
<source>List those on every adapter, in any subnet, by broadcast</source>
<translation>通过广播列出所有网卡上任意子网的相机</translation>
</message>
<message>
<source>Loaded the memory bank %1.</source>
<translation>已加载存储区 %1。</translation>
</message>
<message>
<source>Locked at present.</source>
<translation>当前已锁定。</translation>
</message>
<message>
<source>Look for mistakes in a recipe, and run nothing</source>
<translation>检查配方中的错误，不执行任何步骤</translation>
</message>
<message>
<source>Looking for the exposure that saturates the sensor. Keep the light even and steady.</source>
<translation>正在查找使传感器饱和的曝光。请保持光线均匀、稳定。</translation>
</message>
<message>
<source>Lost frame numbers: %1</source>
<translation>丢失的帧号：%1</translation>
</message>
<message>
<source>MAC address</source>
<translation>MAC 地址</translation>
</message>
<message>
<source>MTF50 is %1 cycles per pixel, in %2.</source>
<translation>MTF50 为 %1 周期/像素（%2）。</translation>
</message>
<message>
<source>Make the camera start with its present correction</source>
<translation>让相机以当前校正启动</translation>
</message>
<message>
<source>Make the further changes that these need</source>
<translation>一并进行这些更改所需的其他更改</translation>
</message>
<message>
<source>Make the present settings the power-on ones</source>
<translation>将当前设置设为上电设置</translation>
</message>
<message>
<source>Make the recipe from a sound camera.</source>
<translation>请用正常的相机生成配方。</translation>
</message>
<message>
<source>Make the table permanent</source>
<translation>将该表永久存入相机</translation>
</message>
<message>
<source>Marked pixels that stay hot with the correction on: %1 of %2. The camera may count its pixels in another way.</source>
<translation>开启校正后仍为热像素的已标记像素：%1 / %2。相机的像素计数方式可能不同。</translation>
</message>
<message>
<source>Marked, but not hot in this search: %1. Unless they are dead pixels, or hot only when the camera is warm, they need no mark.</source>
<translation>已标记，但在本次搜索中不是热像素：%1。除非它们是死像素，或仅在相机变热时才成为热像素，否则无需标记。</translation>
</message>
<message>
<source>Matrix</source>
<translation>矩阵</translation>
</message>
<message>
<source>Max</source>
<translation>最大</translation>
</message>
<message>
<source>Mean</source>
<translation>均值</translation>
</message>
<message>
<source>Mean above dark (DN)</source>
<translation>扣除暗场的均值 (DN)</translation>
</message>
<message>
<source>Measure a frame</source>
<translation>测量一帧</translation>
</message>
<message>
<source>Measure and correct an uneven picture</source>
<translation>测量并校正不均匀的图像</translation>
</message>
<message>
<source>Measure focus, colour, or a sensor after EMVA 1288</source>
<translation>测量对焦、色彩，或按 EMVA 1288 测量传感器</translation>
</message>
<message>
<source>Measure how even a white target looks, and find dust</source>
<translation>测量白色目标的均匀度并查找灰尘</translation>
</message>
<message>
<source>Measure the MTF50 of a slanted edge</source>
<translation>测量斜边的 MTF50</translation>
</message>
<message>
<source>Measure the colours of a ColorChecker</source>
<translation>测量 ColorChecker 的色彩</translation>
</message>
<message>
<source>Measure the sharpness in the centre and the corners</source>
<translation>测量中心和四角的清晰度</translation>
</message>
<message>
<source>Measured</source>
<translation>测量值</translation>
</message>
<message>
<source>Measuring. Leave the lens and the light as they are.</source>
<translation>正在测量。请保持镜头和光线不变。</translation>
</message>
<message>
<source>Min</source>
<translation>最小</translation>
</message>
<message>
<source>More than %1 cameras have answered. The rest are left out.</source>
<translation>应答的相机超过 %1 台。其余已省略。</translation>
</message>
<message>
<source>NAME=VALUE, as in BayerOrder=GRBG</source>
<translation>NAME=VALUE，如 BayerOrder=GRBG</translation>
</message>
<message>
<source>NAME=VALUE, as in ExposureTime=5ms Gain=6</source>
<translation>NAME=VALUE，如 ExposureTime=5ms Gain=6</translation>
</message>
<message>
<source>Name</source>
<translation>名称</translation>
</message>
<message>
<source>Name the camera by its MAC address or serial number.</source>
<translation>请用 MAC 地址或序列号指定相机。</translation>
</message>
<message>
<source>Nearly everything is saturated. Shorten the exposure, lower the gain or close the iris.</source>
<translation>图像几乎全部饱和。请缩短曝光、降低增益或缩小光圈。</translation>
</message>
<message>
<source>Nested deeper than the limit of %1 levels.</source>
<translation>嵌套超过了 %1 层的上限。</translation>
</message>
<message>
<source>Newly marked: %1.</source>
<translation>新标记：%1。</translation>
</message>
<message>
<source>No --port was given, so this is the simulated %1.</source>
<translation>未指定 --port，因此使用模拟的 %1。</translation>
</message>
<message>
<source>No ColorChecker is to be seen there.</source>
<translation>那里看不到 ColorChecker。</translation>
</message>
<message>
<source>No camera answered. Check its power and cable, and that no firewall blocks UDP from port 3956.</source>
<translation>没有相机应答。请检查电源和线缆，并确认防火墙未拦截来自端口 3956 的 UDP。</translation>
</message>
<message>
<source>No camera answers at %1 (%2). Check its power and cable. A search, as by "camtune-cli gige list", finds it also at another address or in another subnet.</source>
<translation>%1 处没有相机应答（%2）。请检查电源和线缆。通过搜索（如“camtune-cli gige list”）也能找到位于其他地址或子网的相机。</translation>
</message>
<message>
<source>No camera can have %1. It is reserved, or the first or last of its subnet.</source>
<translation>相机不能使用 %1。它是保留地址，或是子网的首末地址。</translation>
</message>
<message>
<source>No camera with the MAC address or serial number %1 answers. "camtune-cli gige list" shows those that do.</source>
<translation>MAC 地址或序列号为 %1 的相机没有应答。“camtune-cli gige list”可列出有应答的相机。</translation>
</message>
<message>
<source>No d line has this exposure and more than two images.</source>
<translation>没有具有此曝光时间且多于两幅图像的 d 行。</translation>
</message>
<message>
<source>No d line has this exposure and two images.</source>
<translation>没有具有此曝光时间和两幅图像的 d 行。</translation>
</message>
<message>
<source>No default is known for these, so they stay as they are: %1.</source>
<translation>以下各项的默认值未知，因此保持不变：%1。</translation>
</message>
<message>
<source>No frame arrives. The camera may be waiting for a trigger, or the source has stalled.</source>
<translation>未收到帧。相机可能在等待触发，或图像源已停滞。</translation>
</message>
<message>
<source>No frame came within %1 s.</source>
<translation>%1 秒内未收到帧。</translation>
</message>
<message>
<source>No job on this camera is unfinished.</source>
<translation>此相机上没有未完成的任务。</translation>
</message>
<message>
<source>No light came within %1 s. Uncover the lens, and light it evenly.</source>
<translation>%1 秒内没有光线进入。请取下镜头盖并均匀照明。</translation>
</message>
<message>
<source>No mistake is found. Steps: %1.</source>
<translation>未发现错误。步骤数：%1。</translation>
</message>
<message>
<source>No order of writes reaches these settings without a forbidden state between. Change them in smaller steps.</source>
<translation>无论按何种顺序写入，达到这些设置前都会经过禁止的状态。请分几步更改。</translation>
</message>
<message>
<source>No picture</source>
<translation>无图像</translation>
</message>
<message>
<source>No picture comes by itself, so it cannot be measured. Leave that step out, or switch the trigger off.</source>
<translation>没有自动到达的图像，无法测量。请去掉该步骤或关闭触发。</translation>
</message>
<message>
<source>No recipe runs until that has been put back or kept, as by "recover".</source>
<translation>在还原或保留（例如使用“recover”）之前，无法运行配方。</translation>
</message>
<message>
<source>No setting has changed.</source>
<translation>未更改任何设置。</translation>
</message>
<message>
<source>No single edge runs through the box. Put it across one straight edge between two plain areas.</source>
<translation>没有单一的边穿过方框。请将它放在两块纯色区域之间的一条直边上。</translation>
</message>
<message>
<source>No slanted edge was found. Put a box on one, to learn what is wrong with it.</source>
<translation>未找到斜边。请在一条边上放置方框，以了解它的问题。</translation>
</message>
<message>
<source>No test packet shows that the network carries the camera's packet size of %1 bytes, so CamTune uses %2 while it takes pictures.</source>
<translation>没有测试包表明网络能传输相机 %1 字节的包，因此 CamTune 在采集期间使用 %2。</translation>
</message>
<message>
<source>No way is known to read or send the flat-field coefficients of the %1.</source>
<translation>不知道如何读取或发送 %1 的平场系数。</translation>
</message>
<message>
<source>Nobody can confirm that, since the input has ended. A recipe takes --yes for that.</source>
<translation>输入已结束，无人可以确认。配方可使用 --yes。</translation>
</message>
<message>
<source>Not applied (%1): %2</source>
<translation>未应用（%1）：%2</translation>
</message>
<message>
<source>Not applied: %1</source>
<translation>未应用：%1</translation>
</message>
<message>
<source>Not available at present.</source>
<translation>当前不可用。</translation>
</message>
<message>
<source>Not compared: %1</source>
<translation>未比较：%1</translation>
</message>
<message>
<source>Not known, and to be read again: %1.</source>
<translation>状态未知，需重新读取：%1。</translation>
</message>
<message>
<source>Not tried: %1</source>
<translation>未尝试：%1</translation>
</message>
<message>
<source>Not valid TOML (%1). Put text that has backslashes, such as a path, in single quotes.</source>
<translation>不是有效的 TOML（%1）。请将路径等含反斜杠的文本放在单引号中。</translation>
</message>
<message>
<source>Not valid TOML (%1). Text needs straight quotes, and numbers a decimal point.</source>
<translation>不是有效的 TOML（%1）。文本须用半角直引号，小数点须用“.”。</translation>
</message>
<message>
<source>Notes</source>
<translation>备注</translation>
</message>
<message>
<source>Nothing has changed.</source>
<translation>没有任何更改。</translation>
</message>
<message>
<source>Nothing is stored until that has been put back or kept.</source>
<translation>在还原或保留这些更改之前，不会向相机存入任何内容。</translation>
</message>
<message>
<source>Nothing is stored.</source>
<translation>未存储任何内容。</translation>
</message>
<message>
<source>Nothing was calibrated.</source>
<translation>未做任何校准。</translation>
</message>
<message>
<source>Nothing was written. Use --force to restore it all the same.</source>
<translation>未写入任何内容。如仍要恢复，请使用 --force。</translation>
</message>
<message>
<source>Nothing was written: the power-on settings already match.</source>
<translation>未写入任何内容：上电设置已一致。</translation>
</message>
<message>
<source>Numbers as bytes need protocol = "frames".</source>
<translation>字节形式的数值需要 protocol = "frames"。</translation>
</message>
<message>
<source>Odd and even pixels</source>
<translation>奇数和偶数像素</translation>
</message>
<message>
<source>Odd/even</source>
<translation>奇/偶</translation>
</message>
<message>
<source>Off</source>
<translation>关</translation>
</message>
<message>
<source>On</source>
<translation>开</translation>
</message>
<message>
<source>On %1, Linux's reverse-path filter hides cameras that are in another subnet. To see them until the computer restarts, run: %2</source>
<translation>在 %1 上，Linux 的反向路径过滤会隐藏其他子网的相机。要在重启前看到它们，请运行：%2</translation>
</message>
<message>
<source>Only CamTune takes the gamma table from this file. GenICam's library cannot load it into this camera.</source>
<translation>只有 CamTune 能从此文件读取伽马表。GenICam 的库无法将其加载到此相机。</translation>
</message>
<message>
<source>Only a GenICam camera can be simulated on the network. Use --camera genicam.</source>
<translation>只有 GenICam 相机能在网络上模拟。请使用 --camera genicam。</translation>
</message>
<message>
<source>Only a decimal number or a float has places. Use a formula in value.</source>
<translation>只有十进制数或浮点数才有 places。请在 value 中使用公式。</translation>
</message>
<message>
<source>Only a step with "do" can have limits.</source>
<translation>只有带“do”的步骤才能有限值。</translation>
</message>
<message>
<source>Only some settings may be stored. Store again.</source>
<translation>可能只存储了部分设置。请再次存储。</translation>
</message>
<message>
<source>Only the first feature of the command %1 can have this key.</source>
<translation>只有命令 %1 的第一个功能可以使用此键。</translation>
</message>
<message>
<source>Open the operator's view with that recipe</source>
<translation>用该配方打开操作员视图</translation>
</message>
<message>
<source>Operator</source>
<translation>操作员</translation>
</message>
<message>
<source>Order of the taps</source>
<translation>Tap 顺序</translation>
</message>
<message>
<source>Outside the present region, and so not checked: %1.</source>
<translation>位于当前区域之外，因此未检查：%1。</translation>
</message>
<message>
<source>PASS</source>
<translation>合格</translation>
</message>
<message>
<source>Packets are lost before they reach this computer. Either the link lacks the bandwidth, or a cable is bad. Give the camera a smaller share of the link, as with "gige tune --share".</source>
<translation>数据包在到达本机前丢失。可能是链路带宽不足或线缆故障。请减小相机的链路份额，例如使用“gige tune --share”。</translation>
</message>
<message>
<source>Packets had to be sent again, so the link has no margin.</source>
<translation>有数据包需要重发，链路没有余量。</translation>
</message>
<message>
<source>Packets: %1 lost, %2 resent.</source>
<translation>包：丢失 %1，重发 %2。</translation>
</message>
<message>
<source>Passed</source>
<translation>通过</translation>
</message>
<message>
<source>Photon transfer</source>
<translation>光子转移</translation>
</message>
<message>
<source>Picture</source>
<translation>图像</translation>
</message>
<message>
<source>Picture and histogram</source>
<translation>图像和直方图</translation>
</message>
<message>
<source>Picture, histogram and gamma curve</source>
<translation>图像、直方图和伽马曲线</translation>
</message>
<message>
<source>Pixels</source>
<translation>像素数</translation>
</message>
<message>
<source>Pixels in clusters: %1. The camera mends a pixel from its neighbours, so it cannot mend these well.</source>
<translation>成簇的像素：%1。相机依靠相邻像素修复坏点，因此无法很好地修复这些像素。</translation>
</message>
<message>
<source>Pixels that CamTune marked in an earlier connection are off, and must be marked again.</source>
<translation>CamTune 在之前的连接中标记的像素位置有误，必须重新标记。</translation>
</message>
<message>
<source>Power cycle</source>
<translation>重新上电</translation>
</message>
<message>
<source>Print a camera's reference page, as Markdown</source>
<translation>以 Markdown 格式输出相机的参考页</translation>
</message>
<message>
<source>Print the result as JSON</source>
<translation>以 JSON 格式输出结果</translation>
</message>
<message>
<source>Put a backup back</source>
<translation>恢复备份</translation>
</message>
<message>
<source>Put back what a job that was cut off has changed</source>
<translation>还原被中断的任务所做的更改</translation>
</message>
<message>
<source>Put pixels into free slots</source>
<translation>将像素写入空闲槽位</translation>
</message>
<message>
<source>Put the lens cap on.</source>
<translation>请盖上镜头盖。</translation>
</message>
<message>
<source>Put the worst into the free slots</source>
<translation>将最严重的坏点写入空闲槽位</translation>
</message>
<message>
<source>Quantum efficiency</source>
<translation>量子效率</translation>
</message>
<message>
<source>Read %1 values on a scale of 0 to %2, and resampled them to the %3 steps.</source>
<translation>已读取 %1 个值（量程 0 至 %2），并重采样为 %3 个节点。</translation>
</message>
<message>
<source>Read features; all of them with no name</source>
<translation>读取功能项；未指定名称时读取全部</translation>
</message>
<message>
<source>Read its steps</source>
<translation>读取其节点</translation>
</message>
<message>
<source>Reading the defect table: %1 of %2</source>
<translation>正在读取坏点表：%1/%2</translation>
</message>
<message>
<source>Recipe</source>
<translation>配方</translation>
</message>
<message>
<source>Recorded with: %1</source>
<translation>录制时的设置：%1</translation>
</message>
<message>
<source>Recording: %1 of %2</source>
<translation>正在录制：%1/%2</translation>
</message>
<message>
<source>Red needs a gain of %1, and blue of %2.</source>
<translation>红色需要增益 %1，蓝色需要 %2。</translation>
</message>
<message>
<source>Red, green and blue differ here, but the camera has one curve for all of them.</source>
<translation>此处红、绿、蓝各不相同，但相机的三种颜色共用一条曲线。</translation>
</message>
<message>
<source>Refuse every change to the camera</source>
<translation>拒绝对相机的任何更改</translation>
</message>
<message>
<source>Release it</source>
<translation>解除</translation>
</message>
<message>
<source>Remembered for this model: %1.</source>
<translation>已为此型号记住：%1。</translation>
</message>
<message>
<source>Replace a real camera's backup with the simulator's</source>
<translation>用模拟器的备份覆盖真实相机的备份</translation>
</message>
<message>
<source>Replace it with a new unit</source>
<translation>换成一台新相机</translation>
</message>
<message>
<source>Replace the file even if it is a backup</source>
<translation>即使文件是备份也覆盖</translation>
</message>
<message>
<source>Replace the files if they are there</source>
<translation>替换已存在的文件</translation>
</message>
<message>
<source>Replace the live settings with a bank's</source>
<translation>用存储区中的设置替换当前设置</translation>
</message>
<message>
<source>Restart the source</source>
<translation>重启图像源</translation>
</message>
<message>
<source>Restore it even if it may be of another unit</source>
<translation>即使可能来自另一台相机也恢复</translation>
</message>
<message>
<source>Run</source>
<translation>执行</translation>
</message>
<message>
<source>Run %1?</source>
<translation>要执行 %1 吗？</translation>
</message>
<message>
<source>Run a command feature</source>
<translation>运行命令类功能</translation>
</message>
<message>
<source>Run a recipe on this unit</source>
<translation>在此设备上运行配方</translation>
</message>
<message>
<source>Run it again with --adopt to use this rule.</source>
<translation>如要使用此规则，请加上 --adopt 重新运行。</translation>
</message>
<message>
<source>Run it even if it is dangerous</source>
<translation>即使有危险也执行</translation>
</message>
<message>
<source>Run the camera check first, and include it</source>
<translation>先执行相机检查并包含其结果</translation>
</message>
<message>
<source>Run…</source>
<translation>执行…</translation>
</message>
<message>
<source>SIMULATED</source>
<translation>模拟</translation>
</message>
<message>
<source>Saturation capacity</source>
<translation>饱和容量</translation>
</message>
<message>
<source>Save a frame's own values</source>
<translation>保存一帧的原始值</translation>
</message>
<message>
<source>Save a sequence of frames</source>
<translation>保存帧序列</translation>
</message>
<message>
<source>Save its entries</source>
<translation>保存其条目</translation>
</message>
<message>
<source>Save its steps</source>
<translation>保存其节点</translation>
</message>
<message>
<source>Save the 8-bit colour picture instead</source>
<translation>改为保存 8 位彩色图像</translation>
</message>
<message>
<source>Save the figures and the plots as a PDF</source>
<translation>将数值和图表保存为 PDF</translation>
</message>
<message>
<source>Save the gains and the matrix</source>
<translation>保存增益和矩阵</translation>
</message>
<message>
<source>Save the live settings into a bank</source>
<translation>将当前设置保存到存储区</translation>
</message>
<message>
<source>Save the set-up report</source>
<translation>保存设置报告</translation>
</message>
<message>
<source>Save the settings as a preset</source>
<translation>将设置保存为预设</translation>
</message>
<message>
<source>Save this unit's settings, tables and calibration</source>
<translation>保存本机的设置、各表和校准</translation>
</message>
<message>
<source>Saved %1 (%2).</source>
<translation>已保存 %1（%2）。</translation>
</message>
<message>
<source>Saved %1 as %2. Bytes: %3.</source>
<translation>已将 %1 保存为 %2。字节数：%3。</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>已保存 %1。</translation>
</message>
<message>
<source>Saved %1. It is a backup of the simulator, not of a real camera.</source>
<translation>已保存 %1。这是模拟器的备份，不是真实相机的备份。</translation>
</message>
<message>
<source>Saved a backup first: %1</source>
<translation>已先保存备份：%1</translation>
</message>
<message>
<source>Say which camera is on %1, with --camera. It cannot be found safely by trying.</source>
<translation>请用 --camera 指定 %1 上的相机型号。无法通过试探安全地识别。</translation>
</message>
<message>
<source>Say which camera it is, with --camera. "camtune-cli cameras" lists them.</source>
<translation>请用 --camera 指定相机型号。“camtune-cli cameras”可列出所有型号。</translation>
</message>
<message>
<source>See whether the settings survive a power cycle</source>
<translation>查看设置在重新上电后是否保留</translation>
</message>
<message>
<source>Seeds the faults</source>
<translation>故障的随机种子</translation>
</message>
<message>
<source>Send a pulse</source>
<translation>发送脉冲</translation>
</message>
<message>
<source>Send a trigger pulse first</source>
<translation>先发送一个触发脉冲</translation>
</message>
<message>
<source>Send the coefficients in a file to the camera</source>
<translation>将文件中的系数发送到相机</translation>
</message>
<message>
<source>Sensor measurement</source>
<translation>传感器测量</translation>
</message>
<message>
<source>Serial link</source>
<translation>串口链路</translation>
</message>
<message>
<source>Serial number</source>
<translation>序列号</translation>
</message>
<message>
<source>Serve on this TCP port of 127.0.0.1. 0 takes a free one</source>
<translation>在 127.0.0.1 的此 TCP 端口上提供服务。0 表示使用空闲端口</translation>
</message>
<message>
<source>Set %1 first.</source>
<translation>已先设置 %1。</translation>
</message>
<message>
<source>Set exposure and white balance to match a snapshot</source>
<translation>设置曝光和白平衡以匹配快照</translation>
</message>
<message>
<source>Set the defaults, sparing calibration and defects</source>
<translation>设为默认值，保留校准和坏点</translation>
</message>
<message>
<source>Set the exposure</source>
<translation>设置曝光</translation>
</message>
<message>
<source>Set the full level</source>
<translation>设为满电平</translation>
</message>
<message>
<source>Set the packet size and delay of the camera at --source, and try the stream</source>
<translation>设置 --source 相机的包大小和延迟，并测试数据流</translation>
</message>
<message>
<source>Set the white balance</source>
<translation>设置白平衡</translation>
</message>
<message>
<source>Set up many cameras alike, and keep a record of each</source>
<translation>以相同方式设置多台相机，并为每台保留记录</translation>
</message>
<message>
<source>Set white balance and colour matrix by a ColorChecker</source>
<translation>按 ColorChecker 设置白平衡和色彩矩阵</translation>
</message>
<message>
<source>Sets up machine-vision cameras from scripts.</source>
<translation>通过脚本设置机器视觉相机。</translation>
</message>
<message>
<source>Sets up machine-vision cameras.</source>
<translation>设置机器视觉相机。</translation>
</message>
<message>
<source>Settings</source>
<translation>设置</translation>
</message>
<message>
<source>Several cameras answer to %1. Name the one that you mean by its MAC address, or unplug the others.</source>
<translation>有多台相机对应 %1。请用 MAC 地址指定，或拔下其他相机。</translation>
</message>
<message>
<source>Several cameras have the MAC address %1, and all would take the new address. Unplug the others.</source>
<translation>多台相机的 MAC 地址都是 %1，它们都会采用新地址。请拔下其他相机。</translation>
</message>
<message>
<source>Shading</source>
<translation>阴影</translation>
</message>
<message>
<source>Show or correct what is assumed about a model's picture</source>
<translation>显示或修正对某型号图像所作的假设</translation>
</message>
<message>
<source>Signal (e⁻)</source>
<translation>信号 (e⁻)</translation>
</message>
<message>
<source>Signal-to-noise ratio</source>
<translation>信噪比</translation>
</message>
<message>
<source>Signature</source>
<translation>签名</translation>
</message>
<message>
<source>Skipped</source>
<translation>已跳过</translation>
</message>
<message>
<source>Slot</source>
<translation>槽位</translation>
</message>
<message>
<source>Slots in use: %1 of %2</source>
<translation>已用槽位：%1/%2</translation>
</message>
<message>
<source>So CamTune cannot tell which grabber profile fits. Update the grabber's driver, or name a profile with --grabber-profile.</source>
<translation>因此 CamTune 无法判断哪个采集卡配置适用。请更新采集卡驱动程序，或用 --grabber-profile 指定配置。</translation>
</message>
<message>
<source>So few digits cannot hold the table's top value.</source>
<translation>这么少的位数无法容纳表的最大值。</translation>
</message>
<message>
<source>So many pixels stand out that only the worst are listed.</source>
<translation>异常像素过多，仅列出最严重的。</translation>
</message>
<message>
<source>So nothing was added.</source>
<translation>因此未添加任何内容。</translation>
</message>
<message>
<source>So the history lacks what is stored now.</source>
<translation>因此历史记录中缺少当前存储的内容。</translation>
</message>
<message>
<source>Some entries of the defect table lie off the sensor. A backup holds them, but the preset does not.</source>
<translation>坏点表中的部分条目位于传感器范围之外。备份会包含它们，但此预设不包含。</translation>
</message>
<message>
<source>Something answers, but not as this camera would (tried %1 baud). Check the camera model and the baud rate.</source>
<translation>有设备响应，但与此相机应有的响应不符（已尝试波特率 %1）。请检查相机型号和波特率。</translation>
</message>
<message>
<source>Specks of dust</source>
<translation>灰尘数</translation>
</message>
<message>
<source>State</source>
<translation>状态</translation>
</message>
<message>
<source>Step %1 (%2): %3</source>
<translation>步骤 %1（%2）：%3</translation>
</message>
<message>
<source>Step %1 of %2</source>
<translation>第 %1 步，共 %2 步</translation>
</message>
<message>
<source>Steps</source>
<translation>节点</translation>
</message>
<message>
<source>Steps to leave out: check, picture, defects, store</source>
<translation>要省略的步骤：check、picture、defects、store</translation>
</message>
<message>
<source>Stopped.</source>
<translation>已停止。</translation>
</message>
<message>
<source>Stopped. The settings are as they were before.</source>
<translation>已停止。设置与之前相同。</translation>
</message>
<message>
<source>Store</source>
<translation>存入</translation>
</message>
<message>
<source>Store changed calibration too</source>
<translation>一并存入更改过的校准</translation>
</message>
<message>
<source>Store the present baud rate too</source>
<translation>一并存入当前波特率</translation>
</message>
<message>
<source>Strength</source>
<translation>强度</translation>
</message>
<message>
<source>Stripes</source>
<translation>条纹</translation>
</message>
<message>
<source>Such as 192.168.1.20/24; auto for a free one; or dhcp</source>
<translation>例如 192.168.1.20/24；auto 表示空闲地址；或 dhcp</translation>
</message>
<message>
<source>Switch an exposure that is off or automatic to timed</source>
<translation>将关闭或自动的曝光切换为定时</translation>
</message>
<message>
<source>Switch it off</source>
<translation>关闭</translation>
</message>
<message>
<source>Switch it off and on</source>
<translation>断电重启</translation>
</message>
<message>
<source>Switch the camera off and on, and wait until it has started.</source>
<translation>请将相机断电再上电，并等待其启动完成。</translation>
</message>
<message>
<source>Switch to free-run</source>
<translation>切换为自由运行</translation>
</message>
<message>
<source>System gain</source>
<translation>系统增益</translation>
</message>
<message>
<source>TIFF whose pages are only previews</source>
<translation>各页均为预览图的 TIFF</translation>
</message>
<message>
<source>TIFF with compression number %1</source>
<translation>压缩方式编号为 %1 的 TIFF</translation>
</message>
<message>
<source>TIFF with tiles of %1x%2</source>
<translation>分块为 %1x%2 的 TIFF</translation>
</message>
<message>
<source>Take a series, save it and analyse it</source>
<translation>采集测量序列，保存并分析</translation>
</message>
<message>
<source>Tap step</source>
<translation>抽头台阶</translation>
</message>
<message>
<source>Taps are swapped. Check the grabber's tap geometry, and the cable.</source>
<translation>Tap 顺序颠倒。请检查采集卡的 Tap 排布和线缆。</translation>
</message>
<message>
<source>Test link, cable and assumptions, and put everything back</source>
<translation>测试链路、线缆和各项假设，然后全部还原</translation>
</message>
<message>
<source>Texts, commands and automatic values need protocol = "text".</source>
<translation>文本、命令和自动值需要 protocol = "text"。</translation>
</message>
<message>
<source>That depends on: %1.</source>
<translation>这取决于：%1。</translation>
</message>
<message>
<source>That has been put back.</source>
<translation>已还原。</translation>
</message>
<message>
<source>That is kept.</source>
<translation>已保留。</translation>
</message>
<message>
<source>That is the camera's limit with its other settings.</source>
<translation>这是相机在其他设置下的极限。</translation>
</message>
<message>
<source>That lasts until it is switched off.</source>
<translation>断电前有效。</translation>
</message>
<message>
<source>That lasts until the camera is switched off.</source>
<translation>相机断电前有效。</translation>
</message>
<message>
<source>That means a bad cable, or another bit depth on the grabber.</source>
<translation>这说明线缆有故障，或采集卡的位深不同。</translation>
</message>
<message>
<source>That means: %1.</source>
<translation>即：%1。</translation>
</message>
<message>
<source>That misses the target, because its steps are too coarse. Lower the gain.</source>
<translation>因步长过大，未达到目标。请降低增益。</translation>
</message>
<message>
<source>That misses the target. The light may be changing.</source>
<translation>未达到目标。光照可能在变化。</translation>
</message>
<message>
<source>The %1 cannot run at %2 baud. Its rates are: %3.</source>
<translation>%1 不支持波特率 %2。支持的波特率：%3。</translation>
</message>
<message>
<source>The %1 has no assumption "%2". It has: %3.</source>
<translation>%1 没有假设项“%2”。现有：%3。</translation>
</message>
<message>
<source>The %1 has no choice of gamma tables.</source>
<translation>%1 没有多个伽马表可选。</translation>
</message>
<message>
<source>The %1 has no colour matrix. Use --gains-only to write the gains alone, and --matrix to get the matrix as a file.</source>
<translation>%1 没有色彩矩阵。用 --gains-only 只写入增益，用 --matrix 将矩阵存为文件。</translation>
</message>
<message>
<source>The %1 has no dark calibration.</source>
<translation>%1 没有暗场校准。</translation>
</message>
<message>
<source>The %1 has no defect table.</source>
<translation>%1 没有坏点表。</translation>
</message>
<message>
<source>The %1 has no exposure time that CamTune can set.</source>
<translation>%1 没有 CamTune 可设置的曝光时间。</translation>
</message>
<message>
<source>The %1 has no feature "%2".</source>
<translation>%1 没有功能项“%2”。</translation>
</message>
<message>
<source>The %1 has no flat-field banks.</source>
<translation>%1 没有平场存储区。</translation>
</message>
<message>
<source>The %1 has no gamma table. In the window, the curve acts on the display alone.</source>
<translation>%1 没有伽马表。在窗口中，曲线仅作用于显示。</translation>
</message>
<message>
<source>The %1 has no memory banks.</source>
<translation>%1 没有存储区。</translation>
</message>
<message>
<source>The %1 has no memory for power-on settings that CamTune can write. Save a preset, and apply it after each power-on.</source>
<translation>%1 没有 CamTune 可写入的上电设置存储器。请保存预设，并在每次上电后应用。</translation>
</message>
<message>
<source>The %1 has no set of defaults to load.</source>
<translation>%1 没有可加载的默认设置组。</translation>
</message>
<message>
<source>The %1 has no setting "%2".</source>
<translation>%1 没有设置“%2”。</translation>
</message>
<message>
<source>The %1 has no user sets.</source>
<translation>%1 没有用户设置组。</translation>
</message>
<message>
<source>The %1 has no way to store its defect table.</source>
<translation>%1 无法存储其坏点表。</translation>
</message>
<message>
<source>The %1 has no white balance that CamTune can set.</source>
<translation>%1 没有 CamTune 可设置的白平衡。</translation>
</message>
<message>
<source>The %1 has no white calibration.</source>
<translation>%1 没有亮场校准。</translation>
</message>
<message>
<source>The %1 offers no files.</source>
<translation>%1 不提供文件。</translation>
</message>
<message>
<source>The %1 overwrites its stored calibration at once. That cannot be read, so no backup holds it and nothing can undo it.</source>
<translation>%1 会立即覆盖已存储的校准。它无法读取，因此没有备份，也无法撤销。</translation>
</message>
<message>
<source>The 12-bit counts for each electron, at 0 dB</source>
<translation>0 dB 时每个电子对应的 12 位计数</translation>
</message>
<message>
<source>The Bayer order of the unflipped sensor</source>
<translation>传感器未翻转时的 Bayer 排列</translation>
</message>
<message>
<source>The Bayer order, such as RGGB, in place of what the source says</source>
<translation>Bayer 排列（如 RGGB），用于代替图像源报告的排列</translation>
</message>
<message>
<source>The GenICam description has no category Root, and so lists no feature.</source>
<translation>GenICam 描述没有 Root 类别，因此未列出任何功能。</translation>
</message>
<message>
<source>The GenICam description is cut off or damaged at line %1: %2</source>
<translation>GenICam 描述在第 %1 行被截断或已损坏：%2</translation>
</message>
<message>
<source>The GenICam description is larger than %1 MiB.</source>
<translation>GenICam 描述大于 %1 MiB。</translation>
</message>
<message>
<source>The GenICam description lists more than %1 features, which is the most that CamTune takes.</source>
<translation>GenICam 描述列出的功能超过 %1 个，这是 CamTune 的上限。</translation>
</message>
<message>
<source>The XIIMUS's shifter, which sets the scale of its flat-field gains</source>
<translation>XIIMUS 的移位器，决定其平场增益的比例</translation>
</message>
<message>
<source>The adapter %1 has no IPv4 address. Give it one in the computer's network settings.</source>
<translation>网卡 %1 没有 IPv4 地址。请在本机的网络设置中为其分配。</translation>
</message>
<message>
<source>The address %1 is in use by %2. Choose another.</source>
<translation>地址 %1 已被 %2 占用。请另选一个。</translation>
</message>
<message>
<source>The addresses "%1" must run upwards.</source>
<translation>地址“%1”必须递增。</translation>
</message>
<message>
<source>The backup does not hold the flat-field table, which takes over half a minute to read. "backup --with-flat" includes it.</source>
<translation>备份不含平场表，因为读取需要半分钟以上。“backup --with-flat”会包含它。</translation>
</message>
<message>
<source>The backup does not hold the flat-field table: %1</source>
<translation>备份不含平场表：%1</translation>
</message>
<message>
<source>The backup holds the stored flat-field table. The one that was sent later cannot be read, and may be gone.</source>
<translation>备份包含已存储的平场表。之后发送的表无法读取，且可能已丢失。</translation>
</message>
<message>
<source>The backup is of the simulator, and this is a real camera.</source>
<translation>该备份来自模拟器，而这是一台真实相机。</translation>
</message>
<message>
<source>The backup is of the unit %1, and this is %2.</source>
<translation>备份来自相机 %1，而本机是 %2。</translation>
</message>
<message>
<source>The backup is restored and verified in the live settings.</source>
<translation>备份已恢复到当前设置并通过验证。</translation>
</message>
<message>
<source>The backup is restored and verified. Power-on bytes written: %1.</source>
<translation>备份已恢复并通过验证。写入的上电设置字节数：%1。</translation>
</message>
<message>
<source>The backup is restored, apart from these values: %1</source>
<translation>备份已恢复，但以下值除外：%1</translation>
</message>
<message>
<source>The backup's calibration differs from the camera's, so it may be of another unit.</source>
<translation>备份中的校准与相机不同，可能来自另一台相机。</translation>
</message>
<message>
<source>The backup's defect table differs from the camera's, so it may be of another unit.</source>
<translation>备份中的坏点表与相机不同，可能来自另一台相机。</translation>
</message>
<message>
<source>The backup's live settings differ from its stored ones. After the next power-off the camera will have: %1.</source>
<translation>备份中的当前设置与其中已存入的设置不同。下次断电后，相机的设置将为：%1。</translation>
</message>
<message>
<source>The bank to overwrite. By default, the one that the camera starts with</source>
<translation>要覆盖的存储区。默认为相机启动时使用的那个</translation>
</message>
<message>
<source>The bank's number</source>
<translation>存储区编号</translation>
</message>
<message>
<source>The baud rate above which the cable garbles replies</source>
<translation>高于此波特率时，线缆会使应答出错</translation>
</message>
<message>
<source>The baud rate. It is found if not given</source>
<translation>波特率。未指定时自动检测</translation>
</message>
<message>
<source>The bits of %1 overlap those of %2. If that is meant, give one of them view = true.</source>
<translation>%1 与 %2 的位重叠。如属有意，请为其中之一设置 view = true。</translation>
</message>
<message>
<source>The black level in counts. A camera's is measured if not given</source>
<translation>黑电平（计数）。未给出时测量相机的黑电平</translation>
</message>
<message>
<source>The black patch is too bright. That is glare, or a black level that is not taken off.</source>
<translation>黑色色块太亮。这是眩光，或是未扣除黑电平。</translation>
</message>
<message>
<source>The box is too narrow for this blur, which raises the figure.</source>
<translation>对于这种模糊程度，选框太窄，数值会偏高。</translation>
</message>
<message>
<source>The box must cover at least %1 by %2 pixels of the frame.</source>
<translation>方框必须至少覆盖帧的 %1×%2 像素。</translation>
</message>
<message>
<source>The box must cover at least 2 by 2 pixels of the frame.</source>
<translation>矩形框必须至少覆盖帧中的 2×2 个像素。</translation>
</message>
<message>
<source>The bridge answers, but the sensor does not acknowledge (%1H). Check the sensor's power, clock and two-wire bus.</source>
<translation>桥接器有响应，但传感器无应答 (%1H)。请检查传感器的电源、时钟和两线总线。</translation>
</message>
<message>
<source>The bytes from row to row of a raw file</source>
<translation>raw 文件的行跨度（字节）</translation>
</message>
<message>
<source>The calibration has been changed, and is not stored unless that is asked for too.</source>
<translation>校准已更改，除非另行指定，否则不会存入相机。</translation>
</message>
<message>
<source>The camera %1 cannot be opened (%2). Check its cable, and close any other program that has it open.</source>
<translation>无法打开相机 %1（%2）。请检查其线缆，并关闭占用它的其他程序。</translation>
</message>
<message>
<source>The camera accepts "%1", but then holds %2.</source>
<translation>相机接受了“%1”，但随后的值是 %2。</translation>
</message>
<message>
<source>The camera acknowledged saving the defect table.</source>
<translation>相机已确认保存坏点表。</translation>
</message>
<message>
<source>The camera acknowledged saving the defect table. The saved table cannot be read back.</source>
<translation>相机已确认保存坏点表。已保存的表无法回读。</translation>
</message>
<message>
<source>The camera acknowledged saving the flat-field correction. It cannot be read back.</source>
<translation>相机已确认保存平场校正。它无法回读。</translation>
</message>
<message>
<source>The camera acknowledged saving the gamma table. The saved table cannot be read back.</source>
<translation>相机已确认保存伽马表。已保存的表无法回读。</translation>
</message>
<message>
<source>The camera acknowledged that it is to start with %1. That cannot be read back.</source>
<translation>相机已确认将以 %1 启动。该设置无法回读。</translation>
</message>
<message>
<source>The camera acknowledges loading %1, but does not do it.</source>
<translation>相机确认了加载 %1，但并未执行。</translation>
</message>
<message>
<source>The camera answered with the unknown code %1H.</source>
<translation>相机返回了未知代码 %1H。</translation>
</message>
<message>
<source>The camera at %1 does not start.</source>
<translation>%1 处的相机无法启动采集。</translation>
</message>
<message>
<source>The camera at %1 gives no GenICam description that can be read.</source>
<translation>%1 处的相机未提供可读的 GenICam 描述。</translation>
</message>
<message>
<source>The camera at %1 has gone. Check its power and cable.</source>
<translation>%1 处的相机已断开。请检查其电源和线缆。</translation>
</message>
<message>
<source>The camera cannot go back to its other flat-field correction. It has the stored one again after a power cycle.</source>
<translation>相机无法回到另一个平场校正。重新上电后会恢复为已存储的校正。</translation>
</message>
<message>
<source>The camera changes these again by itself: %1.</source>
<translation>相机又自行更改了这些值：%1。</translation>
</message>
<message>
<source>The camera could not calibrate. It reports: %1.</source>
<translation>相机无法校准。它报告：%1。</translation>
</message>
<message>
<source>The camera could not load the memory bank (e4).</source>
<translation>相机无法加载存储区 (e4)。</translation>
</message>
<message>
<source>The camera could not save the memory bank (e5).</source>
<translation>相机无法保存存储区 (e5)。</translation>
</message>
<message>
<source>The camera could not write its EEPROM (17H).</source>
<translation>相机无法写入 EEPROM (17H)。</translation>
</message>
<message>
<source>The camera did not acknowledge the save. Save again.</source>
<translation>相机未确认保存。请再次保存。</translation>
</message>
<message>
<source>The camera did not change to %1 baud, and runs at %2.</source>
<translation>相机未切换到 %1 波特，现以 %2 运行。</translation>
</message>
<message>
<source>The camera did not open %1 for reading, so CamTune took it to be new, and made no backup.</source>
<translation>相机未能打开 %1 以供读取，因此 CamTune 将其视为新文件，未作备份。</translation>
</message>
<message>
<source>The camera did not understand "%1".</source>
<translation>相机未能理解“%1”。</translation>
</message>
<message>
<source>The camera does not answer (tried %1 baud). Check its power and cable, the port and the camera model.</source>
<translation>相机无响应（已尝试波特率 %1）。请检查其电源和线缆、端口及相机型号。</translation>
</message>
<message>
<source>The camera does not answer (tried %1 baud): only the echo of each request comes back. Check its power, the wiring behind the adapter, and the camera model.</source>
<translation>相机无响应（已尝试波特率 %1）：只收到每个请求的回显。请检查其电源、适配器之后的接线及相机型号。</translation>
</message>
<message>
<source>The camera does not answer. Check its power and cable.</source>
<translation>相机无响应。请检查其电源和线缆。</translation>
</message>
<message>
<source>The camera does not keep the defect table as it was written.</source>
<translation>相机未按写入的内容保留坏点表。</translation>
</message>
<message>
<source>The camera does not keep the flat-field table as it was written.</source>
<translation>相机未按写入的内容保留平场表。</translation>
</message>
<message>
<source>The camera does not keep the gamma table as it was written.</source>
<translation>相机未按写入的内容保留伽马表。</translation>
</message>
<message>
<source>The camera does not keep what is written to the register %1.</source>
<translation>相机未保留写入寄存器 %1 的值。</translation>
</message>
<message>
<source>The camera does not know the command (e2). Check the camera model.</source>
<translation>相机无法识别该命令 (e2)。请检查相机型号。</translation>
</message>
<message>
<source>The camera does not open %1 for reading. The file may not exist yet.</source>
<translation>相机无法打开 %1 以供读取。该文件可能尚不存在。</translation>
</message>
<message>
<source>The camera does not say which set it starts with. See its manual.</source>
<translation>相机未说明以哪个设置组启动。请参阅其手册。</translation>
</message>
<message>
<source>The camera does not seem to have been switched off, so nothing is proved. Its settings are as before.</source>
<translation>相机似乎没有断电，因此未能验证。其设置与之前相同。</translation>
</message>
<message>
<source>The camera does not switch to register bank %1.</source>
<translation>相机未切换到寄存器组 %1。</translation>
</message>
<message>
<source>The camera does not take %1 as its power-on set.</source>
<translation>相机不接受 %1 作为上电设置组。</translation>
</message>
<message>
<source>The camera does not take a packet delay of %1 ns. It has %2 ns.</source>
<translation>相机不接受 %1 ns 的包延迟。当前为 %2 ns。</translation>
</message>
<message>
<source>The camera does not take a packet size of %1 bytes. It has %2.</source>
<translation>相机不接受 %1 字节的包大小。当前为 %2。</translation>
</message>
<message>
<source>The camera does not tell the rate of its clock, so CamTune cannot set a packet delay.</source>
<translation>相机未报告其时钟频率，因此 CamTune 无法设置包延迟。</translation>
</message>
<message>
<source>The camera does not tell this setting.</source>
<translation>相机不提供此设置的值。</translation>
</message>
<message>
<source>The camera does not tell which set it starts with, and none is as expected. CamTune has taken the nearest, %1. Settings that it does not list are now those of that set.</source>
<translation>相机不告知其启动时使用的设置组，且没有一组符合预期。CamTune 已采用最接近的 %1。未列出的设置现在为该组的值。</translation>
</message>
<message>
<source>The camera does not tell which set it starts with. CamTune takes it to be %1.</source>
<translation>相机未说明以哪个设置组启动。CamTune 假定为 %1。</translation>
</message>
<message>
<source>The camera fell silent before its settings had been read. If it was switched off, it has lost those that were not stored.</source>
<translation>在读取完设置之前，相机曾短暂无响应。如果它断过电，未存入的设置已丢失。</translation>
</message>
<message>
<source>The camera fell silent for a moment. It may have been switched off and lost your changes. Check them, and store again.</source>
<translation>相机曾短暂无响应。它可能断过电并丢失了您的更改。请检查后重新存入。</translation>
</message>
<message>
<source>The camera fell silent while it saved %1. It may have been switched off and lost what cannot be read back, such as the gamma curve. Set that again, and store again.</source>
<translation>相机在保存 %1 时停止响应。它可能曾断电，并丢失了无法回读的内容，例如伽马曲线。请重新设置，然后再次存储。</translation>
</message>
<message>
<source>The camera gave up waiting for a byte (e7). Check the cable.</source>
<translation>相机等待字节超时 (e7)。请检查线缆。</translation>
</message>
<message>
<source>The camera gives a different value at every read. Check the cable.</source>
<translation>相机每次读取返回的值都不同。请检查线缆。</translation>
</message>
<message>
<source>The camera gives its description a size of %1 bytes. The limit is %2 MiB.</source>
<translation>相机给出的描述大小为 %1 字节。上限为 %2 MiB。</translation>
</message>
<message>
<source>The camera got a wrong echo of its reply (e6). Check the cable.</source>
<translation>相机收到的应答回显有误 (e6)。请检查线缆。</translation>
</message>
<message>
<source>The camera had dropped the connection, as after a power cycle or a stall. The count of the frames that this has cost is an estimate.</source>
<translation>相机曾断开连接，可能是重新上电或停顿所致。由此丢失的帧数为估计值。</translation>
</message>
<message>
<source>The camera had dropped the connection, as after a power cycle or a stall. Try again.</source>
<translation>相机已断开连接，可能是重新上电或停顿所致。请重试。</translation>
</message>
<message>
<source>The camera has accepted %1.</source>
<translation>相机已接受 %1。</translation>
</message>
<message>
<source>The camera has accepted the flat-field table. It cannot be read back until it is stored.</source>
<translation>相机已接受平场表。存储之前无法回读。</translation>
</message>
<message>
<source>The camera has accepted the gamma table. It cannot be read back, so it is not verified.</source>
<translation>相机已接受伽马表。由于无法回读，未经验证。</translation>
</message>
<message>
<source>The camera has changed that by itself.</source>
<translation>这是相机自行更改的。</translation>
</message>
<message>
<source>The camera has last answered at %1, but the lasting address is not set: %2</source>
<translation>相机最后一次在 %1 应答，但永久地址未设置：%2</translation>
</message>
<message>
<source>The camera has lost settings during the run, as after a power cycle. Run the recipe again.</source>
<translation>相机在运行期间丢失了设置，可能是重新上电所致。请重新运行配方。</translation>
</message>
<message>
<source>The camera has lost the settings that it loaded from the bank, as after a power cycle.</source>
<translation>相机丢失了从存储区加载的设置，如同断电重启之后。</translation>
</message>
<message>
<source>The camera has no file "%1". It has: %2.</source>
<translation>相机中没有文件“%1”。现有文件：%2。</translation>
</message>
<message>
<source>The camera has no mode with all of these: %1.</source>
<translation>相机没有同时满足这些条件的模式：%1。</translation>
</message>
<message>
<source>The camera has not finished %1 within %2 s.</source>
<translation>相机未在 %2 s 内完成 %1。</translation>
</message>
<message>
<source>The camera has not finished %1 within 30 s.</source>
<translation>相机未在 30 秒内完成 %1。</translation>
</message>
<message>
<source>The camera has not taken the address %1: it does not answer from there. Close any program that controls it, or switch it off and on, and try again.</source>
<translation>相机未采用地址 %1：它没有从该地址应答。请关闭控制它的程序或重新上电，然后重试。</translation>
</message>
<message>
<source>The camera has only certain pairs of %1 and %2.</source>
<translation>相机只支持 %1 与 %2 的特定组合。</translation>
</message>
<message>
<source>The camera has stored the calibration. Store the flat field to have it switched on at power-on too.</source>
<translation>相机已存储校准。请存储平场，使其在上电时也开启。</translation>
</message>
<message>
<source>The camera has taken a flat-field table, but the picture does not follow it. Its correction seems to be switched off, and CamTune does not know the switch. Turn it on with the maker's tool.</source>
<translation>相机已接收平场表，但图像没有随之变化。其校正似乎已关闭，而 CamTune 不知道该开关。请用厂商的工具开启。</translation>
</message>
<message>
<source>The camera has taken only a part. It now has the address %1 and the gateway %2.</source>
<translation>相机只接受了一部分。其地址现为 %1，网关为 %2。</translation>
</message>
<message>
<source>The camera has those settings, apart from these: %1</source>
<translation>相机已采用这些设置，但以下除外：%1</translation>
</message>
<message>
<source>The camera has those settings. Its calibration and defects are its own.</source>
<translation>相机已采用这些设置。校准和坏点仍是其自己的。</translation>
</message>
<message>
<source>The camera holds %1 = %2, which is outside the range in its description. A restore will refuse that value.</source>
<translation>相机的 %1 = %2 超出了描述文件中的范围。恢复时会拒绝该值。</translation>
</message>
<message>
<source>The camera is busy (07H). Try again in a moment.</source>
<translation>相机正忙 (07H)。请稍后重试。</translation>
</message>
<message>
<source>The camera is connected read-only, so nothing was changed.</source>
<translation>相机以只读方式连接，因此未作更改。</translation>
</message>
<message>
<source>The camera is connected read-only, so only queries are sent.</source>
<translation>相机以只读方式连接，因此只发送查询。</translation>
</message>
<message>
<source>The camera is in a forbidden state, which is not stored: %1</source>
<translation>相机处于禁止的状态，不予存入：%1</translation>
</message>
<message>
<source>The camera is not connected, so nothing was changed.</source>
<translation>相机未连接，因此未作更改。</translation>
</message>
<message>
<source>The camera lights exactly the marked pixels. Seen in the picture: %1 of %2.</source>
<translation>相机点亮的正是标记的像素。图像中可见：%1/%2。</translation>
</message>
<message>
<source>The camera lost its settings in the middle of this job, as after a power cycle. All that was not stored is gone. Check its power, and set it up again.</source>
<translation>相机在此任务进行中丢失了设置，可能曾断电重启。所有未存入相机的内容均已丢失。请检查电源并重新设置。</translation>
</message>
<message>
<source>The camera lost its settings in the middle of this job, as after a power cycle. CamTune has put them back. Check the camera's power, and repeat the job.</source>
<translation>相机在此任务进行中丢失了设置，可能曾断电重启。CamTune 已还原设置。请检查电源并重新执行此任务。</translation>
</message>
<message>
<source>The camera may have been left in bank 1, or with its EEPROM unlocked. Run any command again once it answers, or switch it off and on.</source>
<translation>相机可能停留在寄存器组 1，或其 EEPROM 仍处于解锁状态。请在相机恢复响应后再运行任意命令，或将其断电重启。</translation>
</message>
<message>
<source>The camera may have stored the new calibration all the same.</source>
<translation>相机仍可能已存储新的校准。</translation>
</message>
<message>
<source>The camera may still run at %1 baud in place of %2, until it is switched off.</source>
<translation>在关机之前，相机可能仍以 %1 波特而非 %2 运行。</translation>
</message>
<message>
<source>The camera now holds: %1.</source>
<translation>相机当前的值：%1。</translation>
</message>
<message>
<source>The camera now starts with the factory's set. Store to change that.</source>
<translation>相机现在以出厂设置组启动。如需更改，请执行存入。</translation>
</message>
<message>
<source>The camera on this grabber gives no description of itself. If it speaks GenCP on its serial line, give that with --port.</source>
<translation>此采集卡上的相机未提供自身描述。如果它在串口上使用 GenCP，请用 --port 指定该串口。</translation>
</message>
<message>
<source>The camera on this port does not look like a %1: %2 Choose the right model. No setting was changed.</source>
<translation>此端口上的相机似乎不是 %1：%2请选择正确的型号。未更改任何设置。</translation>
</message>
<message>
<source>The camera refused "%1" with the code %2.</source>
<translation>相机以代码 %2 拒绝了“%1”。</translation>
</message>
<message>
<source>The camera refused the command (10H). Check that the right model is chosen.</source>
<translation>相机拒绝了该命令 (10H)。请确认所选型号正确。</translation>
</message>
<message>
<source>The camera refused the value (e3).</source>
<translation>相机拒绝了该值 (e3)。</translation>
</message>
<message>
<source>The camera reported no error in storing the settings. They cannot be read back, so check them after a power cycle.</source>
<translation>相机在存储设置时未报告错误。设置无法回读，请在重新上电后检查。</translation>
</message>
<message>
<source>The camera reports a framing error (e1). Check the cable and the baud rate.</source>
<translation>相机报告串口帧错误 (e1)。请检查线缆和波特率。</translation>
</message>
<message>
<source>The camera reports a line error (11H). Check the cable.</source>
<translation>相机报告线路错误 (11H)。请检查线缆。</translation>
</message>
<message>
<source>The camera runs at %1 baud until it is switched off.</source>
<translation>相机在断电前将以波特率 %1 运行。</translation>
</message>
<message>
<source>The camera sends %1. Set the grabber to that.</source>
<translation>相机的输出为 %1。请照此设置采集卡。</translation>
</message>
<message>
<source>The camera sends %1. Set this on the grabber, which did not take it from CamTune: %2.</source>
<translation>相机的输出为 %1。采集卡未接受 CamTune 的以下设置，请在采集卡上自行设置：%2。</translation>
</message>
<message>
<source>The camera sends chunks, and the first is not the picture. Set ChunkModeActive to false.</source>
<translation>相机发送的第一个数据块不是图像。请将 ChunkModeActive 设为 false。</translation>
</message>
<message>
<source>The camera sends faster than its packet delay allows, so it does not keep to its share. Limit it by a feature of its own, such as DeviceLinkThroughputLimit.</source>
<translation>相机的发送速度超出包延迟所允许的速度，未遵守其份额。请用相机自身的功能加以限制，例如 DeviceLinkThroughputLimit。</translation>
</message>
<message>
<source>The camera sets this by itself at present.</source>
<translation>目前由相机自行设置此项。</translation>
</message>
<message>
<source>The camera speaks GenCP, but lists no description of itself.</source>
<translation>相机支持 GenCP，但未列出自身的描述。</translation>
</message>
<message>
<source>The camera starts with %1, as it did when the backup was made.</source>
<translation>相机以 %1 启动，与创建备份时相同。</translation>
</message>
<message>
<source>The camera stays at %1 baud.</source>
<translation>相机的波特率保持为 %1。</translation>
</message>
<message>
<source>The camera stored its flat-field correction when it was calibrated.</source>
<translation>相机在校准时已存储其平场校正。</translation>
</message>
<message>
<source>The camera takes commands, but none of its packets arrives, not even a test packet. A firewall probably blocks them.</source>
<translation>相机能接受命令，但它的数据包全都没有到达，连测试包也没有。很可能被防火墙拦截了。</translation>
</message>
<message>
<source>The camera uses the flat-field table in %1, and will start with it.</source>
<translation>相机使用 %1 中的平场表，并将以它启动。</translation>
</message>
<message>
<source>The camera waits for a trigger, and takes no frame without one.</source>
<translation>相机正在等待触发，没有触发就不会采集。</translation>
</message>
<message>
<source>The camera waits for a trigger. Set TriggerMode=Off, or use --trigger to send a pulse, or --timeout to wait for one.</source>
<translation>相机正在等待触发。请设置 TriggerMode=Off，或用 --trigger 发送脉冲，或用 --timeout 等待脉冲。</translation>
</message>
<message>
<source>The camera's EEPROM does not keep what is written at %1H.</source>
<translation>相机的 EEPROM 未保留写入 %1H 的值。</translation>
</message>
<message>
<source>The camera's EEPROM does not unlock.</source>
<translation>相机的 EEPROM 无法解锁。</translation>
</message>
<message>
<source>The camera's EEPROM stays unlocked. Switch the camera off and on.</source>
<translation>相机的 EEPROM 一直处于解锁状态。请将相机断电重启。</translation>
</message>
<message>
<source>The camera's description does not have the hash that the camera gives for it. Try again, and if it stays so, update the camera's firmware.</source>
<translation>相机描述的哈希值与相机给出的不符。请重试；若仍如此，请更新相机固件。</translation>
</message>
<message>
<source>The camera's files cannot be reached read-only, because a selector must be moved.</source>
<translation>由于需要切换选择器，只读连接下无法访问相机的文件。</translation>
</message>
<message>
<source>The camera's flat-field table is in no form that CamTune knows. A backup keeps it as it is.</source>
<translation>相机的平场表不是 CamTune 已知的形式。备份会原样保留它。</translation>
</message>
<message>
<source>The camera's gamma curve is on, and this needs linear values. Switch it off.</source>
<translation>相机的伽马曲线已开启，而此操作需要线性值。请将其关闭。</translation>
</message>
<message>
<source>The camera's matrix is on, so these gains and this matrix would come on top of it.</source>
<translation>相机的矩阵已开启，因此这些增益和此矩阵会叠加在其之上。</translation>
</message>
<message>
<source>The camera's packet size of %1 bytes is too large for the network, so CamTune uses %2 while it takes pictures.</source>
<translation>相机 %1 字节的包对网络而言过大，因此 CamTune 在采集期间使用 %2。</translation>
</message>
<message>
<source>The camera's reply is longer than %1 bytes. Check the camera model and the baud rate.</source>
<translation>相机的应答超过 %1 字节。请检查相机型号和波特率。</translation>
</message>
<message>
<source>The camera's reply was garbled. Check the cable and the camera model.</source>
<translation>相机的应答为乱码。请检查线缆和相机型号。</translation>
</message>
<message>
<source>The camera's table could not be read.</source>
<translation>无法读取相机的表。</translation>
</message>
<message>
<source>The camera's test packets do not arrive, so no larger packet was tried.</source>
<translation>相机的测试包未到达，因此未尝试更大的包。</translation>
</message>
<message>
<source>The centres of the patches dark skin, bluish green, black and white</source>
<translation>深肤色、蓝绿色、黑色和白色色块的中心</translation>
</message>
<message>
<source>The chance of a fault on the cable, shared evenly among the next eight kinds</source>
<translation>线缆上出现故障的概率，平均分配给以下八种</translation>
</message>
<message>
<source>The chance that a GenICam camera's save fails</source>
<translation>GenICam 相机保存失败的概率</translation>
</message>
<message>
<source>The chance that a byte of a reply is wrong</source>
<translation>应答中某个字节出错的概率</translation>
</message>
<message>
<source>The chance that a command is not heard</source>
<translation>命令未被收到的概率</translation>
</message>
<message>
<source>The chance that a command is refused</source>
<translation>命令被拒绝的概率</translation>
</message>
<message>
<source>The chance that a packet of a frame is lost</source>
<translation>帧数据包丢失的概率</translation>
</message>
<message>
<source>The chance that a reply comes in two parts</source>
<translation>应答分两段到达的概率</translation>
</message>
<message>
<source>The chance that a reply is cut short</source>
<translation>应答被截断的概率</translation>
</message>
<message>
<source>The chance that a reply is late</source>
<translation>应答延迟的概率</translation>
</message>
<message>
<source>The chance that a reply is lost</source>
<translation>应答丢失的概率</translation>
</message>
<message>
<source>The chance that a write is acknowledged but arrives wrong</source>
<translation>写入已确认但数据有误的概率</translation>
</message>
<message>
<source>The chance that a write is acknowledged but has no effect</source>
<translation>写入已确认但未生效的概率</translation>
</message>
<message>
<source>The changed calibration is saved too. The backup holds the old one.</source>
<translation>已更改的校准也会一并保存。原来的校准保留在备份中。</translation>
</message>
<message>
<source>The chart is mirrored. It was read the other way round.</source>
<translation>色卡是镜像的。已反向读取。</translation>
</message>
<message>
<source>The chart is too dark. Lengthen the exposure.</source>
<translation>色卡太暗。请延长曝光。</translation>
</message>
<message>
<source>The chart is upside down. It was read the other way up.</source>
<translation>色卡是倒置的。已转正读取。</translation>
</message>
<message>
<source>The check cannot judge: %1.</source>
<translation>检查无法判定：%1。</translation>
</message>
<message>
<source>The check was not run with these settings, only with %1.</source>
<translation>检查未在这些设置下运行，仅在 %1 下运行过。</translation>
</message>
<message>
<source>The check was not run.</source>
<translation>未运行检查。</translation>
</message>
<message>
<source>The check's own entry %1 may still be in the defect table. Remove it, or switch the camera off and on.</source>
<translation>检查所用的条目 %1 可能仍在坏点表中。请将其删除，或将相机断电后重新上电。</translation>
</message>
<message>
<source>The code %1 cannot be written in this form, or has no word.</source>
<translation>代码 %1 无法以此形式写出，或没有对应的词。</translation>
</message>
<message>
<source>The code %1 for %2 is out of range: %3 to %4.</source>
<translation>%2 的代码 %1 超出范围：%3 至 %4。</translation>
</message>
<message>
<source>The colour bar is not the usual eight colours in any Bayer order.</source>
<translation>无论按哪种 Bayer 排列，彩条都不是通常的八种颜色。</translation>
</message>
<message>
<source>The colour bar shows %1.</source>
<translation>彩条表明排列为 %1。</translation>
</message>
<message>
<source>The colours are mixed up. The Bayer order is probably wrong.</source>
<translation>颜色错乱。拜耳排列很可能不对。</translation>
</message>
<message>
<source>The column "%1" is missing.</source>
<translation>缺少列“%1”。</translation>
</message>
<message>
<source>The columns differ by %1 %. Specks of dust: %2.</source>
<translation>各列相差 %1 %。灰尘数：%2。</translation>
</message>
<message>
<source>The columns differed by %1 % before, and by %2 % after.</source>
<translation>各列之前相差 %1 %，之后相差 %2 %。</translation>
</message>
<message>
<source>The command</source>
<translation>命令</translation>
</message>
<message>
<source>The computer sends to %1 through another adapter than %2. Give each adapter a subnet of its own, in the computer's network settings.</source>
<translation>本机通过 %2 以外的网卡向 %1 发送数据。请在网络设置中为每块网卡分配独立的子网。</translation>
</message>
<message>
<source>The connection to %1 has closed. Check the server and the network.</source>
<translation>与 %1 的连接已关闭。请检查服务器和网络。</translation>
</message>
<message>
<source>The console is for a connected camera that takes text commands.</source>
<translation>控制台用于已连接的文本命令相机。</translation>
</message>
<message>
<source>The coordinate of the first pixel in the defect table</source>
<translation>坏点表中首像素的坐标</translation>
</message>
<message>
<source>The corners must go round the chart: dark skin, bluish green, black, white.</source>
<translation>角点必须依次绕色卡一周：深肤色、蓝绿色、黑色、白色。</translation>
</message>
<message>
<source>The correction is switched on, and is not stored yet.</source>
<translation>校正已开启，但尚未存储。</translation>
</message>
<message>
<source>The correction mends every marked pixel that is hot in the picture: %1 of the %2 that are marked.</source>
<translation>校正修复了图像中所有已标记的热像素：已标记的 %2 个中的 %1 个。</translation>
</message>
<message>
<source>The dark images are clipped: %1 % of their pixels are 0, so the dark noise comes out too low. Raise the black level.</source>
<translation>暗场图像被截断：%1 % 的像素为 0，因此暗噪声偏低。请提高黑电平。</translation>
</message>
<message>
<source>The dark images rise by %1 % of saturation with the exposure. Light leaks past the cover, or the dark current is high.</source>
<translation>暗场图像随曝光上升了饱和值的 %1 %。镜头盖漏光，或暗电流偏高。</translation>
</message>
<message>
<source>The dark noise is below half a DN, so its figure is only an upper limit, and the dynamic range a lower one. Use a pixel format with more bits.</source>
<translation>暗噪声低于半个 DN，因此其数值只是上限，动态范围只是下限。请使用位数更多的像素格式。</translation>
</message>
<message>
<source>The default of %1, %2, is out of range: %3.</source>
<translation>%1 的默认值 %2 超出范围：%3。</translation>
</message>
<message>
<source>The default sets a bit that is always zero.</source>
<translation>默认值将某个恒为零的位设成了 1。</translation>
</message>
<message>
<source>The defaults are set. Calibration and defects are as they were.</source>
<translation>已设为默认值。校准和坏点保持不变。</translation>
</message>
<message>
<source>The defaults break this rule: %1</source>
<translation>默认值违反了此规则：%1</translation>
</message>
<message>
<source>The defect table</source>
<translation>坏点表</translation>
</message>
<message>
<source>The defect table cannot be reached: %1.</source>
<translation>无法访问坏点表：%1。</translation>
</message>
<message>
<source>The defect table counts from 1</source>
<translation>坏点表坐标从 1 计起</translation>
</message>
<message>
<source>The defect table counts from the bottom</source>
<translation>坏点表坐标从底部计起</translation>
</message>
<message>
<source>The defect table counts from the right</source>
<translation>坏点表坐标从右侧计起</translation>
</message>
<message>
<source>The defect table counts on the flipped picture</source>
<translation>坏点表坐标以翻转后的图像为准</translation>
</message>
<message>
<source>The defect table has changes that are not stored. "defects store" stores them.</source>
<translation>坏点表中有尚未存入的更改。可用“defects store”存入。</translation>
</message>
<message>
<source>The defect table has only %1 slots.</source>
<translation>坏点表只有 %1 个槽位。</translation>
</message>
<message>
<source>The defect table is too full, so nothing was written. New pixels: %1. Free slots: %2.</source>
<translation>坏点表空间不足，未写入任何内容。新像素：%1。空闲槽位：%2。</translation>
</message>
<message>
<source>The defect table keeps changing. Close any other program that uses the camera.</source>
<translation>坏点表不断变化。请关闭其他使用该相机的程序。</translation>
</message>
<message>
<source>The description allows only: %1.</source>
<translation>描述文件只允许：%1。</translation>
</message>
<message>
<source>The description of the %1 names no simulator. Give a real port.</source>
<translation>%1 的描述文件未指定模拟器。请指定真实端口。</translation>
</message>
<message>
<source>The deviation of the blur. 0 is in focus</source>
<translation>模糊的标准差。0 为合焦</translation>
</message>
<message>
<source>The earlier correction is back.</source>
<translation>已恢复先前的校正。</translation>
</message>
<message>
<source>The edge in the box %1 is %2° off the axis, and has a contrast of %3 %.</source>
<translation>方框 %1 中的边偏离轴线 %2°，对比度为 %3 %。</translation>
</message>
<message>
<source>The edge is clipped: %1 % of the box is at an end of the scale. Change the exposure or the black level.</source>
<translation>边缘被截断：方框的 %1 % 位于量程的一端。请更改曝光或黑电平。</translation>
</message>
<message>
<source>The edge is nearly diagonal. Turn it to about 5° off an axis.</source>
<translation>该边接近对角线。请将其转到偏离轴线约 5°。</translation>
</message>
<message>
<source>The edge is too faint: its contrast is %1 %, and %2 % are needed.</source>
<translation>边缘太淡：对比度为 %1 %，而需要 %2 %。</translation>
</message>
<message>
<source>The edge is too straight: %1° off the axis. Turn it to about 5°, or lengthen the box.</source>
<translation>该边太正：偏离轴线 %1°。请转到约 5°，或加长方框。</translation>
</message>
<message>
<source>The end of this value cannot be told. Give it a form with its digits or bytes, or put {length} before it or fixed bytes after it.</source>
<translation>无法判断此值在何处结束。请指定带 digits 或 bytes 的 form，或在其前加 {length}，或在其后加固定字节。</translation>
</message>
<message>
<source>The exposure is %1, which gives %2 % of full scale.</source>
<translation>曝光为 %1，亮度达到满量程的 %2 %。</translation>
</message>
<message>
<source>The exposure is %1. The picture's mean is within %2 % of the reference's.</source>
<translation>曝光为 %1。图像的均值与参考相差在 %2 % 以内。</translation>
</message>
<message>
<source>The exposure is off or automatic, so this needs %1. Set that, or use --timed.</source>
<translation>曝光已关闭或为自动，因此需要 %1。请进行该设置，或使用 --timed。</translation>
</message>
<message>
<source>The factory's set must not be one of those that CamTune saves to.</source>
<translation>出厂设置组不能是 CamTune 的保存目标之一。</translation>
</message>
<message>
<source>The features to read</source>
<translation>要读取的功能项</translation>
</message>
<message>
<source>The figure is uncertain by about %1 %, because of noise. Use a longer box or more light.</source>
<translation>由于噪声，数值的不确定度约为 %1 %。请加长选框或增加光照。</translation>
</message>
<message>
<source>The file "%1" does not exist, or it extends this one in turn.</source>
<translation>文件“%1”不存在，或它又反过来继承了本文件。</translation>
</message>
<message>
<source>The file %1 cannot be reached: %2.</source>
<translation>无法访问文件 %1：%2。</translation>
</message>
<message>
<source>The file %1 does not hold what was written.</source>
<translation>文件 %1 的内容与写入的不一致。</translation>
</message>
<message>
<source>The file %1 is different at every reading.</source>
<translation>文件 %1 每次读取的内容都不同。</translation>
</message>
<message>
<source>The file does not say where it counts from, so the first pixel is taken as 0.</source>
<translation>文件未注明计数起点，因此将第一个像素视为 0。</translation>
</message>
<message>
<source>The file has format %1, and this CamTune reads up to format %2. Update CamTune.</source>
<translation>文件格式版本为 %1，而此 CamTune 最高支持版本 %2。请更新 CamTune。</translation>
</message>
<message>
<source>The file has no headers, so its columns are taken as x and y.</source>
<translation>文件没有表头，因此将各列视为 x 和 y。</translation>
</message>
<message>
<source>The file has several values for %1, and this camera only one.</source>
<translation>文件中 %1 有多个值，而此相机只有一个。</translation>
</message>
<message>
<source>The file is as it was before.</source>
<translation>文件与之前相同。</translation>
</message>
<message>
<source>The file is empty.</source>
<translation>文件为空。</translation>
</message>
<message>
<source>The file is for the camera "%1", not for "%2".</source>
<translation>该文件适用于相机“%1”，而非“%2”。</translation>
</message>
<message>
<source>The file is larger than %1 MiB.</source>
<translation>文件大于 %1 MiB。</translation>
</message>
<message>
<source>The file may be half written. It was empty before.</source>
<translation>文件可能只写了一半。它之前为空。</translation>
</message>
<message>
<source>The file may be half written. What it held is in %1.</source>
<translation>文件可能只写了一半。其原有内容保存在 %1。</translation>
</message>
<message>
<source>The file on this computer</source>
<translation>本机上的文件</translation>
</message>
<message>
<source>The file's gamma table has another shape than the camera's.</source>
<translation>文件中伽马表的形状与相机的不同。</translation>
</message>
<message>
<source>The file's name in the camera</source>
<translation>文件在相机中的名称</translation>
</message>
<message>
<source>The files that a GenICam camera keeps</source>
<translation>GenICam 相机中保存的文件</translation>
</message>
<message>
<source>The flat-field bank %1 could not be read for a backup, so nothing was stored. "flat store --force" overwrites it all the same.</source>
<translation>无法读取平场存储区 %1 以作备份，因此未存储任何内容。“flat store --force”仍会覆盖它。</translation>
</message>
<message>
<source>The flat-field bank must be one of: %1.</source>
<translation>平场存储区必须是以下之一：%1。</translation>
</message>
<message>
<source>The flat-field correction has changes that are not stored. "flat store" stores them.</source>
<translation>平场校正有未存储的更改。“flat store”可存储它们。</translation>
</message>
<message>
<source>The flat-field correction is switched off, as after a power cycle. Calibrate it first, or switch it on.</source>
<translation>平场校正已关闭，如同重新上电之后。请先校准或将其开启。</translation>
</message>
<message>
<source>The flat-field preview does not fit this picture</source>
<translation>平场预览与此图像不匹配</translation>
</message>
<message>
<source>The flat-field table cannot be reached: %1.</source>
<translation>无法访问平场表：%1。</translation>
</message>
<message>
<source>The flat-field table is sent and verified.</source>
<translation>平场表已发送并验证。</translation>
</message>
<message>
<source>The flat-field table is stored in %1, and was verified by loading it.</source>
<translation>平场表已存入 %1，并已通过加载验证。</translation>
</message>
<message>
<source>The flat-field table is stored, and was verified by reading it back.</source>
<translation>平场表已存储，并已通过回读验证。</translation>
</message>
<message>
<source>The flat-field table needs %1 numbers, not %2.</source>
<translation>平场表需要 %1 个数，而不是 %2 个。</translation>
</message>
<message>
<source>The flat-field table that was in use had not been stored, and is replaced.</source>
<translation>正在使用的平场表尚未存储，现已被替换。</translation>
</message>
<message>
<source>The folder %1 holds no images.</source>
<translation>文件夹 %1 中没有图像。</translation>
</message>
<message>
<source>The formula "%1" has a single "=". Compare with "==".</source>
<translation>公式“%1”中有单个“=”。比较请用“==”。</translation>
</message>
<message>
<source>The formula "%1" has a stray comma. Numbers take a decimal point.</source>
<translation>公式“%1”中有多余的逗号。小数点须用“.”。</translation>
</message>
<message>
<source>The formula "%1" is not valid: %2</source>
<translation>公式“%1”无效：%2</translation>
</message>
<message>
<source>The formula gives no finite number for the default.</source>
<translation>公式对默认值算不出有限数值。</translation>
</message>
<message>
<source>The formula is circular: %1.</source>
<translation>公式存在循环引用：%1。</translation>
</message>
<message>
<source>The frame rate has fallen from %1 to %2 fps.</source>
<translation>帧率已从 %1 fps 降至 %2 fps。</translation>
</message>
<message>
<source>The frames are %1.</source>
<translation>收到的帧为 %1。</translation>
</message>
<message>
<source>The frames are at %1 % of full scale. Dead pixels show best in even light at about half.</source>
<translation>帧亮度为满量程的 %1 %。在均匀光照、约一半满量程时死点最明显。</translation>
</message>
<message>
<source>The frames are at %1 % of full scale. If the lens is not capped, detail of the scene can pass for hot pixels.</source>
<translation>帧亮度为满量程的 %1 %。如果未盖镜头盖，场景细节可能被误判为亮点。</translation>
</message>
<message>
<source>The frames differ in size or format, so they cannot be averaged.</source>
<translation>各帧的尺寸或格式不同，无法求平均。</translation>
</message>
<message>
<source>The frames have 16 bits, but their values use 12 at most. Connect again with the true pixel format, such as Mono12, or press S to stretch the display.</source>
<translation>帧为 16 位，但数值最多只用到 12 位。请用实际的像素格式（例如 Mono12）重新连接，或按 S 拉伸显示。</translation>
</message>
<message>
<source>The gains and the matrix are written. A new picture has a mean ΔE2000 of %1.</source>
<translation>增益和矩阵已写入。新图像的平均 ΔE2000 为 %1。</translation>
</message>
<message>
<source>The gains are written. A new picture has a mean ΔE2000 of %1.</source>
<translation>增益已写入。新图像的平均 ΔE2000 为 %1。</translation>
</message>
<message>
<source>The gamma curve turns nearly everything black or white.</source>
<translation>伽马曲线使几乎所有内容变成黑色或白色。</translation>
</message>
<message>
<source>The gamma table</source>
<translation>伽马表</translation>
</message>
<message>
<source>The gamma table cannot be reached: %1.</source>
<translation>无法访问伽马表：%1。</translation>
</message>
<message>
<source>The gamma table cannot be read, so the backup does not hold it.</source>
<translation>伽马表无法读取，因此备份中不包含它。</translation>
</message>
<message>
<source>The gamma table cannot be read, so the preset does not hold it.</source>
<translation>伽马表无法读取，因此预设中不包含它。</translation>
</message>
<message>
<source>The gamma table is flat, so every pixel comes out the same.</source>
<translation>伽马表是一条水平线，因此所有像素的输出都相同。</translation>
</message>
<message>
<source>The gamma table of the %1 cannot be read.</source>
<translation>%1 的伽马表无法读取。</translation>
</message>
<message>
<source>The gamma table's level is 0, which makes the picture black.</source>
<translation>伽马表电平为 0，导致图像全黑。</translation>
</message>
<message>
<source>The gateway %1 must be another host in the subnet of %2.</source>
<translation>网关 %1 必须是 %2 子网内的另一台主机。</translation>
</message>
<message>
<source>The grabber does not give its GenICam description (GCReadPort, code %1).</source>
<translation>采集卡未提供其 GenICam 描述文件（GCReadPort，代码 %1）。</translation>
</message>
<message>
<source>The grabber failed (%1, code %2). Check its cables and driver. %3</source>
<translation>采集卡出错（%1，代码 %2）。请检查其线缆和驱动。%3</translation>
</message>
<message>
<source>The grabber gives a frame size of %1 bytes. Set its width, height and pixel format.</source>
<translation>采集卡给出的帧大小为 %1 字节。请设置其宽度、高度和像素格式。</translation>
</message>
<message>
<source>The grabber is in use (%1, code %2). Close the other program that has it open.</source>
<translation>采集卡被占用（%1，代码 %2）。请关闭占用它的其他程序。</translation>
</message>
<message>
<source>The grabber refused to start acquiring.</source>
<translation>采集卡拒绝开始采集。</translation>
</message>
<message>
<source>The grabber's GenICam description is at "%1", where CamTune cannot read it.</source>
<translation>采集卡的 GenICam 描述文件位于“%1”，CamTune 无法从该处读取。</translation>
</message>
<message>
<source>The grabber's port %1 cannot be set to %2 baud.</source>
<translation>无法将采集卡端口 %1 的波特率设为 %2。</translation>
</message>
<message>
<source>The grabber's port %1 failed with the code %2. Check the grabber and its driver.</source>
<translation>采集卡端口 %1 出错，代码 %2。请检查采集卡及其驱动。</translation>
</message>
<message>
<source>The grey patches are no brighter than the black level.</source>
<translation>灰色色块不比黑电平亮。</translation>
</message>
<message>
<source>The input must run from 0 to 1.</source>
<translation>输入范围必须是 0 到 1。</translation>
</message>
<message>
<source>The inputs must rise from row to row, from 0 or more.</source>
<translation>输入必须逐行递增，且起始值不小于 0。</translation>
</message>
<message>
<source>The job that was cut off is now finished, with %1.</source>
<translation>被中断的任务现已完成：%1。</translation>
</message>
<message>
<source>The key "%1" is missing.</source>
<translation>缺少键“%1”。</translation>
</message>
<message>
<source>The key "%1" is missing. Is "%2" a misspelling of it?</source>
<translation>缺少键“%1”。是否误拼成了“%2”？</translation>
</message>
<message>
<source>The language of the messages</source>
<translation>消息所用的语言</translation>
</message>
<message>
<source>The largest packet that the network carries</source>
<translation>网络能传输的最大包</translation>
</message>
<message>
<source>The library %1 was not found. Give its full path.</source>
<translation>未找到库 %1。请指定其完整路径。</translation>
</message>
<message>
<source>The light flickers, by %1 %. Use a steady light.</source>
<translation>光照闪烁，幅度 %1 %。请使用稳定的光源。</translation>
</message>
<message>
<source>The light flickers: it changes by %1 % from one image to the next. Use a steady light, such as an LED on direct current.</source>
<translation>光线闪烁：相邻图像之间变化 %1 %。请使用稳定的光源，如直流供电的 LED。</translation>
</message>
<message>
<source>The light is clipped: %1 % of the pixels are at full scale. Reduce the light or the exposure.</source>
<translation>光照饱和：%1 % 的像素达到满量程。请减少光照或曝光。</translation>
</message>
<message>
<source>The light is too bright: %1 % of full scale, where at most %2 % leave room for the correction. Reduce the light or the exposure.</source>
<translation>光照太亮：为满量程的 %1 %，而至多 %2 % 才能为校正留出余地。请减少光照或曝光。</translation>
</message>
<message>
<source>The light is too dark: %1 % of full scale, where %2 % to %3 % are needed. Add light, or lengthen the exposure.</source>
<translation>光照太暗：为满量程的 %1 %，而需要 %2 % 到 %3 %。请增加光照或延长曝光。</translation>
</message>
<message>
<source>The light is too uneven: one part is %1 % darker than another. Let the target fill the picture.</source>
<translation>光照太不均匀：一部分比另一部分暗 %1 %。请让目标充满图像。</translation>
</message>
<message>
<source>The light is too weak or too strong for any figure. Use light of this colour.</source>
<translation>光线太弱或太强，无法得出任何数值。请使用该颜色的光。</translation>
</message>
<message>
<source>The light is uneven by about %1 %, or the picture is not linear.</source>
<translation>光照不均匀约 %1 %，或图像不是线性的。</translation>
</message>
<message>
<source>The light is uneven: it differs by %1 % across the image, and the standard allows 3 %. Use a diffuser, or measure a smaller box.</source>
<translation>光照不均匀：图像内相差 %1 %，而标准允许 3 %。请使用漫射板，或测量更小的区域。</translation>
</message>
<message>
<source>The limit %1 must be one value, or a range as in [2, 14].</source>
<translation>限值 %1 必须是单个值，或形如 [2, 14] 的范围。</translation>
</message>
<message>
<source>The link does not work at %1 baud, so it stays at %2.</source>
<translation>连接在 %1 波特下无法工作，因此保持 %2。</translation>
</message>
<message>
<source>The link fails too often to confirm what the camera holds. Check the cable.</source>
<translation>通信故障过于频繁，无法确认相机中的内容。请检查线缆。</translation>
</message>
<message>
<source>The link is not sound at %1 baud, so it runs at %2.</source>
<translation>链路在 %1 波特下不可靠，因此以 %2 运行。</translation>
</message>
<message>
<source>The list itself calls for %1, so %2 contradicts it. Leave the option out, or correct the list.</source>
<translation>列表本身要求 %1，与 %2 矛盾。请去掉该选项，或修正列表。</translation>
</message>
<message>
<source>The list must have one code for each baud rate.</source>
<translation>列表必须为每种波特率各提供一个代码。</translation>
</message>
<message>
<source>The list must have one default for each of the %1 registers.</source>
<translation>列表必须为 %1 个寄存器各提供一个默认值。</translation>
</message>
<message>
<source>The list must not be empty.</source>
<translation>列表不能为空。</translation>
</message>
<message>
<source>The lit pixels are not the marked ones, and no offset by one or mirroring explains them. Check that the grabber's size and taps match the camera.</source>
<translation>点亮的像素不是标记的像素，且无法用偏移一个像素或镜像来解释。请确认采集卡的图像尺寸和 Tap 与相机一致。</translation>
</message>
<message>
<source>The lit pixels are not the marked ones, but another rule fits them all. %1</source>
<translation>点亮的像素不是标记的像素，但另一条规则与它们全部吻合。%1</translation>
</message>
<message>
<source>The live table cannot be read. This is the one that CamTune has last sent to this unit, or else the stored one.</source>
<translation>当前表无法读取。这是 CamTune 最后发送给此设备的表，否则为已存储的表。</translation>
</message>
<message>
<source>The matrix has no effect. Many cameras apply it only in an RGB or YUV pixel format.</source>
<translation>矩阵没有效果。许多相机仅在 RGB 或 YUV 像素格式下应用它。</translation>
</message>
<message>
<source>The matrix needs the value %1, but the camera takes only %2 to %3. Nothing was changed.</source>
<translation>矩阵需要值 %1，但相机只接受 %2 到 %3。未做任何更改。</translation>
</message>
<message>
<source>The matrix of a clipped chart is not saved.</source>
<translation>过曝色卡的矩阵不会被保存。</translation>
</message>
<message>
<source>The mean level in percent of full scale; 40 if not given</source>
<translation>平均灰度，以满量程的百分比表示；默认为 40</translation>
</message>
<message>
<source>The mean ΔE2000 is %1 with the gains alone, and %2 with the matrix too.</source>
<translation>平均 ΔE2000 仅用增益时为 %1，加上矩阵为 %2。</translation>
</message>
<message>
<source>The memory bank %1 is out of range: 0 to %2.</source>
<translation>存储区 %1 超出范围：0 至 %2。</translation>
</message>
<message>
<source>The memory bank takes the calibration as it is now. CamTune has not changed this camera before, and cannot read what the bank held.</source>
<translation>存储区将保存当前的校准。CamTune 此前未更改过这台相机，也无法读取存储区原有的内容。</translation>
</message>
<message>
<source>The memory banks of a camera that has them</source>
<translation>相机的存储区（如有）</translation>
</message>
<message>
<source>The most electrons that a pixel holds</source>
<translation>一个像素最多容纳的电子数</translation>
</message>
<message>
<source>The name %1 must end in .csv or .cube.</source>
<translation>文件名 %1 必须以 .csv 或 .cube 结尾。</translation>
</message>
<message>
<source>The name %1 must end in .csv.</source>
<translation>名称 %1 必须以 .csv 结尾。</translation>
</message>
<message>
<source>The name %1 must end in .pdf.</source>
<translation>名称 %1 必须以 .pdf 结尾。</translation>
</message>
<message>
<source>The name %1 must end in .png, .tif, .pgm or .raw.</source>
<translation>文件名 %1 必须以 .png、.tif、.pgm 或 .raw 结尾。</translation>
</message>
<message>
<source>The new rate</source>
<translation>新的波特率</translation>
</message>
<message>
<source>The noise without light, in electrons</source>
<translation>无光时的噪声，以电子计</translation>
</message>
<message>
<source>The number of its first frame. After 65535 comes 1</source>
<translation>第一帧的编号。65535 之后为 1</translation>
</message>
<message>
<source>The number of the first pixel, if the list does not say</source>
<translation>第一个像素的编号（列表未注明时）</translation>
</message>
<message>
<source>The number of values is not the one that the table gives. The file may have been cut short.</source>
<translation>值的数量与表中给出的不符。文件可能被截断。</translation>
</message>
<message>
<source>The other settings are as they were. Repeat the change to finish it.</source>
<translation>其他设置保持不变。请重复此更改以完成操作。</translation>
</message>
<message>
<source>The packet size and delay are as before.</source>
<translation>包大小和延迟与之前相同。</translation>
</message>
<message>
<source>The packet size is %1 bytes, and the delay %2 ns. So the link carries up to %3 fps.</source>
<translation>包大小为 %1 字节，延迟为 %2 ns。链路最高可传输 %3 fps。</translation>
</message>
<message>
<source>The packet size of %1 bytes is too large for the network: only the small packets arrive. Lower GevSCPSPacketSize, or raise the MTU of the adapter and of each switch.</source>
<translation>%1 字节的包对网络而言过大：只有小包能到达。请降低 GevSCPSPacketSize，或提高网卡及各交换机的 MTU。</translation>
</message>
<message>
<source>The packet size that a GigE camera starts with</source>
<translation>GigE 相机启动时的包大小</translation>
</message>
<message>
<source>The packets arrive, but the socket buffer or the frame buffers run over, because this computer is too busy. Close other programs, or lower the frame rate.</source>
<translation>数据包已到达，但本机过于繁忙，套接字缓冲区或帧缓冲区溢出。请关闭其他程序或降低帧率。</translation>
</message>
<message>
<source>The part of the frame to measure</source>
<translation>帧中要测量的部分</translation>
</message>
<message>
<source>The part of the frame to measure; 640x480 in the middle if not given</source>
<translation>帧中要测量的部分；未指定时为中央的 640x480</translation>
</message>
<message>
<source>The part of the frame to take for the centre</source>
<translation>作为中心的帧区域</translation>
</message>
<message>
<source>The part of the frame with the edge. One is looked for if not given</source>
<translation>含有边缘的帧区域。未给出时自动查找</translation>
</message>
<message>
<source>The patch %1 lies outside the picture.</source>
<translation>色块 %1 位于图像之外。</translation>
</message>
<message>
<source>The photons per pixel and millisecond of a calibrated light</source>
<translation>已标定光源每像素每毫秒的光子数</translation>
</message>
<message>
<source>The picture cannot be encoded as .%1.</source>
<translation>无法将图像编码为 .%1。</translation>
</message>
<message>
<source>The picture did not go dark within %1 s. Cover the lens when asked.</source>
<translation>画面在 %1 秒内没有变暗。请在出现提示时盖上镜头。</translation>
</message>
<message>
<source>The picture differs from what is assumed, but the fault above may be the cause.</source>
<translation>图像与假设不符，但可能是上述故障所致。</translation>
</message>
<message>
<source>The picture has no colour. For a raw colour picture, give its Bayer order.</source>
<translation>图像没有颜色。若为原始彩色图像，请给出其拜耳排列。</translation>
</message>
<message>
<source>The picture has not become flatter.</source>
<translation>图像没有变得更均匀。</translation>
</message>
<message>
<source>The picture is black because the exposure is only %1 µs.</source>
<translation>曝光仅为 %1 µs，因此图像全黑。</translation>
</message>
<message>
<source>The picture is narrower than the sensor. The columns outside it are not proved.</source>
<translation>图像比传感器窄。其外的列未经验证。</translation>
</message>
<message>
<source>The picture is nearly black or white, so its limits would pass a broken camera. Set the light and the exposure first.</source>
<translation>图像几乎全黑或全白，其限值会让故障相机也合格。请先调整光照和曝光。</translation>
</message>
<message>
<source>The picture is nearly black. Check the lens cap, the light and the exposure.</source>
<translation>图像几乎全黑。请检查镜头盖、光照和曝光。</translation>
</message>
<message>
<source>The picture is not dark: it reaches %1 % of full scale. Cap the lens.</source>
<translation>图像不暗：达到满量程的 %1 %。请盖上镜头盖。</translation>
</message>
<message>
<source>The picture is too bright.</source>
<translation>图像过亮。</translation>
</message>
<message>
<source>The picture is too dark.</source>
<translation>图像过暗。</translation>
</message>
<message>
<source>The picture to correct</source>
<translation>要校正的图像</translation>
</message>
<message>
<source>The pixel %1 cannot be marked, because this camera fills its free slots with it.</source>
<translation>无法标记像素 %1，因为此相机用该坐标填充空闲槽位。</translation>
</message>
<message>
<source>The pixel %1 is missing. The file may have been cut short.</source>
<translation>缺少像素 %1。文件可能被截断。</translation>
</message>
<message>
<source>The pixel %1 is not in the defect table.</source>
<translation>像素 %1 不在坏点表中。</translation>
</message>
<message>
<source>The pixel %1 is off the sensor, which runs from 0,0 to %2.</source>
<translation>像素 %1 超出传感器范围（0,0 至 %2）。</translation>
</message>
<message>
<source>The pixel format of a file, such as BayerRG10</source>
<translation>文件的像素格式，如 BayerRG10</translation>
</message>
<message>
<source>The points do not match the gamma table, so only the table is used.</source>
<translation>控制点与伽马表不符，因此只使用伽马表。</translation>
</message>
<message>
<source>The port %1 has gone. Check its cable or USB adapter.</source>
<translation>端口 %1 已断开。请检查其线缆或 USB 适配器。</translation>
</message>
<message>
<source>The port %1 is in use. Close the other program that has it open.</source>
<translation>端口 %1 被占用。请关闭占用它的其他程序。</translation>
</message>
<message>
<source>The power-on settings are stored and verified.</source>
<translation>上电设置已存入并验证。</translation>
</message>
<message>
<source>The preset is applied and verified.</source>
<translation>预设已应用并通过验证。</translation>
</message>
<message>
<source>The preset is applied as far as it fits.</source>
<translation>预设已在适用范围内应用。</translation>
</message>
<message>
<source>The preset is applied. Its settings are verified, and its gamma table is accepted.</source>
<translation>预设已应用。其设置已验证，伽马表已被接受。</translation>
</message>
<message>
<source>The probe must be in bank 0 and below 80H, where a read cannot harm a camera of another make.</source>
<translation>探测地址必须位于寄存器组 0 且低于 80H，在此范围内读取不会损害其他品牌的相机。</translation>
</message>
<message>
<source>The quantum efficiency is above 100 %, so the photons are counted too low. Check the measurement of the light.</source>
<translation>量子效率超过 100 %，说明光子数偏低。请检查光照的测量。</translation>
</message>
<message>
<source>The ramp does not change from tap to tap.</source>
<translation>渐变图案在各 Tap 之间没有变化。</translation>
</message>
<message>
<source>The ramp runs evenly across all %1 taps.</source>
<translation>渐变图案在全部 %1 个 Tap 上均匀过渡。</translation>
</message>
<message>
<source>The range or the steps of the gains allow no better.</source>
<translation>受增益范围或步长所限，无法进一步改善。</translation>
</message>
<message>
<source>The rate at which a baud change is answered</source>
<translation>应答波特率更改命令时所用的波特率</translation>
</message>
<message>
<source>The recipe's name</source>
<translation>配方的名称</translation>
</message>
<message>
<source>The record in %1 is damaged: %2. Mend it, or give the pixel format and size yourself.</source>
<translation>%1 中的图像信息已损坏：%2。请修正，或自行指定像素格式和尺寸。</translation>
</message>
<message>
<source>The recording stopped, because %1 cannot be written: %2.</source>
<translation>无法写入 %1，录制已停止：%2。</translation>
</message>
<message>
<source>The reference is %1, but the frames are %2. They must have the same size, and both be mono or both colour.</source>
<translation>参考为 %1，但帧为 %2。两者必须尺寸相同，且同为黑白或同为彩色。</translation>
</message>
<message>
<source>The region is cut from the flipped picture</source>
<translation>区域从翻转后的图像中裁剪</translation>
</message>
<message>
<source>The register %1 holds no setting.</source>
<translation>寄存器 %1 不含任何设置。</translation>
</message>
<message>
<source>The register %1 is missing. The file may have been cut short.</source>
<translation>缺少寄存器 %1。文件可能不完整。</translation>
</message>
<message>
<source>The register %1 is not listed under [registers].</source>
<translation>寄存器 %1 未列在 [registers] 下。</translation>
</message>
<message>
<source>The register %1 is reserved on this camera.</source>
<translation>寄存器 %1 在此相机上为保留寄存器。</translation>
</message>
<message>
<source>The register bank that other software left it in</source>
<translation>其他软件使用后相机停留的寄存器组</translation>
</message>
<message>
<source>The reply to "%1" was "%2", which is not of the expected form. Check the cable, the camera model and its description.</source>
<translation>对“%1”的应答是“%2”，不是预期的格式。请检查线缆、相机型号及其描述文件。</translation>
</message>
<message>
<source>The reply to a read needs {value} or {last_number}.</source>
<translation>读取的应答需要 {value} 或 {last_number}。</translation>
</message>
<message>
<source>The response never falls to a half, so this edge has not come through a lens.</source>
<translation>响应从未降到一半，因此该边并非经由镜头成像。</translation>
</message>
<message>
<source>The result could not be written to standard output.</source>
<translation>无法将结果写入标准输出。</translation>
</message>
<message>
<source>The result has no figure %1.</source>
<translation>结果中没有数值 %1。</translation>
</message>
<message>
<source>The router to other networks</source>
<translation>通往其他网络的路由器</translation>
</message>
<message>
<source>The rule is kept for this model, and the pixels marked since connecting are rewritten by it.</source>
<translation>将为此型号保留该规则，并按该规则重写本次连接后标记的像素。</translation>
</message>
<message>
<source>The rule is kept for this model. Pixels that were added under the old one must be removed and added again.</source>
<translation>已为此型号保留该规则。按旧规则添加的像素必须移除后重新添加。</translation>
</message>
<message>
<source>The run has no record, so it does not count.</source>
<translation>本次运行没有记录，因此无效。</translation>
</message>
<message>
<source>The run has not ended. CamTune may have been killed.</source>
<translation>运行未结束。CamTune 可能已被强制终止。</translation>
</message>
<message>
<source>The saved frame was taken with another region, flip or binning, so these are not the sensor's coordinates.</source>
<translation>该帧拍摄时的区域、翻转或像素合并设置不同，因此这些不是传感器坐标。</translation>
</message>
<message>
<source>The scale is unclear: the largest value is %1. Say which value means white, as with --full-scale 1023.</source>
<translation>量程不明确：最大值为 %1。请指定表示白色的值，如 --full-scale 1023。</translation>
</message>
<message>
<source>The scale of the input is unclear, since it ends at %1. End it at its full scale, such as 1, 255, 1023 or 4095.</source>
<translation>输入止于 %1，其量程不明确。请使其止于满量程，如 1、255、1023 或 4095。</translation>
</message>
<message>
<source>The search could not be sent on %1: %2.</source>
<translation>无法在 %1 上发送搜索：%2。</translation>
</message>
<message>
<source>The search covers only the present region: %1 × %2 of %3 × %4 pixels.</source>
<translation>仅查找当前区域：%3 × %4 像素中的 %1 × %2。</translation>
</message>
<message>
<source>The search is for area sensors. A bad pixel of a line-scan camera shows as a stripe in the row profile.</source>
<translation>查找功能仅适用于面阵传感器。线阵相机的坏点在行剖面中表现为条纹。</translation>
</message>
<message>
<source>The sending of a flat-field table was cut off, so the camera may take every command for a part of it. Any command without --read-only ends that.</source>
<translation>平场表的发送被中断，相机可能把每条命令都当作它的一部分。任何不带 --read-only 的命令都可结束此状态。</translation>
</message>
<message>
<source>The sending of a flat-field table was cut off. CamTune has ended it, and the camera uses its stored table again.</source>
<translation>平场表的发送曾被中断。CamTune 已将其结束，相机重新使用已存储的表。</translation>
</message>
<message>
<source>The sensor saturates within the first few steps of the exposure. Dim the light, or lower the gain.</source>
<translation>传感器在最初几级曝光内就已饱和。请调暗光线或降低增益。</translation>
</message>
<message>
<source>The series gives the same photons for all exposures, so it gives no quantum efficiency. The exposure times stand for the light.</source>
<translation>该序列中所有曝光的光子数都相同，因此得不出量子效率。以曝光时间代表光量。</translation>
</message>
<message>
<source>The server at %1 does not confirm %2 baud. Check the server and the network.</source>
<translation>%1 处的服务器未确认波特率 %2。请检查服务器和网络。</translation>
</message>
<message>
<source>The server at %1 refuses telnet's binary mode, and would alter the camera's bytes. Set its port to raw TCP or RFC 2217 mode.</source>
<translation>%1 处的服务器拒绝 telnet 的二进制模式，会改动相机的字节。请将其端口设为原始 TCP 或 RFC 2217 模式。</translation>
</message>
<message>
<source>The settings are stored in %1, and were verified by loading it.</source>
<translation>设置已存入 %1，并已通过加载验证。</translation>
</message>
<message>
<source>The settings are stored in %1, but that set does not keep all of them.</source>
<translation>设置已存储到 %1，但该设置组并不保留全部设置。</translation>
</message>
<message>
<source>The settings have been changed since they survived a power cycle.</source>
<translation>设置在通过重新上电验证后已被更改。</translation>
</message>
<message>
<source>The settings have survived a power cycle.</source>
<translation>设置在重新上电后得以保留。</translation>
</message>
<message>
<source>The settings were not seen to survive a power cycle: that was not tested.</source>
<translation>未测试设置在重新上电后是否保留。</translation>
</message>
<message>
<source>The settings were seen to survive a power cycle.</source>
<translation>已确认设置在重新上电后得以保留。</translation>
</message>
<message>
<source>The share by which the columns differ in sensitivity</source>
<translation>各列灵敏度相差的比例</translation>
</message>
<message>
<source>The share by which the light swings</source>
<translation>光照波动的比例</translation>
</message>
<message>
<source>The share by which the odd columns are brighter</source>
<translation>奇数列更亮的比例</translation>
</message>
<message>
<source>The simulated %1 is in use. Close the other CamTune that has it open.</source>
<translation>模拟的 %1 被占用。请关闭占用它的另一个 CamTune。</translation>
</message>
<message>
<source>The simulated camera</source>
<translation>模拟相机</translation>
</message>
<message>
<source>The simulated camera caps its own lens.</source>
<translation>模拟相机会自行盖上镜头盖。</translation>
</message>
<message>
<source>The simulated camera gets even light, and covers its own lens.</source>
<translation>模拟相机会获得均匀光照，并自行盖上镜头。</translation>
</message>
<message>
<source>The simulated camera has been switched off and on.</source>
<translation>模拟相机已断电重启。</translation>
</message>
<message>
<source>The simulated camera has not kept what was changed.</source>
<translation>模拟相机未能保留所做的更改。</translation>
</message>
<message>
<source>The simulated camera is a new unit.</source>
<translation>模拟相机已换成一台新机。</translation>
</message>
<message>
<source>The simulated camera is switched off and on by itself.</source>
<translation>模拟相机将自动重新上电。</translation>
</message>
<message>
<source>The simulated camera looks at a white target by itself.</source>
<translation>模拟相机会自行对准白色目标。</translation>
</message>
<message>
<source>The simulated camera sees even light for the search.</source>
<translation>查找时，模拟相机处于均匀光照下。</translation>
</message>
<message>
<source>The simulated grabber</source>
<translation>模拟采集卡</translation>
</message>
<message>
<source>The simulated lens blurs by %1 pixels.</source>
<translation>模拟镜头的模糊为 %1 像素。</translation>
</message>
<message>
<source>The simulated lens is capped for the search.</source>
<translation>查找时，模拟镜头已盖上镜头盖。</translation>
</message>
<message>
<source>The simulated picture comes only with the port "sim", since it would not show what a real camera does. Choose another source, or none.</source>
<translation>模拟图像只能与端口“sim”一起使用，因为它无法反映真实相机的行为。请选择其他图像源，或不使用图像源。</translation>
</message>
<message>
<source>The size of a raw file, such as 1920x1080</source>
<translation>raw 文件的图像尺寸，如 1920x1080</translation>
</message>
<message>
<source>The size of the frames changed during the measurement.</source>
<translation>测量期间帧的尺寸发生了变化。</translation>
</message>
<message>
<source>The socket buffer runs over. CamTune asks for %1 bytes, and the system allows only %2. To raise that until the computer restarts, run: %3</source>
<translation>套接字缓冲区溢出。CamTune 请求 %1 字节，而系统只允许 %2。要在重启前提高上限，请运行：%3</translation>
</message>
<message>
<source>The software trigger was refused.</source>
<translation>软触发被拒绝。</translation>
</message>
<message>
<source>The source has stalled: the camera is running, but no frame arrives. Check the cable and the grabber.</source>
<translation>图像源已停滞：相机在运行，但未收到帧。请检查线缆和采集卡。</translation>
</message>
<message>
<source>The source sends the payload type %1, in which CamTune finds no plain picture. Switch off its compression, GenDC or 3D mode.</source>
<translation>图像源发送的负载类型为 %1，CamTune 在其中找不到普通图像。请关闭其压缩、GenDC 或 3D 模式。</translation>
</message>
<message>
<source>The source sends the pixel format %1, which CamTune cannot read. Set it to a mono, Bayer or RGB format.</source>
<translation>图像源发送的像素格式为 %1，CamTune 无法读取。请将其设为黑白、Bayer 或 RGB 格式。</translation>
</message>
<message>
<source>The speed of a slower link on the way, which drops what it cannot carry</source>
<translation>途中较慢链路的速度，超出部分会被丢弃</translation>
</message>
<message>
<source>The state at power-on</source>
<translation>上电时的状态</translation>
</message>
<message>
<source>The steps of the exposure; 50 if not given</source>
<translation>曝光的级数；未指定时为 50</translation>
</message>
<message>
<source>The stored baud rate of an STC camera</source>
<translation>STC 相机中存入的波特率</translation>
</message>
<message>
<source>The sweep never saturates, so the saturation capacity, SNR and dynamic range are not known. Use more light.</source>
<translation>扫描始终未达到饱和，因此饱和容量、信噪比和动态范围未知。请增加光量。</translation>
</message>
<message>
<source>The sweep would never saturate: an exposure of %1 gives only %2 % of full scale. Use more light.</source>
<translation>扫描将无法达到饱和：曝光 %1 仅得到满量程的 %2 %。请增加光量。</translation>
</message>
<message>
<source>The table has a gain for each column, so turn horizontal binning off first.</source>
<translation>表中每列各有一个增益，请先关闭水平合并。</translation>
</message>
<message>
<source>The table is read once and sent two or three times. Each time takes a minute or more, and cannot be cut short.</source>
<translation>该表读取一次、发送两到三次。每次需要一分钟或更久，且不能中途停止。</translation>
</message>
<message>
<source>The table is read, sent and read again. That takes some minutes.</source>
<translation>该表将被读取、发送并再次读取。这需要几分钟。</translation>
</message>
<message>
<source>The table needs %1 steps, not %2.</source>
<translation>该表需要 %1 个节点，而不是 %2 个。</translation>
</message>
<message>
<source>The target is textured, by %1 %. Use a plain white one, and move it or put it out of focus.</source>
<translation>目标有纹理，幅度 %1 %。请使用纯白目标，并移动它或使其离焦。</translation>
</message>
<message>
<source>The text file that lists the images</source>
<translation>列出图像的文本文件</translation>
</message>
<message>
<source>The text must not be empty.</source>
<translation>文本不能为空。</translation>
</message>
<message>
<source>The text protocol needs format = 2.</source>
<translation>文本协议需要 format = 2。</translation>
</message>
<message>
<source>The two cameras count it in different units.</source>
<translation>两台相机使用的单位不同。</translation>
</message>
<message>
<source>The two ranges must start at 0, and together fill %1 bits.</source>
<translation>两个范围必须从 0 开始，且合计占 %1 位。</translation>
</message>
<message>
<source>The two sides of the edge are not plain, which bends the figure.</source>
<translation>边缘两侧不均匀，数值不准。</translation>
</message>
<message>
<source>The two-wire bus timed out (F8H). Check its wiring and pull-up resistors.</source>
<translation>两线总线超时 (F8H)。请检查其接线和上拉电阻。</translation>
</message>
<message>
<source>The user set to overwrite. By default, the one that the camera starts with, or else the first</source>
<translation>要覆盖的用户设置组。默认为相机启动时所用的组，否则为第一个</translation>
</message>
<message>
<source>The value %1 is outside the range of 0 to %2.</source>
<translation>值 %1 超出 0 至 %2 的范围。</translation>
</message>
<message>
<source>The value in a CSV that means white</source>
<translation>CSV 中表示白色的值</translation>
</message>
<message>
<source>The value is empty.</source>
<translation>值为空。</translation>
</message>
<message>
<source>The video device %1 does not exist. Plug it in, or choose one of the listed sources.</source>
<translation>视频设备 %1 不存在。请插入设备，或从列出的图像源中选择。</translation>
</message>
<message>
<source>The white and the black pattern look alike, so the frames may not come from this camera.</source>
<translation>白色和黑色图案看起来相同，这些帧可能并非来自此相机。</translation>
</message>
<message>
<source>The white picture has another height, so each column is corrected as a whole, as for a line-scan camera.</source>
<translation>亮场图像的高度不同，因此像线阵相机那样按整列校正。</translation>
</message>
<message>
<source>The white picture is %1, but the dark one is %2.</source>
<translation>亮场图像为 %1，而暗场图像为 %2。</translation>
</message>
<message>
<source>The white picture is %1, but the picture is %2.</source>
<translation>亮场图像为 %1，而图像为 %2。</translation>
</message>
<message>
<source>The white picture is clipped. Take it with less light.</source>
<translation>亮场图像饱和。请减少光照后重拍。</translation>
</message>
<message>
<source>The white picture is hardly brighter than the dark one.</source>
<translation>亮场图像几乎不比暗场图像亮。</translation>
</message>
<message>
<source>The white picture is too dark.</source>
<translation>亮场图像太暗。</translation>
</message>
<message>
<source>The zip holds no XML file.</source>
<translation>zip 中没有 XML 文件。</translation>
</message>
<message>
<source>The zipped GenICam description is cut off or damaged.</source>
<translation>压缩的 GenICam 描述被截断或已损坏。</translation>
</message>
<message>
<source>Then press Enter.</source>
<translation>然后按 Enter。</translation>
</message>
<message>
<source>There are %1 whole numbers, so one of the %2 steps seems to be missing.</source>
<translation>只有 %1 个整数，%2 个节点中似乎缺少一个。</translation>
</message>
<message>
<source>There are too many defect pixels.</source>
<translation>坏点过多。</translation>
</message>
<message>
<source>There is glare on these patches: %1. Light the chart from the side.</source>
<translation>这些色块上有眩光：%1。请从侧面照亮色卡。</translation>
</message>
<message>
<source>There is no address space "%1".</source>
<translation>不存在地址空间“%1”。</translation>
</message>
<message>
<source>There is no display. Use --screenshot FILE, or camtune-cli.</source>
<translation>没有可用的显示环境。请使用 --screenshot FILE 或 camtune-cli。</translation>
</message>
<message>
<source>There is no simulator for "%1". There are: %2.</source>
<translation>没有“%1”的模拟器。现有：%2。</translation>
</message>
<message>
<source>There is no source of frames. Choose one, as with --source.</source>
<translation>没有图像源。请选择一个，例如用 --source 指定。</translation>
</message>
<message>
<source>There must be one n line, with 8 to 16 bits, the width and the height, as in "n 12 640 480".</source>
<translation>必须有且仅有一个 n 行，给出 8 至 16 的位数、宽度和高度，如“n 12 640 480”。</translation>
</message>
<message>
<source>These all get the same reply, so it may be a status or an error, and not their value: %1.</source>
<translation>以下各项得到的应答相同，因此可能是状态或错误而非其值：%1。</translation>
</message>
<message>
<source>These are locked at present, so a preset leaves them out: %1.</source>
<translation>以下设置目前被锁定，因此预设不包含它们：%1。</translation>
</message>
<message>
<source>These are not stored in the camera: %1.</source>
<translation>以下内容未存储到相机：%1。</translation>
</message>
<message>
<source>These belong to the unit or its link, and are left as they are: %1.</source>
<translation>以下设置属于本机或其连接，保持不变：%1。</translation>
</message>
<message>
<source>These boxes cover an edge or glare: %1. Move them onto their patches.</source>
<translation>这些方框覆盖了边缘或眩光：%1。请将它们移到各自的色块上。</translation>
</message>
<message>
<source>These coefficients are for the %1, not for the %2.</source>
<translation>这些系数适用于 %1，而不是 %2。</translation>
</message>
<message>
<source>These coefficients are of the unit %1, and each sensor needs its own.</source>
<translation>这些系数属于设备 %1，而每个传感器都需要自己的系数。</translation>
</message>
<message>
<source>These could not be read, so no preset or backup holds them: %1.</source>
<translation>以下设置无法读取，因此预设和备份均不包含它们：%1。</translation>
</message>
<message>
<source>These gains are part of the calibration, which is stored only if you ask for that when you store.</source>
<translation>这些增益属于校准数据。只有在存入时明确要求，才会存入校准数据。</translation>
</message>
<message>
<source>These patches are clipped: %1. Shorten the exposure.</source>
<translation>这些色块已饱和：%1。请缩短曝光。</translation>
</message>
<message>
<source>They differ by %1 %.</source>
<translation>它们相差 %1 %。</translation>
</message>
<message>
<source>This CamTune was built without Aravis, which GenICam cameras and GenTL grabbers need.</source>
<translation>此 CamTune 构建时未包含 Aravis，而 GenICam 相机和 GenTL 采集卡需要它。</translation>
</message>
<message>
<source>This Vimba settings file is cut off or damaged: %1</source>
<translation>此 Vimba 设置文件被截断或已损坏：%1</translation>
</message>
<message>
<source>This XML is no GenICam description.</source>
<translation>此 XML 不是 GenICam 描述。</translation>
</message>
<message>
<source>This build of CamTune plays no videos. Save the frames of %1 as pictures in a folder, and open that folder.</source>
<translation>此版本的 CamTune 不能播放视频。请将 %1 的各帧保存为文件夹中的图片，然后打开该文件夹。</translation>
</message>
<message>
<source>This build of CamTune takes no pictures from video devices. That needs V4L2, which only Linux has.</source>
<translation>此版本的 CamTune 不能从视频设备获取图像。这需要只有 Linux 才有的 V4L2。</translation>
</message>
<message>
<source>This camera cannot do that.</source>
<translation>此相机不支持该操作。</translation>
</message>
<message>
<source>This camera cannot keep an address while it is off.</source>
<translation>此相机断电后无法保留地址。</translation>
</message>
<message>
<source>This camera cannot tell its model. CamTune has checked only that these are within the ranges of the %1: %2.</source>
<translation>此相机无法告知其型号。CamTune 只检查了以下各项在 %1 的范围内：%2。</translation>
</message>
<message>
<source>This camera cannot use DHCP.</source>
<translation>此相机不能使用 DHCP。</translation>
</message>
<message>
<source>This camera does not have it.</source>
<translation>此相机没有该功能。</translation>
</message>
<message>
<source>This camera does not offer %1 baud.</source>
<translation>此相机不支持 %1 波特。</translation>
</message>
<message>
<source>This camera has no test pattern for it that CamTune knows.</source>
<translation>据 CamTune 所知，此相机没有适用于此项的测试图案。</translation>
</message>
<message>
<source>This camera keeps its defect table in %1, so the present settings have been stored there too.</source>
<translation>此相机将坏点表保存在 %1 中，因此当前设置也已存储到其中。</translation>
</message>
<message>
<source>This camera no longer has some changes that CamTune made in it, as after a power cycle. Only what it holds now is stored.</source>
<translation>此相机已不再有 CamTune 所做的部分更改，如同断电重启之后。只存储它现在的内容。</translation>
</message>
<message>
<source>This camera's protocol has no %1.</source>
<translation>此相机的协议没有 %1。</translation>
</message>
<message>
<source>This changes the baud rate, so CamTune will lose the camera for a while.</source>
<translation>这会更改波特率，CamTune 将暂时失去与相机的连接。</translation>
</message>
<message>
<source>This file notes what the camera has stored. Delete it, and switch the camera off and on before you change more.</source>
<translation>此文件记录相机已存储的内容。请删除它，并在继续更改之前将相机重新上电。</translation>
</message>
<message>
<source>This file records a job on the camera that was not finished. Delete it, and check the camera's settings before you store them.</source>
<translation>此文件记录了相机上一项未完成的任务。请删除它，并在存入之前检查相机的设置。</translation>
</message>
<message>
<source>This file was saved by a newer CamTune. Update this one to read it.</source>
<translation>此文件由较新版本的 CamTune 保存。请更新本软件后再读取。</translation>
</message>
<message>
<source>This holds a 3D table, which mixes colours. The camera has one curve for all of them, so it needs a 1D .cube.</source>
<translation>此文件包含会混合颜色的 3D 表。相机的各颜色共用一条曲线，因此需要 1D 的 .cube 文件。</translation>
</message>
<message>
<source>This is a backup, not a preset. Restore it instead.</source>
<translation>这是备份而非预设。请改用“恢复”。</translation>
</message>
<message>
<source>This is a list from Siril, whose y may count from the bottom. Save it as CSV with columns x and y that count from the top left.</source>
<translation>这是 Siril 的列表，其 y 可能从底部计数。请另存为 CSV，x 列和 y 列从左上角计数。</translation>
</message>
<message>
<source>This is a measurement after ISO 12233, not a certified one.</source>
<translation>这是参照 ISO 12233 的测量，未经认证。</translation>
</message>
<message>
<source>This is a preset, not a backup. Apply it instead.</source>
<translation>这是预设而非备份。请改用“应用”。</translation>
</message>
<message>
<source>This is a test pattern, not what the camera sees.</source>
<translation>这是测试图案，不是相机拍到的画面。</translation>
</message>
<message>
<source>This is no recipe: it has no [[step]].</source>
<translation>这不是配方：其中没有 [[step]]。</translation>
</message>
<message>
<source>This is no regular expression: %1.</source>
<translation>这不是正则表达式：%1。</translation>
</message>
<message>
<source>This is not a text file. Save it as CSV.</source>
<translation>这不是文本文件。请将其保存为 CSV。</translation>
</message>
<message>
<source>This is not the %1, so nothing was written.</source>
<translation>这不是 %1，因此未写入任何内容。</translation>
</message>
<message>
<source>This is not the position of a single pixel. In ImageJ, remove the scale and measure single pixels or points.</source>
<translation>这不是单个像素的位置。请在 ImageJ 中移除比例尺，并测量单个像素或点。</translation>
</message>
<message>
<source>This is not valid %1. Mend it here.</source>
<translation>这不是有效的 %1。请在此处修正。</translation>
</message>
<message>
<source>This is only for a GigE camera. Give it as --source aravis:ADDRESS.</source>
<translation>此功能仅适用于 GigE 相机。请以 --source aravis:地址 指定。</translation>
</message>
<message>
<source>This is only for the port "sim".</source>
<translation>这仅适用于端口“sim”。</translation>
</message>
<message>
<source>This link cannot follow the camera to %1 baud, so the rate was left alone.</source>
<translation>此链路无法随相机切换到波特率 %1，因此未更改波特率。</translation>
</message>
<message>
<source>This list is for a sensor of %1x%2, but this one has %3x%4.</source>
<translation>此列表适用于 %1x%2 的传感器，而当前传感器为 %3x%4。</translation>
</message>
<message>
<source>This must be one of the sets, and goes without choose and current.</source>
<translation>必须是 sets 之一，且不能与 choose 和 current 同用。</translation>
</message>
<message>
<source>This needs a camera. Give --camera and --port.</source>
<translation>此操作需要相机。请指定 --camera 和 --port。</translation>
</message>
<message>
<source>This needs a form with the value's digits or bytes.</source>
<translation>需要带有该值的 digits 或 bytes 的 form。</translation>
</message>
<message>
<source>This needs hex_digits = 4, and a camera that calibrates itself.</source>
<translation>这需要 hex_digits = 4 以及能自行校准的相机。</translation>
</message>
<message>
<source>This needs the camera's own frames, not those of a file.</source>
<translation>此操作需要相机自身的帧，而不是文件中的帧。</translation>
</message>
<message>
<source>This overwrites the flat-field correction that the camera has stored, which cannot be read and so has no backup.</source>
<translation>这会覆盖相机已存储的平场校正，它无法读取，因此没有备份。</translation>
</message>
<message>
<source>This reads a text, so it needs a read_reply of its own, with {value}.</source>
<translation>这里读取的是文本，因此需要单独的、含 {value} 的 read_reply。</translation>
</message>
<message>
<source>This record of a camera is passed over.</source>
<translation>已跳过这条相机记录。</translation>
</message>
<message>
<source>This replaces %1 in the camera for good, and CamTune cannot tell whether the new file suits it. Use --force to do it.</source>
<translation>这将永久替换相机中的 %1，且 CamTune 无法判断新文件是否适用。如需执行，请使用 --force。</translation>
</message>
<message>
<source>This request needs %1.</source>
<translation>此请求需要 %1。</translation>
</message>
<message>
<source>This saves or loads a stored set, and no backup is made. Store does it safely.</source>
<translation>这会保存或加载设置组，且不做备份。使用“存入相机”更安全。</translation>
</message>
<message>
<source>This snapshot was taken with the gamma table on, so its values may not be linear.</source>
<translation>此快照是在伽马表开启时拍摄的，其值可能不是线性的。</translation>
</message>
<message>
<source>This source cannot send a trigger.</source>
<translation>此图像源无法发送触发。</translation>
</message>
<message>
<source>This unit's line is in %1.</source>
<translation>此设备的记录行已保存在 %1 中。</translation>
</message>
<message>
<source>Three numbers are expected here.</source>
<translation>此处应为三个数字。</translation>
</message>
<message>
<source>Time</source>
<translation>时间</translation>
</message>
<message>
<source>To "%1" it answers "%2", where "%3" is expected.</source>
<translation>它对“%1”的应答是“%2”，而预期为“%3”。</translation>
</message>
<message>
<source>To give it an address, run: %1</source>
<translation>要为其分配地址，请运行：%1</translation>
</message>
<message>
<source>To read all settings, CamTune must move the camera's selectors. It cannot while the camera is connected read-only.</source>
<translation>要读取全部设置，CamTune 必须切换相机的选择器。以只读方式连接时无法这样做。</translation>
</message>
<message>
<source>To read the gamma table, CamTune must move the camera's index. It cannot while the camera is connected read-only.</source>
<translation>要读取伽马表，CamTune 必须移动相机的索引；只读连接时无法这样做。</translation>
</message>
<message>
<source>Top left</source>
<translation>左上</translation>
</message>
<message>
<source>Top right</source>
<translation>右上</translation>
</message>
<message>
<source>Trigger</source>
<translation>触发</translation>
</message>
<message>
<source>Tune the link…</source>
<translation>调整链路…</translation>
</message>
<message>
<source>Turn its lens out of focus</source>
<translation>使其镜头离焦</translation>
</message>
<message>
<source>Uncover the lens. The measurement goes on when the light is there.</source>
<translation>请取下镜头盖。有光后测量将继续。</translation>
</message>
<message>
<source>Unit</source>
<translation>本机</translation>
</message>
<message>
<source>Unknown camera "%1". The cameras are: %2.</source>
<translation>未知相机“%1”。可用的相机：%2。</translation>
</message>
<message>
<source>Unknown code %1</source>
<translation>未知代码 %1</translation>
</message>
<message>
<source>Unknown feature "%1".</source>
<translation>未知功能项“%1”。</translation>
</message>
<message>
<source>Unknown key "%1".</source>
<translation>未知键“%1”。</translation>
</message>
<message>
<source>Unknown pixel format "%1". Write it as in Mono8, Mono12Packed, Mono10p, BayerRG10 or RGB8.</source>
<translation>未知像素格式“%1”。格式示例：Mono8、Mono12Packed、Mono10p、BayerRG10 或 RGB8。</translation>
</message>
<message>
<source>Unknown placeholder. There are: %1.</source>
<translation>未知占位符。可用：%1。</translation>
</message>
<message>
<source>Unknown source "%1". Use none, sim, file:PATH, gentl:PRODUCER.cti, aravis:ADDRESS or video:DEVICE.</source>
<translation>未知图像源“%1”。请使用 none、sim、file:PATH、gentl:PRODUCER.cti、aravis:ADDRESS 或 video:DEVICE。</translation>
</message>
<message>
<source>Until then, %1 has a test value.</source>
<translation>在此之前，%1 为测试值。</translation>
</message>
<message>
<source>Use --force to do it all the same.</source>
<translation>如仍要执行，请使用 --force。</translation>
</message>
<message>
<source>Use --force to run it all the same.</source>
<translation>若仍要执行，请使用 --force。</translation>
</message>
<message>
<source>Use a decimal point, and no thousands separator.</source>
<translation>小数点请用“.”，且不要使用千位分隔符。</translation>
</message>
<message>
<source>Use the coordinate rule that fits</source>
<translation>使用吻合的坐标规则</translation>
</message>
<message>
<source>Use the correction in another bank, also at power-on</source>
<translation>使用另一存储区的校正，上电时也使用</translation>
</message>
<message>
<source>Validate, write and verify features</source>
<translation>校验、写入并验证功能项</translation>
</message>
<message>
<source>Variance above dark (DN²)</source>
<translation>扣除暗场的方差 (DN²)</translation>
</message>
<message>
<source>Video needs FFmpeg's library %1 in version %2, which cannot be loaded. Install it, on Debian with "sudo apt install lib%1%2". %3</source>
<translation>视频需要 FFmpeg 的 %1 库（版本 %2），但无法加载。请安装该库，在 Debian 上可运行“sudo apt install lib%1%2”。%3</translation>
</message>
<message>
<source>Warning: %1</source>
<translation>警告：%1</translation>
</message>
<message>
<source>Warning: %1 Its command was "%2". Run "recover" to put that back, or "recover --keep" to keep it.</source>
<translation>警告：%1 其命令为“%2”。运行“recover”可还原，运行“recover --keep”可保留。</translation>
</message>
<message>
<source>What a free defect slot holds</source>
<translation>空闲坏点槽位中的内容</translation>
</message>
<message>
<source>What had been changed could not all be taken back: %1</source>
<translation>已更改的内容未能全部撤回：%1</translation>
</message>
<message>
<source>What is before the lens</source>
<translation>镜头前的场景</translation>
</message>
<message>
<source>Where a file's 10 to 14 bits stand in their 16</source>
<translation>文件的 10 至 14 位数据在 16 位中的位置</translation>
</message>
<message>
<source>Where the frames go</source>
<translation>帧的保存位置</translation>
</message>
<message>
<source>Where the records go</source>
<translation>记录的存放位置</translation>
</message>
<message>
<source>Where the series is saved</source>
<translation>测量序列的保存位置</translation>
</message>
<message>
<source>Whether a GenICam camera refuses to move its table in blocks</source>
<translation>GenICam 相机是否拒绝分块传输其表</translation>
</message>
<message>
<source>Whether a GigE camera sends test packets</source>
<translation>GigE 相机是否发送测试包</translation>
</message>
<message>
<source>Whether a GigE frame in chunks tells its size and format</source>
<translation>数据块形式的 GigE 帧是否给出其大小和格式</translation>
</message>
<message>
<source>Whether a busy camera is silent, or refuses</source>
<translation>相机忙时是不响应还是拒绝</translation>
</message>
<message>
<source>Whether a camera's own flat-field calibration has any effect</source>
<translation>相机自身的平场校准是否有效果</translation>
</message>
<message>
<source>Whether a firewall drops its frames and test packets</source>
<translation>防火墙是否丢弃其帧和测试包</translation>
</message>
<message>
<source>Whether a flip changes the Bayer order</source>
<translation>翻转是否改变 Bayer 排列</translation>
</message>
<message>
<source>Whether a text camera answers in the second of the forms that are known</source>
<translation>文本相机是否以已知的第二种格式应答</translation>
</message>
<message>
<source>Whether a user set holds the gamma table and the defects</source>
<translation>用户设置组是否包含伽马表和坏点</translation>
</message>
<message>
<source>Whether a write may carry several bytes</source>
<translation>一次写入是否可含多个字节</translation>
</message>
<message>
<source>Whether an STC camera answers to any device code</source>
<translation>STC 相机是否响应任意设备代码</translation>
</message>
<message>
<source>Whether an exposure of 0 lasts the whole frame</source>
<translation>曝光为 0 时是否整帧曝光</translation>
</message>
<message>
<source>Whether another program controls it</source>
<translation>是否被其他程序控制</translation>
</message>
<message>
<source>Whether defect coordinates are those of the flipped sensor</source>
<translation>坏点坐标是否以翻转后的传感器为准</translation>
</message>
<message>
<source>Whether it keeps to its packet delay</source>
<translation>是否遵守其包延迟</translation>
</message>
<message>
<source>Whether it sends a lost packet again</source>
<translation>是否重发丢失的包</translation>
</message>
<message>
<source>Whether it takes an address that is broadcast to it</source>
<translation>是否接受广播给它的地址</translation>
</message>
<message>
<source>Whether loading a user set brings back the saved defect list</source>
<translation>加载用户设置组是否会恢复已保存的坏点列表</translation>
</message>
<message>
<source>Whether reading a reserved register is refused</source>
<translation>是否拒绝读取保留寄存器</translation>
</message>
<message>
<source>Whether saving the defect table needs the EEPROM unlock</source>
<translation>保存坏点表是否需要解锁 EEPROM</translation>
</message>
<message>
<source>Whether test patterns change from row to row, not along the row</source>
<translation>测试图案是否逐行变化，而非沿行方向变化</translation>
</message>
<message>
<source>Whether the EEPROM stays unlocked when the bank changes</source>
<translation>切换寄存器组时 EEPROM 是否保持解锁</translation>
</message>
<message>
<source>Whether the ELiiXA's flat-field words start with their low byte</source>
<translation>ELiiXA 的平场字是否以低字节开头</translation>
</message>
<message>
<source>Whether the XIIMUS echoes a write</source>
<translation>XIIMUS 是否回显写入</translation>
</message>
<message>
<source>Whether the XIIMUS is on its RS-232 port, where replies stream</source>
<translation>XIIMUS 是否使用其 RS-232 端口（应答连续发送）</translation>
</message>
<message>
<source>Whether the XIIMUS's flat-field table is switched on</source>
<translation>XIIMUS 的平场表是否开启</translation>
</message>
<message>
<source>Whether the bridge has no sensor behind it</source>
<translation>桥接器是否未接传感器</translation>
</message>
<message>
<source>Whether the colour matrix acts on raw pixels</source>
<translation>色彩矩阵是否作用于原始像素</translation>
</message>
<message>
<source>Whether the first two taps are swapped</source>
<translation>前两个 Tap 是否互换</translation>
</message>
<message>
<source>Whether the region is cut from the flipped picture</source>
<translation>区域是否从翻转后的图像中裁剪</translation>
</message>
<message>
<source>Whether the save is acknowledged only when it is done</source>
<translation>是否在保存完成后才确认</translation>
</message>
<message>
<source>Whether the serial adapter echoes what the host sends</source>
<translation>串口适配器是否回显主机发送的内容</translation>
</message>
<message>
<source>Whether x or y stands first, if the list does not say</source>
<translation>x 和 y 哪个在前（列表未注明时）</translation>
</message>
<message>
<source>Which table, if the camera has several</source>
<translation>相机有多个表时使用哪一个</translation>
</message>
<message>
<source>White balance: the red gain is %1, and the blue gain %2. Grey is neutral within %3 %.</source>
<translation>白平衡：红色增益为 %1，蓝色增益为 %2。灰色的偏色在 %3 % 以内。</translation>
</message>
<message>
<source>Who runs it. By default, your login</source>
<translation>运行者。默认为您的登录名</translation>
</message>
<message>
<source>With %1 under each of its selections, the camera has more than %2 settings. That is the most that CamTune reads.</source>
<translation>将 %1 按每个选择项计入后，相机的设置超过 %2 项，这是 CamTune 可读取的上限。</translation>
</message>
<message>
<source>With DHCP, the server gives the gateway.</source>
<translation>使用 DHCP 时，网关由服务器提供。</translation>
</message>
<message>
<source>With this unit's calibration, %1 comes no closer than %2.</source>
<translation>按本机的校准，%1 最接近的值为 %2。</translation>
</message>
<message>
<source>Without a backup, nothing permanent is written.</source>
<translation>没有备份，就不会进行任何永久性写入。</translation>
</message>
<message>
<source>Work settings out from the picture</source>
<translation>根据图像计算设置</translation>
</message>
<message>
<source>Write %1 bare, or as %2.</source>
<translation>请单独写 %1，或写成 %2。</translation>
</message>
<message>
<source>Write [[identity]], with two brackets.</source>
<translation>请写作 [[identity]]，使用两层方括号。</translation>
</message>
<message>
<source>Write a curve from a file, and turn the table on</source>
<translation>写入文件中的曲线，并启用伽马表</translation>
</message>
<message>
<source>Write a recipe from this camera's set-up and figures</source>
<translation>根据此相机的设置和测量值生成配方</translation>
</message>
<message>
<source>Write frames: %1. Writes to reserved addresses: %2. Forbidden states: %3. EEPROM bytes: %4.</source>
<translation>写入帧数：%1。对保留地址的写入：%2。禁止的状态：%3。EEPROM 字节数：%4。</translation>
</message>
<message>
<source>Write no matrix</source>
<translation>不写入矩阵</translation>
</message>
<message>
<source>Write one bit as 5, and several as "7:6". The highest is 30.</source>
<translation>单个位写作 5，多个位写作 "7:6"。最高为 30。</translation>
</message>
<message>
<source>Write output = input^G, and turn the table on</source>
<translation>写入“输出 = 输入^G”的曲线，并启用伽马表</translation>
</message>
<message>
<source>X,Y on the whole, unflipped sensor, from 0</source>
<translation>未翻转的传感器全幅上的 X,Y，从 0 计</translation>
</message>
<message>
<source>Your name for the unit</source>
<translation>为本机起的名称</translation>
</message>
<message>
<source>Your notes</source>
<translation>您的备注</translation>
</message>
<message>
<source>a JSON file</source>
<translation>JSON 文件</translation>
</message>
<message>
<source>a binary file</source>
<translation>二进制文件</translation>
</message>
<message>
<source>a camera's GenICam description</source>
<translation>相机的 GenICam 描述</translation>
</message>
<message>
<source>a decimal number. For a hexadecimal one, give form = { base = 16 }</source>
<translation>十进制数。如为十六进制，请指定 form = { base = 16 }</translation>
</message>
<message>
<source>a number of the form and at the place that the description gives</source>
<translation>描述文件所规定的形式和位置上的数值</translation>
</message>
<message>
<source>a selector cannot be moved while the camera is connected read-only</source>
<translation>以只读方式连接时无法切换选择器</translation>
</message>
<message>
<source>a stored flat-field table that may be half old and half new</source>
<translation>可能半旧半新的已存储平场表</translation>
</message>
<message>
<source>a text file of an unknown kind</source>
<translation>类型未知的文本文件</translation>
</message>
<message>
<source>a value that cannot be read</source>
<translation>无法读取的值</translation>
</message>
<message>
<source>after storing</source>
<translation>存储后</translation>
</message>
<message>
<source>an INI file of an unknown kind</source>
<translation>类型未知的 INI 文件</translation>
</message>
<message>
<source>an XML file of an unknown kind</source>
<translation>类型未知的 XML 文件</translation>
</message>
<message>
<source>an empty file</source>
<translation>空文件</translation>
</message>
<message>
<source>another of the values changes it back</source>
<translation>另一个值会把它改回去</translation>
</message>
<message>
<source>another program controls the camera</source>
<translation>其他程序正在控制相机</translation>
</message>
<message>
<source>answers</source>
<translation>有应答</translation>
</message>
<message>
<source>applying a preset</source>
<translation>应用预设</translation>
</message>
<message>
<source>as many numbers as the highest position (%1), with places = %2 and separator = "%3"</source>
<translation>与最大 position（%1）同样多的数字，places = %2，separator = "%3"</translation>
</message>
<message>
<source>at present it takes one of: %1</source>
<translation>当前只能是以下之一：%1</translation>
</message>
<message>
<source>bandwidth mtu jumbo</source>
<translation>bandwidth mtu jumbo 带宽 巨型帧</translation>
</message>
<message>
<source>before storing</source>
<translation>存储前</translation>
</message>
<message>
<source>bits depth</source>
<translation>bits depth 位深</translation>
</message>
<message>
<source>changed defect slots (%1 of %2)</source>
<translation>已更改的坏点槽位（%1/%2）</translation>
</message>
<message>
<source>changed power-on settings</source>
<translation>已更改的上电设置</translation>
</message>
<message>
<source>changing settings</source>
<translation>更改设置</translation>
</message>
<message>
<source>changing the defect table</source>
<translation>更改坏点表</translation>
</message>
<message>
<source>changing the flat-field correction</source>
<translation>更改平场校正</translation>
</message>
<message>
<source>checking the camera</source>
<translation>检查相机</translation>
</message>
<message>
<source>d MMM yyyy, HH:mm:ss</source>
<translation>yyyy年M月d日 HH:mm:ss</translation>
</message>
<message>
<source>dark, with the lens capped, or white, before a plain target</source>
<translation>dark（盖上镜头盖）或 white（对准纯色目标）</translation>
</message>
<message>
<source>debounce glitch bounce</source>
<translation>debounce glitch bounce 消抖 去抖 防抖</translation>
</message>
<message>
<source>default %1</source>
<translation>默认值 %1</translation>
</message>
<message>
<source>defect slot %1</source>
<translation>坏点槽位 %1</translation>
</message>
<message>
<source>end a flat-field table that was cut off</source>
<translation>结束被中断的平场表</translation>
</message>
<message>
<source>flat-field gains from %1</source>
<translation>从 %1 起的平场增益</translation>
</message>
<message>
<source>flat-field offsets from %1</source>
<translation>从 %1 起的平场偏移</translation>
</message>
<message>
<source>fps framerate frequency speed</source>
<translation>fps framerate frequency speed 帧率 频率 速度</translation>
</message>
<message>
<source>gain setting %1</source>
<translation>增益设置 %1</translation>
</message>
<message>
<source>gamma step %1</source>
<translation>伽马节点 %1</translation>
</message>
<message>
<source>gamma steps %1 to %2</source>
<translation>伽马节点 %1 至 %2</translation>
</message>
<message>
<source>garbled</source>
<translation>乱码</translation>
</message>
<message>
<source>hot with the lens capped, or dead in even light</source>
<translation>hot（亮点，盖上镜头盖）或 dead（死点，均匀光照）</translation>
</message>
<message>
<source>it can only be written</source>
<translation>它只能写入</translation>
</message>
<message>
<source>it does not keep what is written</source>
<translation>它没有保留写入的值</translation>
</message>
<message>
<source>it does not take a file of %1 bytes</source>
<translation>不接受 %1 字节的文件</translation>
</message>
<message>
<source>it ends after %1 of %2 bytes</source>
<translation>在 %2 字节中的第 %1 字节处结束</translation>
</message>
<message>
<source>it goes in steps of %1 from %2</source>
<translation>须从 %2 起以 %1 为步长</translation>
</message>
<message>
<source>it has a document type, which may define entities</source>
<translation>它带有可定义实体的文档类型</translation>
</message>
<message>
<source>it has more than %1 nodes, or more than %2 levels</source>
<translation>它的节点超过 %1 个，或层级超过 %2 层</translation>
</message>
<message>
<source>it has no value</source>
<translation>它没有值</translation>
</message>
<message>
<source>it is locked</source>
<translation>已锁定</translation>
</message>
<message>
<source>it is no command</source>
<translation>它不是命令</translation>
</message>
<message>
<source>it is not available</source>
<translation>不可用</translation>
</message>
<message>
<source>it is not valid JSON</source>
<translation>不是有效的 JSON</translation>
</message>
<message>
<source>it is read-only</source>
<translation>只读</translation>
</message>
<message>
<source>it is write-protected</source>
<translation>它受写保护</translation>
</message>
<message>
<source>it refuses to read the register %1.</source>
<translation>它拒绝读取寄存器 %1。</translation>
</message>
<message>
<source>it takes %1 bytes</source>
<translation>它需要 %1 字节</translation>
</message>
<message>
<source>it takes a number</source>
<translation>须为数字</translation>
</message>
<message>
<source>it takes a whole number</source>
<translation>须为整数</translation>
</message>
<message>
<source>it takes at most %1 bytes</source>
<translation>它最多 %1 字节</translation>
</message>
<message>
<source>its formula gives no number</source>
<translation>其公式得不出数值</translation>
</message>
<message>
<source>its range is %1 to %2</source>
<translation>范围为 %1 至 %2</translation>
</message>
<message>
<source>its register %1 holds %2H.</source>
<translation>其寄存器 %1 的值为 %2H。</translation>
</message>
<message>
<source>its register is longer than 1 MiB</source>
<translation>其寄存器长于 1 MiB</translation>
</message>
<message>
<source>its registers are those of another model.</source>
<translation>其寄存器内容属于另一型号。</translation>
</message>
<message>
<source>its registers are those of the %1.</source>
<translation>其寄存器内容属于 %1。</translation>
</message>
<message>
<source>load memory bank %1</source>
<translation>加载存储区 %1</translation>
</message>
<message>
<source>load the flat-field bank %1</source>
<translation>加载平场存储区 %1</translation>
</message>
<message>
<source>load the gamma table %1</source>
<translation>加载伽马表 %1</translation>
</message>
<message>
<source>load the set %1</source>
<translation>加载设置组 %1</translation>
</message>
<message>
<source>measuring the sensor</source>
<translation>测量传感器</translation>
</message>
<message>
<source>mirror flip</source>
<translation>mirror flip 镜像 翻转</translation>
</message>
<message>
<source>no answer</source>
<translation>无响应</translation>
</message>
<message>
<source>no detail</source>
<translation>无细节</translation>
</message>
<message>
<source>none</source>
<translation>无</translation>
</message>
<message>
<source>none, sim, file:PATH, gentl:PRODUCER.cti, aravis:ADDRESS or video:DEVICE</source>
<translation>none、sim、file:PATH、gentl:PRODUCER.cti、aravis:ADDRESS 或 video:DEVICE</translation>
</message>
<message>
<source>not measured</source>
<translation>未测量</translation>
</message>
<message>
<source>pedestal brightness</source>
<translation>pedestal brightness 基底 亮度</translation>
</message>
<message>
<source>power-on settings that are half old and half new</source>
<translation>新旧混杂的上电设置</translation>
</message>
<message>
<source>read %1</source>
<translation>读取 %1</translation>
</message>
<message>
<source>read all registers</source>
<translation>读取所有寄存器</translation>
</message>
<message>
<source>read stored %1</source>
<translation>读取已存入的 %1</translation>
</message>
<message>
<source>read the bridge's status</source>
<translation>读取桥接器状态</translation>
</message>
<message>
<source>read the firmware version</source>
<translation>读取固件版本</translation>
</message>
<message>
<source>read the serial number</source>
<translation>读取序列号</translation>
</message>
<message>
<source>read the stored flat-field table</source>
<translation>读取已存储的平场表</translation>
</message>
<message>
<source>read-only</source>
<translation>只读</translation>
</message>
<message>
<source>register %1</source>
<translation>寄存器 %1</translation>
</message>
<message>
<source>resetting to the defaults</source>
<translation>重置为默认值</translation>
</message>
<message>
<source>restoring a backup</source>
<translation>恢复备份</translation>
</message>
<message>
<source>roi aoi crop window resolution</source>
<translation>roi aoi crop window resolution 裁剪 分辨率</translation>
</message>
<message>
<source>running a recipe</source>
<translation>运行配方</translation>
</message>
<message>
<source>save memory bank %1</source>
<translation>保存存储区 %1</translation>
</message>
<message>
<source>save the flat-field bank %1</source>
<translation>保存平场存储区 %1</translation>
</message>
<message>
<source>save the gamma table %1</source>
<translation>保存伽马表 %1</translation>
</message>
<message>
<source>save the set %1</source>
<translation>保存设置组 %1</translation>
</message>
<message>
<source>saving and loading the user sets</source>
<translation>保存和加载用户设置组</translation>
</message>
<message>
<source>searching for defect pixels</source>
<translation>查找坏点</translation>
</message>
<message>
<source>send the flat-field table</source>
<translation>发送平场表</translation>
</message>
<message>
<source>sent</source>
<translation>已发送</translation>
</message>
<message>
<source>setting exposure or white balance automatically</source>
<translation>自动设置曝光或白平衡</translation>
</message>
<message>
<source>shutter integration</source>
<translation>shutter integration 快门 积分</translation>
</message>
<message>
<source>size not known</source>
<translation>大小未知</translation>
</message>
<message>
<source>start the text protocol</source>
<translation>启动文本协议</translation>
</message>
<message>
<source>start with the set %1</source>
<translation>以设置组 %1 启动</translation>
</message>
<message>
<source>store %1</source>
<translation>存入 %1</translation>
</message>
<message>
<source>store the flat-field table</source>
<translation>存储平场表</translation>
</message>
<message>
<source>storing the settings</source>
<translation>存入设置</translation>
</message>
<message>
<source>strobe flash gpio</source>
<translation>strobe flash gpio 频闪 闪光</translation>
</message>
<message>
<source>testing a power cycle</source>
<translation>测试重新上电</translation>
</message>
<message>
<source>the baud rates</source>
<translation>波特率列表</translation>
</message>
<message>
<source>the camera does not implement it</source>
<translation>相机未实现它</translation>
</message>
<message>
<source>the camera has no such address</source>
<translation>相机没有该地址</translation>
</message>
<message>
<source>the camera ignores it, and stays at %1</source>
<translation>相机将其忽略，仍保持为 %1</translation>
</message>
<message>
<source>the camera is busy</source>
<translation>相机正忙</translation>
</message>
<message>
<source>the camera makes %1 of it</source>
<translation>相机将其变为 %1</translation>
</message>
<message>
<source>the camera refuses the access (%1)</source>
<translation>相机拒绝访问（%1）</translation>
</message>
<message>
<source>the camera refuses the value</source>
<translation>相机拒绝该值</translation>
</message>
<message>
<source>the camera reports %1</source>
<translation>相机报告 %1</translation>
</message>
<message>
<source>the defect table</source>
<translation>坏点表</translation>
</message>
<message>
<source>the device %1</source>
<translation>设备 %1</translation>
</message>
<message>
<source>the end of the gamma table</source>
<translation>伽马表的结束</translation>
</message>
<message>
<source>the flat-field correction</source>
<translation>平场校正</translation>
</message>
<message>
<source>the gamma curve</source>
<translation>伽马曲线</translation>
</message>
<message>
<source>the grabber refuses the access</source>
<translation>采集卡拒绝访问</translation>
</message>
<message>
<source>the green pixels, without demosaicing</source>
<translation>绿色像素，未去马赛克</translation>
</message>
<message>
<source>the index</source>
<translation>索引</translation>
</message>
<message>
<source>the luminance</source>
<translation>亮度</translation>
</message>
<message>
<source>the model</source>
<translation>型号</translation>
</message>
<message>
<source>the mono values</source>
<translation>黑白值</translation>
</message>
<message>
<source>the nearest value that it takes is %1</source>
<translation>可接受的最接近的值是 %1</translation>
</message>
<message>
<source>the number of defects</source>
<translation>坏点数量</translation>
</message>
<message>
<source>the power-on flat-field bank</source>
<translation>上电时的平场存储区</translation>
</message>
<message>
<source>the power-on gamma table</source>
<translation>上电伽马表</translation>
</message>
<message>
<source>the power-on set</source>
<translation>上电设置组</translation>
</message>
<message>
<source>the start of the gamma table</source>
<translation>伽马表的开始</translation>
</message>
<message>
<source>the verdict</source>
<translation>执行结果</translation>
</message>
<message>
<source>there is no such feature</source>
<translation>没有此功能项</translation>
</message>
<message>
<source>this computer</source>
<translation>本机</translation>
</message>
<message>
<source>this computer has no route there</source>
<translation>本机没有通往该地址的路由</translation>
</message>
<message>
<source>tuning the network link</source>
<translation>调整网络链路</translation>
</message>
<message>
<source>typed</source>
<translation>手动输入</translation>
</message>
<message>
<source>use the stored flat-field table</source>
<translation>使用已存储的平场表</translation>
</message>
<message>
<source>verifying the defect table</source>
<translation>验证坏点表</translation>
</message>
<message>
<source>write %1</source>
<translation>写入 %1</translation>
</message>
<message>
<source>writing the gamma table</source>
<translation>写入伽马表</translation>
</message>
</context>
<context>
<name>camtune::UnstoredWork</name>
<message>
<source>The defect table</source>
<translation>坏点表</translation>
</message>
<message>
<source>as stored</source>
<translation>已存入的内容</translation>
</message>
<message>
<source>changed</source>
<translation>已更改</translation>
</message>
<message>
<source>marked pixels: %1</source>
<translation>已标记像素：%1</translation>
</message>
<message>
<source>not known</source>
<translation>未知</translation>
</message>
</context>
<context>
<name>camtune::WorkspaceBar</name>
<message>
<source>Check</source>
<translation>检查</translation>
</message>
<message>
<source>Edge (MTF)</source>
<translation>边缘 (MTF)</translation>
</message>
<message>
<source>Export…</source>
<translation>导出…</translation>
</message>
<message>
<source>Find…</source>
<translation>查找…</translation>
</message>
<message>
<source>Flat field</source>
<translation>平场</translation>
</message>
<message>
<source>Import…</source>
<translation>导入…</translation>
</message>
<message>
<source>Next</source>
<translation>下一个</translation>
</message>
<message>
<source>Previous</source>
<translation>上一个</translation>
</message>
<message>
<source>Profiles</source>
<translation>剖面</translation>
</message>
<message>
<source>Region</source>
<translation>区域</translation>
</message>
<message>
<source>Report…</source>
<translation>报告…</translation>
</message>
<message>
<source>Sensor…</source>
<translation>传感器…</translation>
</message>
<message>
<source>Verify</source>
<translation>验证</translation>
</message>
<message>
<source>Zones</source>
<translation>分区</translation>
</message>
</context>
<context>
<name>camtune::ZoneOverlay</name>
<message>
<source>Weight %1</source>
<translation>权重 %1</translation>
</message>
</context>
<context>
<name>camtune::platform::System</name>
<message>
<source>%1 cannot be opened as a serial port: %2.</source>
<translation>无法将 %1 作为串口打开：%2。</translation>
</message>
<message>
<source>A DLL that it needs is neither beside it nor in a folder of PATH.</source>
<translation>它所需的某个 DLL 既不在同一文件夹中，也不在 PATH 的文件夹中。</translation>
</message>
<message>
<source>A backslash before a closing quote keeps Windows from seeing that quote. Leave that backslash out.</source>
<translation>结束引号前的反斜杠会使 Windows 无法识别该引号。请去掉这个反斜杠。</translation>
</message>
<message>
<source>Cannot create a pseudo-terminal: %1.</source>
<translation>无法创建伪终端：%1。</translation>
</message>
<message>
<source>If there is none, a program that was killed has left it locked. Then restart the program that provides the port.</source>
<translation>如果没有这样的程序，则是某个被强制终止的程序使端口保持锁定。请重启提供该端口的程序。</translation>
</message>
<message>
<source>It is no DLL for 64-bit Windows, or one that it needs is none.</source>
<translation>它或它所需的某个 DLL 不适用于 64 位 Windows。</translation>
</message>
<message>
<source>It is process %1, by the lock file %2.</source>
<translation>根据锁文件 %2，该程序为进程 %1。</translation>
</message>
<message>
<source>Let it pass UDP from %1, as with: %2</source>
<translation>请放行来自 %1 的 UDP，例如：%2</translation>
</message>
<message>
<source>Let it pass UDP from %1. For Windows' own firewall, run this as an administrator: %2</source>
<translation>请放行来自 %1 的 UDP。对于 Windows 自带的防火墙，请以管理员身份运行：%2</translation>
</message>
<message>
<source>The lock file %1 is in the way, and CamTune cannot replace it. If no program has %2 open, delete that file, with sudo if it is another user's.</source>
<translation>锁文件 %1 造成阻碍，CamTune 无法替换它。如果没有程序打开 %2，请删除该文件；若它属于其他用户，请使用 sudo。</translation>
</message>
<message>
<source>The lock file for %1 cannot be written in %2. Check that the folder is writable and has room.</source>
<translation>无法在 %2 中写入 %1 的锁文件。请确认该文件夹可写且有剩余空间。</translation>
</message>
<message>
<source>The port %1 does not exist. Plug in the adapter, or choose one of the listed ports.</source>
<translation>端口 %1 不存在。请插入适配器，或从列出的端口中选择。</translation>
</message>
<message>
<source>The port %1 is in use. Close the other program that has it open.</source>
<translation>端口 %1 被占用。请关闭占用它的其他程序。</translation>
</message>
<message>
<source>The system forbids the use of %1. If CamTune runs in a container or sandbox, pass the port in.</source>
<translation>系统禁止使用 %1。如果 CamTune 在容器或沙盒中运行，请将该端口映射进去。</translation>
</message>
<message>
<source>There is no camera %1. Check its cable. "camtune-cli sources --search" lists those that are plugged in.</source>
<translation>没有相机 %1。请检查其线缆。“camtune-cli sources --search”可列出已连接的相机。</translation>
</message>
<message>
<source>There is no camera %1. Check its cable. While its maker's driver is installed, a USB camera is reached through the maker's GenTL producer, which "camtune-cli sources" lists. Without a producer, give the camera the WinUSB driver.</source>
<translation>没有相机 %1。请检查线缆。安装了厂商驱动程序时，USB 相机需通过厂商的 GenTL Producer 访问，可用 "camtune-cli sources" 列出。如果没有 Producer，请为相机指定 WinUSB 驱动程序。</translation>
</message>
<message>
<source>You have no permission to use %1. Join its group with "sudo usermod -aG %2 $USER", then log in again.</source>
<translation>没有使用 %1 的权限。请用“sudo usermod -aG %2 $USER”加入其所属的组，然后重新登录。</translation>
</message>
<message>
<source>You have no permission to use the USB camera %1 (%2). CamTune's package installs the udev rules 60-camtune.rules, which give it to the group plugdev. Join that with "sudo usermod -aG plugdev $USER", log in again, and plug the camera in again.</source>
<translation>没有使用 USB 相机 %1（%2）的权限。CamTune 软件包会安装 udev 规则 60-camtune.rules，将权限授予 plugdev 组。请用“sudo usermod -aG plugdev $USER”加入该组，重新登录，然后重新插入相机。</translation>
</message>
<message>
<source>another program has it open, or you may not change it</source>
<translation>其他程序已将其打开，或者您无权更改它</translation>
</message>
<message>
<source>it is read-only</source>
<translation>只读</translation>
</message>
</context>
</TS>
