<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. -->
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
<name>Cameras</name>
<message>
<source>0 is taken as the shortest exposure, 1 µs. It might turn the shutter off instead.</source>
<translation>0 は最短露光の 1 µs とみなします。実際にはシャッターがオフになる可能性もあります。</translation>
</message>
<message>
<source>10 taps</source>
<translation>10 タップ</translation>
</message>
<message>
<source>2 sums each pair of rows: twice the brightness and nearly twice the frame rate, at half the height.</source>
<translation>2 にすると 2 行ずつ加算します。高さは半分になり、明るさは 2 倍、フレームレートはほぼ 2 倍になります。</translation>
</message>
<message>
<source>2 taps</source>
<translation>2 タップ</translation>
</message>
<message>
<source>2-megapixel colour CCD, GigE</source>
<translation>200 万画素カラー CCD、GigE</translation>
</message>
<message>
<source>2-megapixel mono CCD, GigE</source>
<translation>200 万画素モノクロ CCD、GigE</translation>
</message>
<message>
<source>3 taps</source>
<translation>3 タップ</translation>
</message>
<message>
<source>3-CCD colour line scan, 4096 pixels, Camera Link</source>
<translation>3CCD カラーラインスキャン、4096 画素、Camera Link</translation>
</message>
<message>
<source>33 MHz</source>
<translation>33 MHz</translation>
</message>
<message>
<source>4 taps</source>
<translation>4 タップ</translation>
</message>
<message>
<source>4642 (1222H) on this sensor. It is checked at connect.</source>
<translation>このセンサーでは 4642 (1222H) です。接続時に確認します。</translation>
</message>
<message>
<source>66 MHz</source>
<translation>66 MHz</translation>
</message>
<message>
<source>8 taps</source>
<translation>8 タップ</translation>
</message>
<message>
<source>8.9-megapixel colour, Camera Link</source>
<translation>890 万画素カラー、Camera Link</translation>
</message>
<message>
<source>8.9-megapixel mono, Camera Link</source>
<translation>890 万画素モノクロ、Camera Link</translation>
</message>
<message>
<source>A</source>
<translation>A</translation>
</message>
<message>
<source>A fixed line in place of this channel's, for checking the cable and the grabber.</source>
<translation>このチャンネルの代わりに固定のラインを出力します。ケーブルとグラバーの確認に使います。</translation>
</message>
<message>
<source>A fixed picture in place of the sensor's, for checking the cable and the grabber.</source>
<translation>センサーの画像の代わりに固定の画像を出力します。ケーブルとグラバーの確認に使います。</translation>
</message>
<message>
<source>A line takes no longer than its exposure. The camera may need a few µs more.</source>
<translation>1 ラインは露光時間より長くかかりません。実機では数 µs 余分にかかることがあります。</translation>
</message>
<message>
<source>A name that was given to this unit with other software. It may be empty.</source>
<translation>他のソフトウェアでこの個体に付けられた名前です。空の場合もあります。</translation>
</message>
<message>
<source>A pixel in the dark reads 56 + 8 times this at 12 bits, a quarter of that at 10 bits, and a sixteenth at 8.</source>
<translation>暗時の画素値は、12 ビットでは 56 + この値 × 8、10 ビットではその 1/4、8 ビットでは 1/16 になります。</translation>
</message>
<message>
<source>A sensor column at which the metering zones begin, meet or end.</source>
<translation>測光エリアの始端、境目、または終端となるセンサーの列です。</translation>
</message>
<message>
<source>A sensor row at which the metering zones begin, meet or end.</source>
<translation>測光エリアの始端、境目、または終端となるセンサーの行です。</translation>
</message>
<message>
<source>A slower clock allows a longer cable, at a lower frame rate. It works from serial number 18Exxxx on.</source>
<translation>クロックを下げるとケーブルを長くできますが、フレームレートは下がります。シリアル番号 18Exxxx 以降で使えます。</translation>
</message>
<message>
<source>A value is malformed.</source>
<translation>値の書式が正しくありません。</translation>
</message>
<message>
<source>A value is missing.</source>
<translation>値が足りません。</translation>
</message>
<message>
<source>Adds 0.04 dB a count to the gain. The factory adjusts it for each unit.</source>
<translation>1 カウントあたり 0.04 dB をゲインに加えます。工場で個体ごとに調整されています。</translation>
</message>
<message>
<source>Amplifies the signal, and its noise.</source>
<translation>信号とそのノイズを増幅します。</translation>
</message>
<message>
<source>An odd offset would change the Bayer order.</source>
<translation>オフセットが奇数だとベイヤー配列が変わります。</translation>
</message>
<message>
<source>An upload of the gamma table is open.</source>
<translation>ガンマテーブルの転送が途中のままです。</translation>
</message>
<message>
<source>Analogue base gain</source>
<translation>アナログベースゲイン</translation>
</message>
<message>
<source>Analogue gain and calibration</source>
<translation>アナログゲインと校正値</translation>
</message>
<message>
<source>Analogue gain. 6 dB doubles the signal, and the noise with it.</source>
<translation>アナログゲインです。6 dB で信号が 2 倍になり、ノイズも 2 倍になります。</translation>
</message>
<message>
<source>Analogue gain. Its range moves with the unit's gain offset.</source>
<translation>アナログゲインです。範囲は個体のゲインオフセットに応じて変わります。</translation>
</message>
<message>
<source>Automatic exposure</source>
<translation>自動露光</translation>
</message>
<message>
<source>Automatic exposure is on.</source>
<translation>自動露光がオンです。</translation>
</message>
<message>
<source>Automatic gain</source>
<translation>自動ゲイン</translation>
</message>
<message>
<source>Automatic gain is on.</source>
<translation>自動ゲインがオンです。</translation>
</message>
<message>
<source>Automatic iris</source>
<translation>オートアイリス</translation>
</message>
<message>
<source>Average to peak</source>
<translation>平均～ピーク</translation>
</message>
<message>
<source>B</source>
<translation>B</translation>
</message>
<message>
<source>B is taken as the default, since its registers hold the default blanking.</source>
<translation>B のレジスタに既定のブランキング値が入っているため、B を既定とみなします。</translation>
</message>
<message>
<source>Bank selector</source>
<translation>バンク選択</translation>
</message>
<message>
<source>Baud rate</source>
<translation>ボーレート</translation>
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
<translation>ビニングと間引きは併用できません。</translation>
</message>
<message>
<source>Bits not known</source>
<translation>不明なビット</translation>
</message>
<message>
<source>Black</source>
<translation>黒</translation>
</message>
<message>
<source>Black and white</source>
<translation>白と黒</translation>
</message>
<message>
<source>Black level</source>
<translation>黒レベル</translation>
</message>
<message>
<source>Blue</source>
<translation>青</translation>
</message>
<message>
<source>Blue, analogue</source>
<translation>青 アナログ</translation>
</message>
<message>
<source>Blue, digital</source>
<translation>青 デジタル</translation>
</message>
<message>
<source>Blue, even pixels</source>
<translation>青 偶数画素</translation>
</message>
<message>
<source>Blue, initial</source>
<translation>青 初段</translation>
</message>
<message>
<source>Blue, odd pixels</source>
<translation>青 奇数画素</translation>
</message>
<message>
<source>Boundary X1</source>
<translation>境界 X1</translation>
</message>
<message>
<source>Boundary X2</source>
<translation>境界 X2</translation>
</message>
<message>
<source>Boundary X3</source>
<translation>境界 X3</translation>
</message>
<message>
<source>Boundary X4</source>
<translation>境界 X4</translation>
</message>
<message>
<source>Boundary Y1</source>
<translation>境界 Y1</translation>
</message>
<message>
<source>Boundary Y2</source>
<translation>境界 Y2</translation>
</message>
<message>
<source>Boundary Y3</source>
<translation>境界 Y3</translation>
</message>
<message>
<source>Boundary Y4</source>
<translation>境界 Y4</translation>
</message>
<message>
<source>Brightens the picture, and its noise with it. 6 dB doubles the level.</source>
<translation>画像を明るくしますが、ノイズも増えます。6 dB でレベルが 2 倍になります。</translation>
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
<translation>チップバージョン</translation>
</message>
<message>
<source>Clock</source>
<translation>クロック</translation>
</message>
<message>
<source>Coarse gain ahead of the converter. It adds to Gain, and gives less noise for the same brightness.</source>
<translation>A/D 変換前の粗いゲインです。ゲインに加算され、同じ明るさでもノイズが少なくなります。</translation>
</message>
<message>
<source>Colour bar</source>
<translation>カラーバー</translation>
</message>
<message>
<source>Colour gains</source>
<translation>色別ゲイン</translation>
</message>
<message>
<source>Common</source>
<translation>共通</translation>
</message>
<message>
<source>Connector</source>
<translation>コネクター</translation>
</message>
<message>
<source>Continuous</source>
<translation>連続</translation>
</message>
<message>
<source>Control signal</source>
<translation>制御信号</translation>
</message>
<message>
<source>Correct defects</source>
<translation>欠陥補正</translation>
</message>
<message>
<source>Curve</source>
<translation>カーブ</translation>
</message>
<message>
<source>Dark</source>
<translation>暗状態</translation>
</message>
<message>
<source>Dark calibration</source>
<translation>黒校正</translation>
</message>
<message>
<source>Dark correction</source>
<translation>黒補正</translation>
</message>
<message>
<source>Decimation</source>
<translation>間引き</translation>
</message>
<message>
<source>Decimation needs the whole sensor.</source>
<translation>間引きにはセンサー全体の読み出しが必要です。</translation>
</message>
<message>
<source>Defect command</source>
<translation>欠陥コマンド</translation>
</message>
<message>
<source>Defect position read</source>
<translation>欠陥位置 (読出)</translation>
</message>
<message>
<source>Defect position to write</source>
<translation>欠陥位置 (書込)</translation>
</message>
<message>
<source>Defect slot</source>
<translation>欠陥スロット</translation>
</message>
<message>
<source>Defects</source>
<translation>欠陥画素</translation>
</message>
<message>
<source>Device</source>
<translation>デバイス</translation>
</message>
<message>
<source>Digital gain</source>
<translation>デジタルゲイン</translation>
</message>
<message>
<source>Done</source>
<translation>完了</translation>
</message>
<message>
<source>During readout</source>
<translation>読み出し中</translation>
</message>
<message>
<source>EEPROM unlock</source>
<translation>EEPROM ロック解除</translation>
</message>
<message>
<source>Each tap carries an equal share of the row.</source>
<translation>各タップは 1 行を均等に分担します。</translation>
</message>
<message>
<source>Empties the following row early, so that very bright light does not bloom from row to row.</source>
<translation>次の行を早めにリセットし、強い光によるブルーミングが行から行へ広がるのを防ぎます。</translation>
</message>
<message>
<source>Evens out the light along the line, by the factory's calibration or by the user's.</source>
<translation>工場またはユーザーの校正値で、ライン方向の明るさを均一にします。</translation>
</message>
<message>
<source>Evens out the light, by one of three calibrations. CamTune calibrates the first.</source>
<translation>3 つの校正のいずれかで明るさを均一にします。CamTune は 1 つ目を校正します。</translation>
</message>
<message>
<source>Evens out the pixels and the light along the line, by the last calibration.</source>
<translation>最後の校正に基づき、ラインに沿って画素と明るさを均一にします。</translation>
</message>
<message>
<source>Evens out the sensitivity of the pixels, by the factory's calibration or by the user's.</source>
<translation>工場またはユーザーの校正により、画素の感度を均一にします。</translation>
</message>
<message>
<source>Evens out what the pixels read in the dark, by the factory's calibration or by the user's.</source>
<translation>工場またはユーザーの校正により、暗時の画素値を均一にします。</translation>
</message>
<message>
<source>Exposure</source>
<translation>露光</translation>
</message>
<message>
<source>Exposure control</source>
<translation>露光制御</translation>
</message>
<message>
<source>Exposure mode</source>
<translation>露光モード</translation>
</message>
<message>
<source>Exposure time</source>
<translation>露光時間</translation>
</message>
<message>
<source>Factory</source>
<translation>工場</translation>
</message>
<message>
<source>Falling</source>
<translation>立ち下がり</translation>
</message>
<message>
<source>Falling edge</source>
<translation>立ち下がりエッジ</translation>
</message>
<message>
<source>Firmware version</source>
<translation>ファームウェアバージョン</translation>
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
<translation>固定ガンマ</translation>
</message>
<message>
<source>Flash output</source>
<translation>フラッシュ出力</translation>
</message>
<message>
<source>Flat</source>
<translation>フラット</translation>
</message>
<message>
<source>Flat field</source>
<translation>フラットフィールド</translation>
</message>
<message>
<source>Flat-field correction</source>
<translation>フラットフィールド補正</translation>
</message>
<message>
<source>Flip horizontally</source>
<translation>左右反転</translation>
</message>
<message>
<source>Flip vertically</source>
<translation>上下反転</translation>
</message>
<message>
<source>Forward</source>
<translation>順方向</translation>
</message>
<message>
<source>Frame data in the picture</source>
<translation>フレーム情報の埋め込み</translation>
</message>
<message>
<source>Frame rate</source>
<translation>フレームレート</translation>
</message>
<message>
<source>Frames a second while the camera runs by itself.</source>
<translation>フリーラン時の 1 秒あたりのフレーム数です。</translation>
</message>
<message>
<source>From 10 µs at 0 to 10 s at 1536. It acts while the shutter is Variable.</source>
<translation>0 で 10 µs、1536 で 10 s です。シャッターが「可変」のときに有効です。</translation>
</message>
<message>
<source>Full exposure</source>
<translation>常時露光</translation>
</message>
<message>
<source>Full speed</source>
<translation>最高速</translation>
</message>
<message>
<source>Gain</source>
<translation>ゲイン</translation>
</message>
<message>
<source>Gain after the converter, which the factory adjusts for each unit.</source>
<translation>A/D 変換後のゲインです。工場で個体ごとに調整されています。</translation>
</message>
<message>
<source>Gain offset</source>
<translation>ゲインオフセット</translation>
</message>
<message>
<source>Gain stages</source>
<translation>ゲイン段</translation>
</message>
<message>
<source>Gamma</source>
<translation>ガンマ</translation>
</message>
<message>
<source>Gamma table</source>
<translation>ガンマテーブル</translation>
</message>
<message>
<source>Global gain</source>
<translation>全体ゲイン</translation>
</message>
<message>
<source>Grabber (CC1)</source>
<translation>グラバー (CC1)</translation>
</message>
<message>
<source>Green</source>
<translation>緑</translation>
</message>
<message>
<source>Green 1</source>
<translation>緑 1</translation>
</message>
<message>
<source>Green 1, analogue</source>
<translation>緑 1 アナログ</translation>
</message>
<message>
<source>Green 1, digital</source>
<translation>緑 1 デジタル</translation>
</message>
<message>
<source>Green 1, initial</source>
<translation>緑 1 初段</translation>
</message>
<message>
<source>Green 2</source>
<translation>緑 2</translation>
</message>
<message>
<source>Green 2, analogue</source>
<translation>緑 2 アナログ</translation>
</message>
<message>
<source>Green 2, digital</source>
<translation>緑 2 デジタル</translation>
</message>
<message>
<source>Green 2, initial</source>
<translation>緑 2 初段</translation>
</message>
<message>
<source>Green, blue rows</source>
<translation>緑 (青の行)</translation>
</message>
<message>
<source>Green, even pixels</source>
<translation>緑 偶数画素</translation>
</message>
<message>
<source>Green, odd pixels</source>
<translation>緑 奇数画素</translation>
</message>
<message>
<source>Green, red rows</source>
<translation>緑 (赤の行)</translation>
</message>
<message>
<source>Grey scale</source>
<translation>グレースケール</translation>
</message>
<message>
<source>Height</source>
<translation>高さ</translation>
</message>
<message>
<source>High</source>
<translation>高</translation>
</message>
<message>
<source>High level</source>
<translation>High レベル</translation>
</message>
<message>
<source>Highest gain code</source>
<translation>ゲインコード上限</translation>
</message>
<message>
<source>Highlight defects</source>
<translation>欠陥の強調表示</translation>
</message>
<message>
<source>Hirose</source>
<translation>ヒロセ</translation>
</message>
<message>
<source>Horizontal binning</source>
<translation>水平ビニング</translation>
</message>
<message>
<source>Horizontal blanking A</source>
<translation>水平ブランキング A</translation>
</message>
<message>
<source>Horizontal blanking B</source>
<translation>水平ブランキング B</translation>
</message>
<message>
<source>Horizontal ramp</source>
<translation>水平ランプ</translation>
</message>
<message>
<source>Horizontal set</source>
<translation>水平セット</translation>
</message>
<message>
<source>How long the sensor collects light.</source>
<translation>センサーが光を蓄える時間です。</translation>
</message>
<message>
<source>How long the sensor collects light. While the camera runs by itself, the frame period caps it.</source>
<translation>センサーが光を蓄える時間です。フリーラン時はフレーム周期が上限になります。</translation>
</message>
<message>
<source>How long the sensor gathers light, in whole rows. It changes with the width, the blanking and the master clock.</source>
<translation>センサーが光を蓄積する時間で、行単位です。幅、ブランキング、マスタークロックによって変わります。</translation>
</message>
<message>
<source>How long the sensor gathers light.</source>
<translation>センサーが光を集める時間です。</translation>
</message>
<message>
<source>How long the sensor gathers light. 0 turns the shutter off, so that the exposure lasts the whole frame.</source>
<translation>センサーが光を蓄積する時間です。0 にするとシャッターがオフになり、フレーム全期間にわたって露光します。</translation>
</message>
<message>
<source>How long the sensor gathers light. An exposure longer than a frame lowers the frame rate.</source>
<translation>センサーが光を蓄積する時間です。露光が 1 フレームより長いとフレームレートが下がります。</translation>
</message>
<message>
<source>How many pixels the cable carries at once. Three taps are faster, but carry only 8 bits. Set the grabber to match.</source>
<translation>ケーブルで同時に伝送する画素数です。3 タップは高速ですが、8 ビットに限られます。グラバーも同じ設定にしてください。</translation>
</message>
<message>
<source>How many pixels travel on the cable at once. Set the grabber to the same.</source>
<translation>ケーブルで同時に送る画素の数です。グラバーも同じに設定してください。</translation>
</message>
<message>
<source>How many pixels travel on the cable at once. Set the grabber to the same. Only some versions have 8 and 10 taps, and only for Mono8.</source>
<translation>ケーブルで同時に送る画素の数です。グラバーも同じに設定してください。8 タップと 10 タップは一部の機種の Mono8 でのみ使えます。</translation>
</message>
<message>
<source>How much this zone counts towards the brightness. The nine zones are numbered row by row.</source>
<translation>明るさの計算でこのエリアに与える重みです。9 つのエリアには行ごとに順に番号が付いています。</translation>
</message>
<message>
<source>How the last calibration of the pixel gains ended.</source>
<translation>最後の画素ゲイン校正の結果です。</translation>
</message>
<message>
<source>How the last dark calibration ended.</source>
<translation>最後の黒校正の結果です。</translation>
</message>
<message>
<source>How the last shading calibration ended.</source>
<translation>前回のシェーディング校正の結果です。</translation>
</message>
<message>
<source>Hz</source>
<translation>Hz</translation>
</message>
<message>
<source>Idle</source>
<translation>待機中</translation>
</message>
<message>
<source>Idle time after each frame. More of it lowers the frame rate.</source>
<translation>各フレームの後の休止時間です。長くするとフレームレートが下がります。</translation>
</message>
<message>
<source>Idle time after each row. More of it lowers the frame rate.</source>
<translation>各行の後の休止時間です。長くするとフレームレートが下がります。</translation>
</message>
<message>
<source>Image</source>
<translation>画像</translation>
</message>
<message>
<source>Image data reset</source>
<translation>画像データリセット</translation>
</message>
<message>
<source>Individual</source>
<translation>個別</translation>
</message>
<message>
<source>Interpolate steps</source>
<translation>ステップ補間</translation>
</message>
<message>
<source>It could not load the settings.</source>
<translation>設定を読み込めませんでした。</translation>
</message>
<message>
<source>It could not receive the command.</source>
<translation>コマンドを受信できませんでした。</translation>
</message>
<message>
<source>It could not save the settings.</source>
<translation>設定を保存できませんでした。</translation>
</message>
<message>
<source>It counts sensor rows, whatever the binning.</source>
<translation>ビニングに関係なく、センサーの行で数えます。</translation>
</message>
<message>
<source>It does not have that mode.</source>
<translation>そのモードはありません。</translation>
</message>
<message>
<source>It does not have that setting.</source>
<translation>その設定はありません。</translation>
</message>
<message>
<source>It does not know the command.</source>
<translation>このコマンドには対応していません。</translation>
</message>
<message>
<source>It does not take the value.</source>
<translation>この値は受け付けられません。</translation>
</message>
<message>
<source>It has an internal fault.</source>
<translation>内部エラーが発生しています。</translation>
</message>
<message>
<source>It has received too few steps.</source>
<translation>受信したステップが少なすぎます。</translation>
</message>
<message>
<source>It has received too many steps.</source>
<translation>受信したステップが多すぎます。</translation>
</message>
<message>
<source>It tells the units apart.</source>
<translation>個体を識別します。</translation>
</message>
<message>
<source>Its defect table is full.</source>
<translation>欠陥テーブルがいっぱいです。</translation>
</message>
<message>
<source>Joins neighbouring columns into one.</source>
<translation>隣り合う列を 1 つにまとめます。</translation>
</message>
<message>
<source>Joins neighbouring rows into one.</source>
<translation>隣り合う行を 1 つにまとめます。</translation>
</message>
<message>
<source>Joins neighbouring rows into one. 4 and 8 are a factory option.</source>
<translation>隣り合う行を 1 つにまとめます。4 と 8 は工場オプションです。</translation>
</message>
<message>
<source>Joins the steps of the table with straight lines. Without it the picture has 32 levels.</source>
<translation>テーブルのステップ間を直線でつなぎます。オフにすると画像は 32 階調になります。</translation>
</message>
<message>
<source>Last calibration</source>
<translation>前回の校正</translation>
</message>
<message>
<source>Last dark calibration</source>
<translation>最後の黒校正</translation>
</message>
<message>
<source>Last gain calibration</source>
<translation>最後のゲイン校正</translation>
</message>
<message>
<source>Lengthens each line, in counts of 13.468 ns. It is how units older than 18Exxxx slow the link.</source>
<translation>各ラインを 13.468 ns 単位で延長します。18Exxxx より前の個体では、この方法でリンクを低速にします。</translation>
</message>
<message>
<source>Lets the camera set the exposure time by itself.</source>
<translation>カメラが露光時間を自動で設定します。</translation>
</message>
<message>
<source>Lets the camera set the gain by itself.</source>
<translation>カメラがゲインを自動で設定します。</translation>
</message>
<message>
<source>Lifts or lowers every pixel by the same amount.</source>
<translation>すべての画素を同じ量だけ上下させます。</translation>
</message>
<message>
<source>Line extension</source>
<translation>ライン延長</translation>
</message>
<message>
<source>Line rate</source>
<translation>ラインレート</translation>
</message>
<message>
<source>Line transfer</source>
<translation>ライン転送</translation>
</message>
<message>
<source>Lines a second while the camera runs by itself. A longer exposure lowers it.</source>
<translation>フリーラン時の 1 秒あたりのライン数です。露光が長いと下がります。</translation>
</message>
<message>
<source>Lines a second while the camera runs by itself. The taps, the clock and the binning limit it.</source>
<translation>フリーラン時の 1 秒あたりのライン数です。タップ数、クロック、ビニングで上限が決まります。</translation>
</message>
<message>
<source>Link clock</source>
<translation>リンククロック</translation>
</message>
<message>
<source>Longest exposure</source>
<translation>最長露光時間</translation>
</message>
<message>
<source>Low</source>
<translation>低</translation>
</message>
<message>
<source>Low level</source>
<translation>Low レベル</translation>
</message>
<message>
<source>MHz</source>
<translation>MHz</translation>
</message>
<message>
<source>Maker</source>
<translation>メーカー</translation>
</message>
<message>
<source>Makes the pixels of the defect table white, to show where the camera thinks they are.</source>
<translation>欠陥テーブルの画素を白くして、カメラが認識している位置を示します。</translation>
</message>
<message>
<source>Master clock</source>
<translation>マスタークロック</translation>
</message>
<message>
<source>Measured inside the camera.</source>
<translation>カメラ内部で測定した値です。</translation>
</message>
<message>
<source>Medium</source>
<translation>中</translation>
</message>
<message>
<source>Metering zones</source>
<translation>測光エリア</translation>
</message>
<message>
<source>Mirrors the picture from left to right.</source>
<translation>画像を左右反転します。</translation>
</message>
<message>
<source>Mirrors the picture from top to bottom.</source>
<translation>画像を上下に反転します。</translation>
</message>
<message>
<source>Mirrors the picture from top to bottom. A change restarts the camera for up to a second.</source>
<translation>画像を上下反転します。変更するとカメラが最大 1 秒間再起動します。</translation>
</message>
<message>
<source>Mode 2</source>
<translation>モード 2</translation>
</message>
<message>
<source>Mode 3</source>
<translation>モード 3</translation>
</message>
<message>
<source>Mode 4</source>
<translation>モード 4</translation>
</message>
<message>
<source>Model</source>
<translation>モデル</translation>
</message>
<message>
<source>Mono CCD, 1024x1024, Camera Link</source>
<translation>モノクロ CCD、1024x1024、Camera Link</translation>
</message>
<message>
<source>Mono CCD, 2456x2058, Camera Link</source>
<translation>モノクロ CCD、2456x2058、Camera Link</translation>
</message>
<message>
<source>Mono line scan, 4096 pixels, Camera Link</source>
<translation>モノクロラインスキャン、4096 画素、Camera Link</translation>
</message>
<message>
<source>Mono line scan, 8192 pixels, Camera Link</source>
<translation>モノクロラインスキャン、8192 画素、Camera Link</translation>
</message>
<message>
<source>Mono, 1944x1472, Camera Link</source>
<translation>モノクロ、1944x1472、Camera Link</translation>
</message>
<message>
<source>Mono, 2560x2048, Camera Link</source>
<translation>モノクロ、2560x2048、Camera Link</translation>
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
<translation>移動ランプ</translation>
</message>
<message>
<source>Multiplies the pixels after the converter.</source>
<translation>A/D 変換後の画素値に掛け算します。</translation>
</message>
<message>
<source>Multiplies this channel by 1, 2, 4 and so on up to 128.</source>
<translation>このチャンネルを 1、2、4 倍と、最大 128 倍まで増幅します。</translation>
</message>
<message>
<source>Multiplies what the blue pixels read above the black level.</source>
<translation>青画素の値のうち、黒レベルを超える分に掛ける倍率です。</translation>
</message>
<message>
<source>Multiplies what the green pixels of the blue rows read above the black level.</source>
<translation>青の行にある緑画素の値のうち、黒レベルを超える分に掛ける倍率です。</translation>
</message>
<message>
<source>Multiplies what the green pixels of the red rows read above the black level.</source>
<translation>赤の行にある緑画素の値のうち、黒レベルを超える分に掛ける倍率です。</translation>
</message>
<message>
<source>Multiplies what the red pixels read above the black level.</source>
<translation>赤画素の値のうち、黒レベルを超える分に掛ける倍率です。</translation>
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
<translation>ガンマテーブルの転送は開始されていません。</translation>
</message>
<message>
<source>Normal</source>
<translation>通常</translation>
</message>
<message>
<source>Normal follows the control signal. The others ignore it, and hold this channel open, dark, or in reset while a line is sent.</source>
<translation>「通常」は制御信号に従います。それ以外は信号を無視し、このチャンネルを常時露光、暗状態、またはライン転送中のリセット状態に保ちます。</translation>
</message>
<message>
<source>Odd zones are taken to lie in the low nibble, which puts the default 10 on the centre.</source>
<translation>奇数番のエリアは下位ニブルにあるとみなします。こうすると既定値の 10 が中央に来ます。</translation>
</message>
<message>
<source>Off</source>
<translation>オフ</translation>
</message>
<message>
<source>Off (free-run)</source>
<translation>オフ (フリーラン)</translation>
</message>
<message>
<source>Off exposes for the whole frame. Each fixed time is shorter than the one before.</source>
<translation>オフではフレーム全体で露光します。固定時間は番号が大きいほど短くなります。</translation>
</message>
<message>
<source>Off lets the camera run by itself. On makes it wait for a pulse.</source>
<translation>オフではカメラがフリーランします。オンではパルスを待ちます。</translation>
</message>
<message>
<source>Offset</source>
<translation>オフセット</translation>
</message>
<message>
<source>Offset X</source>
<translation>オフセット X</translation>
</message>
<message>
<source>Offset Y</source>
<translation>オフセット Y</translation>
</message>
<message>
<source>Offset and width are taken to add up to between 8 and 1624.</source>
<translation>オフセットと幅の合計は 8～1624 とみなします。</translation>
</message>
<message>
<source>On</source>
<translation>オン</translation>
</message>
<message>
<source>On takes a frame only for a trigger.</source>
<translation>オンではトリガーがあったときだけ撮像します。</translation>
</message>
<message>
<source>On, at the same frame rate</source>
<translation>オン (フレームレート不変)</translation>
</message>
<message>
<source>Ones</source>
<translation>すべて 1</translation>
</message>
<message>
<source>Only the colour model has white balance.</source>
<translation>ホワイトバランスはカラーモデル専用です。</translation>
</message>
<message>
<source>Only the mono model has binning.</source>
<translation>ビニングはモノクロモデル専用です。</translation>
</message>
<message>
<source>Only the mono model has decimation.</source>
<translation>間引きはモノクロモデル専用です。</translation>
</message>
<message>
<source>Other Imperx models have other registers.</source>
<translation>Imperx の他の機種ではレジスターが異なります。</translation>
</message>
<message>
<source>Overwrites the first 8 pixels with data about the frame.</source>
<translation>先頭の 8 画素をフレーム情報で上書きします。</translation>
</message>
<message>
<source>Partial scan</source>
<translation>パーシャルスキャン</translation>
</message>
<message>
<source>Pin 2</source>
<translation>ピン 2</translation>
</message>
<message>
<source>Pixel format</source>
<translation>画素フォーマット</translation>
</message>
<message>
<source>Pixel gain correction</source>
<translation>画素ゲイン補正</translation>
</message>
<message>
<source>Preamplifier gain</source>
<translation>プリアンプゲイン</translation>
</message>
<message>
<source>Pulse generator</source>
<translation>パルスジェネレーター</translation>
</message>
<message>
<source>Pulse width</source>
<translation>パルス幅</translation>
</message>
<message>
<source>RGB8</source>
<translation>RGB8</translation>
</message>
<message>
<source>Ramp</source>
<translation>ランプ</translation>
</message>
<message>
<source>Reads every other row and column of the whole sensor, for nearly twice the frame rate.</source>
<translation>センサー全体を 1 行・1 列おきに読み出し、フレームレートをほぼ 2 倍にします。</translation>
</message>
<message>
<source>Red</source>
<translation>赤</translation>
</message>
<message>
<source>Red, analogue</source>
<translation>赤 アナログ</translation>
</message>
<message>
<source>Red, digital</source>
<translation>赤 デジタル</translation>
</message>
<message>
<source>Red, even pixels</source>
<translation>赤 偶数画素</translation>
</message>
<message>
<source>Red, initial</source>
<translation>赤 初段</translation>
</message>
<message>
<source>Red, odd pixels</source>
<translation>赤 奇数画素</translation>
</message>
<message>
<source>Region</source>
<translation>領域</translation>
</message>
<message>
<source>Replaces each pixel in the defect table by its neighbours.</source>
<translation>欠陥テーブルの各画素を周囲の画素で置き換えます。</translation>
</message>
<message>
<source>Replaces each pixel of the defect table from its neighbours.</source>
<translation>欠陥テーブルの各画素を、隣接画素から求めた値で置き換えます。</translation>
</message>
<message>
<source>Reset next row</source>
<translation>次行リセット</translation>
</message>
<message>
<source>Resulting line rate</source>
<translation>実効ラインレート</translation>
</message>
<message>
<source>Reverse</source>
<translation>逆方向</translation>
</message>
<message>
<source>Rising</source>
<translation>立ち上がり</translation>
</message>
<message>
<source>Rising edge</source>
<translation>立ち上がりエッジ</translation>
</message>
<message>
<source>Row noise constant</source>
<translation>行ノイズ定数</translation>
</message>
<message>
<source>Row noise correction</source>
<translation>行ノイズ補正</translation>
</message>
<message>
<source>Rows in order</source>
<translation>行の並べ替え</translation>
</message>
<message>
<source>Running</source>
<translation>実行中</translation>
</message>
<message>
<source>Scales the table's output by level / 15. At 0 the picture is black.</source>
<translation>テーブルの出力を「レベル / 15」倍にします。0 では画像が真っ黒になります。</translation>
</message>
<message>
<source>Scan direction</source>
<translation>スキャン方向</translation>
</message>
<message>
<source>Sends each pixel through the gamma table.</source>
<translation>各画素をガンマテーブルに通します。</translation>
</message>
<message>
<source>Sends every pixel through the 32-step gamma table.</source>
<translation>すべての画素に 32 ステップのガンマテーブルを適用します。</translation>
</message>
<message>
<source>Sends only a part of the picture.</source>
<translation>画像の一部だけを送ります。</translation>
</message>
<message>
<source>Sends only some of the lines.</source>
<translation>一部のラインだけを送ります。</translation>
</message>
<message>
<source>Sends the rows from top to bottom. Keep it on.</source>
<translation>行を上から下の順に送ります。オンのままにしてください。</translation>
</message>
<message>
<source>Sensor</source>
<translation>センサー</translation>
</message>
<message>
<source>Serial number</source>
<translation>シリアル番号</translation>
</message>
<message>
<source>Set 5 belongs to the machine's builder, and no backup holds it.</source>
<translation>セット 5 は装置メーカー用で、バックアップには含まれません。</translation>
</message>
<message>
<source>Sets all four colour gains to one ratio, which undoes any white balance. It reads as the first green gain.</source>
<translation>4 つの色別ゲインをすべて同じ倍率にするため、ホワイトバランスは解除されます。読み出すと緑 1 のゲインが返ります。</translation>
</message>
<message>
<source>Shading</source>
<translation>シェーディング</translation>
</message>
<message>
<source>Shading correction</source>
<translation>シェーディング補正</translation>
</message>
<message>
<source>Shading mode</source>
<translation>シェーディングモード</translation>
</message>
<message>
<source>Shortest exposure</source>
<translation>最短露光時間</translation>
</message>
<message>
<source>Shows the pixels of the defect table in the picture.</source>
<translation>欠陥テーブルの画素を画像上に表示します。</translation>
</message>
<message>
<source>Shutter</source>
<translation>シャッター</translation>
</message>
<message>
<source>Shutter width</source>
<translation>シャッター幅</translation>
</message>
<message>
<source>Software</source>
<translation>ソフトウェア</translation>
</message>
<message>
<source>Software trigger</source>
<translation>ソフトウェアトリガー</translation>
</message>
<message>
<source>Standby stops the picture.</source>
<translation>スタンバイにすると画像が止まります。</translation>
</message>
<message>
<source>Subtracts the level of the dark columns from each row, and adds the constant. The frame after a change is bad.</source>
<translation>各行から遮光列のレベルを引き、定数を加えます。変更直後の 1 フレームは乱れます。</translation>
</message>
<message>
<source>Swaps left and right.</source>
<translation>左右を入れ替えます。</translation>
</message>
<message>
<source>Swaps left and right. The first pixel keeps its colour.</source>
<translation>左右を入れ替えます。先頭画素の色は変わりません。</translation>
</message>
<message>
<source>Swaps top and bottom.</source>
<translation>上下を入れ替えます。</translation>
</message>
<message>
<source>Swaps top and bottom. The first pixel keeps its colour.</source>
<translation>上下を入れ替えます。先頭画素の色は変わりません。</translation>
</message>
<message>
<source>Table level</source>
<translation>テーブルレベル</translation>
</message>
<message>
<source>Taps</source>
<translation>タップ数</translation>
</message>
<message>
<source>Target brightness</source>
<translation>目標輝度</translation>
</message>
<message>
<source>Temperature</source>
<translation>温度</translation>
</message>
<message>
<source>Test pattern</source>
<translation>テストパターン</translation>
</message>
<message>
<source>That a higher number is a shorter time, as on the HV-F130SCL.</source>
<translation>HV-F130SCL と同様に、番号が大きいほど時間が短いこと。</translation>
</message>
<message>
<source>That modes 2 to 4 wait for a pulse.</source>
<translation>モード 2～4 がパルスを待つこと。</translation>
</message>
<message>
<source>That the calibration is stored at once, the light levels, and its blocks of 128 by 128 pixels are those of the USB model.</source>
<translation>校正が直ちに保存されること、光量、128×128 画素のブロックは USB モデルのものです。</translation>
</message>
<message>
<source>That the frame period caps it.</source>
<translation>フレーム周期が上限になること。</translation>
</message>
<message>
<source>The 8-bit level that the automatic controls aim for.</source>
<translation>自動制御が目標とする 8 ビットのレベルです。</translation>
</message>
<message>
<source>The bits of each pixel.</source>
<translation>1 画素あたりのビット数です。</translation>
</message>
<message>
<source>The bits of each pixel. 10 and 12 bits need two taps. Set the grabber to the same depth.</source>
<translation>1 画素のビット数です。10 ビットと 12 ビットは 2 タップで使います。グラバーも同じビット深度にしてください。</translation>
</message>
<message>
<source>The bits of each pixel. A packed format puts two pixels into three bytes.</source>
<translation>1 画素のビット数です。パック形式では 2 画素を 3 バイトに詰めます。</translation>
</message>
<message>
<source>The bits of each pixel. Set the grabber to the same.</source>
<translation>1 画素あたりのビット数です。グラバーも同じに設定してください。</translation>
</message>
<message>
<source>The boundaries of the metering zones must rise.</source>
<translation>測光エリアの境界は昇順でなければなりません。</translation>
</message>
<message>
<source>The camera drives the iris of the lens, so that the zones reach the target brightness.</source>
<translation>測光エリアが目標輝度になるように、カメラがレンズの絞りを駆動します。</translation>
</message>
<message>
<source>The camera raises its gain, up to the limit, so that the zones reach the target brightness.</source>
<translation>測光エリアが目標輝度になるように、カメラが上限までの範囲でゲインを上げます。</translation>
</message>
<message>
<source>The camera sets its exposure time, within the limits, so that the zones reach the target brightness.</source>
<translation>測光エリアが目標輝度になるように、カメラが制限範囲内で露光時間を設定します。</translation>
</message>
<message>
<source>The checksum was wrong.</source>
<translation>チェックサムが正しくありませんでした。</translation>
</message>
<message>
<source>The clock that your board gives the sensor. CamTune needs it to work out times, and does not set it.</source>
<translation>基板からセンサーに供給されるクロックです。CamTune は時間の計算に使うだけで、クロック自体は設定しません。</translation>
</message>
<message>
<source>The codes come from the colour column of the mono model's guide.</source>
<translation>コードは、モノクロモデルのガイドにあるカラーの欄から採っています。</translation>
</message>
<message>
<source>The colour gains are off.</source>
<translation>色別ゲインがオフです。</translation>
</message>
<message>
<source>The columns are read in groups of 8.</source>
<translation>列は 8 列単位で読み出されます。</translation>
</message>
<message>
<source>The command is that of other JAI line-scan cameras.</source>
<translation>コマンドは他の JAI ラインスキャンカメラのものです。</translation>
</message>
<message>
<source>The command is that of other JAI line-scan cameras. The default is assumed.</source>
<translation>コマンドは他の JAI ラインスキャンカメラのものです。既定値は仮定です。</translation>
</message>
<message>
<source>The command that switches this camera's gamma table on is not known. If the picture does not change, switch it on with JAI's tool.</source>
<translation>このカメラのガンマテーブルをオンにするコマンドは不明です。画像が変わらない場合は JAI のツールでオンにしてください。</translation>
</message>
<message>
<source>The command was not complete in time.</source>
<translation>コマンドが時間内に完了しませんでした。</translation>
</message>
<message>
<source>The curve is not the fixed gamma.</source>
<translation>カーブが固定ガンマではありません。</translation>
</message>
<message>
<source>The default is that of the command list. The manual gives FallingEdge.</source>
<translation>既定値はコマンドリストのものです。マニュアルでは FallingEdge です。</translation>
</message>
<message>
<source>The direction of the scale is deduced.</source>
<translation>目盛りの向きは推定です。</translation>
</message>
<message>
<source>The edge of the pulse that starts the exposure.</source>
<translation>露光を開始するパルスのエッジです。</translation>
</message>
<message>
<source>The edge of the pulse that starts the exposure. From FPGA version 1.20 on, the camera takes the opposite edge. The version is the last part of the firmware version.</source>
<translation>露光を開始するパルスのエッジです。FPGA バージョン 1.20 以降では逆のエッジになります。このバージョンはファームウェアバージョンの最後の部分です。</translation>
</message>
<message>
<source>The edge or the level of the pulse that starts the exposure.</source>
<translation>露光を開始するパルスのエッジまたはレベルです。</translation>
</message>
<message>
<source>The exponent of the fixed curve. 1 is linear.</source>
<translation>固定カーブの指数です。1 でリニアになります。</translation>
</message>
<message>
<source>The exposure as the sensor counts it.</source>
<translation>センサー内部のカウントで表した露光時間です。</translation>
</message>
<message>
<source>The exposure is not timed.</source>
<translation>露光は時間制御ではありません。</translation>
</message>
<message>
<source>The exposure mode is not Timed.</source>
<translation>露光モードが時間指定ではありません。</translation>
</message>
<message>
<source>The exposure must end 3 µs before the line period does.</source>
<translation>露光はライン周期の 3 µs 前までに終わる必要があります。</translation>
</message>
<message>
<source>The field is labelled 20 bits, but its range needs 24. The default is that of page 23, from which page 31 differs.</source>
<translation>フィールドは 20 ビットと記載されていますが、その範囲には 24 ビットが必要です。既定値は 23 ページのもので、31 ページの値とは異なります。</translation>
</message>
<message>
<source>The fine analogue stage of this colour's gain.</source>
<translation>この色のゲインのアナログ微調整段です。</translation>
</message>
<message>
<source>The first column of the region. 0 is column 38 of the chip, where the picture starts.</source>
<translation>領域の先頭列です。0 は画像が始まるチップの列 38 に当たります。</translation>
</message>
<message>
<source>The first column that is read.</source>
<translation>読み出す最初の列です。</translation>
</message>
<message>
<source>The first line that is sent, counted from 0.</source>
<translation>最初に送るライン (0 から数えます)。</translation>
</message>
<message>
<source>The first pixel that is sent, counted from 0.</source>
<translation>最初に送る画素 (0 から数えます)。</translation>
</message>
<message>
<source>The first row of the region. 0 is row 18 of the chip, where the picture starts.</source>
<translation>領域の先頭行です。0 は画像が始まるチップの行 18 に当たります。</translation>
</message>
<message>
<source>The first row that is read.</source>
<translation>読み出す最初の行です。</translation>
</message>
<message>
<source>The first sensor column of the region, from 0.</source>
<translation>領域の先頭となるセンサーの列です (0 起点)。</translation>
</message>
<message>
<source>The first sensor row of the region, from 0.</source>
<translation>領域の先頭となるセンサーの行です (0 起点)。</translation>
</message>
<message>
<source>The form of the query.</source>
<translation>問い合わせの形式。</translation>
</message>
<message>
<source>The formula is fitted to the manual's tables of frame rates.</source>
<translation>この式は、マニュアルのフレームレート表に合わせて求めたものです。</translation>
</message>
<message>
<source>The formula may be that of the VGA model.</source>
<translation>この式は VGA モデルのものである可能性があります。</translation>
</message>
<message>
<source>The frame grabber sets its exposure, by the line rate and the ExpCtrl signal.</source>
<translation>露光は、ラインレートと ExpCtrl 信号によってフレームグラバーが決めます。</translation>
</message>
<message>
<source>The gain of one of the two outputs of a CCD, in steps of 0.19 dB from -2 dB. White balance shows the same setting as a ratio.</source>
<translation>CCD の 2 つの出力のうち一方のゲインです。-2 dB から 0.19 dB 刻みです。ホワイトバランスには同じ設定が倍率で表示されます。</translation>
</message>
<message>
<source>The gain's scale, and that addresses count pixels from 0, are those of the colour model. The banks 5 to 8 are known of revision I only. Loading a user set leaves the table alone. The byte order and the sign are not known, and are told from what the camera writes.</source>
<translation>ゲインの倍率と、アドレスが画素を 0 から数えることはカラーモデルのものです。バンク 5～8 はリビジョン I でのみ確認されています。ユーザーセットを読み込んでもテーブルは変わりません。バイト順と符号は不明で、カメラが書いた値から判断します。</translation>
</message>
<message>
<source>The gamma table is on.</source>
<translation>ガンマテーブルがオンです。</translation>
</message>
<message>
<source>The height of the region that is read.</source>
<translation>読み出し領域の高さです。</translation>
</message>
<message>
<source>The height of the region that is read. Fewer rows give a higher frame rate.</source>
<translation>読み出し領域の高さです。行数を減らすとフレームレートが上がります。</translation>
</message>
<message>
<source>The highest code that automatic gain may give the gain register.</source>
<translation>自動ゲインがゲインレジスタに設定できるコードの上限です。</translation>
</message>
<message>
<source>The highest rate that these settings allow. Fewer rows raise it, and a long exposure lowers it.</source>
<translation>現在の設定で可能な最高レートです。行数を減らすと上がり、露光を長くすると下がります。</translation>
</message>
<message>
<source>The highest value, and that a value above the line period less 3 µs is refused.</source>
<translation>最大値と、ライン周期から 3 µs を引いた値を超えると拒否されること。</translation>
</message>
<message>
<source>The input at which the pulse arrives.</source>
<translation>パルスが入る入力です。</translation>
</message>
<message>
<source>The issue of the camera, and the versions of its controller and its FPGA.</source>
<translation>カメラの版数と、コントローラーおよび FPGA のバージョンです。</translation>
</message>
<message>
<source>The limits are not known, so the whole register is offered.</source>
<translation>制限値が不明なため、レジスタの全範囲を設定できるようにしています。</translation>
</message>
<message>
<source>The lines a second that the camera really sends. It is below the line rate if the exposure is longer than a line.</source>
<translation>カメラが実際に送る毎秒のライン数です。露光が 1 ラインより長いとラインレートを下回ります。</translation>
</message>
<message>
<source>The lines that are sent.</source>
<translation>送るライン数です。</translation>
</message>
<message>
<source>The longest time that automatic exposure may choose.</source>
<translation>自動露光が選択できる最長の時間です。</translation>
</message>
<message>
<source>The maker's number for this unit.</source>
<translation>メーカーがこの個体に付けた番号です。</translation>
</message>
<message>
<source>The maker, as the camera gives it.</source>
<translation>カメラが返すメーカー名です。</translation>
</message>
<message>
<source>The model, as the camera gives it.</source>
<translation>カメラが返すモデル名です。</translation>
</message>
<message>
<source>The number of columns that are read.</source>
<translation>読み出す列の数です。</translation>
</message>
<message>
<source>The number of rows that are read.</source>
<translation>読み出す行の数です。</translation>
</message>
<message>
<source>The other blanking register is in use.</source>
<translation>もう一方のブランキングレジスタが使われています。</translation>
</message>
<message>
<source>The page lists code 4 both as Mono12Packed and as prohibited. The second is taken as a misprint.</source>
<translation>該当ページには、コード 4 が Mono12Packed と設定禁止の両方で記載されています。後者は誤植とみなします。</translation>
</message>
<message>
<source>The partial scan is off.</source>
<translation>パーシャルスキャンはオフです。</translation>
</message>
<message>
<source>The pixel clock on the cable. A lower one allows a longer cable, and fewer pixels a second.</source>
<translation>ケーブル上のピクセルクロックです。低くすると長いケーブルを使えますが、毎秒の画素数は減ります。</translation>
</message>
<message>
<source>The pixel is in its defect table already.</source>
<translation>その画素はすでに欠陥テーブルにあります。</translation>
</message>
<message>
<source>The pixels of a line that are sent.</source>
<translation>1 ラインで送る画素数です。</translation>
</message>
<message>
<source>The preamplifier gain, as a ratio to its default. Change the odd and the even pixels alike, or the picture gets fine stripes.</source>
<translation>プリアンプゲインを既定値に対する倍率で表します。奇数画素と偶数画素は同じように変更してください。そうしないと画像に細かい縞が出ます。</translation>
</message>
<message>
<source>The range, the scale and the default are those of the XIIMUS R-GB-IR.</source>
<translation>範囲、目盛り、既定値は XIIMUS R-GB-IR のものです。</translation>
</message>
<message>
<source>The range.</source>
<translation>範囲。</translation>
</message>
<message>
<source>The range. The camera tells its present limits.</source>
<translation>範囲。現在の上下限はカメラが通知します。</translation>
</message>
<message>
<source>The region counts the pixels of the sensor, whatever the binning.</source>
<translation>領域はビニングに関係なくセンサーの画素で数えます。</translation>
</message>
<message>
<source>The region is cut before the picture is flipped.</source>
<translation>領域は画像を反転する前に切り出されます。</translation>
</message>
<message>
<source>The region is off.</source>
<translation>領域はオフです。</translation>
</message>
<message>
<source>The region must lie on the sensor.</source>
<translation>領域はセンサー内に収まる必要があります。</translation>
</message>
<message>
<source>The region must stay on the sensor.</source>
<translation>領域はセンサー内に収める必要があります。</translation>
</message>
<message>
<source>The register holds 1 for two taps and 2 for three, as in 13.4.2. The 2 and 3 of section 10 are taken as tap counts.</source>
<translation>13.4.2 のとおり、レジスタ値は 2 タップで 1、3 タップで 2 です。第 10 節の 2 と 3 はタップ数とみなします。</translation>
</message>
<message>
<source>The register is deduced.</source>
<translation>レジスタは推定です。</translation>
</message>
<message>
<source>The register is that of Sentech's STC-SC202POEHS.</source>
<translation>レジスタは Sentech の STC-SC202POEHS のものです。</translation>
</message>
<message>
<source>The register, 210, is deduced.</source>
<translation>レジスタ (210) は推定です。</translation>
</message>
<message>
<source>The scale in dB is that of a related model.</source>
<translation>dB の目盛りは関連モデルのものです。</translation>
</message>
<message>
<source>The sensor cannot be read faster at this binning.</source>
<translation>このビニングではセンサーをこれ以上速く読み出せません。</translation>
</message>
<message>
<source>The shortest time that automatic exposure may choose.</source>
<translation>自動露光が選択できる最短の時間です。</translation>
</message>
<message>
<source>The state of the FLASH pin.</source>
<translation>FLASH ピンの状態です。</translation>
</message>
<message>
<source>The step of 8.</source>
<translation>8 刻みであること。</translation>
</message>
<message>
<source>The table is in use. The bit that switches it on, and the shifter that sets its scale, are not known, so CamTune measures both and writes neither. On the Camera Link port the camera answers the command by repeating it.</source>
<translation>テーブルは使用中です。オンにするビットと倍率を決めるシフターは不明なため、CamTune は両方を測定し、どちらも書き込みません。Camera Link ポートでは、カメラはコマンドを繰り返して応答します。</translation>
</message>
<message>
<source>The three digital doublers of this colour's gain: 1, 2, 4 or 8.</source>
<translation>この色のゲインの 3 段のデジタル 2 倍回路です。1、2、4、8 のいずれかになります。</translation>
</message>
<message>
<source>The time from the pulse to the start of the exposure.</source>
<translation>パルスから露光開始までの時間です。</translation>
</message>
<message>
<source>The total gain of this colour, as a ratio. Analogue stages are used before digital ones.</source>
<translation>この色の総ゲイン (倍率) です。アナログ段をデジタル段より先に使います。</translation>
</message>
<message>
<source>The trigger is off.</source>
<translation>トリガーがオフです。</translation>
</message>
<message>
<source>The trigger sets the rate.</source>
<translation>レートはトリガーで決まります。</translation>
</message>
<message>
<source>The two analogue doublers of this colour's gain: 1, 2 or 4.</source>
<translation>この色のゲインの 2 段のアナログ 2 倍回路です。1、2、4 のいずれかになります。</translation>
</message>
<message>
<source>The value is out of range.</source>
<translation>値が範囲外です。</translation>
</message>
<message>
<source>The value is taken to have 10 bits, with the top 8 in the first register.</source>
<translation>値は 10 ビットで、上位 8 ビットが最初のレジスタにあるとみなします。</translation>
</message>
<message>
<source>The value is too high.</source>
<translation>値が大きすぎます。</translation>
</message>
<message>
<source>The value is too low.</source>
<translation>値が小さすぎます。</translation>
</message>
<message>
<source>The values that select and start each calibration, and the light levels, are those of other JAI line-scan cameras.</source>
<translation>各校正を選択・開始する値と光量は、他の JAI ラインスキャンカメラのものです。</translation>
</message>
<message>
<source>The version of the software in the camera.</source>
<translation>カメラ内のソフトウェアのバージョンです。</translation>
</message>
<message>
<source>The way in which the web passes the sensor. With CC3, that input says which.</source>
<translation>対象物がセンサーの前を通る向きです。CC3 ではその入力で決まります。</translation>
</message>
<message>
<source>The width of the region that is read.</source>
<translation>読み出し領域の幅です。</translation>
</message>
<message>
<source>The width of the region that is read. It does not affect the frame rate.</source>
<translation>読み出し領域の幅です。フレームレートには影響しません。</translation>
</message>
<message>
<source>The width of the trigger pulse sets the exposure.</source>
<translation>露光時間はトリガーパルスの幅で決まります。</translation>
</message>
<message>
<source>There are too many values.</source>
<translation>値が多すぎます。</translation>
</message>
<message>
<source>This changes the type of the sensor.</source>
<translation>センサーの種類が変更されます。</translation>
</message>
<message>
<source>This overwrites the shading or pixel calibration, which no backup holds.</source>
<translation>シェーディングまたは画素の校正値が上書きされます。これはバックアップに含まれません。</translation>
</message>
<message>
<source>This replaces the live flat-field table. Calibrating with CamTune checks the light first, and can be undone.</source>
<translation>使用中のフラットフィールドテーブルを置き換えます。CamTune での校正は先に照明を確認し、元に戻すこともできます。</translation>
</message>
<message>
<source>This restarts the camera, which loses all that is not stored.</source>
<translation>カメラが再起動し、保存していない設定はすべて失われます。</translation>
</message>
<message>
<source>This retunes the line rate.</source>
<translation>ラインレートが再調整されます。</translation>
</message>
<message>
<source>This searches for white pixels and replaces the whole defect table. It needs a capped lens.</source>
<translation>白点を検出して欠陥テーブル全体を置き換えます。レンズにキャップが必要です。</translation>
</message>
<message>
<source>Three taps carry only 8 bits.</source>
<translation>3 タップでは 8 ビットしか伝送できません。</translation>
</message>
<message>
<source>Timed</source>
<translation>時間指定</translation>
</message>
<message>
<source>Timed out</source>
<translation>タイムアウト</translation>
</message>
<message>
<source>Timed takes the exposure time.</source>
<translation>時間制御では露光時間を使います。</translation>
</message>
<message>
<source>Timed uses the exposure time. Off exposes for the whole period. With the other two, pulses start and end the exposure. In its 4S sensor mode the camera refuses Timed without a trigger, and Trigger controlled.</source>
<translation>時間指定は露光時間を使います。オフは周期全体で露光します。残りの 2 つはパルスで露光を開始・終了します。4S センサーモードでは、トリガーなしの時間指定とトリガー制御は拒否されます。</translation>
</message>
<message>
<source>Timed uses the exposure time. Trigger width exposes for as long as the pulse lasts. Modes 2 to 4 are the delayed and double transfers of the manual.</source>
<translation>時間指定は露光時間を使います。トリガー幅はパルスの間だけ露光します。モード 2～4 はマニュアルの遅延転送と二重転送です。</translation>
</message>
<message>
<source>Timed uses the exposure time. Trigger width exposes for as long as the pulse lasts. Off exposes for the whole period.</source>
<translation>時間指定は露光時間を使います。トリガー幅はパルスの間だけ露光します。オフは周期全体で露光します。</translation>
</message>
<message>
<source>Timing</source>
<translation>タイミング</translation>
</message>
<message>
<source>Too bright</source>
<translation>明るすぎ</translation>
</message>
<message>
<source>Too dark</source>
<translation>暗すぎ</translation>
</message>
<message>
<source>Too uneven</source>
<translation>不均一すぎる</translation>
</message>
<message>
<source>Trigger</source>
<translation>トリガー</translation>
</message>
<message>
<source>Trigger controlled</source>
<translation>トリガー制御</translation>
</message>
<message>
<source>Trigger delay</source>
<translation>トリガー遅延</translation>
</message>
<message>
<source>Trigger edge</source>
<translation>トリガーエッジ</translation>
</message>
<message>
<source>Trigger mode</source>
<translation>トリガーモード</translation>
</message>
<message>
<source>Trigger overlap</source>
<translation>トリガーの重なり</translation>
</message>
<message>
<source>Trigger source</source>
<translation>トリガーソース</translation>
</message>
<message>
<source>Trigger width</source>
<translation>トリガー幅</translation>
</message>
<message>
<source>User</source>
<translation>ユーザー</translation>
</message>
<message>
<source>User 1</source>
<translation>ユーザー 1</translation>
</message>
<message>
<source>User 2</source>
<translation>ユーザー 2</translation>
</message>
<message>
<source>User 3</source>
<translation>ユーザー 3</translation>
</message>
<message>
<source>User's name for it</source>
<translation>ユーザー定義名</translation>
</message>
<message>
<source>VGA colour sensor, through an SC18IM bridge</source>
<translation>VGA カラーセンサー、SC18IM ブリッジ経由</translation>
</message>
<message>
<source>Variable</source>
<translation>可変</translation>
</message>
<message>
<source>Variable shutter</source>
<translation>可変シャッター</translation>
</message>
<message>
<source>Vertical binning</source>
<translation>垂直ビニング</translation>
</message>
<message>
<source>Vertical blanking A</source>
<translation>垂直ブランキング A</translation>
</message>
<message>
<source>Vertical blanking B</source>
<translation>垂直ブランキング B</translation>
</message>
<message>
<source>Vertical ramp</source>
<translation>垂直ランプ</translation>
</message>
<message>
<source>Vertical set</source>
<translation>垂直セット</translation>
</message>
<message>
<source>Weight 1</source>
<translation>重み 1</translation>
</message>
<message>
<source>Weight 2</source>
<translation>重み 2</translation>
</message>
<message>
<source>Weight 3</source>
<translation>重み 3</translation>
</message>
<message>
<source>Weight 4</source>
<translation>重み 4</translation>
</message>
<message>
<source>Weight 5</source>
<translation>重み 5</translation>
</message>
<message>
<source>Weight 6</source>
<translation>重み 6</translation>
</message>
<message>
<source>Weight 7</source>
<translation>重み 7</translation>
</message>
<message>
<source>Weight 8</source>
<translation>重み 8</translation>
</message>
<message>
<source>Weight 9</source>
<translation>重み 9</translation>
</message>
<message>
<source>What a pixel reads in the dark while row noise correction is on. The frame after a change is bad.</source>
<translation>行ノイズ補正がオンのときの暗時の画素値です。変更直後の 1 フレームは乱れます。</translation>
</message>
<message>
<source>What a pixel reads in the dark, in 10-bit counts. That is four times as many at 12 bits, and a quarter at 8.</source>
<translation>暗時の画素値 (10 ビット換算) です。12 ビットではその 4 倍、8 ビットでは 1/4 になります。</translation>
</message>
<message>
<source>What is compared with the target: from 0 for the average brightness to 255 for the peak.</source>
<translation>目標と比較する値を決めます。0 で平均輝度、255 でピークになります。</translation>
</message>
<message>
<source>What the shading correction evens out. The mono model has only the brightness.</source>
<translation>シェーディング補正が均一にする対象です。モノクロモデルは明るさのみです。</translation>
</message>
<message>
<source>What this channel reads in the dark. The factory adjusts it for each unit.</source>
<translation>このチャンネルの暗時の値です。工場で個体ごとに調整されています。</translation>
</message>
<message>
<source>What this keyword does is not known. It may change something that no backup holds.</source>
<translation>このキーワードの動作は不明です。バックアップに含まれないものが変更される可能性があります。</translation>
</message>
<message>
<source>Where the pulse comes in: from the grabber over the Camera Link cable, or on pin 2 of the power connector.</source>
<translation>パルスの入力元です。Camera Link ケーブル経由のグラバーか、電源コネクタのピン 2 を選びます。</translation>
</message>
<message>
<source>Whether a triggered exposure lasts for the exposure time, or for the pulse plus 13.73 µs.</source>
<translation>トリガー時の露光を、設定した露光時間にするか、パルス幅 + 13.73 µs にするかを選びます。</translation>
</message>
<message>
<source>Whether an exposure may start while the frame before is still being read out.</source>
<translation>前のフレームの読み出し中に露光を開始できるようにするかを選びます。</translation>
</message>
<message>
<source>Whether one input signal controls the exposure of all three CCDs, or each has its own.</source>
<translation>3 つの CCD の露光を 1 つの入力信号で制御するか、それぞれ別の信号で制御するかを選びます。</translation>
</message>
<message>
<source>Whether the camera applies the colour gains.</source>
<translation>カメラが色別ゲインを適用するかどうかです。</translation>
</message>
<message>
<source>Whether the camera is calibrating in the dark.</source>
<translation>カメラが黒校正中かどうか。</translation>
</message>
<message>
<source>Whether the camera is calibrating on a white target.</source>
<translation>カメラが白いターゲットで校正中かどうか。</translation>
</message>
<message>
<source>Whether the gamma table, a fixed gamma or neither shapes the output.</source>
<translation>出力にガンマテーブルと固定ガンマのどちらを使うか、またはどちらも使わないかです。</translation>
</message>
<message>
<source>Which of the two blanking registers is in use.</source>
<translation>2 つのブランキングレジスタのどちらを使うかを選びます。</translation>
</message>
<message>
<source>White</source>
<translation>白</translation>
</message>
<message>
<source>White balance</source>
<translation>ホワイトバランス</translation>
</message>
<message>
<source>White calibration</source>
<translation>白校正</translation>
</message>
<message>
<source>White on black</source>
<translation>黒地に白</translation>
</message>
<message>
<source>Width</source>
<translation>幅</translation>
</message>
<message>
<source>With CC1 as the source, pin 2 is a 3.3 V output. Disconnect any trigger that is wired to pin 2.</source>
<translation>ソースが CC1 のとき、ピン 2 は 3.3 V 出力になります。ピン 2 に配線されているトリガーは外してください。</translation>
</message>
<message>
<source>With the trigger on, the camera takes one frame for each pulse, and none without.</source>
<translation>トリガーがオンのとき、カメラはパルスごとに 1 フレームを撮影し、パルスがなければ撮影しません。</translation>
</message>
<message>
<source>Wrong trigger mode</source>
<translation>トリガーモードが不適切</translation>
</message>
<message>
<source>Zeros</source>
<translation>すべて 0</translation>
</message>
<message>
<source>counts</source>
<translation>カウント</translation>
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
<translation>アダプターのサブネット内の空きアドレス</translation>
</message>
<message>
<source>Adapter</source>
<translation>アダプター</translation>
</message>
<message>
<source>Address</source>
<translation>アドレス</translation>
</message>
<message>
<source>Camera</source>
<translation>カメラ</translation>
</message>
<message>
<source>Change address</source>
<translation>アドレスの変更</translation>
</message>
<message>
<source>Change it</source>
<translation>変更する</translation>
</message>
<message>
<source>Change the address all the same?</source>
<translation>それでもアドレスを変更しますか？</translation>
</message>
<message>
<source>Checking the address, and giving it to the camera…</source>
<translation>アドレスを確認してカメラに割り当てています…</translation>
</message>
<message>
<source>From a DHCP server</source>
<translation>DHCP サーバーから取得</translation>
</message>
<message>
<source>From the next power-on, the camera asks a DHCP server. This replaces its persistent address, which no backup holds.</source>
<translation>次回の電源投入から、カメラは DHCP サーバーに要求します。永続アドレスは置き換えられ、バックアップには含まれません。</translation>
</message>
<message>
<source>Gateway</source>
<translation>ゲートウェイ</translation>
</message>
<message>
<source>Give it</source>
<translation>割り当て</translation>
</message>
<message>
<source>Keep it after power-off (persistent)</source>
<translation>電源を切っても保持（永続）</translation>
</message>
<message>
<source>None</source>
<translation>なし</translation>
</message>
<message>
<source>Such as 192.168.1.20/24</source>
<translation>例: 192.168.1.20/24</translation>
</message>
<message>
<source>The address lasts until the camera is switched off.</source>
<translation>アドレスはカメラの電源を切るまで有効です。</translation>
</message>
<message>
<source>This address</source>
<translation>このアドレス</translation>
</message>
<message>
<source>This replaces the address that the camera starts with, which no backup holds.</source>
<translation>カメラの起動時のアドレスを置き換えます。これはバックアップには含まれません。</translation>
</message>
</context>
<context>
<name>camtune::Adviser</name>
<message>
<source>CamTune reconnects by itself when the camera is back.</source>
<translation>カメラが復帰すると、CamTune は自動的に再接続します。</translation>
</message>
<message>
<source>Cancel</source>
<translation>キャンセル</translation>
</message>
<message>
<source>Connect a camera…</source>
<translation>カメラを接続…</translation>
</message>
<message>
<source>Connect…</source>
<translation>接続…</translation>
</message>
<message>
<source>Done, go on</source>
<translation>完了、次へ</translation>
</message>
<message>
<source>Keep it so</source>
<translation>このままにする</translation>
</message>
<message>
<source>Put back</source>
<translation>書き戻す</translation>
</message>
<message>
<source>Replace a camera…</source>
<translation>カメラを交換…</translation>
</message>
<message>
<source>Saved a backup first: %1</source>
<translation>先にバックアップを保存しました: %1</translation>
</message>
<message>
<source>Search for cameras…</source>
<translation>カメラを検索…</translation>
</message>
<message>
<source>The camera has lost settings, as after a power cycle. It had: %1.</source>
<translation>電源を入れ直したときのように、カメラの設定が失われています。以前の設定: %1。</translation>
</message>
<message>
<source>This is a simulated camera, on which you can try everything.</source>
<translation>これはシミュレートされたカメラです。すべての機能を試せます。</translation>
</message>
<message>
<source>Try again</source>
<translation>再試行</translation>
</message>
<message>
<source>Tutorial</source>
<translation>チュートリアル</translation>
</message>
<message>
<source>Undo</source>
<translation>元に戻す</translation>
</message>
<message>
<source>Waiting for the camera…</source>
<translation>カメラの応答を待っています…</translation>
</message>
</context>
<context>
<name>camtune::AssumptionsDialog</name>
<message>
<source>Assumptions</source>
<translation>仮定</translation>
</message>
<message>
<source>Bayer order of the unflipped sensor</source>
<translation>反転なしのセンサーのベイヤー配列</translation>
</message>
<message>
<source>Keep</source>
<translation>保存</translation>
</message>
<message>
<source>The manual of the %1 leaves these open. Check camera settles what it can. The answers are kept for the model.</source>
<translation>%1 のマニュアルには、以下の点が明記されていません。「カメラチェック」で可能な範囲を判定します。回答は機種ごとに記憶されます。</translation>
</message>
</context>
<context>
<name>camtune::CameraBar</name>
<message>
<source>Changes that the camera loses at power-off unless they are stored: %1</source>
<translation>保存しないと電源オフで失われる変更: %1</translation>
</message>
<message>
<source>Make the camera start with the present settings</source>
<translation>カメラが現在の設定で起動するようにします</translation>
</message>
<message>
<source>READ-ONLY</source>
<translation>読み取り専用</translation>
</message>
<message>
<source>SIMULATED</source>
<translation>シミュレーション</translation>
</message>
<message>
<source>Snapshot</source>
<translation>スナップショット</translation>
</message>
<message>
<source>Store (%1)…</source>
<translation>カメラに保存 (%1)…</translation>
</message>
<message>
<source>Store…</source>
<translation>カメラに保存…</translation>
</message>
</context>
<context>
<name>camtune::CameraForm</name>
<message>
<source>Asking the port which camera is on it. This can take ten seconds.</source>
<translation>このポートのカメラを調べています。10 秒ほどかかることがあります。</translation>
</message>
<message>
<source>Asks the port which camera is on it. This changes no setting.</source>
<translation>このポートにどのカメラがあるかを調べます。設定は変更しません。</translation>
</message>
<message>
<source>Automatic</source>
<translation>自動</translation>
</message>
<message>
<source>Baud rate</source>
<translation>ボーレート</translation>
</message>
<message>
<source>Browse…</source>
<translation>参照…</translation>
</message>
<message>
<source>CamTune tests the link at that rate, and puts the rate back when it disconnects.</source>
<translation>CamTune はその速度で通信をテストし、切断時に元の速度に戻します。</translation>
</message>
<message>
<source>Camera</source>
<translation>カメラ</translation>
</message>
<message>
<source>Camera description</source>
<translation>カメラ定義</translation>
</message>
<message>
<source>Choose a frame grabber's serial library</source>
<translation>フレームグラバーのシリアルライブラリを選択します</translation>
</message>
<message>
<source>Choose a port or type its name.</source>
<translation>ポートを選択するか、名前を入力してください。</translation>
</message>
<message>
<source>Choose or type a port</source>
<translation>ポートを選択または入力</translation>
</message>
<message>
<source>Choose the camera's model, or click Find the camera.</source>
<translation>カメラの機種を選択するか、［カメラを識別］をクリックしてください。</translation>
</message>
<message>
<source>Choose the model</source>
<translation>機種を選択</translation>
</message>
<message>
<source>Find the camera</source>
<translation>カメラを識別</translation>
</message>
<message>
<source>For a serial device server, type tcp:ADDRESS:PORT, such as tcp:192.168.1.20:4001.</source>
<translation>シリアルデバイスサーバーの場合は、tcp:192.168.1.20:4001 のように tcp:アドレス:ポート を入力します。</translation>
</message>
<message>
<source>Found: %1.</source>
<translation>見つかりました: %1。</translation>
</message>
<message>
<source>Grabber connector</source>
<translation>グラバーのコネクター</translation>
</message>
<message>
<source>Is yours not in the list?</source>
<translation>一覧にない場合:</translation>
</message>
<message>
<source>It answers as the %1 does, but cannot tell its model. Check the camera's label.</source>
<translation>%1 と同じ応答ですが、型式は確認できません。カメラのラベルを確認してください。</translation>
</message>
<message>
<source>It is one of these, which answer alike: %1. Choose the one that is on the camera's label.</source>
<translation>応答が同じ次の機種のいずれかです: %1。カメラの銘板にある機種を選択してください。</translation>
</message>
<message>
<source>Look again</source>
<translation>再検索</translation>
</message>
<message>
<source>No serial port or frame grabber was found.</source>
<translation>シリアルポートもフレームグラバーも見つかりません。</translation>
</message>
<message>
<source>Nothing answers on this port. Check the camera's power and cable, or try another port. A camera with a description file of your own cannot be found: browse for that file.</source>
<translation>このポートには応答がありません。カメラの電源とケーブルを確認するか、別のポートを試してください。独自の定義ファイルを使うカメラは識別できません。［参照］でそのファイルを選択してください。</translation>
</message>
<message>
<source>Plug in the adapter and click Look again, or browse for the grabber's serial library.</source>
<translation>アダプターを接続して［再検索］をクリックするか、［参照］でグラバーのシリアルライブラリを選択してください。</translation>
</message>
<message>
<source>Port</source>
<translation>ポート</translation>
</message>
<message>
<source>Serial libraries (*.so *.so.* *.dll *.cti)</source>
<translation>シリアルライブラリ (*.so *.so.* *.dll *.cti)</translation>
</message>
<message>
<source>Something answers, but CamTune cannot safely tell what it is. Choose the model that is on the camera's label, or browse for a description file of your own.</source>
<translation>応答はありますが、何であるかを安全に判別できません。カメラの銘板にある機種を選択するか、［参照］で独自の定義ファイルを選択してください。</translation>
</message>
<message>
<source>Stop</source>
<translation>停止</translation>
</message>
<message>
<source>The frame grabber's serial library</source>
<translation>フレームグラバーのシリアルライブラリ</translation>
</message>
<message>
<source>This window is connected to that port. To search it, choose Camera &gt; Disconnect first.</source>
<translation>このウィンドウはそのポートに接続中です。識別するには、先に「カメラ &gt; 切断」を選択してください。</translation>
</message>
<message>
<source>Use a description file of your own</source>
<translation>独自の定義ファイルを使用します</translation>
</message>
<message>
<source>Use the fastest rate while connected</source>
<translation>接続中は最高速度を使う</translation>
</message>
<message>
<source>Which of the grabber's connectors the camera is on. The first is 0.</source>
<translation>カメラを接続したグラバーのコネクターです。最初は 0 です。</translation>
</message>
</context>
<context>
<name>camtune::CameraSession</name>
<message>
<source>Keep the changes</source>
<translation>変更を残す</translation>
</message>
<message>
<source>Put back</source>
<translation>書き戻す</translation>
</message>
</context>
<context>
<name>camtune::ChartTool</name>
<message>
<source>Click the black patch.</source>
<translation>黒のパッチをクリックしてください。</translation>
</message>
<message>
<source>Click the bluish green patch at the other end of that row.</source>
<translation>その行の反対側の端にある青緑のパッチをクリックしてください。</translation>
</message>
<message>
<source>Click the brown patch in the chart's corner, which is called dark skin.</source>
<translation>チャートの角にある茶色のパッチ（暗い肌色）をクリックしてください。</translation>
</message>
<message>
<source>Click the white patch.</source>
<translation>白のパッチをクリックしてください。</translation>
</message>
</context>
<context>
<name>camtune::CheckDialog</name>
<message>
<source>Camera check</source>
<translation>カメラチェック</translation>
</message>
<message>
<source>Every setting is as it was before.</source>
<translation>すべての設定は元のままです。</translation>
</message>
</context>
<context>
<name>camtune::ColourPanel</name>
<message>
<source>Black level</source>
<translation>黒レベル</translation>
</message>
<message>
<source>Close</source>
<translation>閉じる</translation>
</message>
<message>
<source>Drag a box that is not on its patch.</source>
<translation>パッチから外れた枠はドラッグしてください。</translation>
</message>
<message>
<source>Each patch: before, reference, after. Under it, ΔE2000 before and after.</source>
<translation>各パッチ: 前、基準、後。その下は前後の ΔE2000 です。</translation>
</message>
<message>
<source>Mean ΔE2000: %1 with the white balance alone, and %2 in the new picture.</source>
<translation>平均 ΔE2000: ホワイトバランスのみで %1、新しい画像で %2。</translation>
</message>
<message>
<source>Mean ΔE2000: %1 with the white balance alone, and %2 with the matrix too.</source>
<translation>平均 ΔE2000: ホワイトバランスのみで %1、マトリクスも使うと %2。</translation>
</message>
<message>
<source>Measure</source>
<translation>測定</translation>
</message>
<message>
<source>New corners</source>
<translation>角をやり直す</translation>
</message>
<message>
<source>Patches beside their references</source>
<translation>パッチとその基準</translation>
</message>
<message>
<source>Save the matrix…</source>
<translation>マトリクスを保存…</translation>
</message>
<message>
<source>Size of the boxes</source>
<translation>枠の大きさ</translation>
</message>
<message>
<source>The black level in counts. A camera's is measured if not given</source>
<translation>黒レベル（カウント）。省略時、カメラでは測定します</translation>
</message>
<message>
<source>This camera has no colour matrix.</source>
<translation>このカメラにはカラーマトリクスがありません。</translation>
</message>
<message>
<source>Write the gains alone</source>
<translation>ゲインだけを書き込む</translation>
</message>
<message>
<source>Write the gains and the matrix</source>
<translation>ゲインとマトリクスを書き込む</translation>
</message>
</context>
<context>
<name>camtune::ComparisonDialog</name>
<message>
<source>A grey row cannot be copied. Point at it to see why.</source>
<translation>灰色の行はコピーできません。ポインターを合わせると理由が表示されます。</translation>
</message>
<message>
<source>Another camera has been connected since. Nothing was copied.</source>
<translation>その後に別のカメラが接続されました。何もコピーしていません。</translation>
</message>
<message>
<source>Calibration and defects are never copied.</source>
<translation>校正値と欠陥はコピーされません。</translation>
</message>
<message>
<source>Compare</source>
<translation>比較</translation>
</message>
<message>
<source>Compare cameras</source>
<translation>カメラの比較</translation>
</message>
<message>
<source>Copied. Undo takes it back.</source>
<translation>コピーしました。「元に戻す」で取り消せます。</translation>
</message>
<message>
<source>Copy</source>
<translation>コピー</translation>
</message>
<message>
<source>Copy from</source>
<translation>コピー元</translation>
</message>
<message>
<source>Copy settings</source>
<translation>設定のコピー</translation>
</message>
<message>
<source>Copy to</source>
<translation>コピー先</translation>
</message>
<message>
<source>Reading both cameras…</source>
<translation>両方のカメラを読み出しています…</translation>
</message>
<message>
<source>Setting</source>
<translation>設定項目</translation>
</message>
<message>
<source>Show all settings</source>
<translation>すべての設定を表示する</translation>
</message>
<message>
<source>The two are set alike.</source>
<translation>2 台の設定は同じです。</translation>
</message>
</context>
<context>
<name>camtune::ConnectDialog</name>
<message>
<source>Connect</source>
<translation>接続</translation>
</message>
<message>
<source>GigE or USB3 Vision</source>
<translation>GigE / USB3 Vision</translation>
</message>
<message>
<source>Give it an address and connect</source>
<translation>アドレスを割り当てて接続</translation>
</message>
<message>
<source>Help</source>
<translation>ヘルプ</translation>
</message>
<message>
<source>How is it connected?</source>
<translation>接続方法</translation>
</message>
<message>
<source>Look at saved or live pictures and measure them, without changing any camera.</source>
<translation>カメラを変更せずに、保存した画像やライブ画像を表示して測定します。</translation>
</message>
<message>
<source>Maker's driver (GenTL)</source>
<translation>メーカーのドライバー (GenTL)</translation>
</message>
<message>
<source>One network or USB cable carries the settings and the picture. The camera tells CamTune which settings it has.</source>
<translation>1 本のネットワークケーブルまたは USB ケーブルで設定と画像を送ります。設定項目はカメラが CamTune に伝えます。</translation>
</message>
<message>
<source>Pictures only</source>
<translation>画像のみ</translation>
</message>
<message>
<source>Read-only: refuse every change to the camera</source>
<translation>読み取り専用: カメラへの変更をすべて拒否</translation>
</message>
<message>
<source>Serial port or Camera Link</source>
<translation>シリアル / Camera Link</translation>
</message>
<message>
<source>Simulator</source>
<translation>シミュレーター</translation>
</message>
<message>
<source>The driver of the camera or frame grabber carries the settings and the picture, as with CoaXPress. The camera tells CamTune which settings it has.</source>
<translation>CoaXPress のように、カメラまたはフレームグラバーのドライバーが設定と画像を送ります。設定項目はカメラが CamTune に伝えます。</translation>
</message>
<message>
<source>The settings go through a serial port, or through the Camera Link cable. The picture comes separately, usually from the frame grabber.</source>
<translation>設定はシリアルポートまたは Camera Link ケーブルで送ります。画像は別の経路で、通常はフレームグラバーから届きます。</translation>
</message>
<message>
<source>To give the camera an address is a change, which read-only refuses. Use Change address first.</source>
<translation>アドレスの割り当ては変更にあたり、読み取り専用では行えません。先に「アドレスを変更」を使ってください。</translation>
</message>
<message>
<source>Try CamTune on a simulated camera. No real camera is touched.</source>
<translation>シミュレートしたカメラで CamTune を試します。実際のカメラには触れません。</translation>
</message>
</context>
<context>
<name>camtune::ConsoleView</name>
<message>
<source>A query, as in the camera's manual</source>
<translation>カメラのマニュアルどおりの問い合わせ</translation>
</message>
<message>
<source>Command</source>
<translation>コマンド</translation>
</message>
<message>
<source>Commands and replies</source>
<translation>コマンドと応答</translation>
</message>
<message>
<source>One command, as in the camera's manual</source>
<translation>カメラのマニュアルどおりのコマンドを 1 つ</translation>
</message>
<message>
<source>Send</source>
<translation>送信</translation>
</message>
<message>
<source>Send "%1" all the same?</source>
<translation>それでも「%1」を送信しますか？</translation>
</message>
<message>
<source>Send it</source>
<translation>送信する</translation>
</message>
<message>
<source>This camera takes no text commands.</source>
<translation>このカメラはテキストコマンドに対応していません。</translation>
</message>
</context>
<context>
<name>camtune::CurvePlot</name>
<message>
<source>Curve</source>
<translation>カーブ</translation>
</message>
<message>
<source>Gamma curve</source>
<translation>ガンマカーブ</translation>
</message>
<message>
<source>In effect</source>
<translation>適用中</translation>
</message>
<message>
<source>Input</source>
<translation>入力</translation>
</message>
<message>
<source>Output</source>
<translation>出力</translation>
</message>
<message>
<source>Step %1: %2</source>
<translation>ステップ %1: %2</translation>
</message>
</context>
<context>
<name>camtune::DefectActions</name>
<message>
<source>Connect a camera first.</source>
<translation>先にカメラを接続してください。</translation>
</message>
<message>
<source>Defect lists (*.csv *.badpixels)</source>
<translation>欠陥リスト (*.csv *.badpixels)</translation>
</message>
<message>
<source>Defect lists (*.csv *.tsv *.txt *badpixels *.dpm *.hpm *.xml *.json)</source>
<translation>欠陥リスト (*.csv *.tsv *.txt *badpixels *.dpm *.hpm *.xml *.json)</translation>
</message>
<message>
<source>Export defects</source>
<translation>欠陥のエクスポート</translation>
</message>
<message>
<source>Import defects</source>
<translation>欠陥のインポート</translation>
</message>
<message>
<source>It was already in the camera, so the factory may have put it there. The present list is saved first.</source>
<translation>元からカメラに登録されていたため、工場で登録された可能性があります。先に現在のリストを保存します。</translation>
</message>
<message>
<source>Newly marked: %1.</source>
<translation>新規登録: %1。</translation>
</message>
<message>
<source>Remove it</source>
<translation>削除</translation>
</message>
<message>
<source>Remove the pixel %1 from the defect table?</source>
<translation>画素 %1 を欠陥テーブルから削除しますか?</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>%1 を保存しました。</translation>
</message>
<message>
<source>Switch binning off</source>
<translation>ビニングをオフ</translation>
</message>
<message>
<source>The pixel %1 is not in the present picture.</source>
<translation>画素 %1 は現在の画像の範囲外です。</translation>
</message>
<message>
<source>Use this rule</source>
<translation>この規則を使用</translation>
</message>
<message>
<source>Verify defects</source>
<translation>欠陥の検証</translation>
</message>
<message>
<source>With binning, each pixel of the picture is several of the sensor, so a click cannot say which is bad.</source>
<translation>ビニング中は画像の 1 画素がセンサーの複数の画素にあたるため、クリックではどれが欠陥か特定できません。</translation>
</message>
</context>
<context>
<name>camtune::DefectModel</name>
<message>
<source>Mark %1</source>
<translation>%1 の登録</translation>
</message>
<message>
<source>Mark pixels</source>
<translation>画素の登録</translation>
</message>
<message>
<source>The display corrects at most %1 pixels, so none was added.</source>
<translation>表示上で補正できるのは最大 %1 画素のため、追加しませんでした。</translation>
</message>
<message>
<source>Unmark %1</source>
<translation>%1 の登録解除</translation>
</message>
</context>
<context>
<name>camtune::DefectOverlay</name>
<message>
<source>Mark pixel %1</source>
<translation>画素 %1 を登録</translation>
</message>
<message>
<source>No pixel stands out near %1, so nothing was marked. To mark that very pixel anyway, hold Shift and click.</source>
<translation>%1 の近くに目立つ画素がないため、登録しませんでした。その画素を登録するには、Shift を押しながらクリックしてください。</translation>
</message>
<message>
<source>Nothing stands out here</source>
<translation>目立つ画素はありません</translation>
</message>
<message>
<source>The camera is not connected, or is connected read-only, so its defect table cannot be changed.</source>
<translation>カメラが未接続か、読み取り専用で接続されているため、欠陥テーブルを変更できません。</translation>
</message>
<message>
<source>The picture does not have the size that the camera is set to, so its pixels cannot be placed on the sensor.</source>
<translation>画像のサイズがカメラの設定と異なるため、画素をセンサー上の位置に対応付けられません。</translation>
</message>
<message>
<source>Unmark %1</source>
<translation>%1 の登録解除</translation>
</message>
</context>
<context>
<name>camtune::DefectPanel</name>
<message>
<source>%1 of %2 slots in use.</source>
<translation>%2 スロット中 %1 を使用しています。</translation>
</message>
<message>
<source>Added, not stored</source>
<translation>追加・未保存</translation>
</message>
<message>
<source>Added, stored</source>
<translation>追加・保存済み</translation>
</message>
<message>
<source>Being removed</source>
<translation>削除中</translation>
</message>
<message>
<source>Click on or near a bad pixel.</source>
<translation>欠陥画素またはその近くをクリックします。</translation>
</message>
<message>
<source>Correction</source>
<translation>補正</translation>
</message>
<message>
<source>Correction is off, so the marks have no effect.</source>
<translation>補正がオフのため、マークは効果がありません。</translation>
</message>
<message>
<source>Defect pixels</source>
<translation>欠陥画素</translation>
</message>
<message>
<source>Display only</source>
<translation>表示のみ</translation>
</message>
<message>
<source>Display only: no defect table in a camera is changed.</source>
<translation>表示のみ: カメラの欠陥テーブルは変更されません。</translation>
</message>
<message>
<source>Draw a ring around each marked pixel in the picture</source>
<translation>登録した画素を画像上で円で囲みます</translation>
</message>
<message>
<source>Found in camera</source>
<translation>カメラに既存</translation>
</message>
<message>
<source>How far it was seen to stand out from its neighbours, in percent of full scale</source>
<translation>隣接画素との差の観測値 (フルスケールに対する %)</translation>
</message>
<message>
<source>It was in the camera at connect</source>
<translation>接続時にカメラに登録されていました</translation>
</message>
<message>
<source>Kind</source>
<translation>種類</translation>
</message>
<message>
<source>Mark by clicking</source>
<translation>クリックで登録</translation>
</message>
<message>
<source>Markers</source>
<translation>マーカー</translation>
</message>
<message>
<source>No pixel is marked.</source>
<translation>登録された画素はありません。</translation>
</message>
<message>
<source>Pending</source>
<translation>処理待ち</translation>
</message>
<message>
<source>Pixels in the table: %1. It can only be read.</source>
<translation>テーブル内の画素: %1。読み出し専用です。</translation>
</message>
<message>
<source>Position</source>
<translation>位置</translation>
</message>
<message>
<source>Reading the table: %1 of %2 slots.</source>
<translation>テーブルを読み出しています: %1 / %2 スロット。</translation>
</message>
<message>
<source>Remove</source>
<translation>削除</translation>
</message>
<message>
<source>Replace each marked pixel from its neighbours. Switch it off to see the defects.</source>
<translation>登録した画素を周囲の画素で置き換えます。オフにすると欠陥を確認できます。</translation>
</message>
<message>
<source>Slot</source>
<translation>スロット</translation>
</message>
<message>
<source>State</source>
<translation>状態</translation>
</message>
<message>
<source>Unmark the pixel that is chosen in the list</source>
<translation>一覧で選択した画素の登録を解除します</translation>
</message>
</context>
<context>
<name>camtune::Desk</name>
<message>
<source>Add a camera…</source>
<translation>カメラを追加…</translation>
</message>
<message>
<source>Bring this camera's brightness and colour to those of another</source>
<translation>このカメラの明るさと色を別のカメラに合わせる</translation>
</message>
<message>
<source>Cameras</source>
<translation>カメラ</translation>
</message>
<message>
<source>Compare…</source>
<translation>比較…</translation>
</message>
<message>
<source>Disconnect this camera</source>
<translation>このカメラを切断</translation>
</message>
<message>
<source>Match</source>
<translation>合わせる</translation>
</message>
<message>
<source>Show all pictures, with zoom and pan linked</source>
<translation>すべての画像を表示し、ズームとスクロールを連動させる</translation>
</message>
<message>
<source>Side by side</source>
<translation>並べて表示</translation>
</message>
<message>
<source>To %1</source>
<translation>%1 に</translation>
</message>
</context>
<context>
<name>camtune::DifferenceDialog</name>
<message>
<source>Afterwards</source>
<translation>変更後</translation>
</message>
<message>
<source>Now</source>
<translation>現在</translation>
</message>
<message>
<source>Setting</source>
<translation>設定項目</translation>
</message>
</context>
<context>
<name>camtune::EdgePanel</name>
<message>
<source>Click a straight edge that is about 5° off an axis, or drag a box across it.</source>
<translation>軸から約 5° 傾いた直線のエッジをクリックするか、その上に枠をドラッグしてください。</translation>
</message>
<message>
<source>Close</source>
<translation>閉じる</translation>
</message>
<message>
<source>Cycles per pixel</source>
<translation>サイクル/画素</translation>
</message>
<message>
<source>MTF50, in cycles per pixel</source>
<translation>MTF50（サイクル/画素）</translation>
</message>
<message>
<source>Measured in %1. The edge is %2° off the axis, and has a contrast of %3 %.</source>
<translation>測定対象: %1。エッジは軸から %2° 傾き、コントラストは %3 % です。</translation>
</message>
<message>
<source>Response</source>
<translation>応答</translation>
</message>
<message>
<source>Response of the edge</source>
<translation>エッジの応答</translation>
</message>
<message>
<source>Switch the curve off</source>
<translation>カーブをオフにする</translation>
</message>
<message>
<source>The camera's gamma curve is on, and this needs linear values. Switch it off.</source>
<translation>カメラのガンマカーブがオンですが、これには線形の値が必要です。オフにしてください。</translation>
</message>
<message>
<source>This is a measurement after ISO 12233, not a certified one.</source>
<translation>これは ISO 12233 に準じた測定で、認証されたものではありません。</translation>
</message>
</context>
<context>
<name>camtune::EmptyState</name>
<message>
<source>Connect…</source>
<translation>接続…</translation>
</message>
<message>
<source>No camera is connected.</source>
<translation>カメラが接続されていません。</translation>
</message>
</context>
<context>
<name>camtune::FeatureModel</name>
<message>
<source>%1 goes in steps of %2, so it is set to %3.</source>
<translation>%1 は %2 刻みのため、%3 に設定しました。</translation>
</message>
<message>
<source>%1 has changed too, from %2 to %3.</source>
<translation>%1 も %2 から %3 に変わりました。</translation>
</message>
<message>
<source>%1 has changed too, to %2.</source>
<translation>%1 も %2 に変わりました。</translation>
</message>
<message>
<source>Not applied: %1</source>
<translation>適用されません: %1</translation>
</message>
<message>
<source>Register %1</source>
<translation>レジスタ %1</translation>
</message>
</context>
<context>
<name>camtune::FeaturePanel</name>
<message>
<source>%1 more, with no effect now</source>
<translation>現在無効な設定があと %1 件</translation>
</message>
<message>
<source>Beginner</source>
<translation>初級</translation>
</message>
<message>
<source>Connect…</source>
<translation>接続…</translation>
</message>
<message>
<source>Expert</source>
<translation>上級</translation>
</message>
<message>
<source>Explain the settings below the list</source>
<translation>リストの下に設定の説明を表示</translation>
</message>
<message>
<source>Favourites</source>
<translation>お気に入り</translation>
</message>
<message>
<source>Guru</source>
<translation>熟練者</translation>
</message>
<message>
<source>Hide what has no effect now</source>
<translation>現在無効な設定を隠す</translation>
</message>
<message>
<source>How many of the settings are shown</source>
<translation>表示する設定項目の範囲</translation>
</message>
<message>
<source>Level</source>
<translation>レベル</translation>
</message>
<message>
<source>No setting matches.</source>
<translation>該当する設定はありません。</translation>
</message>
<message>
<source>Reading the camera…</source>
<translation>カメラを読み取っています…</translation>
</message>
<message>
<source>Search settings</source>
<translation>設定を検索</translation>
</message>
<message>
<source>Show all settings</source>
<translation>すべての設定を表示する</translation>
</message>
<message>
<source>This device lists no settings. If it is a frame grabber, connect the camera behind it under "Serial port or Camera Link".</source>
<translation>このデバイスには設定がありません。フレームグラバーの場合は、その先のカメラをシリアルポート / Camera Link として接続してください。</translation>
</message>
</context>
<context>
<name>camtune::FeatureRow</name>
<message>
<source>Pin to the favourites</source>
<translation>お気に入りに追加</translation>
</message>
<message>
<source>Take out of the favourites</source>
<translation>お気に入りから外す</translation>
</message>
<message>
<source>The camera does not tell this setting. This is what was last sent, if anything.</source>
<translation>この設定はカメラから読み出せません。最後に送った値があれば表示します。</translation>
</message>
</context>
<context>
<name>camtune::FileActions</name>
<message>
<source>Connect a camera first.</source>
<translation>先にカメラを接続してください。</translation>
</message>
<message>
<source>Curves (*.csv *.cube *.lut *.tsv *.txt)</source>
<translation>カーブ (*.csv *.cube *.lut *.tsv *.txt)</translation>
</message>
<message>
<source>Curves (*.csv *.cube)</source>
<translation>カーブ (*.csv *.cube)</translation>
</message>
<message>
<source>Defect pixels</source>
<translation>欠陥画素</translation>
</message>
<message>
<source>Gamma curve</source>
<translation>ガンマカーブ</translation>
</message>
<message>
<source>Load curve</source>
<translation>カーブの読み込み</translation>
</message>
<message>
<source>Loaded %1.</source>
<translation>%1 を読み込みました。</translation>
</message>
<message>
<source>No recent files</source>
<translation>最近のファイルなし</translation>
</message>
<message>
<source>Save curve</source>
<translation>カーブの保存</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>%1 を保存しました。</translation>
</message>
<message>
<source>The camera is not connected, or is connected read-only.</source>
<translation>カメラが未接続か、読み取り専用で接続されています。</translation>
</message>
<message>
<source>The scale of %1 is unclear. Which value means white?</source>
<translation>%1 のスケールが不明です。白に相当する値はどれですか?</translation>
</message>
<message>
<source>What does %1 hold?</source>
<translation>%1 の内容はどちらですか？</translation>
</message>
</context>
<context>
<name>camtune::FilesDialog</name>
<message>
<source>%1 is written and verified.</source>
<translation>%1 を書き込み、検証しました。</translation>
</message>
<message>
<source>A file is backed up before it is replaced, and read back afterwards.</source>
<translation>ファイルは置き換える前にバックアップし、書き込み後に読み戻します。</translation>
</message>
<message>
<source>File</source>
<translation>ファイル</translation>
</message>
<message>
<source>Files in the camera</source>
<translation>カメラ内のファイル</translation>
</message>
<message>
<source>Note</source>
<translation>備考</translation>
</message>
<message>
<source>Read %1</source>
<translation>%1 の読み出し</translation>
</message>
<message>
<source>Reading the camera…</source>
<translation>カメラを読み取っています…</translation>
</message>
<message>
<source>Replace %1</source>
<translation>%1 の置き換え</translation>
</message>
<message>
<source>Replace %1 with %2?</source>
<translation>%1 を %2 で置き換えますか?</translation>
</message>
<message>
<source>Replace it</source>
<translation>上書きする</translation>
</message>
<message>
<source>Replace…</source>
<translation>置き換え…</translation>
</message>
<message>
<source>Save a copy of %1</source>
<translation>%1 のコピーを保存</translation>
</message>
<message>
<source>Save a copy…</source>
<translation>コピーを保存…</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>%1 を保存しました。</translation>
</message>
<message>
<source>Size</source>
<translation>サイズ</translation>
</message>
<message>
<source>Stop</source>
<translation>停止</translation>
</message>
<message>
<source>Stopping. A file that is half written gets its old contents back first.</source>
<translation>停止しています。書き込み途中のファイルは、先に元の内容に戻します。</translation>
</message>
<message>
<source>The camera lists no file.</source>
<translation>カメラにファイルがありません。</translation>
</message>
<message>
<source>The file is transferred more than once, to verify it.</source>
<translation>検証のため、ファイルは複数回転送されます。</translation>
</message>
<message>
<source>The old file is in %1.</source>
<translation>古いファイルは %1 にあります。</translation>
</message>
<message>
<source>This lasts beyond power-off. CamTune backs up the old file, but cannot tell whether the new one suits the camera.</source>
<translation>電源を切っても残ります。CamTune は古いファイルをバックアップしますが、新しいファイルがカメラに適合するかは判断できません。</translation>
</message>
<message>
<source>Write %1</source>
<translation>%1 の書き込み</translation>
</message>
<message>
<source>empty</source>
<translation>空</translation>
</message>
<message>
<source>not known</source>
<translation>不明</translation>
</message>
</context>
<context>
<name>camtune::FlatActions</name>
<message>
<source>Calibrate</source>
<translation>校正</translation>
</message>
<message>
<source>Calibrate dark</source>
<translation>黒校正</translation>
</message>
<message>
<source>Calibrate white</source>
<translation>白校正</translation>
</message>
<message>
<source>Load flat-field table</source>
<translation>フラットフィールドテーブルを読み込む</translation>
</message>
<message>
<source>Make the camera start with its present flat-field correction?</source>
<translation>カメラが現在のフラットフィールド補正で起動するようにしますか?</translation>
</message>
<message>
<source>Measure evenness</source>
<translation>均一性を測定</translation>
</message>
<message>
<source>Overwrite the camera's stored calibration?</source>
<translation>カメラに保存された校正を上書きしますか?</translation>
</message>
<message>
<source>Save flat-field table</source>
<translation>フラットフィールドテーブルを保存</translation>
</message>
<message>
<source>Store</source>
<translation>カメラに保存</translation>
</message>
<message>
<source>Store flat field</source>
<translation>フラットフィールドを保存</translation>
</message>
<message>
<source>Take dark</source>
<translation>黒を取得</translation>
</message>
<message>
<source>Take white</source>
<translation>白を取得</translation>
</message>
<message>
<source>The bank to overwrite, after a backup. The camera will start with it.</source>
<translation>バックアップ後に上書きするバンク。カメラはこのバンクで起動します。</translation>
</message>
<message>
<source>The bank whose correction the camera is to use, now and at power-on:</source>
<translation>今と電源投入時にカメラが使う補正のバンク:</translation>
</message>
<message>
<source>The camera has stored the calibration already. This stores that it is switched on.</source>
<translation>校正はすでにカメラに保存されています。ここでは補正がオンであることを保存します。</translation>
</message>
<message>
<source>The dark picture is taken.</source>
<translation>黒の画像を取得しました。</translation>
</message>
<message>
<source>The one that it starts with</source>
<translation>起動時に使うバンク</translation>
</message>
<message>
<source>The picture is corrected on the display only.</source>
<translation>画像は表示上でのみ補正されます。</translation>
</message>
<message>
<source>The stored one goes into a backup first.</source>
<translation>保存済みのものは先にバックアップされます。</translation>
</message>
<message>
<source>This camera overwrites it at once. It cannot be read, so no backup holds it and nothing can undo this.</source>
<translation>このカメラは直ちに上書きします。読み出せないため、バックアップにも残らず、元に戻せません。</translation>
</message>
<message>
<source>This overwrites the stored one, which cannot be read and so has no backup.</source>
<translation>保存済みのものを上書きします。読み出せないためバックアップはありません。</translation>
</message>
<message>
<source>Use another bank</source>
<translation>別のバンクを使う</translation>
</message>
</context>
<context>
<name>camtune::FlatPanel</name>
<message>
<source>After</source>
<translation>後</translation>
</message>
<message>
<source>Before</source>
<translation>前</translation>
</message>
<message>
<source>Calibrate dark</source>
<translation>黒校正</translation>
</message>
<message>
<source>Calibrate white</source>
<translation>白校正</translation>
</message>
<message>
<source>Cap the lens.</source>
<translation>レンズに蓋をします。</translation>
</message>
<message>
<source>Close</source>
<translation>閉じる</translation>
</message>
<message>
<source>Column stripes</source>
<translation>縦縞</translation>
</message>
<message>
<source>Correct it in the camera</source>
<translation>カメラで補正する</translation>
</message>
<message>
<source>Correct it on the display</source>
<translation>表示で補正する</translation>
</message>
<message>
<source>Dark, of full scale</source>
<translation>黒（フルスケール比）</translation>
</message>
<message>
<source>Deviation of the columns</source>
<translation>列のばらつき</translation>
</message>
<message>
<source>Deviation of the pixels</source>
<translation>画素のばらつき</translation>
</message>
<message>
<source>Evenness</source>
<translation>均一性</translation>
</message>
<message>
<source>Keep it over power-off.</source>
<translation>電源オフ後も保持します。</translation>
</message>
<message>
<source>Let the camera look at a plain white target in even light, a little out of focus. Measuring shows shading, stripes and dust.</source>
<translation>均一な照明の下、少しピントを外して無地の白いターゲットにカメラを向けてください。測定するとシェーディング、縞、ゴミが分かります。</translation>
</message>
<message>
<source>Level</source>
<translation>レベル</translation>
</message>
<message>
<source>Load from a file…</source>
<translation>ファイルから読み込む…</translation>
</message>
<message>
<source>Map of the evenness</source>
<translation>均一性のマップ</translation>
</message>
<message>
<source>Measure evenness</source>
<translation>均一性を測定</translation>
</message>
<message>
<source>Odd against even pixels</source>
<translation>奇数画素と偶数画素の差</translation>
</message>
<message>
<source>Preview it in the picture</source>
<translation>画像でプレビュー</translation>
</message>
<message>
<source>Save to a file…</source>
<translation>ファイルに保存…</translation>
</message>
<message>
<source>Shading</source>
<translation>シェーディング</translation>
</message>
<message>
<source>Show it the white target.</source>
<translation>白いターゲットを写します。</translation>
</message>
<message>
<source>Specks of dust</source>
<translation>ゴミの数</translation>
</message>
<message>
<source>Step between taps</source>
<translation>タップ間の段差</translation>
</message>
<message>
<source>Store flat field…</source>
<translation>補正を保存…</translation>
</message>
<message>
<source>Table</source>
<translation>テーブル</translation>
</message>
<message>
<source>Take dark</source>
<translation>黒を取得</translation>
</message>
<message>
<source>Take white</source>
<translation>白を取得</translation>
</message>
<message>
<source>The camera's flat-field coefficients</source>
<translation>カメラのフラットフィールド係数</translation>
</message>
<message>
<source>The simulator caps its lens and shows a white target by itself.</source>
<translation>シミュレーターは自動でレンズに蓋をし、白いターゲットを写します。</translation>
</message>
<message>
<source>This camera overwrites its stored calibration at once.</source>
<translation>このカメラは保存済みの校正を直ちに上書きします。</translation>
</message>
<message>
<source>This changes neither the camera nor saved frames.</source>
<translation>カメラも保存するフレームも変わりません。</translation>
</message>
<message>
<source>Use another bank…</source>
<translation>別のバンクを使う…</translation>
</message>
</context>
<context>
<name>camtune::FocusOverlay</name>
<message>
<source>Click here to reset the peak</source>
<translation>クリックでピークをリセット</translation>
</message>
<message>
<source>Clipped: shorten the exposure</source>
<translation>飽和：露光時間を短くしてください</translation>
</message>
<message>
<source>No detail</source>
<translation>模様なし</translation>
</message>
<message>
<source>Peak %1</source>
<translation>ピーク %1</translation>
</message>
</context>
<context>
<name>camtune::GammaModel</name>
<message>
<source>Gamma curve</source>
<translation>ガンマカーブ</translation>
</message>
</context>
<context>
<name>camtune::GammaPanel</name>
<message>
<source>Auto levels</source>
<translation>自動レベル</translation>
</message>
<message>
<source>Click to add a point, and drag it. Right-click or Delete removes it. The arrow keys choose and move points.</source>
<translation>クリックで点を追加し、ドラッグで移動します。右クリックまたは Delete で削除します。矢印キーで点の選択と移動ができます。</translation>
</message>
<message>
<source>Clipped: %1 % black, %2 % white</source>
<translation>黒つぶれ %1 %、白飛び %2 %</translation>
</message>
<message>
<source>Curve on</source>
<translation>カーブ有効</translation>
</message>
<message>
<source>Curves</source>
<translation>カーブ</translation>
</message>
<message>
<source>Display only: no gamma table in a camera is changed.</source>
<translation>表示のみ: カメラのガンマテーブルは変更されません。</translation>
</message>
<message>
<source>Equalise</source>
<translation>平坦化</translation>
</message>
<message>
<source>Factory (0.45)</source>
<translation>出荷時 (0.45)</translation>
</message>
<message>
<source>Inverse</source>
<translation>反転</translation>
</message>
<message>
<source>Keep the curve rising</source>
<translation>単調増加を維持</translation>
</message>
<message>
<source>Keep two curves, and switch between them</source>
<translation>2 つのカーブを保持して切り替えます</translation>
</message>
<message>
<source>Linear</source>
<translation>リニア</translation>
</message>
<message>
<source>Load…</source>
<translation>読込…</translation>
</message>
<message>
<source>Log scale</source>
<translation>対数表示</translation>
</message>
<message>
<source>Logarithmic</source>
<translation>対数</translation>
</message>
<message>
<source>Logarithmic histogram</source>
<translation>対数ヒストグラム</translation>
</message>
<message>
<source>Move single steps of the camera's table, by mouse or arrow keys</source>
<translation>カメラのテーブルの各ステップを、マウスまたは矢印キーで動かします</translation>
</message>
<message>
<source>On</source>
<translation>オン</translation>
</message>
<message>
<source>Pick the black point on the picture</source>
<translation>画像上で黒点を指定します</translation>
</message>
<message>
<source>Pick the white point on the picture</source>
<translation>画像上で白点を指定します</translation>
</message>
<message>
<source>Points</source>
<translation>制御点</translation>
</message>
<message>
<source>S-curve</source>
<translation>S 字</translation>
</message>
<message>
<source>Save…</source>
<translation>保存…</translation>
</message>
<message>
<source>Shape the curve by gamma, black point, white point and contrast</source>
<translation>ガンマ、黒点、白点、コントラストでカーブを調整します</translation>
</message>
<message>
<source>Sliders</source>
<translation>スライダー</translation>
</message>
<message>
<source>Steps</source>
<translation>ステップ</translation>
</message>
<message>
<source>Steps as numbers…</source>
<translation>ステップの数値入力…</translation>
</message>
<message>
<source>The camera has accepted this curve. It cannot be read back.</source>
<translation>カメラはこのカーブを受け付けました。読み戻しはできません。</translation>
</message>
<message>
<source>The camera has no table, only this:</source>
<translation>カメラにテーブルはなく、次の設定だけがあります:</translation>
</message>
<message>
<source>The camera's own curve cannot be read. A new one is sent when you let go.</source>
<translation>カメラ内のカーブは読み出せません。新しいカーブは離したときに送信されます。</translation>
</message>
<message>
<source>The display previews a drag. The curve is sent when you let go.</source>
<translation>ドラッグ中は表示でプレビューします。カーブは離したときに送信されます。</translation>
</message>
<message>
<source>The picture comes from a file, so it does not show the camera's curve.</source>
<translation>画像はファイルのものなので、カメラのカーブは反映されません。</translation>
</message>
<message>
<source>The white point must be brighter than the black point. Pick another spot.</source>
<translation>白点は黒点より明るくなければなりません。別の場所を指定してください。</translation>
</message>
<message>
<source>Whether the curve is applied. Hold C to compare with it off.</source>
<translation>カーブを適用するかどうかを切り替えます。C を押している間はオフの状態と比較できます。</translation>
</message>
</context>
<context>
<name>camtune::GuideOverlay</name>
<message>
<source>Display stretched: %1 to %2</source>
<translation>表示を伸張中: %1～%2</translation>
</message>
</context>
<context>
<name>camtune::HelpPane</name>
<message>
<source>Assumed: %1</source>
<translation>仮定: %1</translation>
</message>
<message>
<source>Help</source>
<translation>ヘルプ</translation>
</message>
<message>
<source>Not stored. At power-on it is %1.</source>
<translation>カメラに保存されていません。電源投入時は %1 になります。</translation>
</message>
<message>
<source>Point at a setting to see what it does. Its star pins it to the top.</source>
<translation>設定にポインターを合わせると説明が表示されます。星を押すと先頭に固定されます。</translation>
</message>
<message>
<source>Values are those that the camera confirmed. A ring marks one on its way, and a blue dot one that will be lost at power-off unless it is stored.</source>
<translation>表示値はカメラで確認済みの値です。リングは送信中の値を、青い点はカメラに保存しないと電源オフで失われる値を示します。</translation>
</message>
<message>
<source>at power-on %1</source>
<translation>電源投入時 %1</translation>
</message>
<message>
<source>calibration</source>
<translation>校正値</translation>
</message>
<message>
<source>computed</source>
<translation>計算値</translation>
</message>
<message>
<source>default %1</source>
<translation>既定値 %1</translation>
</message>
<message>
<source>documented by the maker</source>
<translation>メーカーの資料どおり</translation>
</message>
<message>
<source>in scripts %1</source>
<translation>スクリプトでは %1</translation>
</message>
<message>
<source>kept by CamTune</source>
<translation>CamTune が保持</translation>
</message>
<message>
<source>register %1</source>
<translation>レジスタ %1</translation>
</message>
<message>
<source>step %1</source>
<translation>刻み %1</translation>
</message>
</context>
<context>
<name>camtune::HistoryDialog</name>
<message>
<source>CamTune has kept nothing yet. It keeps the state before and after each store.</source>
<translation>まだ何も保存されていません。カメラへの保存の前後の状態が残されます。</translation>
</message>
<message>
<source>Camera</source>
<translation>カメラ</translation>
</message>
<message>
<source>From a file…</source>
<translation>ファイルから…</translation>
</message>
<message>
<source>Give its settings to this camera</source>
<translation>その設定をこのカメラに適用</translation>
</message>
<message>
<source>History</source>
<translation>履歴</translation>
</message>
<message>
<source>Label</source>
<translation>ラベル</translation>
</message>
<message>
<source>No picture</source>
<translation>画像なし</translation>
</message>
<message>
<source>Replace a camera</source>
<translation>カメラの交換</translation>
</message>
<message>
<source>Restore it whole…</source>
<translation>すべて復元…</translation>
</message>
<message>
<source>Search by label, serial number or date</source>
<translation>ラベル、シリアル番号、日付で検索</translation>
</message>
<message>
<source>Serial number</source>
<translation>シリアル番号</translation>
</message>
<message>
<source>State</source>
<translation>状態</translation>
</message>
<message>
<source>The connected camera can take the settings and the curve of any of these. Its calibration and defects stay its own.</source>
<translation>接続中のカメラは、どの項目の設定とカーブでも引き継げます。校正値と欠陥はそのまま残ります。</translation>
</message>
<message>
<source>Time</source>
<translation>時刻</translation>
</message>
<message>
<source>To take a store back, restore the state from before it.</source>
<translation>保存を取り消すには、その前の状態を復元してください。</translation>
</message>
<message>
<source>last seen on this connection</source>
<translation>この接続で最後に確認</translation>
</message>
</context>
<context>
<name>camtune::ImportDialog</name>
<message>
<source>Already marked</source>
<translation>登録済み</translation>
</message>
<message>
<source>As the file says</source>
<translation>ファイルに従う</translation>
</message>
<message>
<source>Assumed: the file does not say</source>
<translation>仮定 (ファイルに記載なし)</translation>
</message>
<message>
<source>Choose an entry to see it in the picture.</source>
<translation>項目を選ぶと画像上に表示されます。</translation>
</message>
<message>
<source>Choose one</source>
<translation>選択してください</translation>
</message>
<message>
<source>Counts from</source>
<translation>起点</translation>
</message>
<message>
<source>Entries</source>
<translation>項目</translation>
</message>
<message>
<source>Entries off the %1x%2 sensor: %3. Try the other order or counting, or correct the file.</source>
<translation>%1x%2 のセンサーの範囲外の項目: %3。順序または起点を変えるか、ファイルを修正してください。</translation>
</message>
<message>
<source>Format: %1. Entries: %2.</source>
<translation>形式: %1。項目数: %2。</translation>
</message>
<message>
<source>Free slots: %1.</source>
<translation>空きスロット: %1。</translation>
</message>
<message>
<source>Go on only if they are pixels of the whole, unflipped sensor.</source>
<translation>反転なしのセンサー全体での画素である場合にのみ続行してください。</translation>
</message>
<message>
<source>Import defects</source>
<translation>欠陥のインポート</translation>
</message>
<message>
<source>In the file</source>
<translation>ファイルの値</translation>
</message>
<message>
<source>It is unclear what "%1" means for the coordinates.</source>
<translation>「%1」が座標について何を意味するのか不明です。</translation>
</message>
<message>
<source>Mark %1</source>
<translation>%1 個を登録</translation>
</message>
<message>
<source>Note</source>
<translation>備考</translation>
</message>
<message>
<source>Off the sensor</source>
<translation>範囲外</translation>
</message>
<message>
<source>Only the first %1 are shown.</source>
<translation>最初の %1 件のみ表示しています。</translation>
</message>
<message>
<source>Order</source>
<translation>順序</translation>
</message>
<message>
<source>Pixel (x, y)</source>
<translation>画素 (x, y)</translation>
</message>
<message>
<source>Repeated</source>
<translation>重複</translation>
</message>
<message>
<source>The camera is not connected, or is connected read-only.</source>
<translation>カメラが未接続か、読み取り専用で接続されています。</translation>
</message>
<message>
<source>The camera's table is still being read.</source>
<translation>カメラのテーブルはまだ読み出し中です。</translation>
</message>
<message>
<source>The file says otherwise</source>
<translation>ファイルの記載と異なります</translation>
</message>
<message>
<source>The first line adds %1 to every coordinate.</source>
<translation>1 行目の指定により、各座標に %1 を加えます。</translation>
</message>
<message>
<source>The list does not fit into the free slots. Shorten it, or remove entries from the table.</source>
<translation>リストが空きスロットに収まりません。リストを短くするか、テーブルから項目を削除してください。</translation>
</message>
<message>
<source>Your choice</source>
<translation>ユーザーの選択</translation>
</message>
</context>
<context>
<name>camtune::IoDialog</name>
<message>
<source>Activation</source>
<translation>アクティベーション</translation>
</message>
<message>
<source>Changes go to the camera at once. A short pulse may not show in the level.</source>
<translation>変更はすぐにカメラへ送られます。短いパルスはレベルに表示されないことがあります。</translation>
</message>
<message>
<source>Delay</source>
<translation>遅延</translation>
</message>
<message>
<source>Filter</source>
<translation>フィルター</translation>
</message>
<message>
<source>High</source>
<translation>高</translation>
</message>
<message>
<source>I/O line</source>
<translation>I/O ライン</translation>
</message>
<message>
<source>Inverted</source>
<translation>反転</translation>
</message>
<message>
<source>Level</source>
<translation>レベル</translation>
</message>
<message>
<source>Low</source>
<translation>低</translation>
</message>
<message>
<source>Mode</source>
<translation>モード</translation>
</message>
<message>
<source>Reading the camera…</source>
<translation>カメラを読み取っています…</translation>
</message>
<message>
<source>Source</source>
<translation>ソース</translation>
</message>
<message>
<source>The camera has no trigger or line to show at present.</source>
<translation>現在、表示できるトリガーやラインはありません。</translation>
</message>
<message>
<source>Trigger</source>
<translation>トリガー</translation>
</message>
<message>
<source>Triggers and I/O lines</source>
<translation>トリガーと I/O ライン</translation>
</message>
</context>
<context>
<name>camtune::LevelSliders</name>
<message>
<source>%1 takes a number from %2 to %3.</source>
<translation>%1 には %2～%3 の数値を指定してください。</translation>
</message>
<message>
<source>Black point</source>
<translation>黒点</translation>
</message>
<message>
<source>Contrast</source>
<translation>コントラスト</translation>
</message>
<message>
<source>Gamma</source>
<translation>ガンマ</translation>
</message>
<message>
<source>White point</source>
<translation>白点</translation>
</message>
</context>
<context>
<name>camtune::LineRateDialog</name>
<message>
<source>%1 Hz gives square pixels of %2 mm. A line takes %3 µs.</source>
<translation>%1 Hz で %2 mm の正方画素になります。1 ラインは %3 µs です。</translation>
</message>
<message>
<source>Field of view</source>
<translation>視野</translation>
</message>
<message>
<source>Give the speed and the field of view, as numbers above 0.</source>
<translation>速度と視野を 0 より大きい数で入力してください。</translation>
</message>
<message>
<source>Line rate for square pixels</source>
<translation>正方画素のラインレート</translation>
</message>
<message>
<source>Set this rate</source>
<translation>このレートに設定</translation>
</message>
<message>
<source>The camera takes its line rate from outside. Set the grabber or the encoder to this rate.</source>
<translation>このカメラのラインレートは外部から与えられます。グラバーかエンコーダーをこのレートに設定してください。</translation>
</message>
<message>
<source>The exposure is longer than such a line. It will be shortened, so the picture needs more light.</source>
<translation>露光がこのラインより長いため短縮されます。より多くの光が必要になります。</translation>
</message>
<message>
<source>Unit of the speed</source>
<translation>速度の単位</translation>
</message>
<message>
<source>Web speed</source>
<translation>搬送速度</translation>
</message>
<message>
<source>mm, across %1 pixels</source>
<translation>mm（%1 画素分）</translation>
</message>
</context>
<context>
<name>camtune::LineScanView</name>
<message>
<source>Centre: %1</source>
<translation>中央: %1</translation>
</message>
<message>
<source>Export…</source>
<translation>エクスポート…</translation>
</message>
<message>
<source>Hold</source>
<translation>ホールド</translation>
</message>
<message>
<source>How much of the contrast is reached from one pixel to the next. Focus for the highest figures.</source>
<translation>隣の画素までに達するコントラストの割合です。値が最大になるようにピントを合わせてください。</translation>
</message>
<message>
<source>Keeps the present profile as a reference</source>
<translation>現在のプロファイルを基準として残します</translation>
</message>
<message>
<source>Lines</source>
<translation>ライン</translation>
</message>
<message>
<source>Lines to average</source>
<translation>平均するライン数</translation>
</message>
<message>
<source>Magnify</source>
<translation>拡大</translation>
</message>
<message>
<source>Min/max</source>
<translation>最小/最大</translation>
</message>
<message>
<source>Right: %1</source>
<translation>右: %1</translation>
</message>
<message>
<source>Sharpness left: %1</source>
<translation>鮮鋭度 左: %1</translation>
</message>
<message>
<source>Spreads the profile over the whole height</source>
<translation>プロファイルを高さいっぱいに広げます</translation>
</message>
<message>
<source>The least and the greatest value of each pixel in those lines</source>
<translation>それらのラインにおける各画素の最小値と最大値</translation>
</message>
</context>
<context>
<name>camtune::LinkDialog</name>
<message>
<source>%1 bytes</source>
<translation>%1 バイト</translation>
</message>
<message>
<source>%1 fps</source>
<translation>%1 fps</translation>
</message>
<message>
<source>Adapter %1</source>
<translation>アダプター %1</translation>
</message>
<message>
<source>Camera</source>
<translation>カメラ</translation>
</message>
<message>
<source>Can reach</source>
<translation>到達可能</translation>
</message>
<message>
<source>Delay</source>
<translation>遅延</translation>
</message>
<message>
<source>Each camera gets the largest packet that arrives, and a delay that keeps it to its share of the link. Then all stream together, with their triggers off for the while.</source>
<translation>各カメラに、届く最大のパケットと、回線の割り当てを守る遅延を設定します。その後、トリガーを一時的にオフにして全カメラが同時に送信します。</translation>
</message>
<message>
<source>It is connected read-only, and stays as it is.</source>
<translation>読み取り専用で接続されているため、変更されません。</translation>
</message>
<message>
<source>Lost frames</source>
<translation>損失フレーム</translation>
</message>
<message>
<source>Lost packets</source>
<translation>損失パケット</translation>
</message>
<message>
<source>Network link</source>
<translation>ネットワーク回線</translation>
</message>
<message>
<source>Packet size</source>
<translation>パケットサイズ</translation>
</message>
<message>
<source>Received</source>
<translation>受信</translation>
</message>
<message>
<source>Resent</source>
<translation>再送</translation>
</message>
<message>
<source>Share</source>
<translation>割り当て</translation>
</message>
<message>
<source>Share of %1</source>
<translation>%1 の割り当て</translation>
</message>
<message>
<source>The packet size and delay last until a camera is switched off.</source>
<translation>パケットサイズと遅延はカメラの電源を切るまで有効です。</translation>
</message>
<message>
<source>The shares on %1 add up to %2 %. Frames may be lost unless that adapter is faster than the cameras.</source>
<translation>%1 の割り当ての合計は %2 % です。アダプターがカメラより高速でなければ、フレームが失われることがあります。</translation>
</message>
<message>
<source>Tune and test</source>
<translation>調整してテスト</translation>
</message>
<message>
<source>Tune the link</source>
<translation>回線の調整</translation>
</message>
<message>
<source>Tuning, and trying the streams…</source>
<translation>調整してストリームを試しています…</translation>
</message>
</context>
<context>
<name>camtune::LiveView</name>
<message>
<source>Live picture</source>
<translation>ライブ画像</translation>
</message>
</context>
<context>
<name>camtune::LostSettings</name>
<message>
<source>Its calibration differs, so it may be another unit. Calibration and defects are not put back.</source>
<translation>キャリブレーションが異なるため、別の個体の可能性があります。キャリブレーションと欠陥画素は戻しません。</translation>
</message>
<message>
<source>Put back</source>
<translation>書き戻す</translation>
</message>
<message>
<source>the defect table</source>
<translation>欠陥テーブル</translation>
</message>
</context>
<context>
<name>camtune::MainWindow</name>
<message>
<source>%1 (simulated)</source>
<translation>%1 (シミュレーション)</translation>
</message>
<message>
<source>&amp;About CamTune</source>
<translation>CamTune について(&amp;A)</translation>
</message>
<message>
<source>&amp;Actual size</source>
<translation>等倍(&amp;A)</translation>
</message>
<message>
<source>&amp;Apply preset…</source>
<translation>プリセットを適用(&amp;A)…</translation>
</message>
<message>
<source>&amp;Auto exposure</source>
<translation>自動露光(&amp;A)</translation>
</message>
<message>
<source>&amp;Back up this camera…</source>
<translation>このカメラをバックアップ(&amp;B)…</translation>
</message>
<message>
<source>&amp;Bayer order</source>
<translation>ベイヤー配列(&amp;B)</translation>
</message>
<message>
<source>&amp;Camera</source>
<translation>カメラ(&amp;C)</translation>
</message>
<message>
<source>&amp;Check camera</source>
<translation>カメラチェック(&amp;C)</translation>
</message>
<message>
<source>&amp;Clipped pixels</source>
<translation>白飛び・黒つぶれ(&amp;C)</translation>
</message>
<message>
<source>&amp;Connect…</source>
<translation>接続(&amp;C)…</translation>
</message>
<message>
<source>&amp;Disconnect</source>
<translation>切断(&amp;D)</translation>
</message>
<message>
<source>&amp;Edit</source>
<translation>編集(&amp;E)</translation>
</message>
<message>
<source>&amp;File</source>
<translation>ファイル(&amp;F)</translation>
</message>
<message>
<source>&amp;Files in the camera…</source>
<translation>カメラ内のファイル(&amp;F)…</translation>
</message>
<message>
<source>&amp;Find a setting</source>
<translation>設定を検索(&amp;F)</translation>
</message>
<message>
<source>&amp;Find defect pixels…</source>
<translation>欠陥画素を検出(&amp;F)…</translation>
</message>
<message>
<source>&amp;Fit</source>
<translation>全体(&amp;F)</translation>
</message>
<message>
<source>&amp;Grid</source>
<translation>グリッド(&amp;G)</translation>
</message>
<message>
<source>&amp;Help</source>
<translation>ヘルプ(&amp;H)</translation>
</message>
<message>
<source>&amp;History…</source>
<translation>履歴(&amp;H)…</translation>
</message>
<message>
<source>&amp;Import defects…</source>
<translation>欠陥をインポート(&amp;I)…</translation>
</message>
<message>
<source>&amp;Light theme</source>
<translation>ライトテーマ(&amp;L)</translation>
</message>
<message>
<source>&amp;Live</source>
<translation>ライブ(&amp;L)</translation>
</message>
<message>
<source>&amp;Manual</source>
<translation>マニュアル (英語)(&amp;M)</translation>
</message>
<message>
<source>&amp;Mark defects</source>
<translation>欠陥登録(&amp;M)</translation>
</message>
<message>
<source>&amp;Next defect</source>
<translation>次の欠陥(&amp;N)</translation>
</message>
<message>
<source>&amp;Panels</source>
<translation>パネル(&amp;P)</translation>
</message>
<message>
<source>&amp;Previous defect</source>
<translation>前の欠陥(&amp;P)</translation>
</message>
<message>
<source>&amp;Quit</source>
<translation>終了(&amp;Q)</translation>
</message>
<message>
<source>&amp;Raw Bayer pixels</source>
<translation>RAW ベイヤー画素(&amp;R)</translation>
</message>
<message>
<source>&amp;Redo %1</source>
<translation>やり直す(&amp;R) %1</translation>
</message>
<message>
<source>&amp;Reset to defaults…</source>
<translation>既定値にリセット(&amp;R)…</translation>
</message>
<message>
<source>&amp;Restore a backup…</source>
<translation>バックアップを復元(&amp;R)…</translation>
</message>
<message>
<source>&amp;Save preset…</source>
<translation>プリセットを保存(&amp;S)…</translation>
</message>
<message>
<source>&amp;Stop</source>
<translation>停止(&amp;S)</translation>
</message>
<message>
<source>&amp;Stretch a dark picture</source>
<translation>暗い画像を伸張(&amp;S)</translation>
</message>
<message>
<source>&amp;Tools</source>
<translation>ツール(&amp;T)</translation>
</message>
<message>
<source>&amp;Trigger</source>
<translation>トリガー(&amp;T)</translation>
</message>
<message>
<source>&amp;Undo %1</source>
<translation>元に戻す(&amp;U) %1</translation>
</message>
<message>
<source>&amp;Verify defects in the picture</source>
<translation>画像で欠陥を検証(&amp;V)</translation>
</message>
<message>
<source>&amp;View</source>
<translation>表示(&amp;V)</translation>
</message>
<message>
<source>&amp;Whole sensor</source>
<translation>センサー全体(&amp;W)</translation>
</message>
<message>
<source>A white target</source>
<translation>白いターゲット</translation>
</message>
<message>
<source>A&amp;ssumptions…</source>
<translation>仮定(&amp;S)…</translation>
</message>
<message>
<source>Add a camera…</source>
<translation>カメラを追加…</translation>
</message>
<message>
<source>Apply preset</source>
<translation>プリセットの適用</translation>
</message>
<message>
<source>As the system</source>
<translation>システムに従う</translation>
</message>
<message>
<source>Automatic</source>
<translation>自動</translation>
</message>
<message>
<source>Back up</source>
<translation>バックアップ</translation>
</message>
<message>
<source>Backups (*.toml)</source>
<translation>バックアップ (*.toml)</translation>
</message>
<message>
<source>Box and profil&amp;es</source>
<translation>ボックスとプロファイル(&amp;E)</translation>
</message>
<message>
<source>Calibrate</source>
<translation>校正</translation>
</message>
<message>
<source>Close this panel</source>
<translation>このパネルを閉じる</translation>
</message>
<message>
<source>Colour chart</source>
<translation>カラーチャート</translation>
</message>
<message>
<source>Console</source>
<translation>コンソール</translation>
</message>
<message>
<source>Cop&amp;y picture</source>
<translation>画像をコピー(&amp;Y)</translation>
</message>
<message>
<source>Cross&amp;hair</source>
<translation>十字線(&amp;H)</translation>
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
<translation>欠陥画素</translation>
</message>
<message>
<source>Defects</source>
<translation>欠陥画素</translation>
</message>
<message>
<source>Drag a &amp;region</source>
<translation>領域指定(&amp;R)</translation>
</message>
<message>
<source>E&amp;xport defects…</source>
<translation>欠陥をエクスポート(&amp;X)…</translation>
</message>
<message>
<source>Esc leaves full screen.</source>
<translation>Esc で全画面表示を終了します。</translation>
</message>
<message>
<source>Export the profile</source>
<translation>プロファイルをエクスポート</translation>
</message>
<message>
<source>F&amp;lat field…</source>
<translation>フラットフィールド(&amp;L)…</translation>
</message>
<message>
<source>F&amp;ull screen</source>
<translation>全画面表示(&amp;U)</translation>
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
<translation>欠陥画素の検出</translation>
</message>
<message>
<source>Flat field</source>
<translation>フラットフィールド</translation>
</message>
<message>
<source>Focus</source>
<translation>フォーカス</translation>
</message>
<message>
<source>Histogram and gamma</source>
<translation>ヒストグラムとガンマ</translation>
</message>
<message>
<source>It sets up machine-vision cameras. It has been checked against the manuals and against its own simulators, but not on real cameras, so make a backup first.</source>
<translation>マシンビジョンカメラの設定ツールです。マニュアルと内蔵シミュレーターで確認していますが、実機では確認していません。先にバックアップを作成してください。</translation>
</message>
<message>
<source>Its scene</source>
<translation>シーン</translation>
</message>
<message>
<source>L&amp;ine rate…</source>
<translation>ラインレート(&amp;I)…</translation>
</message>
<message>
<source>L&amp;oad memory bank…</source>
<translation>メモリバンクを読み込み(&amp;O)…</translation>
</message>
<message>
<source>La&amp;nguage</source>
<translation>言語(&amp;N)</translation>
</message>
<message>
<source>Ma&amp;ke a recipe from this camera…</source>
<translation>このカメラからレシピを作成(&amp;K)…</translation>
</message>
<message>
<source>Match to a snapshot…</source>
<translation>スナップショットに合わせる…</translation>
</message>
<message>
<source>Measure</source>
<translation>測定</translation>
</message>
<message>
<source>Measure the sensor (EMVA &amp;1288)…</source>
<translation>センサーを測定 (EMVA &amp;1288)…</translation>
</message>
<message>
<source>Messages</source>
<translation>メッセージ</translation>
</message>
<message>
<source>Metering &amp;zones</source>
<translation>測光エリア(&amp;Z)</translation>
</message>
<message>
<source>Net&amp;work link…</source>
<translation>ネットワーク回線(&amp;W)…</translation>
</message>
<message>
<source>No camera</source>
<translation>カメラなし</translation>
</message>
<message>
<source>Presets (*.toml *.pfs *.ini *.mfs *.txt *.xml)</source>
<translation>プリセット (*.toml *.pfs *.ini *.mfs *.txt *.xml)</translation>
</message>
<message>
<source>Profiles</source>
<translation>プロファイル</translation>
</message>
<message>
<source>Reading the camera: %1 %</source>
<translation>カメラを読み取り中: %1 %</translation>
</message>
<message>
<source>Rec&amp;ent files</source>
<translation>最近のファイル(&amp;E)</translation>
</message>
<message>
<source>Recor&amp;d…</source>
<translation>録画(&amp;D)…</translation>
</message>
<message>
<source>Recording</source>
<translation>録画中</translation>
</message>
<message>
<source>Record…</source>
<translation>録画…</translation>
</message>
<message>
<source>Redo</source>
<translation>やり直す</translation>
</message>
<message>
<source>Registers</source>
<translation>レジスタ</translation>
</message>
<message>
<source>Rep&amp;lace a camera…</source>
<translation>カメラを交換(&amp;L)…</translation>
</message>
<message>
<source>Replace a camera</source>
<translation>カメラの交換</translation>
</message>
<message>
<source>Restore</source>
<translation>復元</translation>
</message>
<message>
<source>Ruler</source>
<translation>定規</translation>
</message>
<message>
<source>Run a recipe (operator's view)…</source>
<translation>レシピを実行（作業者ビュー）…</translation>
</message>
<message>
<source>S&amp;ave memory bank…</source>
<translation>メモリバンクに保存(&amp;A)…</translation>
</message>
<message>
<source>S&amp;ingle</source>
<translation>単発(&amp;I)</translation>
</message>
<message>
<source>Save &amp;frame…</source>
<translation>フレームを保存(&amp;F)…</translation>
</message>
<message>
<source>Save &amp;picture as displayed…</source>
<translation>表示どおりに画像を保存(&amp;P)…</translation>
</message>
<message>
<source>Save preset</source>
<translation>プリセットの保存</translation>
</message>
<message>
<source>Save preset with &amp;calibration and defects…</source>
<translation>校正値・欠陥付きでプリセットを保存(&amp;C)…</translation>
</message>
<message>
<source>Save serial log</source>
<translation>シリアルログの保存</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>%1 を保存しました。</translation>
</message>
<message>
<source>Search for GigE and &amp;USB cameras…</source>
<translation>GigE・USB カメラを検索(&amp;U)…</translation>
</message>
<message>
<source>Serial log</source>
<translation>シリアルログ</translation>
</message>
<message>
<source>Set up</source>
<translation>セットアップ</translation>
</message>
<message>
<source>Set-&amp;up report…</source>
<translation>設定レポート(&amp;U)…</translation>
</message>
<message>
<source>Shift+R</source>
<translation>Shift+R</translation>
</message>
<message>
<source>Side panel</source>
<translation>サイドパネル</translation>
</message>
<message>
<source>Slanted edge</source>
<translation>傾斜エッジ</translation>
</message>
<message>
<source>Slanted edge (MTF)</source>
<translation>傾斜エッジ (MTF)</translation>
</message>
<message>
<source>Stop recor&amp;ding</source>
<translation>録画を停止(&amp;D)</translation>
</message>
<message>
<source>Store d&amp;efect table</source>
<translation>欠陥テーブルをカメラに保存(&amp;E)</translation>
</message>
<message>
<source>Store in ca&amp;mera…</source>
<translation>カメラに保存(&amp;M)…</translation>
</message>
<message>
<source>Switch the simulator off and o&amp;n</source>
<translation>シミュレーターの電源を再投入(&amp;N)</translation>
</message>
<message>
<source>Target of auto exposure…</source>
<translation>自動露光の目標…</translation>
</message>
<message>
<source>Test a p&amp;ower cycle…</source>
<translation>電源の入れ直しをテスト(&amp;O)…</translation>
</message>
<message>
<source>Text (*.txt)</source>
<translation>テキスト (*.txt)</translation>
</message>
<message>
<source>The language changes as soon as the work under way is finished.</source>
<translation>実行中の処理が終わると言語が切り替わります。</translation>
</message>
<message>
<source>The lens cap</source>
<translation>レンズキャップ</translation>
</message>
<message>
<source>The simulator has been switched off and on.</source>
<translation>シミュレーターの電源を入れ直しました。</translation>
</message>
<message>
<source>The simulator loo&amp;ks at</source>
<translation>シミュレーターの被写体(&amp;K)</translation>
</message>
<message>
<source>The translations are model-translated. This program links Qt Charts, and so may be passed on only under the GPL 3.0.</source>
<translation>翻訳は AI モデルによるものです。このプログラムは Qt Charts をリンクしているため、GPL 3.0 の条件でのみ再配布できます。</translation>
</message>
<message>
<source>Tone</source>
<translation>トーン</translation>
</message>
<message>
<source>Tri&amp;ggers and I/O lines…</source>
<translation>トリガーと I/O ライン(&amp;G)…</translation>
</message>
<message>
<source>Turn the simulator's focus ring…</source>
<translation>シミュレーターのフォーカスリングを回す…</translation>
</message>
<message>
<source>Undo</source>
<translation>元に戻す</translation>
</message>
<message>
<source>White &amp;balance</source>
<translation>ホワイトバランス(&amp;B)</translation>
</message>
<message>
<source>Your name for this unit, such as its place on the line:</source>
<translation>この個体に付ける名前 (ライン上の設置場所など):</translation>
</message>
<message>
<source>Zoom &amp;in</source>
<translation>拡大(&amp;I)</translation>
</message>
<message>
<source>Zoom &amp;out</source>
<translation>縮小(&amp;O)</translation>
</message>
<message>
<source>connecting…</source>
<translation>接続中…</translation>
</message>
<message>
<source>disconnecting…</source>
<translation>切断中…</translation>
</message>
</context>
<context>
<name>camtune::MakeRecipeDialog</name>
<message>
<source>Check link, cable and data bits</source>
<translation>通信、ケーブル、データビットを点検</translation>
</message>
<message>
<source>Check the picture's size and brightness</source>
<translation>画像のサイズと明るさを点検</translation>
</message>
<message>
<source>Find and mark hot pixels, with the lens capped</source>
<translation>レンズキャップを付けてホットピクセルを検出・登録</translation>
</message>
<message>
<source>Make a recipe</source>
<translation>レシピの作成</translation>
</message>
<message>
<source>Measure and save…</source>
<translation>測定して保存…</translation>
</message>
<message>
<source>Name</source>
<translation>名前</translation>
</message>
<message>
<source>Prove that by switching the camera off and on</source>
<translation>カメラの電源を入れ直して確認</translation>
</message>
<message>
<source>Store in the camera, if all has passed</source>
<translation>すべて合格ならカメラに保存</translation>
</message>
<message>
<source>Such as: Line 3, top camera</source>
<translation>例: ライン 3、上部カメラ</translation>
</message>
<message>
<source>The recipe gives each unit this camera's present settings, and then does the steps below. CamTune now measures this camera, and proposes limits around what it finds. So let it see what each unit will see.</source>
<translation>レシピは各個体にこのカメラの現在の設定を与え、次のステップを行います。これからこのカメラを測定し、その値を基に判定基準を提案します。各個体と同じ被写体を写してください。</translation>
</message>
</context>
<context>
<name>camtune::ManualView</name>
<message>
<source>%1 is a part of CamTune's source code. Open it there.</source>
<translation>%1 は CamTune のソースコードの一部です。そちらで開いてください。</translation>
</message>
<message>
<source>CamTune looked for it at %1. Install CamTune again, with its documentation.</source>
<translation>%1 を探しました。ドキュメントを含めて CamTune を再インストールしてください。</translation>
</message>
<message>
<source>This is not a page of the manual</source>
<translation>これはマニュアルのページではありません</translation>
</message>
<message>
<source>This page of the manual is missing</source>
<translation>マニュアルのこのページがありません</translation>
</message>
</context>
<context>
<name>camtune::ManualWindow</name>
<message>
<source>Back</source>
<translation>戻る</translation>
</message>
<message>
<source>CamTune manual</source>
<translation>CamTune マニュアル</translation>
</message>
<message>
<source>Contents</source>
<translation>目次</translation>
</message>
<message>
<source>Find next</source>
<translation>次を検索</translation>
</message>
<message>
<source>Find on this page</source>
<translation>このページ内を検索</translation>
</message>
<message>
<source>Go forward</source>
<translation>進む</translation>
</message>
<message>
<source>Manual</source>
<translation>マニュアル</translation>
</message>
<message>
<source>Not on this page</source>
<translation>このページにはありません</translation>
</message>
<message>
<source>The manual is in English only.</source>
<translation>マニュアルは英語版のみです。</translation>
</message>
</context>
<context>
<name>camtune::MeasurePanel</name>
<message>
<source>Column profile</source>
<translation>列プロファイル</translation>
</message>
<message>
<source>Drag a box on the picture to measure it. Click to move the profiles.</source>
<translation>画像上で枠をドラッグすると、その範囲を測定します。クリックでプロファイルの位置を移動します。</translation>
</message>
<message>
<source>Max</source>
<translation>最大</translation>
</message>
<message>
<source>Mean</source>
<translation>平均</translation>
</message>
<message>
<source>Min</source>
<translation>最小</translation>
</message>
<message>
<source>Pixel value</source>
<translation>画素値</translation>
</message>
<message>
<source>Row profile</source>
<translation>行プロファイル</translation>
</message>
<message>
<source>Whole frame</source>
<translation>フレーム全体</translation>
</message>
<message>
<source>x in row %1</source>
<translation>行 %1 の x</translation>
</message>
<message>
<source>y in column %1</source>
<translation>列 %1 の y</translation>
</message>
</context>
<context>
<name>camtune::NetworkForm</name>
<message>
<source>Adapter</source>
<translation>アダプター</translation>
</message>
<message>
<source>Address</source>
<translation>アドレス</translation>
</message>
<message>
<source>Camera</source>
<translation>カメラ</translation>
</message>
<message>
<source>Camera's address</source>
<translation>カメラのアドレス</translation>
</message>
<message>
<source>Cameras found</source>
<translation>見つかったカメラ</translation>
</message>
<message>
<source>Change address…</source>
<translation>アドレスを変更…</translation>
</message>
<message>
<source>Choose a camera.</source>
<translation>カメラを選んでください。</translation>
</message>
<message>
<source>Click Search to list the cameras on USB and on the networks, or type an IP address.</source>
<translation>［検出］をクリックして USB とネットワーク上のカメラを一覧表示するか、IP アドレスを入力してください。</translation>
</message>
<message>
<source>Giving the camera a free address…</source>
<translation>カメラに空きアドレスを割り当てています…</translation>
</message>
<message>
<source>In reach</source>
<translation>到達可能</translation>
</message>
<message>
<source>Look for cameras. This broadcasts on every network</source>
<translation>カメラを検索します。すべてのネットワークにブロードキャストします</translation>
</message>
<message>
<source>Out of reach</source>
<translation>到達不可</translation>
</message>
<message>
<source>Search</source>
<translation>検出</translation>
</message>
<message>
<source>Searching…</source>
<translation>検出中…</translation>
</message>
<message>
<source>State</source>
<translation>状態</translation>
</message>
<message>
<source>Such as 192.168.1.10</source>
<translation>例: 192.168.1.10</translation>
</message>
<message>
<source>To make it last, use Change address in the Connect dialog.</source>
<translation>永続化するには、接続ダイアログの「アドレスを変更」を使ってください。</translation>
</message>
</context>
<context>
<name>camtune::NoticeArea</name>
<message>
<source>Dismiss</source>
<translation>閉じる</translation>
</message>
<message>
<source>Show all messages</source>
<translation>すべてのメッセージを表示</translation>
</message>
</context>
<context>
<name>camtune::NoticeHistory</name>
<message>
<source>Messages</source>
<translation>メッセージ</translation>
</message>
<message>
<source>There has been no message so far.</source>
<translation>メッセージはまだありません。</translation>
</message>
</context>
<context>
<name>camtune::OperationRunner</name>
<message>
<source>Connect a camera first.</source>
<translation>先にカメラを接続してください。</translation>
</message>
</context>
<context>
<name>camtune::OperatorPanel</name>
<message>
<source>Done, go on</source>
<translation>完了、次へ</translation>
</message>
<message>
<source>Keep it so</source>
<translation>このままにする</translation>
</message>
<message>
<source>Leave</source>
<translation>終了</translation>
</message>
<message>
<source>Next simulated unit</source>
<translation>次の模擬個体</translation>
</message>
<message>
<source>Open the record</source>
<translation>記録を開く</translation>
</message>
<message>
<source>Operator</source>
<translation>作業者</translation>
</message>
<message>
<source>Put back</source>
<translation>書き戻す</translation>
</message>
<message>
<source>Result</source>
<translation>結果</translation>
</message>
<message>
<source>Running…</source>
<translation>実行中…</translation>
</message>
<message>
<source>Start</source>
<translation>開始</translation>
</message>
<message>
<source>Step</source>
<translation>ステップ</translation>
</message>
<message>
<source>Steps</source>
<translation>ステップ</translation>
</message>
<message>
<source>Stop</source>
<translation>停止</translation>
</message>
<message>
<source>Stopped</source>
<translation>停止中</translation>
</message>
<message>
<source>This batch: %1 passed, %2 failed.</source>
<translation>このロット: 合格 %1、不合格 %2。</translation>
</message>
<message>
<source>Type or scan its label</source>
<translation>ラベルを入力またはスキャン</translation>
</message>
<message>
<source>Unit</source>
<translation>個体名</translation>
</message>
</context>
<context>
<name>camtune::OperatorView</name>
<message>
<source>A camera of this batch has the label %1 already. Give another, or click Start again to go on.</source>
<translation>ラベル %1 はこのロットの別のカメラで使用済みです。別のラベルにするか、もう一度「開始」をクリックして続けてください。</translation>
</message>
<message>
<source>Connect a camera, and switch it on.</source>
<translation>カメラを接続して電源を入れてください。</translation>
</message>
<message>
<source>Ready</source>
<translation>準備完了</translation>
</message>
<message>
<source>Running…</source>
<translation>実行中…</translation>
</message>
<message>
<source>This camera tells no serial number, so it needs a label.</source>
<translation>このカメラはシリアル番号を報告しないため、ラベルが必要です。</translation>
</message>
<message>
<source>This seems to be still the camera %1. Connect the next one, or click Start again to go on.</source>
<translation>まだカメラ %1 が接続されているようです。次のカメラを接続するか、もう一度「開始」をクリックして続けてください。</translation>
</message>
<message>
<source>To go on, put back what the run has changed.</source>
<translation>続けるには、この実行による変更を元に戻してください。</translation>
</message>
<message>
<source>Type or scan the unit's label, and press Enter.</source>
<translation>個体のラベルを入力またはスキャンして、Enter を押してください。</translation>
</message>
<message>
<source>Waiting for a camera…</source>
<translation>カメラを待っています…</translation>
</message>
<message>
<source>Waiting for the camera…</source>
<translation>カメラの応答を待っています…</translation>
</message>
</context>
<context>
<name>camtune::OpticsActions</name>
<message>
<source>Colour calibration</source>
<translation>色校正</translation>
</message>
<message>
<source>Focus ring</source>
<translation>フォーカスリング</translation>
</message>
<message>
<source>Measure colours</source>
<translation>色を測定</translation>
</message>
<message>
<source>Save the matrix</source>
<translation>マトリクスを保存</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>%1 を保存しました。</translation>
</message>
<message>
<source>Set the scale</source>
<translation>スケールを設定</translation>
</message>
<message>
<source>Set the scale…</source>
<translation>スケールを設定…</translation>
</message>
<message>
<source>Switch the curve off</source>
<translation>カーブをオフにする</translation>
</message>
<message>
<source>The lens is in focus with the slider in the middle.</source>
<translation>スライダーが中央にあるとき、レンズのピントが合います。</translation>
</message>
<message>
<source>The true length of this line, in mm:</source>
<translation>この線の実際の長さ (mm):</translation>
</message>
</context>
<context>
<name>camtune::PictureActions</name>
<message>
<source>Frames (*.png *.tif *.pgm *.raw)</source>
<translation>フレーム (*.png *.tif *.pgm *.raw)</translation>
</message>
<message>
<source>Pictures (*.png *.tif)</source>
<translation>画像 (*.png *.tif)</translation>
</message>
<message>
<source>Recorded into %1.</source>
<translation>%1 に録画しました。</translation>
</message>
<message>
<source>Recording: %1 of %2 frames, %3 lost.</source>
<translation>録画中: %1 / %2 フレーム、欠落 %3。</translation>
</message>
<message>
<source>Save frame</source>
<translation>フレームの保存</translation>
</message>
<message>
<source>Save picture</source>
<translation>画像の保存</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>%1 を保存しました。</translation>
</message>
<message>
<source>Stop recording</source>
<translation>録画を停止</translation>
</message>
<message>
<source>The picture is on the clipboard.</source>
<translation>画像をクリップボードにコピーしました。</translation>
</message>
</context>
<context>
<name>camtune::PictureAdviser</name>
<message>
<source>Choose a source…</source>
<translation>画像ソースを選択…</translation>
</message>
<message>
<source>No picture source is chosen. Every setting works without one.</source>
<translation>画像ソースが選択されていません。ソースがなくても、すべての設定を操作できます。</translation>
</message>
<message>
<source>No picture source.</source>
<translation>画像ソースがありません。</translation>
</message>
<message>
<source>Send a trigger</source>
<translation>トリガーを送る</translation>
</message>
<message>
<source>Start the live picture</source>
<translation>ライブ画像を開始</translation>
</message>
<message>
<source>The picture is stopped.</source>
<translation>画像は停止しています。</translation>
</message>
<message>
<source>Waiting for a trigger…</source>
<translation>トリガーを待っています…</translation>
</message>
<message>
<source>Waiting for the first frame…</source>
<translation>最初のフレームを待っています…</translation>
</message>
</context>
<context>
<name>camtune::ProfilePlot</name>
<message>
<source>From %1 to %2</source>
<translation>%1 から %2</translation>
</message>
<message>
<source>Line profile</source>
<translation>ラインプロファイル</translation>
</message>
<message>
<source>Mean</source>
<translation>平均</translation>
</message>
<message>
<source>Minimum and maximum</source>
<translation>最小と最大</translation>
</message>
<message>
<source>Pixel</source>
<translation>画素</translation>
</message>
<message>
<source>Pixel %1: %2</source>
<translation>画素 %1: %2</translation>
</message>
<message>
<source>Pixel value</source>
<translation>画素値</translation>
</message>
<message>
<source>Reference</source>
<translation>基準</translation>
</message>
<message>
<source>The wheel zooms, a drag pans, and a double click shows the whole line.</source>
<translation>ホイールでズーム、ドラッグで移動、ダブルクリックでライン全体を表示します。</translation>
</message>
</context>
<context>
<name>camtune::RecipeActions</name>
<message>
<source>Close</source>
<translation>閉じる</translation>
</message>
<message>
<source>Make a recipe</source>
<translation>レシピの作成</translation>
</message>
<message>
<source>Open the operator's view</source>
<translation>作業者ビューを開く</translation>
</message>
<message>
<source>Recipes (*.toml)</source>
<translation>レシピ (*.toml)</translation>
</message>
<message>
<source>Run a recipe</source>
<translation>レシピの実行</translation>
</message>
<message>
<source>These limits are proposed. You can change them in that file.</source>
<translation>次の判定基準を提案します。そのファイルで変更できます。</translation>
</message>
</context>
<context>
<name>camtune::RecordDialog</name>
<message>
<source>Each frame is a lossless TIFF. That is %1 in all.</source>
<translation>各フレームをロスレスの TIFF で保存します。合計 %1 になります。</translation>
</message>
<message>
<source>Folder</source>
<translation>フォルダー</translation>
</message>
<message>
<source>Frames</source>
<translation>フレーム数</translation>
</message>
<message>
<source>Record</source>
<translation>録画</translation>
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
<translation>%1 × %2、位置 %3</translation>
</message>
<message>
<source>Region</source>
<translation>領域</translation>
</message>
<message>
<source>Whole sensor</source>
<translation>センサー全体</translation>
</message>
</context>
<context>
<name>camtune::RegisterView</name>
<message>
<source>Allow editing</source>
<translation>編集を許可</translation>
</message>
<message>
<source>Bits</source>
<translation>ビット</translation>
</message>
<message>
<source>Double-click a row to change its value.</source>
<translation>値を変更するには、行をダブルクリックします。</translation>
</message>
<message>
<source>Edit registers directly?</source>
<translation>レジスタを直接編集しますか?</translation>
</message>
<message>
<source>Editing needs the Guru level.</source>
<translation>編集には「熟練者」レベルが必要です。</translation>
</message>
<message>
<source>Hex</source>
<translation>16 進</translation>
</message>
<message>
<source>Meaning</source>
<translation>意味</translation>
</message>
<message>
<source>Power-on</source>
<translation>起動時</translation>
</message>
<message>
<source>Register</source>
<translation>レジスタ</translation>
</message>
<message>
<source>Registers</source>
<translation>レジスタ</translation>
</message>
<message>
<source>This camera has no registers to show.</source>
<translation>このカメラには表示できるレジスタがありません。</translation>
</message>
<message>
<source>You can then change calibration, and bits whose meaning is not known. Forbidden states are still refused, and every edit can be undone.</source>
<translation>校正値や意味の不明なビットも変更できるようになります。禁止状態は引き続き拒否され、編集はすべて元に戻せます。</translation>
</message>
</context>
<context>
<name>camtune::ReplacementActions</name>
<message>
<source>Backups and presets (*.toml *.pfs)</source>
<translation>バックアップとプリセット (*.toml *.pfs)</translation>
</message>
<message>
<source>Match</source>
<translation>合わせる</translation>
</message>
<message>
<source>Replace a camera</source>
<translation>カメラの交換</translation>
</message>
<message>
<source>Replace a camera…</source>
<translation>カメラを交換…</translation>
</message>
<message>
<source>The settings of the one before are saved in %1.</source>
<translation>前のカメラの設定は %1 に保存されています。</translation>
</message>
<message>
<source>This camera has another defect table than before, so it is taken for another unit. Nothing is put back.</source>
<translation>このカメラの欠陥テーブルは以前と異なるため、別の個体とみなします。設定は戻しません。</translation>
</message>
<message>
<source>This camera has another serial number than before. Nothing is put back.</source>
<translation>このカメラのシリアル番号は以前と異なります。設定は戻しません。</translation>
</message>
</context>
<context>
<name>camtune::ReplacementPanel</name>
<message>
<source>Aim and focus until the live picture covers the old one.</source>
<translation>ライブ画像が以前の画像と重なるように向きとピントを合わせます。</translation>
</message>
<message>
<source>Find defects…</source>
<translation>欠陥を検出…</translation>
</message>
<message>
<source>How strongly the old picture shows</source>
<translation>以前の画像の濃さ</translation>
</message>
<message>
<source>Make it as bright as the old picture.</source>
<translation>以前の画像と同じ明るさにします。</translation>
</message>
<message>
<source>Make the camera start with these settings.</source>
<translation>カメラがこの設定で起動するようにします。</translation>
</message>
<message>
<source>Mark this unit's own defect pixels.</source>
<translation>この個体の欠陥画素を登録します。</translation>
</message>
<message>
<source>Match brightness</source>
<translation>明るさを合わせる</translation>
</message>
<message>
<source>No old picture was kept, so aim and focus by eye.</source>
<translation>以前の画像がないため、目視で向きとピントを合わせます。</translation>
</message>
<message>
<source>Store and finish…</source>
<translation>保存して完了…</translation>
</message>
<message>
<source>This camera keeps no settings while it is off.</source>
<translation>このカメラは電源オフ中に設定を保持しません。</translation>
</message>
</context>
<context>
<name>camtune::ReportDialog</name>
<message>
<source>Notes</source>
<translation>メモ</translation>
</message>
<message>
<source>Save…</source>
<translation>保存…</translation>
</message>
<message>
<source>Set-up report</source>
<translation>設定レポート</translation>
</message>
<message>
<source>Such as its place on the line</source>
<translation>ライン上の設置場所など</translation>
</message>
<message>
<source>The camera has not been checked. Run Tools &gt; Check camera first to have the result in the report.</source>
<translation>カメラは未チェックです。結果をレポートに含めるには、先に「ツール &gt; カメラチェック」を実行してください。</translation>
</message>
<message>
<source>To have it say that the settings survive a power cycle, run Tools &gt; Test a power cycle first.</source>
<translation>電源を入れ直しても設定が残ることを記載するには、先に ツール &gt; 電源の入れ直しをテスト を実行してください。</translation>
</message>
<message>
<source>Unit</source>
<translation>個体名</translation>
</message>
</context>
<context>
<name>camtune::SearchModel</name>
<message>
<source>Find defect pixels</source>
<translation>欠陥画素の検出</translation>
</message>
</context>
<context>
<name>camtune::SearchPanel</name>
<message>
<source>Already marked</source>
<translation>登録済み</translation>
</message>
<message>
<source>Candidates</source>
<translation>候補</translation>
</message>
<message>
<source>Cap the lens. Keep the exposure and gain that the camera will work with.</source>
<translation>レンズにキャップをしてください。露光とゲインは実際の運用時の値のままにします。</translation>
</message>
<message>
<source>Close</source>
<translation>閉じる</translation>
</message>
<message>
<source>Correction and gamma are off during the search, and every setting is put back.</source>
<translation>検出中は補正とガンマがオフになり、終了後にすべての設定が元に戻ります。</translation>
</message>
<message>
<source>Dead pixels</source>
<translation>デッドピクセル</translation>
</message>
<message>
<source>Deviation from the neighbours (σ)</source>
<translation>周囲の画素との偏差 (σ)</translation>
</message>
<message>
<source>Found: %1. Frames averaged: %2.</source>
<translation>検出数: %1。平均したフレーム数: %2。</translation>
</message>
<message>
<source>Frames</source>
<translation>フレーム数</translation>
</message>
<message>
<source>Frames to average</source>
<translation>平均フレーム数</translation>
</message>
<message>
<source>Free slots: %1.</source>
<translation>空きスロット: %1。</translation>
</message>
<message>
<source>Histogram of deviations</source>
<translation>偏差のヒストグラム</translation>
</message>
<message>
<source>Hot pixels</source>
<translation>ホットピクセル</translation>
</message>
<message>
<source>In a cluster</source>
<translation>クラスター内</translation>
</message>
<message>
<source>Mark %1</source>
<translation>%1 個を登録</translation>
</message>
<message>
<source>No free slot</source>
<translation>空きスロットなし</translation>
</message>
<message>
<source>Note</source>
<translation>備考</translation>
</message>
<message>
<source>Only the region of %1 × %2 pixels was searched.</source>
<translation>%1 × %2 画素の領域のみを検出しました。</translation>
</message>
<message>
<source>Pixels</source>
<translation>画素数</translation>
</message>
<message>
<source>Pixels that are too bright in the dark</source>
<translation>暗所で明るすぎる画素</translation>
</message>
<message>
<source>Pixels that are too dark in even light</source>
<translation>均一な光の下で暗すぎる画素</translation>
</message>
<message>
<source>Position</source>
<translation>位置</translation>
</message>
<message>
<source>Search</source>
<translation>検出</translation>
</message>
<message>
<source>Search the whole sensor</source>
<translation>センサー全体で検出</translation>
</message>
<message>
<source>Show the camera an even, defocused surface, exposed to about half of full scale.</source>
<translation>均一な面をピントをぼかして写し、フルスケールの半分程度に露光してください。</translation>
</message>
<message>
<source>Stop</source>
<translation>停止</translation>
</message>
<message>
<source>Strength</source>
<translation>強度</translation>
</message>
<message>
<source>The camera's table is still being read.</source>
<translation>カメラのテーブルはまだ読み出し中です。</translation>
</message>
<message>
<source>The region is widened for the search, and put back afterwards.</source>
<translation>検出の間だけ領域を広げ、終了後に元に戻します。</translation>
</message>
<message>
<source>Threshold</source>
<translation>しきい値</translation>
</message>
<message>
<source>Threshold %1 σ</source>
<translation>しきい値 %1 σ</translation>
</message>
<message>
<source>With the simulator, you need not prepare the lens or the light.</source>
<translation>シミュレーターでは、レンズや照明の準備は不要です。</translation>
</message>
</context>
<context>
<name>camtune::SensorActions</name>
<message>
<source>A measurement needs a camera whose exposure time can be set, and its own frames. A saved series can be opened without one.</source>
<translation>測定には、露光時間を設定できるカメラとそのフレームが必要です。保存済みの測定シリーズはカメラなしで開けます。</translation>
</message>
<message>
<source>EMVA 1288 descriptors (*.txt)</source>
<translation>EMVA 1288 記述ファイル (*.txt)</translation>
</message>
<message>
<source>Looking for the exposure that saturates the sensor. Keep the light even and steady.</source>
<translation>センサーが飽和する露光を探しています。光を均一で一定に保ってください。</translation>
</message>
<message>
<source>Measure the sensor</source>
<translation>センサーを測定</translation>
</message>
<message>
<source>Measuring. Leave the lens and the light as they are.</source>
<translation>測定中です。レンズと光はそのままにしてください。</translation>
</message>
<message>
<source>Open a series</source>
<translation>測定シリーズを開く</translation>
</message>
<message>
<source>Reading the images…</source>
<translation>画像を読み込んでいます…</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>%1 を保存しました。</translation>
</message>
<message>
<source>Sensor measurement</source>
<translation>センサー測定</translation>
</message>
</context>
<context>
<name>camtune::SensorDialog</name>
<message>
<source>1. Light the sensor evenly and steadily, and press Start.
2. Cover the lens when you are asked to.
3. Uncover it when you are asked to.</source>
<translation>1. センサーを均一で安定した光で照らし、「開始」を押します。
2. 指示が出たらレンズを覆います。
3. 指示が出たら覆いを外します。</translation>
</message>
<message>
<source>Connect…</source>
<translation>接続…</translation>
</message>
<message>
<source>Exposure steps</source>
<translation>露光ステップ数</translation>
</message>
<message>
<source>It measures the box of the Profiles tool, or else 640 × 480 pixels in the middle. Gamma, automatic modes and corrections are off meanwhile, and are put back.</source>
<translation>プロファイルツールのボックス、なければ中央の 640 × 480 ピクセルを測定します。その間ガンマ、自動モード、補正はオフになり、後で元に戻ります。</translation>
</message>
<message>
<source>Measure again</source>
<translation>再測定</translation>
</message>
<message>
<source>Measure the sensor</source>
<translation>センサーを測定</translation>
</message>
<message>
<source>Only for a calibrated light. It gives the quantum efficiency.</source>
<translation>校正済み光源の場合のみ。量子効率が求まります。</translation>
</message>
<message>
<source>Open a series…</source>
<translation>測定シリーズを開く…</translation>
</message>
<message>
<source>Photons per pixel and ms</source>
<translation>ピクセル・ms あたりの光子数</translation>
</message>
<message>
<source>Save in</source>
<translation>保存先</translation>
</message>
<message>
<source>Save report…</source>
<translation>レポートを保存…</translation>
</message>
<message>
<source>Start</source>
<translation>開始</translation>
</message>
<message>
<source>Stop</source>
<translation>停止</translation>
</message>
<message>
<source>The simulated camera gets even light, and covers its own lens.</source>
<translation>シミュレーションのカメラは均一な光を受け、レンズを自動で覆います。</translation>
</message>
<message>
<source>The standard asks for at least 50.</source>
<translation>規格では 50 以上が求められます。</translation>
</message>
</context>
<context>
<name>camtune::SerialLog</name>
<message>
<source>Meaning</source>
<translation>意味</translation>
</message>
<message>
<source>Received</source>
<translation>受信</translation>
</message>
<message>
<source>Sent</source>
<translation>送信</translation>
</message>
<message>
<source>Time</source>
<translation>時刻</translation>
</message>
</context>
<context>
<name>camtune::SerialLogView</name>
<message>
<source>Clear</source>
<translation>消去</translation>
</message>
<message>
<source>Everything</source>
<translation>すべて</translation>
</message>
<message>
<source>Failures</source>
<translation>失敗</translation>
</message>
<message>
<source>Filter</source>
<translation>フィルター</translation>
</message>
<message>
<source>Kinds of entry</source>
<translation>項目の種類</translation>
</message>
<message>
<source>No entry matches.</source>
<translation>一致する項目はありません。</translation>
</message>
<message>
<source>Save…</source>
<translation>保存…</translation>
</message>
<message>
<source>Serial log</source>
<translation>シリアルログ</translation>
</message>
<message>
<source>Show all entries</source>
<translation>すべての項目を表示</translation>
</message>
<message>
<source>Writes and failures</source>
<translation>書き込みと失敗</translation>
</message>
</context>
<context>
<name>camtune::SetUpActions</name>
<message>
<source>Auto exposure</source>
<translation>自動露光</translation>
</message>
<message>
<source>Check camera</source>
<translation>カメラチェック</translation>
</message>
<message>
<source>Match</source>
<translation>合わせる</translation>
</message>
<message>
<source>Match to a snapshot</source>
<translation>スナップショットに合わせる</translation>
</message>
<message>
<source>Set-up report</source>
<translation>設定レポート</translation>
</message>
<message>
<source>Snapshots (*.png *.tif *.tiff *.pgm *.raw)</source>
<translation>スナップショット (*.png *.tif *.tiff *.pgm *.raw)</translation>
</message>
<message>
<source>Switch to timed</source>
<translation>時間指定に切り替える</translation>
</message>
<message>
<source>Test a power cycle</source>
<translation>電源の入れ直しのテスト</translation>
</message>
<message>
<source>The exposure is off or automatic. Switch it to timed?</source>
<translation>露光がオフまたは自動です。時間指定に切り替えますか?</translation>
</message>
<message>
<source>The mean level that it aims at, in percent of full scale:</source>
<translation>目標とする平均レベル（フルスケールに対する %）:</translation>
</message>
<message>
<source>White balance</source>
<translation>ホワイトバランス</translation>
</message>
</context>
<context>
<name>camtune::SourceForm</name>
<message>
<source>%1 does not exist.</source>
<translation>%1 は存在しません。</translation>
</message>
<message>
<source>A .raw file does not say what it holds. Give its pixel format and its size.</source>
<translation>.raw ファイルには内容の情報がありません。画素フォーマットとサイズを指定してください。</translation>
</message>
<message>
<source>A picture, a video, or a folder of pictures</source>
<translation>画像、動画、または画像のフォルダー</translation>
</message>
<message>
<source>A picture, or a folder of pictures</source>
<translation>画像、または画像のフォルダー</translation>
</message>
<message>
<source>All files (*)</source>
<translation>すべてのファイル (*)</translation>
</message>
<message>
<source>As the file says</source>
<translation>ファイルに従う</translation>
</message>
<message>
<source>At the bottom of 16 (low)</source>
<translation>16 ビットの下位詰め (low)</translation>
</message>
<message>
<source>At the top of 16 (high)</source>
<translation>16 ビットの上位詰め (high)</translation>
</message>
<message>
<source>Bit alignment</source>
<translation>ビット配置</translation>
</message>
<message>
<source>Browse…</source>
<translation>参照…</translation>
</message>
<message>
<source>Bytes per row</source>
<translation>1 行のバイト数</translation>
</message>
<message>
<source>Camera number</source>
<translation>カメラ番号</translation>
</message>
<message>
<source>Choose the device that the pictures come from.</source>
<translation>画像を取り込むデバイスを選択してください。</translation>
</message>
<message>
<source>Choose the file or folder that holds the pictures.</source>
<translation>画像のあるファイルまたはフォルダーを選択してください。</translation>
</message>
<message>
<source>Device</source>
<translation>デバイス</translation>
</message>
<message>
<source>File</source>
<translation>ファイル</translation>
</message>
<message>
<source>File or folder</source>
<translation>ファイルまたはフォルダー</translation>
</message>
<message>
<source>File, folder or video</source>
<translation>ファイル、フォルダー、動画</translation>
</message>
<message>
<source>Folder…</source>
<translation>フォルダー…</translation>
</message>
<message>
<source>For a .raw file, such as 1920x1080</source>
<translation>.raw ファイル用 (例: 1920x1080)</translation>
</message>
<message>
<source>Frame grabber (GenTL)</source>
<translation>フレームグラバー (GenTL)</translation>
</message>
<message>
<source>GenTL producer</source>
<translation>GenTL プロデューサー</translation>
</message>
<message>
<source>GigE or USB3 Vision camera</source>
<translation>GigE / USB3 Vision カメラ</translation>
</message>
<message>
<source>Grabber profile</source>
<translation>グラバー設定</translation>
</message>
<message>
<source>Images and videos (*.png *.tif *.tiff *.pgm *.ppm *.bmp *.jpg *.jpeg *.raw *.avi *.mp4 *.mkv *.mov)</source>
<translation>画像と動画 (*.png *.tif *.tiff *.pgm *.ppm *.bmp *.jpg *.jpeg *.raw *.avi *.mp4 *.mkv *.mov)</translation>
</message>
<message>
<source>Look again</source>
<translation>再検索</translation>
</message>
<message>
<source>No maker's GenTL producer was found. It is a file ending in .cti that comes with the maker's driver. Install the driver, then browse for that file.</source>
<translation>メーカーの GenTL プロデューサーが見つかりません。これはドライバーに付属する、拡張子 .cti のファイルです。ドライバーをインストールし、［参照］でそのファイルを選択してください。</translation>
</message>
<message>
<source>No padding</source>
<translation>パディングなし</translation>
</message>
<message>
<source>No video device was found. Plug it in and click Look again.</source>
<translation>ビデオデバイスが見つかりません。接続して［再検索］をクリックしてください。</translation>
</message>
<message>
<source>None: settings only</source>
<translation>なし: 設定のみ</translation>
</message>
<message>
<source>Picture</source>
<translation>画像</translation>
</message>
<message>
<source>Pixel format</source>
<translation>画素フォーマット</translation>
</message>
<message>
<source>Scene</source>
<translation>シーン</translation>
</message>
<message>
<source>Set the pixel format myself</source>
<translation>画素フォーマットを自分で指定する</translation>
</message>
<message>
<source>Simulator</source>
<translation>シミュレーター</translation>
</message>
<message>
<source>Size</source>
<translation>サイズ</translation>
</message>
<message>
<source>Test chart</source>
<translation>テストチャート</translation>
</message>
<message>
<source>The maker's .cti file</source>
<translation>メーカーの .cti ファイル</translation>
</message>
<message>
<source>The one that fits the grabber</source>
<translation>グラバーに合わせて選択</translation>
</message>
<message>
<source>Video device (V4L2)</source>
<translation>ビデオデバイス (V4L2)</translation>
</message>
<message>
<source>Which of the producer's cameras to use. The first is 0.</source>
<translation>プロデューサーのどのカメラを使うかです。最初は 0 です。</translation>
</message>
<message>
<source>You can change settings, but will see no picture. To see one, choose where it comes from.</source>
<translation>設定は変更できますが、画像は表示されません。表示するには画像の入力元を選択してください。</translation>
</message>
</context>
<context>
<name>camtune::StatusLine</name>
<message>
<source>%1 baud</source>
<translation>%1 baud</translation>
</message>
<message>
<source>%1 fps received, %2 drawn, %3 lost</source>
<translation>受信 %1 fps、描画 %2、欠落 %3</translation>
</message>
<message>
<source>%1 lines/s received, %2 frames lost</source>
<translation>受信 %1 ライン/s、欠落 %2 フレーム</translation>
</message>
<message>
<source>Camera up to %1 fps</source>
<translation>カメラ最大 %1 fps</translation>
</message>
<message>
<source>Camera up to %1 lines/s</source>
<translation>カメラ最大 %1 ライン/s</translation>
</message>
<message>
<source>Cancel</source>
<translation>キャンセル</translation>
</message>
<message>
<source>Pixel %1, %2</source>
<translation>画素 %1, %2</translation>
</message>
<message>
<source>Stopped</source>
<translation>停止中</translation>
</message>
<message>
<source>packets: %1 lost, %2 resent</source>
<translation>パケット: %1 損失、%2 再送</translation>
</message>
<message>
<source>sensor %1, %2</source>
<translation>センサー %1, %2</translation>
</message>
</context>
<context>
<name>camtune::StepTable</name>
<message>
<source>Gamma steps</source>
<translation>ガンマのステップ</translation>
</message>
<message>
<source>Step %1</source>
<translation>ステップ %1</translation>
</message>
<message>
<source>The steps are the outputs, from 0 to %1, for evenly spaced inputs from %2 % to %3 %.</source>
<translation>各ステップは、%2 %～%3 % の等間隔の入力に対する出力 (0～%1) です。</translation>
</message>
</context>
<context>
<name>camtune::StorageActions</name>
<message>
<source>%1 changes these settings.</source>
<translation>%1 により、以下の設定が変わります。</translation>
</message>
<message>
<source>%1 holds the present settings already.</source>
<translation>%1 にはすでに現在の設定が保存されています。</translation>
</message>
<message>
<source>A backup is saved first.</source>
<translation>先にバックアップを保存します。</translation>
</message>
<message>
<source>A reset changes these settings. Calibration and defects stay as they are.</source>
<translation>リセットにより、以下の設定が変わります。校正値と欠陥は変わりません。</translation>
</message>
<message>
<source>After storing</source>
<translation>保存後</translation>
</message>
<message>
<source>Apply</source>
<translation>適用</translation>
</message>
<message>
<source>Apply preset</source>
<translation>プリセットの適用</translation>
</message>
<message>
<source>At power-on</source>
<translation>電源投入時</translation>
</message>
<message>
<source>Back up</source>
<translation>バックアップ</translation>
</message>
<message>
<source>CamTune cannot tell what this camera starts with. Storing makes it start with the present settings.</source>
<translation>このカメラの起動時の設定は CamTune では確認できません。保存すると、カメラは現在の設定で起動します。</translation>
</message>
<message>
<source>CamTune is still working on the camera.</source>
<translation>カメラへの処理がまだ実行中です。</translation>
</message>
<message>
<source>Changes to make</source>
<translation>変更内容</translation>
</message>
<message>
<source>Compare</source>
<translation>比較</translation>
</message>
<message>
<source>Correction is off, so the camera does not correct the marked pixels. Tick Correction under Defect pixels, and store the settings.</source>
<translation>補正がオフのため、カメラはマークした画素を補正しません。「欠陥画素」の「補正」をオンにして、設定を保存してください。</translation>
</message>
<message>
<source>If you stop it now, the job is left unfinished.</source>
<translation>今停止すると、処理は途中で終わります。</translation>
</message>
<message>
<source>In %1</source>
<translation>%1 の内容</translation>
</message>
<message>
<source>It replaces the live and power-on settings, the calibration and the defects.</source>
<translation>現在の設定、電源投入時の設定、校正値、欠陥が置き換えられます。</translation>
</message>
<message>
<source>Keep it so</source>
<translation>このままにする</translation>
</message>
<message>
<source>Label: %1
Made: %2</source>
<translation>ラベル: %1
作成日時: %2</translation>
</message>
<message>
<source>Leave all the same</source>
<translation>このまま終了</translation>
</message>
<message>
<source>Leave it out</source>
<translation>含めない</translation>
</message>
<message>
<source>Leave unstored</source>
<translation>保存しない</translation>
</message>
<message>
<source>Leave without them</source>
<translation>戻さずに終了</translation>
</message>
<message>
<source>Load memory bank</source>
<translation>メモリバンクの読み込み</translation>
</message>
<message>
<source>No change is known since the camera's settings were last stored. Storing makes it start with the present settings.</source>
<translation>前回の保存以降の変更は確認されていません。保存すると、カメラは現在の設定で起動します。</translation>
</message>
<message>
<source>Once you leave, CamTune no longer knows them.</source>
<translation>終了すると、CamTune にもこれらの設定は残りません。</translation>
</message>
<message>
<source>Presets (*.toml)</source>
<translation>プリセット (*.toml)</translation>
</message>
<message>
<source>Put back</source>
<translation>書き戻す</translation>
</message>
<message>
<source>Put back what an unfinished job has changed?</source>
<translation>未完了の処理による変更を元に戻しますか？</translation>
</message>
<message>
<source>Put back, then save</source>
<translation>書き戻してから保存</translation>
</message>
<message>
<source>Put back, then store</source>
<translation>書き戻してからカメラに保存</translation>
</message>
<message>
<source>Read the user set</source>
<translation>ユーザーセットの読み出し</translation>
</message>
<message>
<source>Reading %1…</source>
<translation>%1 を読み出しています…</translation>
</message>
<message>
<source>Replace it</source>
<translation>上書きする</translation>
</message>
<message>
<source>Replace this backup?</source>
<translation>このバックアップを上書きしますか？</translation>
</message>
<message>
<source>Reset</source>
<translation>リセット</translation>
</message>
<message>
<source>Reset to defaults</source>
<translation>既定値にリセット</translation>
</message>
<message>
<source>Reset to the defaults?</source>
<translation>既定値にリセットしますか?</translation>
</message>
<message>
<source>Restore</source>
<translation>復元</translation>
</message>
<message>
<source>Restore anyway</source>
<translation>それでも復元</translation>
</message>
<message>
<source>Restore the backup of what may be another unit?</source>
<translation>別の個体のものかもしれないバックアップを復元しますか?</translation>
</message>
<message>
<source>Restore this backup?</source>
<translation>このバックアップを復元しますか?</translation>
</message>
<message>
<source>Save as a preset…</source>
<translation>プリセットとして保存…</translation>
</message>
<message>
<source>Save memory bank</source>
<translation>メモリバンクに保存</translation>
</message>
<message>
<source>Save preset</source>
<translation>プリセットの保存</translation>
</message>
<message>
<source>Save without them</source>
<translation>戻さずに保存</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>%1 を保存しました。</translation>
</message>
<message>
<source>Some settings are not stored in the camera.</source>
<translation>カメラに保存されていない設定があります。</translation>
</message>
<message>
<source>Stop it</source>
<translation>処理を停止</translation>
</message>
<message>
<source>Store</source>
<translation>カメラに保存</translation>
</message>
<message>
<source>Store defect table</source>
<translation>欠陥テーブルをカメラに保存</translation>
</message>
<message>
<source>Store first…</source>
<translation>先にカメラに保存…</translation>
</message>
<message>
<source>Store in the camera</source>
<translation>カメラに保存</translation>
</message>
<message>
<source>Store it too</source>
<translation>含めて保存</translation>
</message>
<message>
<source>Store the changed calibration too?</source>
<translation>変更した校正値もカメラに保存しますか?</translation>
</message>
<message>
<source>Store without them</source>
<translation>戻さずにカメラに保存</translation>
</message>
<message>
<source>Storing changes what the camera starts with at power-on.</source>
<translation>保存すると、電源投入時のカメラの設定が次のように変わります。</translation>
</message>
<message>
<source>Storing overwrites %1. CamTune cannot read what that holds now, so no backup can bring it back.</source>
<translation>保存すると %1 が上書きされます。CamTune はその現在の内容を読み出せないため、バックアップからは復元できません。</translation>
</message>
<message>
<source>Storing overwrites these settings in %1.</source>
<translation>保存すると、%1 の次の設定が上書きされます。</translation>
</message>
<message>
<source>Storing would make that permanent.</source>
<translation>カメラに保存すると、この変更が恒久的になります。</translation>
</message>
<message>
<source>The bank to load. It replaces every setting, and can switch the camera's port.</source>
<translation>読み込むバンクです。すべての設定が置き換わり、カメラのポートが切り替わることもあります。</translation>
</message>
<message>
<source>The bank to overwrite. Bank %1 is loaded at power-on.</source>
<translation>上書きするバンクです。電源投入時にはバンク %1 が読み込まれます。</translation>
</message>
<message>
<source>The camera already has these settings.</source>
<translation>カメラはすでにこの設定になっています。</translation>
</message>
<message>
<source>The camera does not answer, so these are the settings that CamTune last knew.</source>
<translation>カメラが応答しないため、最後に把握していた設定を保存しました。</translation>
</message>
<message>
<source>The camera does not answer, so they cannot be stored now. A preset keeps them for later.</source>
<translation>カメラが応答しないため、今は保存できません。プリセットにすれば後で使えます。</translation>
</message>
<message>
<source>The camera has lost settings that are not put back yet.</source>
<translation>カメラが失った設定がまだ戻されていません。</translation>
</message>
<message>
<source>The camera keeps them only until it is switched off.</source>
<translation>これらの設定は、カメラの電源を切ると失われます。</translation>
</message>
<message>
<source>The camera starts with this set.</source>
<translation>カメラはこのセットで起動します。</translation>
</message>
<message>
<source>The camera will then start with this set.</source>
<translation>以後、カメラはこのセットで起動します。</translation>
</message>
<message>
<source>The defect table is stored too, if it has been changed.</source>
<translation>欠陥テーブルも、変更されていれば保存されます。</translation>
</message>
<message>
<source>The factory adjusted it for this unit.</source>
<translation>工場でこの個体に合わせて調整された値です。</translation>
</message>
<message>
<source>The preset would hold this unit's calibration or defect pixels, so apply it to this unit only.</source>
<translation>プリセットにはこの個体の校正値または欠陥画素が含まれます。この個体にのみ適用してください。</translation>
</message>
<message>
<source>The settings are stored, with a warning.</source>
<translation>設定を保存しましたが、警告があります。</translation>
</message>
<message>
<source>This loads the camera's default set. The defect table is kept.</source>
<translation>カメラの既定のセットを読み込みます。欠陥テーブルは保持されます。</translation>
</message>
<message>
<source>This loads the factory's memory bank, which can switch the camera to its other port. Calibration is kept.</source>
<translation>工場出荷時のメモリバンクを読み込みます。カメラがもう一方のポートに切り替わることがあります。校正値は保持されます。</translation>
</message>
<message>
<source>User set to overwrite</source>
<translation>上書きするユーザーセット</translation>
</message>
</context>
<context>
<name>camtune::Text</name>
<message>
<source>"%1" can be read in two ways. Type %2 or %3, whichever you mean.</source>
<translation>「%1」は 2 通りに読めます。意図に応じて %2 または %3 と入力してください。</translation>
</message>
<message>
<source>"%1" cannot be a name. Use letters, digits and underscores.</source>
<translation>「%1」は名前に使えません。英字、数字、アンダースコアを使ってください。</translation>
</message>
<message>
<source>"%1" cannot stand in a flat-field table.</source>
<translation>「%1」はフラットフィールドテーブルに使えません。</translation>
</message>
<message>
<source>"%1" does not name a library. Write its path, and #1 after it for its second device.</source>
<translation>「%1」はライブラリを指していません。パスを指定し、2 番目のデバイスの場合は後ろに #1 を付けてください。</translation>
</message>
<message>
<source>"%1" gives the coordinates in another unit. Convert them to pixels.</source>
<translation>「%1」では座標が別の単位になっています。画素単位に変換してください。</translation>
</message>
<message>
<source>"%1" has no value. Write NAME=VALUE, with no spaces around the sign.</source>
<translation>「%1」に値がありません。等号の前後に空白を入れず、NAME=VALUE の形で指定してください。</translation>
</message>
<message>
<source>"%1" is forbidden by the pattern %2. Change the one or the other.</source>
<translation>「%1」はパターン %2 で禁止されています。どちらかを変更してください。</translation>
</message>
<message>
<source>"%1" is missing or wrong</source>
<translation>「%1」がないか、正しくありません</translation>
</message>
<message>
<source>"%1" is missing or wrong. A JSON list holds "Bad pixels", each with "Pixel": [x, y], as areaDetector writes them.</source>
<translation>"%1" がないか、正しくありません。JSON のリストには、areaDetector の形式どおり "Bad pixels" と各項目の "Pixel": [x, y] が必要です。</translation>
</message>
<message>
<source>"%1" is no IPv4 address of this computer. Try 127.0.0.1.</source>
<translation>「%1」はこのコンピューターの IPv4 アドレスではありません。127.0.0.1 を試してください。</translation>
</message>
<message>
<source>"%1" is no address with a subnet. Write it as in 192.168.1.20/24.</source>
<translation>「%1」はサブネット付きのアドレスではありません。192.168.1.20/24 のように書いてください。</translation>
</message>
<message>
<source>"%1" is no command that a step can do.</source>
<translation>「%1」はステップで実行できるコマンドではありません。</translation>
</message>
<message>
<source>"%1" is no gateway. Write it as in 192.168.1.1.</source>
<translation>「%1」はゲートウェイではありません。192.168.1.1 のように書いてください。</translation>
</message>
<message>
<source>"%1" is no hexadecimal address that fits command_form.</source>
<translation>「%1」は command_form に合う 16 進アドレスではありません。</translation>
</message>
<message>
<source>"%1" is not a Bayer order. There are: %2.</source>
<translation>「%1」はベイヤー配列ではありません。選択肢: %2。</translation>
</message>
<message>
<source>"%1" is not a box. Write it as in 100,200,640x480.</source>
<translation>「%1」は矩形の指定ではありません。100,200,640x480 のように指定してください。</translation>
</message>
<message>
<source>"%1" is not a camera's address. Write it as in aravis:192.0.2.7 or aravis:usb:GUID.</source>
<translation>「%1」はカメラのアドレスではありません。aravis:192.0.2.7 または aravis:usb:GUID のように指定してください。</translation>
</message>
<message>
<source>"%1" is not a coordinate. Write a whole number without separators.</source>
<translation>「%1」は座標ではありません。区切り記号のない整数で指定してください。</translation>
</message>
<message>
<source>"%1" is not a hexadecimal value of a register.</source>
<translation>「%1」はレジスタの 16 進値ではありません。</translation>
</message>
<message>
<source>"%1" is not a number from 0 to 1e15.</source>
<translation>「%1」は 0 から 1e15 までの数値ではありません。</translation>
</message>
<message>
<source>"%1" is not a number.</source>
<translation>「%1」は数値ではありません。</translation>
</message>
<message>
<source>"%1" is not a pixel. Write two whole numbers, as in 1000,600.</source>
<translation>「%1」は画素の指定ではありません。1000,600 のように 2 つの整数で指定してください。</translation>
</message>
<message>
<source>"%1" is not a server's address. Write it as in tcp:192.0.2.7:4001.</source>
<translation>「%1」はサーバーのアドレスではありません。tcp:192.0.2.7:4001 のように指定してください。</translation>
</message>
<message>
<source>"%1" is not a size. Write it as in 1920x1080.</source>
<translation>「%1」はサイズではありません。1920x1080 のように指定してください。</translation>
</message>
<message>
<source>"%1" is not an address. Write two hexadecimal digits, as in 2F or gamma:50.</source>
<translation>「%1」はアドレスではありません。2F や gamma:50 のように 16 進 2 桁で指定してください。</translation>
</message>
<message>
<source>"%1" may be a decimal or thousands. Write it without a thousands separator.</source>
<translation>「%1」は小数とも桁区切りとも解釈できます。桁区切りを付けずに指定してください。</translation>
</message>
<message>
<source>"%1" names no bits of a %2-bit register. Write as in 12, 12[5] or 12[7:6].</source>
<translation>「%1」は %2 ビットレジスタのビットを指していません。12、12[5]、12[7:6] のように指定してください。</translation>
</message>
<message>
<source>"%1" says that the list does not count from the top left. Convert it so that it does.</source>
<translation>「%1」によると、このリストは左上を起点としていません。左上起点に変換してください。</translation>
</message>
<message>
<source>"gige tune" sets that until power-off.</source>
<translation>「gige tune」で電源を切るまでその設定にできます。</translation>
</message>
<message>
<source>"recover" puts back what the run has changed.</source>
<translation>「recover」でこの実行による変更を元に戻せます。</translation>
</message>
<message>
<source>%1 % at half input</source>
<translation>入力 50 % で %1 %</translation>
</message>
<message>
<source>%1 % of the box is clipped, which can raise the figure.</source>
<translation>枠の %1 % が飽和しており、値が高く出ることがあります。</translation>
</message>
<message>
<source>%1 % of the pixels are clipped. A lower target keeps the highlights.</source>
<translation>画素の %1 % が飽和しています。目標を下げるとハイライトが残ります。</translation>
</message>
<message>
<source>%1 (no permission)</source>
<translation>%1 (権限なし)</translation>
</message>
<message>
<source>%1 (simulated)</source>
<translation>%1 (シミュレーション)</translation>
</message>
<message>
<source>%1 = %2 is out of range: %3.</source>
<translation>%1 = %2 は範囲外です: %3。</translation>
</message>
<message>
<source>%1 = %2; limit %3</source>
<translation>%1 = %2、判定基準 %3</translation>
</message>
<message>
<source>%1 Bytes stored and verified: %2 of %3. The power-on settings are now a mix of old and new: store again to finish, or restore the backup to undo it.</source>
<translation>%1 カメラに保存・検証済み: %2 / %3 バイト。電源投入時の設定は新旧が混在しています。もう一度カメラに保存して完了させるか、バックアップを復元して元に戻してください。</translation>
</message>
<message>
<source>%1 The bank may have been loaded all the same, and it may have switched the camera to its other port. Read the settings again.</source>
<translation>%1 それでもバンクが読み込まれ、カメラがもう一方のポートに切り替わった可能性があります。設定を読み出し直してください。</translation>
</message>
<message>
<source>%1 The camera did not acknowledge that it saved the defect table. Store it again.</source>
<translation>%1 カメラから欠陥テーブル保存の確認応答がありませんでした。もう一度カメラに保存してください。</translation>
</message>
<message>
<source>%1 The settings could not be put back. They were: %2.</source>
<translation>%1 設定を元に戻せませんでした。元の設定: %2。</translation>
</message>
<message>
<source>%1 This also needs %2. Give that too, or use --adjust.</source>
<translation>%1 これには %2 も必要です。併せて指定するか、--adjust を使ってください。</translation>
</message>
<message>
<source>%1 already holds a recording. Choose another folder.</source>
<translation>%1 にはすでに録画データがあります。別のフォルダーを選択してください。</translation>
</message>
<message>
<source>%1 and %2 share their codes, so %2 needs a choice for the code %3 too.</source>
<translation>%1 と %2 はコードを共有するため、%2 にもコード %3 の選択肢が必要です。</translation>
</message>
<message>
<source>%1 baud</source>
<translation>%1 baud</translation>
</message>
<message>
<source>%1 belongs to the unit or its link, and is not copied.</source>
<translation>%1 は個体またはその接続に属するため、コピーされません。</translation>
</message>
<message>
<source>%1 bytes</source>
<translation>%1 バイト</translation>
</message>
<message>
<source>%1 cannot be "%2". It takes one of: %3.</source>
<translation>%1 に「%2」は指定できません。選択肢: %3。</translation>
</message>
<message>
<source>%1 cannot be %2. The nearest value is %3.</source>
<translation>%1 を %2 にはできません。最も近い値は %3 です。</translation>
</message>
<message>
<source>%1 cannot be loaded. Is the grabber's driver installed? %2</source>
<translation>%1 を読み込めません。グラバーのドライバーはインストールされていますか? %2</translation>
</message>
<message>
<source>%1 cannot be reached.</source>
<translation>%1 に到達できません。</translation>
</message>
<message>
<source>%1 cannot be read, and is left out.</source>
<translation>%1 は読み出せないため除外します。</translation>
</message>
<message>
<source>%1 cannot be run: %2.</source>
<translation>%1 を実行できません: %2。</translation>
</message>
<message>
<source>%1 cannot be set to %2 baud: %3.</source>
<translation>%1 を %2 baud に設定できません: %3。</translation>
</message>
<message>
<source>%1 cannot be set to %2: %3.</source>
<translation>%1 を %2 に設定できません: %3。</translation>
</message>
<message>
<source>%1 cannot stand here. These can: %2. For a brace itself, write two.</source>
<translation>%1 はここでは使えません。使えるのは %2 です。波かっこ自体は 2 つ続けて書いてください。</translation>
</message>
<message>
<source>%1 comes no closer than %2: its steps are too coarse, or the light is changing.</source>
<translation>%1 は %2 より近づけられません。刻みが粗すぎるか、光が変化しています。</translation>
</message>
<message>
<source>%1 contradicts another of the values, which sets the same bits.</source>
<translation>%1 は、同じビットを設定する別の値と矛盾しています。</translation>
</message>
<message>
<source>%1 could not be read, so the backup does not hold what was in it.</source>
<translation>%1 を読み出せなかったため、その内容はバックアップに含まれていません。</translation>
</message>
<message>
<source>%1 could not be read. The backup holds what CamTune takes to have been in it.</source>
<translation>%1 を読み取れませんでした。バックアップには、CamTune が推定した内容が入っています。</translation>
</message>
<message>
<source>%1 does not exist.</source>
<translation>%1 は存在しません。</translation>
</message>
<message>
<source>%1 does not hold what was written to it.</source>
<translation>%1 の内容が、書き込んだ内容と一致しません。</translation>
</message>
<message>
<source>%1 does not keep the defect table, so the table will be lost at power-off. The present settings have been stored there.</source>
<translation>%1 は欠陥テーブルを保持しないため、テーブルは電源を切ると失われます。現在の設定はそこに保存されました。</translation>
</message>
<message>
<source>%1 does not keep these, so they will be lost at power-off: %2.</source>
<translation>次のものは %1 に保持されないため、電源オフで失われます: %2。</translation>
</message>
<message>
<source>%1 does not keep: %2. The present settings are as they were.</source>
<translation>%1 には次の内容が保持されません: %2。現在の設定は元のままです。</translation>
</message>
<message>
<source>%1 does not say how many bits it holds, so --align high needs --format, as in --format Mono12.</source>
<translation>%1 にはビット数の情報がないため、--align high には --format Mono12 のような --format の指定が必要です。</translation>
</message>
<message>
<source>%1 does not say what it holds. Give its pixel format and size, as in --format BayerRG10 --size 1920x1080.</source>
<translation>%1 には形式の情報がありません。--format BayerRG10 --size 1920x1080 のように、画素フォーマットとサイズを指定してください。</translation>
</message>
<message>
<source>%1 gives no more frames. It has been unplugged, or is damaged.</source>
<translation>%1 からフレームが届かなくなりました。取り外されたか、破損しています。</translation>
</message>
<message>
<source>%1 gives no system gain. That needs at least three pairs of images below 70 % of saturation, whose signal and noise grow with the light.</source>
<translation>%1 からシステムゲインを求められません。飽和の 70 % 未満で、信号とノイズが光量とともに増える画像ペアが 3 組以上必要です。</translation>
</message>
<message>
<source>%1 has %2 bits, but the descriptor gives %3.</source>
<translation>%1 は %2 ビットですが、記述ファイルでは %3 です。</translation>
</message>
<message>
<source>%1 has %2 bytes, but a %3 frame of %4x%5 has %6. Check the format, size and stride.</source>
<translation>%1 は %2 バイトですが、%4x%5 の %3 フレームは %6 バイトです。フォーマット、サイズ、ストライドを確認してください。</translation>
</message>
<message>
<source>%1 has %2 with fractions. To round them, give a pixel format, as in --format %3. If none is above 1, they are spread over that format's range.</source>
<translation>%1 には小数部のある%2が含まれています。丸めるには --format %3 のように画素フォーマットを指定してください。1 を超える値がなければ、そのフォーマットの範囲全体に拡大されます。</translation>
</message>
<message>
<source>%1 has %2, and the value %3 among them is outside the range of 0 to %4. Shift or scale them into it.</source>
<translation>%1 には%2が含まれ、値 %3 が 0～%4 の範囲外です。範囲内に収まるようにシフトまたはスケーリングしてください。</translation>
</message>
<message>
<source>%1 has more than %2 pages. Split it.</source>
<translation>%1 のページ数が %2 を超えています。分割してください。</translation>
</message>
<message>
<source>%1 has no choice "%2".</source>
<translation>%1 に「%2」という選択肢はありません。</translation>
</message>
<message>
<source>%1 has no device #%2. It finds %3, which count from 0.</source>
<translation>%1 にデバイス #%2 はありません。見つかったのは %3 台で、番号は 0 から始まります。</translation>
</message>
<message>
<source>%1 has no effect for now. %2</source>
<translation>%1 は現在は効果がありません。%2</translation>
</message>
<message>
<source>%1 has no port #%2. Ports count from 0.</source>
<translation>%1 にポート #%2 はありません。ポート番号は 0 から始まります。</translation>
</message>
<message>
<source>%1 has no selector.</source>
<translation>%1 にセレクターはありません。</translation>
</message>
<message>
<source>%1 has run out at %2.</source>
<translation>%1 は %2 で限界に達しました。</translation>
</message>
<message>
<source>%1 has the address %2.</source>
<translation>%1 のアドレスは %2 です。</translation>
</message>
<message>
<source>%1 has the same code as %2.</source>
<translation>%1 のコードが %2 と同じです。</translation>
</message>
<message>
<source>%1 holds %2 at %3x%4, which does not fit the format or size that was given.</source>
<translation>%1 の内容は %3x%4 の %2 で、指定されたフォーマットまたはサイズと一致しません。</translation>
</message>
<message>
<source>%1 holds a series or images already. Choose another folder.</source>
<translation>%1 にはすでに測定シリーズまたは画像があります。別のフォルダーを選んでください。</translation>
</message>
<message>
<source>%1 holds no live settings, but only these sets: %2.</source>
<translation>%1 には現在の設定がなく、次のセットだけが含まれています: %2。</translation>
</message>
<message>
<source>%1 holds no settings. It may be cut off.</source>
<translation>%1 には設定がありません。途切れている可能性があります。</translation>
</message>
<message>
<source>%1 holds the value %2, above its own top value of %3. Correct its header.</source>
<translation>%1 には、ファイル自身の最大値 %3 を超える値 %2 があります。ヘッダーを修正してください。</translation>
</message>
<message>
<source>%1 holds the value %2, but %3 ends at %4. If the bits stand at the top of 16, give --align high. Otherwise give a deeper format.</source>
<translation>%1 には値 %2 がありますが、%3 の上限は %4 です。16 ビットの上位詰めであれば --align high を、そうでなければビット数の多いフォーマットを指定してください。</translation>
</message>
<message>
<source>%1 holds the value %2, but the descriptor gives %3 bits. If they stand at the top of 16, give --align high.</source>
<translation>%1 には値 %2 がありますが、記述ファイルでは %3 ビットです。16 ビットの上位詰めなら --align high を指定してください。</translation>
</message>
<message>
<source>%1 is %2, and must be %3.</source>
<translation>%1 は %2 ですが、%3 でなければなりません。</translation>
</message>
<message>
<source>%1 is %2, but the descriptor gives %3.</source>
<translation>%1 は %2 ですが、記述ファイルでは %3 です。</translation>
</message>
<message>
<source>%1 is %2, but the images before it are %3.</source>
<translation>%1 は %2 ですが、それより前の画像は %3 です。</translation>
</message>
<message>
<source>%1 is a 32-bit library, and CamTune is a 64-bit program. Install the 64-bit version of the grabber's driver.</source>
<translation>%1 は 32 ビットのライブラリですが、CamTune は 64 ビットのプログラムです。グラバーのドライバーの 64 ビット版をインストールしてください。</translation>
</message>
<message>
<source>%1 is a GenICam settings file, and the %2 is no GenICam camera.</source>
<translation>%1 は GenICam の設定ファイルですが、%2 は GenICam カメラではありません。</translation>
</message>
<message>
<source>%1 is a camera's backup, which would be lost.</source>
<translation>%1 はカメラのバックアップです。上書きすると失われます。</translation>
</message>
<message>
<source>%1 is a command, and has no value. Use "run %1".</source>
<translation>%1 はコマンドで、値はありません。"run %1" を使ってください。</translation>
</message>
<message>
<source>%1 is cut short or damaged, or is not a video that can be decoded here.</source>
<translation>%1 は途中で切れているか、破損しているか、この環境でデコードできる動画ではありません。</translation>
</message>
<message>
<source>%1 is cut short or damaged, or is not an image.</source>
<translation>%1 は途中で切れているか、破損しているか、画像ではありません。</translation>
</message>
<message>
<source>%1 is given twice.</source>
<translation>%1 が 2 回指定されています。</translation>
</message>
<message>
<source>%1 is in use, or is not a V4L2 device that captures video.</source>
<translation>%1 は使用中か、映像を取り込める V4L2 デバイスではありません。</translation>
</message>
<message>
<source>%1 is listed twice for one exposure.</source>
<translation>%1 が同じ露光に 2 回記載されています。</translation>
</message>
<message>
<source>%1 is no EMVA 1288 descriptor: it needs an n line, and b and d lines.</source>
<translation>%1 は EMVA 1288 の記述ファイルではありません。n 行と、b 行および d 行が必要です。</translation>
</message>
<message>
<source>%1 is no command.</source>
<translation>%1 はコマンドではありません。</translation>
</message>
<message>
<source>%1 is not a Camera Link serial library.</source>
<translation>%1 は Camera Link のシリアルライブラリではありません。</translation>
</message>
<message>
<source>%1 is not a GenTL producer.</source>
<translation>%1 は GenTL プロデューサーではありません。</translation>
</message>
<message>
<source>%1 is not a file.</source>
<translation>%1 はファイルではありません。</translation>
</message>
<message>
<source>%1 is not in the subnet of the adapter %2, so this computer could not reach the camera there.</source>
<translation>%1 はアダプター %2 のサブネット外のため、このコンピューターからカメラに到達できなくなります。</translation>
</message>
<message>
<source>%1 is of a kind that CamTune does not read: %2. Convert it to a grey or RGB TIFF or PNG.</source>
<translation>%1 は CamTune が読み込めない種類です: %2。グレーまたは RGB の TIFF か PNG に変換してください。</translation>
</message>
<message>
<source>%1 is off, so the camera does not correct these pixels.</source>
<translation>%1 がオフのため、カメラはこれらの画素を補正しません。</translation>
</message>
<message>
<source>%1 is on, and will be at every power-on.</source>
<translation>%1 がオンになっており、電源投入のたびにオンになります。</translation>
</message>
<message>
<source>%1 is one of the pictures that are read. Choose another name.</source>
<translation>%1 は読み込む画像の一つです。別の名前を選んでください。</translation>
</message>
<message>
<source>%1 is read-only.</source>
<translation>%1 は読み取り専用です。</translation>
</message>
<message>
<source>%1 is saved already, but a table that is kept apart may not be.</source>
<translation>%1 は保存済みですが、別に保存されるテーブルは保存されていない可能性があります。</translation>
</message>
<message>
<source>%1 is set to the pixel format %2, which CamTune cannot read from it. Choose another, as with v4l2-ctl --set-fmt-video.</source>
<translation>%1 は画素フォーマット %2 に設定されており、CamTune では読み込めません。v4l2-ctl --set-fmt-video などで別のものを選んでください。</translation>
</message>
<message>
<source>%1 is the backup of a real camera, which the simulator's would replace.</source>
<translation>%1 は実機のバックアップです。シミュレーターのバックアップで上書きされてしまいます。</translation>
</message>
<message>
<source>%1 is there already.</source>
<translation>%1 は既に存在します。</translation>
</message>
<message>
<source>%1 is too large: the limit for this kind of file is %2 MiB.</source>
<translation>%1 は大きすぎます。この種類のファイルの上限は %2 MiB です。</translation>
</message>
<message>
<source>%1 is written and verified. Bytes: %2.</source>
<translation>%1 を書き込み、検証しました。バイト数: %2。</translation>
</message>
<message>
<source>%1 looks like a Vimba settings file, but has no settings in a form that CamTune reads.</source>
<translation>%1 は Vimba の設定ファイルのようですが、CamTune が読める形式の設定がありません。</translation>
</message>
<message>
<source>%1 makes no sense: a subnet has 8 to 30 bits, and mostly 24.</source>
<translation>%1 は無効です。サブネットは 8～30 ビットで、通常は 24 です。</translation>
</message>
<message>
<source>%1 may not keep its value while this is on: %2.</source>
<translation>次がオンの間、%1 の値は保持されないことがあります: %2。</translation>
</message>
<message>
<source>%1 ms</source>
<translation>%1 ms</translation>
</message>
<message>
<source>%1 must be a finite number, or text in quotes.</source>
<translation>%1 は有限の数値か、引用符で囲んだ文字列にしてください。</translation>
</message>
<message>
<source>%1 must be a list in square brackets.</source>
<translation>%1 は角かっこで囲んだリストにしてください。</translation>
</message>
<message>
<source>%1 must be a multiple of %2.</source>
<translation>%1 は %2 の倍数にしてください。</translation>
</message>
<message>
<source>%1 must be a number from %2 to %3.</source>
<translation>%1 は %2 から %3 までの数値にしてください。</translation>
</message>
<message>
<source>%1 must be a number.</source>
<translation>%1 は数値にしてください。</translation>
</message>
<message>
<source>%1 must be a single value.</source>
<translation>%1 は単一の値にしてください。</translation>
</message>
<message>
<source>%1 must be a table.</source>
<translation>%1 はテーブルにしてください。</translation>
</message>
<message>
<source>%1 must be a whole number from %2 to %3, not "%4".</source>
<translation>%1 は %2 から %3 の整数でなければなりません。「%4」は使えません。</translation>
</message>
<message>
<source>%1 must be a whole number from %2 to %3.</source>
<translation>%1 は %2～%3 の整数にしてください。</translation>
</message>
<message>
<source>%1 must be at least %2.</source>
<translation>%1 は %2 以上にしてください。</translation>
</message>
<message>
<source>%1 must be at most %2.</source>
<translation>%1 は %2 以下にしてください。</translation>
</message>
<message>
<source>%1 must be one of: %2.</source>
<translation>%1 は次のいずれかにしてください: %2。</translation>
</message>
<message>
<source>%1 must be text in quotes.</source>
<translation>%1 は引用符で囲んだ文字列にしてください。</translation>
</message>
<message>
<source>%1 must be true or false.</source>
<translation>%1 は true または false にしてください。</translation>
</message>
<message>
<source>%1 must not be 0.</source>
<translation>%1 は 0 にできません。</translation>
</message>
<message>
<source>%1 now has the correction switched on. Its other settings are as they were.</source>
<translation>%1 では補正がオンになりました。その他の設定は変わっていません。</translation>
</message>
<message>
<source>%1 of %2 answer as described. Writing was not tried.</source>
<translation>%2 件中 %1 件が記述どおりに応答しました。書き込みは試していません。</translation>
</message>
<message>
<source>%1 of %2 bytes</source>
<translation>%1 / %2 バイト</translation>
</message>
<message>
<source>%1 of %2 reads had an error. A round trip takes %3 ms, and the longest took %4 ms.</source>
<translation>%2 回の読み出しのうち %1 回でエラーが発生しました。往復時間は %3 ms、最長は %4 ms でした。</translation>
</message>
<message>
<source>%1 pixels a line</source>
<translation>1 ライン %1 画素</translation>
</message>
<message>
<source>%1 saved, %2 lost.</source>
<translation>保存 %1、欠落 %2。</translation>
</message>
<message>
<source>%1 says that its %2 bits stand at the top of 16, but its values lie at the bottom. Give --align low or --align high.</source>
<translation>%1 は %2 ビットが 16 ビットの上位詰めだとしていますが、値は下位にあります。--align low または --align high を指定してください。</translation>
</message>
<message>
<source>%1 stays as it is, since the table does not fit.</source>
<translation>テーブルが適合しないため、%1 はそのままです。</translation>
</message>
<message>
<source>%1 stays at %2</source>
<translation>%1 は %2 のままです</translation>
</message>
<message>
<source>%1 takes a number in %2, not "%3".</source>
<translation>%1 には「%3」ではなく、%2 単位の数値を指定してください。</translation>
</message>
<message>
<source>%1 takes a number, not "%2".</source>
<translation>%1 には「%2」ではなく、数値を指定してください。</translation>
</message>
<message>
<source>%1 takes a whole number of up to 64 bits, with all its digits.</source>
<translation>%1 には 64 ビットまでの整数を、すべての桁を書いて指定してください。</translation>
</message>
<message>
<source>%1 takes an address such as %2, not "%3".</source>
<translation>%1 には「%3」ではなく %2 のようなアドレスを指定してください。</translation>
</message>
<message>
<source>%1 takes bits that are always zero.</source>
<translation>%1 は常に 0 のビットを使っています。</translation>
</message>
<message>
<source>%1 takes one of: %2.</source>
<translation>%1 には次のいずれかを指定してください: %2。</translation>
</message>
<message>
<source>%1 taps</source>
<translation>%1 タップ</translation>
</message>
<message>
<source>%1 to %2</source>
<translation>%1～%2</translation>
</message>
<message>
<source>%1 was not saved at the first try. If the line has changed its number, another set has been overwritten. Check the other sets.</source>
<translation>%1 は 1 回目では保存されませんでした。通信中に番号が化けた場合、別のセットが上書きされています。他のセットを確認してください。</translation>
</message>
<message>
<source>%1 was saved by a newer CamTune. Update this one, or give the pixel format yourself.</source>
<translation>%1 は新しいバージョンの CamTune で保存されています。CamTune を更新するか、画素フォーマットを指定してください。</translation>
</message>
<message>
<source>%1 was written, but cannot be read back.</source>
<translation>%1 を書き込みましたが、読み戻すことはできません。</translation>
</message>
<message>
<source>%1 with %2 channels</source>
<translation>%2 チャンネルの %1</translation>
</message>
<message>
<source>%1 would undo the result. Turn it off first.</source>
<translation>%1 が結果を打ち消します。先にオフにしてください。</translation>
</message>
<message>
<source>%1 × %2 pixels, %3 bits, %4 steps</source>
<translation>%1 × %2 画素、%3 ビット、%4 ステップ</translation>
</message>
<message>
<source>%1-bit complex samples</source>
<translation>%1 ビット複素数のサンプル</translation>
</message>
<message>
<source>%1-bit floating-point samples</source>
<translation>%1 ビット浮動小数点のサンプル</translation>
</message>
<message>
<source>%1-bit signed samples</source>
<translation>%1 ビット符号付きのサンプル</translation>
</message>
<message>
<source>%1-bit unsigned samples</source>
<translation>%1 ビット符号なしのサンプル</translation>
</message>
<message>
<source>%1: "%2" in its reply looks hexadecimal, but it is read as decimal. If it is, give form = { base = 16 }.</source>
<translation>%1: 応答の「%2」は 16 進数のようですが、10 進数として読まれます。16 進数なら form = { base = 16 } を指定してください。</translation>
</message>
<message>
<source>%1: "%2" is padded with zeros. The camera may want as many digits in a write, and they may be hexadecimal. Give its form.</source>
<translation>%1: 「%2」はゼロで埋められています。書き込みにも同じ桁数が必要で、16 進数の可能性もあります。form を指定してください。</translation>
</message>
<message>
<source>%1: This is %2, which CamTune does not take as settings. It reads its own presets, GenApi's files such as .pfs, and those of Daheng and Vimba.</source>
<translation>%1: これは%2であり、CamTune は設定として扱えません。読み込めるのは CamTune のプリセット、.pfs などの GenApi のファイル、Daheng と Vimba のファイルです。</translation>
</message>
<message>
<source>%1: no.</source>
<translation>%1: いいえ。</translation>
</message>
<message>
<source>%1: the camera has %2, the file %3</source>
<translation>%1: カメラは %2、ファイルは %3</translation>
</message>
<message>
<source>%1: yes.</source>
<translation>%1: はい。</translation>
</message>
<message>
<source>%1H does not fit the register %2.</source>
<translation>%1H はレジスタ %2 に収まりません。</translation>
</message>
<message>
<source>(calibration)</source>
<translation>(校正値)</translation>
</message>
<message>
<source>--corners needs eight numbers: X,Y of the centres of the patches 1, 6, 24 and 19.</source>
<translation>--corners には 8 個の数が必要です: パッチ 1、6、24、19 の中心の X,Y。</translation>
</message>
<message>
<source>--full-scale takes a number above 0.</source>
<translation>--full-scale には 0 より大きい数値を指定してください。</translation>
</message>
<message>
<source>--settings-only leaves this unit its own calibration and defects.</source>
<translation>--settings-only を使うと、この個体の校正値と欠陥はそのまま残ります。</translation>
</message>
<message>
<source>--share must be a percentage from 1 to 100.</source>
<translation>--share は 1～100 のパーセント値にしてください。</translation>
</message>
<message>
<source>--threshold takes a number of at least %1.</source>
<translation>--threshold には %1 以上の数値を指定してください。</translation>
</message>
<message>
<source>0.45 is the factory's, and 1 is linear</source>
<translation>出荷時は 0.45、リニアは 1</translation>
</message>
<message>
<source>&lt;%1&gt; is not understood. An XML list holds &lt;DefectivePixel&gt; entries in &lt;Coordinates&gt;, as Teledyne DALSA writes them.</source>
<translation>&lt;%1&gt; は解釈できません。XML のリストには、Teledyne DALSA の形式どおり &lt;Coordinates&gt; 内に &lt;DefectivePixel&gt; が必要です。</translation>
</message>
<message>
<source>A .csv or .cube file</source>
<translation>.csv または .cube ファイル</translation>
</message>
<message>
<source>A .csv or dcraw .badpixels file</source>
<translation>.csv または dcraw の .badpixels ファイル</translation>
</message>
<message>
<source>A .csv, .badpixels, .dpm, .xml or .json list</source>
<translation>.csv、.badpixels、.dpm、.xml または .json のリスト</translation>
</message>
<message>
<source>A .csv, .cube or ImageJ .lut file</source>
<translation>.csv、.cube または ImageJ の .lut ファイル</translation>
</message>
<message>
<source>A .pdf file</source>
<translation>.pdf ファイル</translation>
</message>
<message>
<source>A .pfs file has no place for defect pixels. Choose a name that ends in .toml.</source>
<translation>.pfs ファイルには欠陥画素を保存できません。.toml で終わる名前を選んでください。</translation>
</message>
<message>
<source>A .pfs file is only for a GenICam camera. Choose a name that ends in .toml.</source>
<translation>.pfs ファイルは GenICam カメラ専用です。.toml で終わる名前を選んでください。</translation>
</message>
<message>
<source>A .pgm file cannot hold colour. Save it as .png or .tif.</source>
<translation>.pgm ファイルにはカラー画像を保存できません。.png または .tif で保存してください。</translation>
</message>
<message>
<source>A .png, .tif, .pgm or .raw file</source>
<translation>.png、.tif、.pgm、.raw のいずれかのファイル</translation>
</message>
<message>
<source>A 32-bit library, which CamTune cannot use</source>
<translation>32 ビットのライブラリ（CamTune では使用できません）</translation>
</message>
<message>
<source>A CSV file</source>
<translation>CSV ファイル</translation>
</message>
<message>
<source>A Camera Link serial library</source>
<translation>Camera Link のシリアルライブラリ</translation>
</message>
<message>
<source>A DSNU of 0 means that it is lost in the noise of the averaged images.</source>
<translation>DSNU が 0 の場合は、平均した画像のノイズに埋もれていることを意味します。</translation>
</message>
<message>
<source>A GenICam file is only for the simulator. A real camera gives its own: use --camera genicam.</source>
<translation>GenICam ファイルはシミュレーター専用です。実際のカメラは自身のファイルを提供します。--camera genicam を使ってください。</translation>
</message>
<message>
<source>A GenTL producer</source>
<translation>GenTL プロデューサー</translation>
</message>
<message>
<source>A TOML file</source>
<translation>TOML ファイル</translation>
</message>
<message>
<source>A V4L2 device</source>
<translation>V4L2 デバイス</translation>
</message>
<message>
<source>A b line gives the exposure in ns and the photons, as in "b 40000 120". A d line gives only the exposure.</source>
<translation>b 行には「b 40000 120」のように露光時間 (ns) と光子数を書きます。d 行には露光時間だけを書きます。</translation>
</message>
<message>
<source>A broadcast needs a field within one register.</source>
<translation>ブロードキャストには、1 つのレジスタに収まるフィールドが必要です。</translation>
</message>
<message>
<source>A camera has at most %1 features.</source>
<translation>1 台のカメラの機能は最大 %1 個です。</translation>
</message>
<message>
<source>A camera that describes itself needs no grabber profile.</source>
<translation>自己記述型のカメラにグラバープロファイルは不要です。</translation>
</message>
<message>
<source>A camera's id, or a description file</source>
<translation>カメラの ID または定義ファイル</translation>
</message>
<message>
<source>A choice takes its value from its codes, not from a formula.</source>
<translation>選択式の機能の値は、式ではなくコードで決まります。</translation>
</message>
<message>
<source>A colour channel is held dark by its setting.</source>
<translation>設定により、暗状態に固定されている色チャンネルがあります。</translation>
</message>
<message>
<source>A colour is too dark there to measure, so nothing was changed. Lengthen the exposure, or choose a grey spot.</source>
<translation>その場所には暗すぎて測定できない色があるため、何も変更していません。露光を長くするか、グレーの場所を選んでください。</translation>
</message>
<message>
<source>A colour of the reference is black or saturated there. Choose another box.</source>
<translation>その範囲では基準画像のいずれかの色が黒か飽和しています。別の範囲を選んでください。</translation>
</message>
<message>
<source>A command cannot hold the character %1. Send one command at a time, in plain ASCII.</source>
<translation>コマンドに文字 %1 は使えません。ASCII 文字だけで 1 つずつ送信してください。</translation>
</message>
<message>
<source>A command has 1 to %1 characters.</source>
<translation>コマンドは 1～%1 文字です。</translation>
</message>
<message>
<source>A command that was cut off had left one of the camera's files open, which is now closed. If that was "file put", the file may be half written: put it again.</source>
<translation>中断されたコマンドがカメラのファイルを開いたままにしていたため、閉じました。それが「file put」だった場合、書き込みが途中の可能性があります。もう一度書き込んでください。</translation>
</message>
<message>
<source>A command that was cut off had moved these selectors, which are now put back: %1.</source>
<translation>中断されたコマンドが次のセレクターを動かしていたため、元に戻しました: %1。</translation>
</message>
<message>
<source>A command was cut off, and had left the index of the gamma table moved. It is put back.</source>
<translation>コマンドが中断され、ガンマテーブルのインデックスが動いたままでした。元に戻しました。</translation>
</message>
<message>
<source>A command was cut off, and may have left a selector moved. Any command without --read-only puts it back.</source>
<translation>コマンドが途中で止まったため、セレクターが元の位置にない可能性があります。--read-only なしでいずれかのコマンドを実行すると元に戻ります。</translation>
</message>
<message>
<source>A curve needs at least two values.</source>
<translation>カーブには 2 つ以上の値が必要です。</translation>
</message>
<message>
<source>A data bit of the first tap that is always 0</source>
<translation>最初のタップで常に 0 になるデータビット</translation>
</message>
<message>
<source>A data bit of the first tap that is always 1</source>
<translation>最初のタップで常に 1 になるデータビット</translation>
</message>
<message>
<source>A field has 1 to 32 bits.</source>
<translation>フィールドは 1～32 ビットです。</translation>
</message>
<message>
<source>A flip changes the Bayer order</source>
<translation>反転でベイヤー配列が変化</translation>
</message>
<message>
<source>A frame of %1x%2 is beyond the limits: 1 to %3 pixels a side, and %4 megapixels in all.</source>
<translation>%1x%2 のフレームは制限を超えています。1 辺は 1～%3 画素、全体は %4 メガピクセルまでです。</translation>
</message>
<message>
<source>A frame of the reference camera</source>
<translation>基準カメラのフレーム</translation>
</message>
<message>
<source>A grabber profile is only for a GenTL source.</source>
<translation>グラバー設定は GenTL ソース専用です。</translation>
</message>
<message>
<source>A job on this camera was not finished: %1. It has left: %2.</source>
<translation>このカメラで完了していない処理があります: %1。残っている変更: %2。</translation>
</message>
<message>
<source>A line end needs double quotes, as in "\r\n".</source>
<translation>改行は "\r\n" のように二重引用符で囲んでください。</translation>
</message>
<message>
<source>A line must be a name, a tab and a value.</source>
<translation>各行は名前、タブ、値でなければなりません。</translation>
</message>
<message>
<source>A line of an EMVA 1288 descriptor starts with v, n, b, d or i and a space, or with # for a comment.</source>
<translation>EMVA 1288 記述ファイルの行は、v、n、b、d、i のいずれかと空白、またはコメントの # で始まります。</translation>
</message>
<message>
<source>A list may have at most %1 entries.</source>
<translation>リストの項目は最大 %1 件です。</translation>
</message>
<message>
<source>A longer exposure would lower the line rate of %1 Hz. Add light or gain, or lower the line rate.</source>
<translation>露光を長くするとラインレート %1 Hz が下がります。光量かゲインを上げるか、ラインレートを下げてください。</translation>
</message>
<message>
<source>A measurement after EMVA 1288, release 4.0 Linear. It is not a certified one.</source>
<translation>EMVA 1288 リリース 4.0 Linear に倣った測定です。認証された測定ではありません。</translation>
</message>
<message>
<source>A new picture has a mean ΔE2000 of %1, where %2 was expected, so the settings were put back.</source>
<translation>新しい画像の平均 ΔE2000 は %1 で、期待値 %2 と異なるため、設定を元に戻しました。</translation>
</message>
<message>
<source>A picture of a plain white target</source>
<translation>無地の白いターゲットの画像</translation>
</message>
<message>
<source>A picture with the lens capped</source>
<translation>レンズに蓋をした画像</translation>
</message>
<message>
<source>A power cycle has lost these: %1.</source>
<translation>電源の入れ直しで次が失われました: %1。</translation>
</message>
<message>
<source>A preset, or a GenICam settings file such as .pfs</source>
<translation>プリセット、または .pfs などの GenICam 設定ファイル</translation>
</message>
<message>
<source>A quotation mark is not closed.</source>
<translation>引用符が閉じられていません。</translation>
</message>
<message>
<source>A range is a list of the lowest and the highest code.</source>
<translation>範囲は、最小と最大のコードからなるリストです。</translation>
</message>
<message>
<source>A recipe can have at most %1 steps.</source>
<translation>レシピのステップは最大 %1 個です。</translation>
</message>
<message>
<source>A reply must end in fixed text, such as "\r\n" or a prompt, so that its end can be told.</source>
<translation>応答の終わりが分かるよう、"\r\n" やプロンプトなどの固定の文字列で終わる必要があります。</translation>
</message>
<message>
<source>A request for help is no command.</source>
<translation>ヘルプの要求はコマンドではありません。</translation>
</message>
<message>
<source>A scene is only for the simulated picture.</source>
<translation>シーンはシミュレーション画像専用です。</translation>
</message>
<message>
<source>A search needs frames of at least %1 pixels each way.</source>
<translation>検出には、縦横とも %1 画素以上のフレームが必要です。</translation>
</message>
<message>
<source>A selector of the camera may not be where it was.</source>
<translation>カメラのセレクターが元の位置にない可能性があります。</translation>
</message>
<message>
<source>A serial device, clser:LIBRARY, tcp:HOST:PORT, telnet:HOST:PORT, or sim (the default)</source>
<translation>シリアルデバイス、clser:LIBRARY、tcp:HOST:PORT、telnet:HOST:PORT、または sim (既定)</translation>
</message>
<message>
<source>A series may have at most %1 images.</source>
<translation>測定シリーズの画像は最大 %1 枚です。</translation>
</message>
<message>
<source>A setting that cannot be read, or only from a report, must have its command to itself.</source>
<translation>読み出せない設定や、一覧からしか読めない設定には、専用のコマンドが必要です。</translation>
</message>
<message>
<source>A shading of %1 % remains, which this camera's correction does not reach.</source>
<translation>このカメラの補正では届かない %1 % のシェーディングが残っています。</translation>
</message>
<message>
<source>A simulated camera on a virtual serial port or the network. Prints its port or source, then serves until Ctrl-C.</source>
<translation>仮想シリアルポートまたはネットワーク上のシミュレーションカメラです。ポートまたはソースを表示し、Ctrl-C まで動作します。</translation>
</message>
<message>
<source>A step is a command, or NAME = VALUE. A value may be $x, $y, $slot, $more or $fewer.</source>
<translation>ステップはコマンドか NAME = VALUE です。値には $x、$y、$slot、$more、$fewer を使えます。</translation>
</message>
<message>
<source>A step must have either "do" or "ask".</source>
<translation>ステップには「do」か「ask」のどちらか一方が必要です。</translation>
</message>
<message>
<source>A stride of %1 bytes does not suit a row of %2 bytes.</source>
<translation>%1 バイトのストライドは、%2 バイトの行に合いません。</translation>
</message>
<message>
<source>A zone is clipped, which bends its figure. Shorten the exposure.</source>
<translation>ゾーンが飽和しているため、値が不正確です。露光時間を短くしてください。</translation>
</message>
<message>
<source>AcquisitionMode cannot be set to Continuous (%1). Close any other program that controls the camera, or set it in the vendor's tool.</source>
<translation>AcquisitionMode を Continuous に設定できません (%1)。カメラを制御している他のプログラムを終了するか、メーカーのツールで設定してください。</translation>
</message>
<message>
<source>Act on the camera behind the port sim</source>
<translation>ポート sim のカメラを操作します</translation>
</message>
<message>
<source>Adapter</source>
<translation>アダプター</translation>
</message>
<message>
<source>Add the pixels of a file</source>
<translation>ファイル内の画素を追加します</translation>
</message>
<message>
<source>Address</source>
<translation>アドレス</translation>
</message>
<message>
<source>After power-off</source>
<translation>電源オフ後</translation>
</message>
<message>
<source>All %1 bits of every tap take both levels.</source>
<translation>どのタップでも、%1 ビットすべてが両方のレベルに変化します。</translation>
</message>
<message>
<source>Allow another subnet, or a camera that another program controls</source>
<translation>別のサブネット、または他のプログラムが制御中のカメラを許可</translation>
</message>
<message>
<source>Also search the network and USB for cameras, by broadcast</source>
<translation>ネットワークと USB のカメラもブロードキャストで検索します</translation>
</message>
<message>
<source>Also set %1. %2</source>
<translation>%1 も設定しました。%2</translation>
</message>
<message>
<source>An earlier save of the calibration was not confirmed, so CamTune does not know which one is stored. Store the calibration too, or restore a backup.</source>
<translation>以前の校正値の保存を確認できなかったため、どちらの校正値が保存されているか不明です。校正値も含めて保存するか、バックアップを復元してください。</translation>
</message>
<message>
<source>An i line names an image of the b or d line before it.</source>
<translation>i 行には、その前の b 行または d 行の画像名を書きます。</translation>
</message>
<message>
<source>An id has only small letters, digits, dots and dashes.</source>
<translation>ID に使えるのは、英小文字、数字、ドット、ハイフンだけです。</translation>
</message>
<message>
<source>An image for the simulated camera to look at</source>
<translation>シミュレーションカメラに写す画像</translation>
</message>
<message>
<source>Analyse a saved series</source>
<translation>保存済みの測定シリーズを解析します</translation>
</message>
<message>
<source>Another camera has the address %1 too.</source>
<translation>別のカメラも同じアドレス %1 を使っています。</translation>
</message>
<message>
<source>Another feature has the command %1 too. Give each its position or its bits.</source>
<translation>コマンド %1 は別の機能でも使われています。それぞれに position か bits を指定してください。</translation>
</message>
<message>
<source>Another program controls the camera. Close that program, or disconnect the camera there, and try again.</source>
<translation>他のプログラムがカメラを制御しています。そのプログラムを閉じるか、そこでカメラを切断してから、やり直してください。</translation>
</message>
<message>
<source>Another program or window controls this camera, and would lose it.</source>
<translation>他のプログラムまたはウィンドウがこのカメラを制御しており、その接続が切れます。</translation>
</message>
<message>
<source>Another unit answers now than at the start.</source>
<translation>開始時とは別の個体が応答しています。</translation>
</message>
<message>
<source>Another unit of the model, with its own calibration and defects</source>
<translation>同じ機種の別の個体 (校正値と欠陥は個体固有)</translation>
</message>
<message>
<source>Any camera that describes itself</source>
<translation>自己記述型のあらゆるカメラ</translation>
</message>
<message>
<source>Apply a preset</source>
<translation>プリセットを適用します</translation>
</message>
<message>
<source>Aravis cannot read the GenICam description.</source>
<translation>Aravis は GenICam 記述を読み込めません。</translation>
</message>
<message>
<source>Aravis has not sent the request</source>
<translation>Aravis が要求を送信しませんでした</translation>
</message>
<message>
<source>At least two i lines must follow.</source>
<translation>後に 2 行以上の i 行が必要です。</translation>
</message>
<message>
<source>Back one up, replace it, and read it back</source>
<translation>ファイルをバックアップして置き換え、読み戻します</translation>
</message>
<message>
<source>Bad columns, which the camera cannot mend: %1.</source>
<translation>カメラでは補正できない欠陥列: %1。</translation>
</message>
<message>
<source>Bad rows, which the camera cannot mend: %1.</source>
<translation>カメラでは補正できない欠陥行: %1。</translation>
</message>
<message>
<source>Bayer order</source>
<translation>ベイヤー配列</translation>
</message>
<message>
<source>Be a GigE Vision camera at this address of the computer</source>
<translation>コンピューターのこのアドレスで GigE Vision カメラとして動作</translation>
</message>
<message>
<source>Before that, it had confirmed: %1.</source>
<translation>その前に確認できていた値: %1。</translation>
</message>
<message>
<source>Before, it started with the address %1.</source>
<translation>以前はアドレス %1 で起動していました。</translation>
</message>
<message>
<source>Before, its packet size was %1 bytes and its delay %2 ns.</source>
<translation>以前のパケットサイズは %1 バイト、遅延は %2 ns でした。</translation>
</message>
<message>
<source>Bit %1 of tap %2 is always %3.</source>
<translation>タップ %2 のビット %1 が常に %3 です。</translation>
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
<translation>参照…</translation>
</message>
<message>
<source>By default the flat-field correction is switched off.</source>
<translation>既定ではフラットフィールド補正はオフです。</translation>
</message>
<message>
<source>CAMTUNE_SIM_GRABBER holds "%1", which is not a switch with a valid value.</source>
<translation>CAMTUNE_SIM_GRABBER の「%1」は、有効な値を持つスイッチではありません。</translation>
</message>
<message>
<source>Calibrate the camera's own correction</source>
<translation>カメラ内蔵の補正を校正する</translation>
</message>
<message>
<source>Calibration to be replaced: %1. The backup has: %2.</source>
<translation>置き換えられる校正値: %1。バックアップの値: %2。</translation>
</message>
<message>
<source>CamTune can only read the defect table of the %1. How to change it is not known.</source>
<translation>CamTune は %1 の欠陥テーブルを読み出すことしかできません。変更方法は不明です。</translation>
</message>
<message>
<source>CamTune cannot change the baud rate of the %1.</source>
<translation>CamTune では %1 のボーレートを変更できません。</translation>
</message>
<message>
<source>CamTune cannot read these, so it does not know whether they are stored, or whether storing has changed them: %1.</source>
<translation>CamTune はこれらを読み取れないため、保存されたか、保存によって変更されたかは不明です: %1。</translation>
</message>
<message>
<source>CamTune cannot store settings in the %1.</source>
<translation>CamTune は %1 に設定を保存できません。</translation>
</message>
<message>
<source>CamTune cannot store the baud rate of the %1, so it may start at another rate.</source>
<translation>CamTune は %1 のボーレートを保存できません。別のボーレートで起動することがあります。</translation>
</message>
<message>
<source>CamTune could not note what the camera has stored, so it may not show this change as unstored.</source>
<translation>CamTune はカメラの保存内容を記録できなかったため、この変更が未保存と表示されない可能性があります。</translation>
</message>
<message>
<source>CamTune finds no free address in the subnet of the adapter %1. Give one yourself.</source>
<translation>アダプター %1 のサブネットに空きアドレスが見つかりません。アドレスを指定してください。</translation>
</message>
<message>
<source>CamTune finds no setting of the %1 by which it could tell that it has restarted.</source>
<translation>%1 には再起動を判別できる設定が見つかりません。</translation>
</message>
<message>
<source>CamTune has kept no backup yet.</source>
<translation>保存されたバックアップはまだありません。</translation>
</message>
<message>
<source>CamTune knows no flat-field correction in the %1. "flat correct" corrects a picture on the computer, and the window can preview that.</source>
<translation>CamTune は %1 のフラットフィールド補正を知りません。「flat correct」はコンピューター上で画像を補正し、ウィンドウでそのプレビューができます。</translation>
</message>
<message>
<source>CamTune knows no way to read or change a defect table in the %1.</source>
<translation>CamTune は %1 の欠陥テーブルを読み書きする方法を知りません。</translation>
</message>
<message>
<source>CamTune knows no way to store the flat-field correction of the %1 that spares the factory's data. Calibrate it after each power-on.</source>
<translation>工場データを残したまま %1 のフラットフィールド補正を保存する方法は分かっていません。電源を入れるたびに校正してください。</translation>
</message>
<message>
<source>CamTune must first note what the camera has stored, so that it can be restored. Free some space, or set XDG_DATA_HOME to a writable folder.</source>
<translation>後で復元できるよう、CamTune は先にカメラの保存内容を記録する必要があります。空き容量を増やすか、XDG_DATA_HOME に書き込み可能なフォルダーを指定してください。</translation>
</message>
<message>
<source>CamTune takes only the file's live settings, and not these sets: %1.</source>
<translation>CamTune はファイルの現在の設定だけを使い、次のセットは使いません: %1。</translation>
</message>
<message>
<source>Camera</source>
<translation>カメラ</translation>
</message>
<message>
<source>Camera and link cannot both change to %1 baud. They can to: %2.</source>
<translation>カメラと接続の両方を %1 ボーに変更することはできません。可能な値: %2。</translation>
</message>
<message>
<source>Camera check</source>
<translation>カメラチェック</translation>
</message>
<message>
<source>Camera set-up report</source>
<translation>カメラ設定レポート</translation>
</message>
<message>
<source>Cannot connect to %1: %2. Check the address, and that the server's port is not in use.</source>
<translation>%1 に接続できません: %2。アドレスと、サーバーのポートが使用中でないことを確認してください。</translation>
</message>
<message>
<source>Cannot create the file %1.</source>
<translation>ファイル %1 を作成できません。</translation>
</message>
<message>
<source>Cannot create the folder %1.</source>
<translation>フォルダー %1 を作成できません。</translation>
</message>
<message>
<source>Cannot delete %1: %2.</source>
<translation>%1 を削除できません: %2。</translation>
</message>
<message>
<source>Cannot read %1: %2.</source>
<translation>%1 を読み込めません: %2。</translation>
</message>
<message>
<source>Cannot receive from the camera: %1.</source>
<translation>カメラから受信できません: %1。</translation>
</message>
<message>
<source>Cannot search the network: %1.</source>
<translation>ネットワークを検索できません: %1。</translation>
</message>
<message>
<source>Cannot serve at %1: %2.</source>
<translation>%1 で動作できません: %2。</translation>
</message>
<message>
<source>Cannot write %1: %2.</source>
<translation>%1 に書き込めません: %2。</translation>
</message>
<message>
<source>Centre</source>
<translation>中央</translation>
</message>
<message>
<source>Change the baud rate until power-off</source>
<translation>電源を切るまでボーレートを変更します</translation>
</message>
<message>
<source>Channel</source>
<translation>チャンネル</translation>
</message>
<message>
<source>Check a description against the camera, by reads alone</source>
<translation>読み出しだけで記述ファイルをカメラと照合する</translation>
</message>
<message>
<source>Check in the picture that the camera acts on the listed pixels</source>
<translation>登録した画素にカメラが作用していることを画像で確認します</translation>
</message>
<message>
<source>Check the cable, or use a lower baud rate.</source>
<translation>ケーブルを確認するか、ボーレートを下げてください。</translation>
</message>
<message>
<source>Check the grabber's size and the cable.</source>
<translation>グラバーのサイズ設定とケーブルを確認してください。</translation>
</message>
<message>
<source>Choose another name, or use --force.</source>
<translation>別の名前にするか、--force を指定してください。</translation>
</message>
<message>
<source>Clipped</source>
<translation>クリップ</translation>
</message>
<message>
<source>Columns</source>
<translation>列</translation>
</message>
<message>
<source>Commissioning record</source>
<translation>導入試験記録</translation>
</message>
<message>
<source>Compare the camera with a preset</source>
<translation>カメラをプリセットと比較します</translation>
</message>
<message>
<source>Confirm every instruction at once</source>
<translation>すべての指示を直ちに確認済みにする</translation>
</message>
<message>
<source>Confirm that the camera's file is to be replaced</source>
<translation>カメラのファイルを置き換えることを承認する</translation>
</message>
<message>
<source>Connect, wait for the picture, save the window as .png and exit</source>
<translation>接続して画像を待ち、ウィンドウを .png で保存して終了します</translation>
</message>
<message>
<source>Copy one from the camera</source>
<translation>ファイルをカメラからコピーします</translation>
</message>
<message>
<source>Copy the camera's coefficients to a file</source>
<translation>カメラの係数をファイルにコピーする</translation>
</message>
<message>
<source>Correct a picture on the computer</source>
<translation>コンピューター上で画像を補正する</translation>
</message>
<message>
<source>Corrected</source>
<translation>修正済み</translation>
</message>
<message>
<source>Cover the lens. The measurement goes on when the picture is dark.</source>
<translation>レンズを覆ってください。画像が暗くなると測定を続けます。</translation>
</message>
<message>
<source>Dark noise</source>
<translation>暗ノイズ</translation>
</message>
<message>
<source>Data bits</source>
<translation>データビット</translation>
</message>
<message>
<source>Date</source>
<translation>日付</translation>
</message>
<message>
<source>Dead</source>
<translation>デッド</translation>
</message>
<message>
<source>Defect coordinates</source>
<translation>欠陥座標</translation>
</message>
<message>
<source>Defect correction</source>
<translation>欠陥補正</translation>
</message>
<message>
<source>Defect pixel</source>
<translation>欠陥画素</translation>
</message>
<message>
<source>Defect pixels</source>
<translation>欠陥画素</translation>
</message>
<message>
<source>Defect pixels that were not stored must be marked again.</source>
<translation>未保存だった欠陥画素は、もう一度マークしてください。</translation>
</message>
<message>
<source>Defect pixels to be added (%1): %2.</source>
<translation>追加される欠陥画素 (%1): %2。</translation>
</message>
<message>
<source>Defect pixels to be removed (%1): %2.</source>
<translation>削除される欠陥画素 (%1): %2。</translation>
</message>
<message>
<source>Deviation</source>
<translation>偏差</translation>
</message>
<message>
<source>Deviation from the fit (%)</source>
<translation>近似直線からの偏差 (%)</translation>
</message>
<message>
<source>Did you mean %1?</source>
<translation>%1 の誤りではありませんか?</translation>
</message>
<message>
<source>Do it even if it overwrites the stored calibration at once</source>
<translation>保存済みの校正を直ちに上書きする場合でも実行する</translation>
</message>
<message>
<source>Do it even if no backup can hold what is overwritten</source>
<translation>上書きされる内容をバックアップできなくても実行する</translation>
</message>
<message>
<source>Do not raise the baud rate for a long job</source>
<translation>長い処理でもボーレートを上げない</translation>
</message>
<message>
<source>Do not switch to a pixel format with more bits</source>
<translation>ビット数の多い画素フォーマットに切り替えません</translation>
</message>
<message>
<source>Dust at %1: %2 pixels wide, %3 % deep</source>
<translation>ゴミ %1: 幅 %2 画素、深さ %3 %</translation>
</message>
<message>
<source>Dynamic range</source>
<translation>ダイナミックレンジ</translation>
</message>
<message>
<source>Each channel needs at least %1 pixels.</source>
<translation>各チャンネルに %1 画素以上が必要です。</translation>
</message>
<message>
<source>Each side of the box must be from %1 to %2 pixels of the frame.</source>
<translation>枠の各辺はフレームの %1～%2 画素でなければなりません。</translation>
</message>
<message>
<source>End with a test of a power cycle</source>
<translation>最後に電源の入れ直しをテストする</translation>
</message>
<message>
<source>Entries that the factory put into the defect table</source>
<translation>工場で欠陥テーブルに登録された項目</translation>
</message>
<message>
<source>Even the shortest exposure is too bright. Lower the gain or the black level, or close the iris.</source>
<translation>最短の露光でも明るすぎます。ゲインか黒レベルを下げるか、絞りを絞ってください。</translation>
</message>
<message>
<source>Every row must have the same columns: the output or its three channels, with or without the input before them.</source>
<translation>すべての行を同じ列構成にしてください。出力またはその 3 チャンネルで、前に入力を置くこともできます。</translation>
</message>
<message>
<source>Everything there is saturated or has no colour, so nothing was changed. Shorten the exposure, or choose a grey spot.</source>
<translation>その場所は全体が飽和しているか色がないため、何も変更していません。露光を短くするか、グレーの場所を選んでください。</translation>
</message>
<message>
<source>Exit status: 0 done and verified; 1 a comparison or check found something; 2 bad usage, value or file, and nothing was written; 3 the link, camera or source failed.</source>
<translation>終了ステータス: 0 完了・検証済み、1 比較またはチェックで問題を検出、2 使い方・値・ファイルの誤り (書き込みなし)、3 通信・カメラ・ソースの障害。</translation>
</message>
<message>
<source>Expected: %1.</source>
<translation>想定する形式: %1。</translation>
</message>
<message>
<source>Exposure time (ms)</source>
<translation>露光時間 (ms)</translation>
</message>
<message>
<source>FAIL</source>
<translation>不合格</translation>
</message>
<message>
<source>FAILS</source>
<translation>失敗</translation>
</message>
<message>
<source>Failed</source>
<translation>不合格</translation>
</message>
<message>
<source>Fetching the camera's description: %1 of %2 bytes</source>
<translation>カメラの記述を取得中: %1 / %2 バイト</translation>
</message>
<message>
<source>File</source>
<translation>ファイル</translation>
</message>
<message>
<source>Find GigE cameras, give them addresses, and tune their link</source>
<translation>GigE カメラの検索、アドレスの割り当て、回線の調整</translation>
</message>
<message>
<source>Find hot or dead pixels in a source</source>
<translation>ソースからホットピクセルまたはデッドピクセルを検出します</translation>
</message>
<message>
<source>Fit up to 70 % of saturation</source>
<translation>飽和の 70 % までの近似</translation>
</message>
<message>
<source>Flat field: display only</source>
<translation>フラットフィールド: 表示のみ</translation>
</message>
<message>
<source>Flat-field table: %1 of %2</source>
<translation>フラットフィールドテーブル: %1 / %2</translation>
</message>
<message>
<source>For requests without a line end, give protocol = "frames".</source>
<translation>行末のない要求には protocol = "frames" を指定してください。</translation>
</message>
<message>
<source>Found: %1. Frames averaged: %2.</source>
<translation>検出数: %1。平均したフレーム数: %2。</translation>
</message>
<message>
<source>Frames are lost.</source>
<translation>フレームが失われています。</translation>
</message>
<message>
<source>Frames arrive incomplete.</source>
<translation>フレームが不完全な状態で届いています。</translation>
</message>
<message>
<source>Frames: %1 received at %2 fps, %3 lost.</source>
<translation>フレーム: %2 fps で %1 受信、%3 損失。</translation>
</message>
<message>
<source>Free the slots of pixels</source>
<translation>画素のスロットを解放します</translation>
</message>
<message>
<source>From 5 to 95 % of saturation</source>
<translation>飽和の 5～95 %</translation>
</message>
<message>
<source>From the next power-on, it asks a DHCP server for its address.</source>
<translation>次回の電源投入から、DHCP サーバーにアドレスを要求します。</translation>
</message>
<message>
<source>Full well</source>
<translation>フルウェル</translation>
</message>
<message>
<source>Further names or values that do not fit: %1.</source>
<translation>適合しないその他の名前や値の数: %1。</translation>
</message>
<message>
<source>Gamma %1 is out of range: %2 to %3.</source>
<translation>ガンマ %1 は範囲外です: %2～%3。</translation>
</message>
<message>
<source>Gamma curve</source>
<translation>ガンマカーブ</translation>
</message>
<message>
<source>Gamma steps: %1</source>
<translation>ガンマのステップ: %1</translation>
</message>
<message>
<source>Gamma table: step %1 of %2</source>
<translation>ガンマテーブル: ステップ %1 / %2</translation>
</message>
<message>
<source>GenICam camera</source>
<translation>GenICam カメラ</translation>
</message>
<message>
<source>Give --gige or --tcp, and not both.</source>
<translation>--gige と --tcp はどちらか一方だけを指定してください。</translation>
</message>
<message>
<source>Give any unit of the model the settings and the curve, and store them</source>
<translation>同じ機種の任意の個体に設定とカーブを与えて保存する</translation>
</message>
<message>
<source>Give at least two points as [input, output], from 0 to 1 and with rising inputs.</source>
<translation>[入力, 出力] の形式で 2 つ以上の点を指定してください。値は 0～1 で、入力は昇順にします。</translation>
</message>
<message>
<source>Give both the same gain, or calibrate the flat field.</source>
<translation>両方を同じゲインにするか、フラットフィールドを校正してください。</translation>
</message>
<message>
<source>Give either %1 or %2.</source>
<translation>%1 か %2 のどちらか一方を指定してください。</translation>
</message>
<message>
<source>Give either gamma or steps.</source>
<translation>gamma と steps のどちらか一方を指定してください。</translation>
</message>
<message>
<source>Give one an address, until it is switched off</source>
<translation>電源を切るまで有効なアドレスを割り当てる</translation>
</message>
<message>
<source>Give the x and the y of a free slot, as in [0, 0].</source>
<translation>空きスロットの x と y を [0, 0] のように指定してください。</translation>
</message>
<message>
<source>Go back to what the description assumes</source>
<translation>カメラ定義の仮定に戻します</translation>
</message>
<message>
<source>Have the camera start with it too</source>
<translation>起動時にもそのアドレスを使う</translation>
</message>
<message>
<source>Highest SNR</source>
<translation>最大 SNR</translation>
</message>
<message>
<source>Hot</source>
<translation>ホット</translation>
</message>
<message>
<source>Hot and dead pixels that are not in the defect table</source>
<translation>欠陥テーブルにないホットピクセルとデッドピクセル</translation>
</message>
<message>
<source>Hot pixels</source>
<translation>ホットピクセル</translation>
</message>
<message>
<source>Hot pixels make most of the DSNU. Their number is %1, and without them it is %2 e⁻.</source>
<translation>DSNU の大部分はホットピクセルによるものです。その数は %1 で、除くと %2 e⁻ です。</translation>
</message>
<message>
<source>How a GigE camera keeps its registers</source>
<translation>GigE カメラのレジスターのバイト順</translation>
</message>
<message>
<source>How it writes a negative offset</source>
<translation>負のオフセットの書き方</translation>
</message>
<message>
<source>How late a late reply is</source>
<translation>応答が遅れる場合の遅延時間</translation>
</message>
<message>
<source>How long a GenICam camera takes to save</source>
<translation>GenICam カメラが保存にかける時間</translation>
</message>
<message>
<source>How long the save takes</source>
<translation>保存にかかる時間</translation>
</message>
<message>
<source>How long the serial adapter holds back what it has received</source>
<translation>シリアルアダプターが受信データを保留する時間</translation>
</message>
<message>
<source>How long to wait for the frame</source>
<translation>フレームを待つ時間</translation>
</message>
<message>
<source>How many frames to average; 16 if not given</source>
<translation>平均するフレーム数 (省略時は 16)</translation>
</message>
<message>
<source>How many frames to average; 8, or 256 lines, if not given</source>
<translation>平均するフレーム数。省略時は 8、または 256 ライン</translation>
</message>
<message>
<source>How many frames to save</source>
<translation>保存するフレーム数</translation>
</message>
<message>
<source>How much of the link it may fill. The default is 100</source>
<translation>使用できる回線の割合。既定は 100</translation>
</message>
<message>
<source>How to set up a GenTL grabber. It is chosen if not given</source>
<translation>GenTL グラバーの設定方法 (省略時は自動選択)</translation>
</message>
<message>
<source>INTERRUPTED</source>
<translation>中断</translation>
</message>
<message>
<source>Ideal sensor</source>
<translation>理想センサー</translation>
</message>
<message>
<source>If its label says that it is one, turn this check off with: %1</source>
<translation>銘板の型番がこの機種であれば、次のコマンドでこの確認を無効にしてください: %1</translation>
</message>
<message>
<source>If the camera was switched off meanwhile, it has lost all that was not stored.</source>
<translation>その間に電源が切れていた場合、カメラに保存していない内容はすべて失われています。</translation>
</message>
<message>
<source>If the sending of a flat-field table was cut off, switch the camera off and on.</source>
<translation>フラットフィールドテーブルの送信が途切れた場合は、カメラの電源を入れ直してください。</translation>
</message>
<message>
<source>If this job is cut off, CamTune will not be able to take it back.</source>
<translation>この処理が途中で止まった場合、CamTune は元に戻せません。</translation>
</message>
<message>
<source>In deviations of the noise; 6.3 if not given</source>
<translation>ノイズの標準偏差単位 (省略時は 6.3)</translation>
</message>
<message>
<source>In the GenICam description, an expression of %1 uses itself, or makes a formula of more than %2 characters.</source>
<translation>GenICam 記述で、%1 の式が自分自身を参照しているか、%2 文字を超える数式になります。</translation>
</message>
<message>
<source>In the GenICam description, the value of %1 depends on itself, or on a chain of more than %2 nodes.</source>
<translation>GenICam 記述で、%1 の値が自分自身、または %2 個を超えるノードの連鎖に依存しています。</translation>
</message>
<message>
<source>In the dark, the columns differed by %1 % of full scale before, and by %2 % after. The level went from %3 to %4.</source>
<translation>暗時の列のばらつきは、前がフルスケールの %1 %、後が %2 % でした。レベルは %3 から %4 になりました。</translation>
</message>
<message>
<source>In the window, marked pixels are corrected on the display alone.</source>
<translation>ウィンドウでは、登録した画素は表示上でのみ補正されます。</translation>
</message>
<message>
<source>Include the flat-field table, even if it takes minutes to read</source>
<translation>読み出しに数分かかってもフラットフィールドテーブルを含める</translation>
</message>
<message>
<source>Include this unit's calibration</source>
<translation>この個体の校正値を含めます</translation>
</message>
<message>
<source>Include this unit's defect pixels</source>
<translation>この個体の欠陥画素を含めます</translation>
</message>
<message>
<source>Inconclusive</source>
<translation>判定不能</translation>
</message>
<message>
<source>Inconclusive: no pixel lit up. The table's pixels may lie outside the region, or the highlight may not work as assumed.</source>
<translation>判定不能: 点灯した画素がありません。テーブルの画素が領域外にあるか、強調表示が仮定どおりに動作していない可能性があります。</translation>
</message>
<message>
<source>Inconclusive: the defect table is empty.</source>
<translation>判定不能: 欠陥テーブルが空です。</translation>
</message>
<message>
<source>Inconclusive: this camera cannot light its marked pixels, and none of them is hot in the picture. Cap the lens, and use a long exposure.</source>
<translation>判定できません: このカメラはマークした画素を点灯できず、画像内でホットなものもありません。レンズにキャップをして、長い露光を使ってください。</translation>
</message>
<message>
<source>It can change the camera's files or firmware.</source>
<translation>カメラのファイルやファームウェアが変更されることがあります。</translation>
</message>
<message>
<source>It can replace calibration or other data of the factory.</source>
<translation>校正値などの工場データが置き換えられることがあります。</translation>
</message>
<message>
<source>It cannot be read: %1.</source>
<translation>読み取れません: %1。</translation>
</message>
<message>
<source>It gives a frame size of %1 bytes. Set its width, height and pixel format.</source>
<translation>フレームサイズが %1 バイトと報告されています。幅、高さ、ピクセル形式を設定してください。</translation>
</message>
<message>
<source>It is also stored in %1, with which the camera now starts. That set was verified by loading it.</source>
<translation>%1 にも保存され、カメラは今後このセットで起動します。このセットは読み込んで検証しました。</translation>
</message>
<message>
<source>It is firmware, which CamTune never writes.</source>
<translation>ファームウェアのため、CamTune は書き込みません。</translation>
</message>
<message>
<source>It is not known in which byte order, or with which sign, this camera writes its coefficients. Calibrate dark and white once, so that CamTune can see it.</source>
<translation>このカメラが係数を書くバイト順と符号が分かりません。CamTune が確認できるよう、黒と白を一度校正してください。</translation>
</message>
<message>
<source>It is not known what it starts with now.</source>
<translation>現在どのアドレスで起動するかは不明です。</translation>
</message>
<message>
<source>It is not known whether a user set holds these: %1. Check them after the next power cycle.</source>
<translation>次のものがユーザーセットに含まれるかは不明です: %1。次回の電源再投入後に確認してください。</translation>
</message>
<message>
<source>It is the factory's, so CamTune never writes it.</source>
<translation>工場データのため、CamTune は書き込みません。</translation>
</message>
<message>
<source>It is too dark for more: add light or gain.</source>
<translation>暗すぎて、これ以上は明るくできません。光量かゲインを上げてください。</translation>
</message>
<message>
<source>It is unclear what "%1" means for the coordinates. If they are pixels of the whole, unflipped sensor, give %2 or %3.</source>
<translation>「%1」が座標について何を意味するのか不明です。反転なしのセンサー全体での画素であれば、%2 または %3 を指定してください。</translation>
</message>
<message>
<source>It is unclear which columns hold the coordinates. Head them x and y.</source>
<translation>どの列が座標か分かりません。列の見出しを x と y にしてください。</translation>
</message>
<message>
<source>It may be a camera's backup, which would be lost.</source>
<translation>カメラのバックアップの可能性があり、その場合は失われます。</translation>
</message>
<message>
<source>It needs a picture that is neither dark nor clipped.</source>
<translation>暗すぎず飽和もしていない画像が必要です。</translation>
</message>
<message>
<source>It needs a source of frames.</source>
<translation>フレームのソースが必要です。</translation>
</message>
<message>
<source>It needs frames that match the camera.</source>
<translation>カメラの設定と一致するフレームが必要です。</translation>
</message>
<message>
<source>It needs sound data bits.</source>
<translation>データビットが正常である必要があります。</translation>
</message>
<message>
<source>It needs to change settings, and the camera is connected read-only.</source>
<translation>設定の変更が必要ですが、カメラは読み取り専用で接続されています。</translation>
</message>
<message>
<source>It replaces stored or present settings, and CamTune makes no backup first.</source>
<translation>保存済みまたは現在の設定が置き換えられます。CamTune は事前にバックアップを作りません。</translation>
</message>
<message>
<source>It restarts the camera or its connection, and all that is not stored is lost.</source>
<translation>カメラまたはその接続が再起動され、保存されていないものはすべて失われます。</translation>
</message>
<message>
<source>It starts as before.</source>
<translation>以前と同じように起動します。</translation>
</message>
<message>
<source>It starts with %1 from now on.</source>
<translation>今後は %1 で起動します。</translation>
</message>
<message>
<source>Its MAC address or serial number</source>
<translation>MAC アドレスまたはシリアル番号</translation>
</message>
<message>
<source>Its address %1 is in another subnet than that of the adapter %2, %3.</source>
<translation>アドレス %1 は、アダプター %2（%3）とは別のサブネットにあります。</translation>
</message>
<message>
<source>Its address %1 is none that a host can have.</source>
<translation>アドレス %1 はホストに使えないアドレスです。</translation>
</message>
<message>
<source>Its columns were even already.</source>
<translation>列はすでに均一でした。</translation>
</message>
<message>
<source>Its shadows or highlights still differ by %1 % of full scale. The gamma curves or the black levels differ, or the cameras see different things.</source>
<translation>シャドウまたはハイライトにはまだフルスケールの %1 % の差があります。ガンマカーブか黒レベルが異なるか、カメラが別のものを写しています。</translation>
</message>
<message>
<source>Keep the changes instead</source>
<translation>元に戻さず、変更を残す</translation>
</message>
<message>
<source>LUT_1D_SIZE must give the number of rows, which is %1.</source>
<translation>LUT_1D_SIZE には行数 (%1) を指定してください。</translation>
</message>
<message>
<source>Label</source>
<translation>ラベル</translation>
</message>
<message>
<source>Left out for lack of free slots: %1.</source>
<translation>空きスロット不足のため除外: %1。</translation>
</message>
<message>
<source>Left out, because the camera does not tell them: %1.</source>
<translation>カメラから読み出せないため除外しました: %1。</translation>
</message>
<message>
<source>Left out, because the camera holds a value that its manual does not list: %1.</source>
<translation>カメラの値がマニュアルに記載されていないため除外: %1。</translation>
</message>
<message>
<source>Light (photons per pixel)</source>
<translation>光量 (光子/画素)</translation>
</message>
<message>
<source>Linear model</source>
<translation>線形モデル</translation>
</message>
<message>
<source>Linearity</source>
<translation>直線性</translation>
</message>
<message>
<source>Linearity error, highest</source>
<translation>直線性誤差 (最大)</translation>
</message>
<message>
<source>Linearity error, lowest</source>
<translation>直線性誤差 (最小)</translation>
</message>
<message>
<source>List a camera's features</source>
<translation>カメラの機能を一覧表示します</translation>
</message>
<message>
<source>List its entries</source>
<translation>登録内容を一覧表示します</translation>
</message>
<message>
<source>List the backups that CamTune has kept, the newest first</source>
<translation>CamTune が残したバックアップを新しい順に一覧表示</translation>
</message>
<message>
<source>List the camera models</source>
<translation>カメラの機種を一覧表示します</translation>
</message>
<message>
<source>List the serial ports</source>
<translation>シリアルポートを一覧表示します</translation>
</message>
<message>
<source>List the sources of frames</source>
<translation>フレームのソースを一覧表示します</translation>
</message>
<message>
<source>List them</source>
<translation>ファイルを一覧表示します</translation>
</message>
<message>
<source>List those on every adapter, in any subnet, by broadcast</source>
<translation>全アダプター・全サブネットのカメラをブロードキャストで一覧表示</translation>
</message>
<message>
<source>Loaded the memory bank %1.</source>
<translation>メモリバンク %1 を読み込みました。</translation>
</message>
<message>
<source>Locked at present.</source>
<translation>現在ロックされています。</translation>
</message>
<message>
<source>Look for mistakes in a recipe, and run nothing</source>
<translation>実行せずにレシピの誤りを調べる</translation>
</message>
<message>
<source>Looking for the exposure that saturates the sensor. Keep the light even and steady.</source>
<translation>センサーが飽和する露光を探しています。光を均一で一定に保ってください。</translation>
</message>
<message>
<source>Lost frame numbers: %1</source>
<translation>欠落したフレーム番号: %1</translation>
</message>
<message>
<source>MAC address</source>
<translation>MAC アドレス</translation>
</message>
<message>
<source>MTF50 is %1 cycles per pixel, in %2.</source>
<translation>MTF50 は %1 サイクル/画素です（%2）。</translation>
</message>
<message>
<source>Make the camera start with its present correction</source>
<translation>カメラが現在の補正で起動するようにする</translation>
</message>
<message>
<source>Make the further changes that these need</source>
<translation>これに伴って必要になる変更も行います</translation>
</message>
<message>
<source>Make the present settings the power-on ones</source>
<translation>現在の設定を電源投入時の設定にします</translation>
</message>
<message>
<source>Make the recipe from a sound camera.</source>
<translation>正常なカメラでレシピを作成してください。</translation>
</message>
<message>
<source>Make the table permanent</source>
<translation>テーブルをカメラに保存します</translation>
</message>
<message>
<source>Marked pixels that stay hot with the correction on: %1 of %2. The camera may count its pixels in another way.</source>
<translation>補正をオンにしてもホットなままのマーク済み画素: %2 個中 %1 個。カメラの画素の数え方が異なる可能性があります。</translation>
</message>
<message>
<source>Marked, but not hot in this search: %1. Unless they are dead pixels, or hot only when the camera is warm, they need no mark.</source>
<translation>マーク済みですが、この検索ではホットではありません: %1。デッドピクセルや、カメラが温まったときだけホットになるピクセルでなければ、マークは不要です。</translation>
</message>
<message>
<source>Matrix</source>
<translation>マトリクス</translation>
</message>
<message>
<source>Max</source>
<translation>最大</translation>
</message>
<message>
<source>Mean</source>
<translation>平均</translation>
</message>
<message>
<source>Mean above dark (DN)</source>
<translation>暗時を引いた平均 (DN)</translation>
</message>
<message>
<source>Measure a frame</source>
<translation>フレームを測定します</translation>
</message>
<message>
<source>Measure and correct an uneven picture</source>
<translation>不均一な画像を測定して補正する</translation>
</message>
<message>
<source>Measure focus, colour, or a sensor after EMVA 1288</source>
<translation>フォーカス、色、または EMVA 1288 によるセンサーを測定する</translation>
</message>
<message>
<source>Measure how even a white target looks, and find dust</source>
<translation>白いターゲットの均一性を測定し、ゴミを見つける</translation>
</message>
<message>
<source>Measure the MTF50 of a slanted edge</source>
<translation>傾斜エッジの MTF50 を測定する</translation>
</message>
<message>
<source>Measure the colours of a ColorChecker</source>
<translation>ColorChecker の色を測定する</translation>
</message>
<message>
<source>Measure the sharpness in the centre and the corners</source>
<translation>中央と四隅の鮮鋭度を測定する</translation>
</message>
<message>
<source>Measured</source>
<translation>測定値</translation>
</message>
<message>
<source>Measuring. Leave the lens and the light as they are.</source>
<translation>測定中です。レンズと光はそのままにしてください。</translation>
</message>
<message>
<source>Min</source>
<translation>最小</translation>
</message>
<message>
<source>More than %1 cameras have answered. The rest are left out.</source>
<translation>%1 台を超えるカメラが応答しました。残りは省略されます。</translation>
</message>
<message>
<source>NAME=VALUE, as in BayerOrder=GRBG</source>
<translation>NAME=VALUE (例: BayerOrder=GRBG)</translation>
</message>
<message>
<source>NAME=VALUE, as in ExposureTime=5ms Gain=6</source>
<translation>NAME=VALUE (例: ExposureTime=5ms Gain=6)</translation>
</message>
<message>
<source>Name</source>
<translation>名前</translation>
</message>
<message>
<source>Name the camera by its MAC address or serial number.</source>
<translation>カメラを MAC アドレスまたはシリアル番号で指定してください。</translation>
</message>
<message>
<source>Nearly everything is saturated. Shorten the exposure, lower the gain or close the iris.</source>
<translation>ほぼ全体が飽和しています。露光を短くするか、ゲインを下げるか、絞りを絞ってください。</translation>
</message>
<message>
<source>Nested deeper than the limit of %1 levels.</source>
<translation>入れ子が上限の %1 階層を超えています。</translation>
</message>
<message>
<source>Newly marked: %1.</source>
<translation>新規登録: %1。</translation>
</message>
<message>
<source>No --port was given, so this is the simulated %1.</source>
<translation>--port が指定されていないため、シミュレーションの %1 を使います。</translation>
</message>
<message>
<source>No ColorChecker is to be seen there.</source>
<translation>そこに ColorChecker は見当たりません。</translation>
</message>
<message>
<source>No camera answered. Check its power and cable, and that no firewall blocks UDP from port 3956.</source>
<translation>応答したカメラはありません。電源とケーブル、およびファイアウォールがポート 3956 からの UDP を遮断していないかを確認してください。</translation>
</message>
<message>
<source>No camera answers at %1 (%2). Check its power and cable. A search, as by "camtune-cli gige list", finds it also at another address or in another subnet.</source>
<translation>%1 でカメラが応答しません（%2）。電源とケーブルを確認してください。「camtune-cli gige list」などの検索では、別のアドレスやサブネットにあっても見つかります。</translation>
</message>
<message>
<source>No camera can have %1. It is reserved, or the first or last of its subnet.</source>
<translation>%1 はカメラに使えません。予約済みか、サブネットの最初または最後のアドレスです。</translation>
</message>
<message>
<source>No camera with the MAC address or serial number %1 answers. "camtune-cli gige list" shows those that do.</source>
<translation>MAC アドレスまたはシリアル番号が %1 のカメラは応答しません。応答するカメラは「camtune-cli gige list」で表示できます。</translation>
</message>
<message>
<source>No d line has this exposure and more than two images.</source>
<translation>この露光時間で画像が 3 枚以上の d 行がありません。</translation>
</message>
<message>
<source>No d line has this exposure and two images.</source>
<translation>この露光時間で画像が 2 枚の d 行がありません。</translation>
</message>
<message>
<source>No default is known for these, so they stay as they are: %1.</source>
<translation>次のものは既定値が不明なため、変更されません: %1。</translation>
</message>
<message>
<source>No frame arrives. The camera may be waiting for a trigger, or the source has stalled.</source>
<translation>フレームが届きません。カメラがトリガーを待っているか、ソースが停止している可能性があります。</translation>
</message>
<message>
<source>No frame came within %1 s.</source>
<translation>%1 秒以内にフレームが届きませんでした。</translation>
</message>
<message>
<source>No job on this camera is unfinished.</source>
<translation>このカメラに未完了の処理はありません。</translation>
</message>
<message>
<source>No light came within %1 s. Uncover the lens, and light it evenly.</source>
<translation>%1 秒以内に光が入りませんでした。レンズの覆いを外し、均一に照らしてください。</translation>
</message>
<message>
<source>No mistake is found. Steps: %1.</source>
<translation>誤りは見つかりません。ステップ数: %1。</translation>
</message>
<message>
<source>No order of writes reaches these settings without a forbidden state between. Change them in smaller steps.</source>
<translation>どの順序で書き込んでも、途中で禁止状態になります。少しずつ変更してください。</translation>
</message>
<message>
<source>No picture</source>
<translation>画像なし</translation>
</message>
<message>
<source>No picture comes by itself, so it cannot be measured. Leave that step out, or switch the trigger off.</source>
<translation>画像が自動では届かないため測定できません。そのステップを外すか、トリガーをオフにしてください。</translation>
</message>
<message>
<source>No recipe runs until that has been put back or kept, as by "recover".</source>
<translation>「recover」などで元に戻すか維持するまで、レシピは実行できません。</translation>
</message>
<message>
<source>No setting has changed.</source>
<translation>設定は変更されていません。</translation>
</message>
<message>
<source>No single edge runs through the box. Put it across one straight edge between two plain areas.</source>
<translation>枠を通る単一のエッジがありません。2 つの無地の領域の間にある 1 本の直線エッジに枠を置いてください。</translation>
</message>
<message>
<source>No slanted edge was found. Put a box on one, to learn what is wrong with it.</source>
<translation>傾斜エッジが見つかりません。エッジに枠を置くと、何が問題か分かります。</translation>
</message>
<message>
<source>No test packet shows that the network carries the camera's packet size of %1 bytes, so CamTune uses %2 while it takes pictures.</source>
<translation>カメラのパケットサイズ %1 バイトが通ることをテストパケットで確認できないため、撮影中は %2 を使います。</translation>
</message>
<message>
<source>No way is known to read or send the flat-field coefficients of the %1.</source>
<translation>%1 のフラットフィールド係数を読み書きする方法は分かっていません。</translation>
</message>
<message>
<source>Nobody can confirm that, since the input has ended. A recipe takes --yes for that.</source>
<translation>入力が終了しているため確認できません。レシピでは --yes を使えます。</translation>
</message>
<message>
<source>Not applied (%1): %2</source>
<translation>適用されなかったもの (%1): %2</translation>
</message>
<message>
<source>Not applied: %1</source>
<translation>適用されません: %1</translation>
</message>
<message>
<source>Not available at present.</source>
<translation>現在は使用できません。</translation>
</message>
<message>
<source>Not compared: %1</source>
<translation>比較されません: %1</translation>
</message>
<message>
<source>Not known, and to be read again: %1.</source>
<translation>不明なため再読み出しが必要: %1。</translation>
</message>
<message>
<source>Not tried: %1</source>
<translation>試していません: %1</translation>
</message>
<message>
<source>Not valid TOML (%1). Put text that has backslashes, such as a path, in single quotes.</source>
<translation>有効な TOML ではありません (%1)。パスなどバックスラッシュを含むテキストは一重引用符で囲んでください。</translation>
</message>
<message>
<source>Not valid TOML (%1). Text needs straight quotes, and numbers a decimal point.</source>
<translation>有効な TOML ではありません (%1)。文字列は半角の直線引用符で囲み、小数点にはピリオドを使ってください。</translation>
</message>
<message>
<source>Notes</source>
<translation>メモ</translation>
</message>
<message>
<source>Nothing has changed.</source>
<translation>何も変更されていません。</translation>
</message>
<message>
<source>Nothing is stored until that has been put back or kept.</source>
<translation>元に戻すか残すかを決めるまで、カメラには何も保存しません。</translation>
</message>
<message>
<source>Nothing is stored.</source>
<translation>何も保存されていません。</translation>
</message>
<message>
<source>Nothing was calibrated.</source>
<translation>何も校正していません。</translation>
</message>
<message>
<source>Nothing was written. Use --force to restore it all the same.</source>
<translation>何も書き込んでいません。それでも復元するには --force を使ってください。</translation>
</message>
<message>
<source>Nothing was written: the power-on settings already match.</source>
<translation>電源投入時の設定はすでに一致しているため、何も書き込んでいません。</translation>
</message>
<message>
<source>Numbers as bytes need protocol = "frames".</source>
<translation>バイト形式の数値には protocol = "frames" が必要です。</translation>
</message>
<message>
<source>Odd and even pixels</source>
<translation>奇数画素と偶数画素</translation>
</message>
<message>
<source>Odd/even</source>
<translation>奇/偶</translation>
</message>
<message>
<source>Off</source>
<translation>オフ</translation>
</message>
<message>
<source>On</source>
<translation>オン</translation>
</message>
<message>
<source>On %1, Linux's reverse-path filter hides cameras that are in another subnet. To see them until the computer restarts, run: %2</source>
<translation>%1 では、Linux のリバースパスフィルターが別のサブネットのカメラを隠します。再起動まで見えるようにするには、次を実行します: %2</translation>
</message>
<message>
<source>Only CamTune takes the gamma table from this file. GenICam's library cannot load it into this camera.</source>
<translation>このファイルのガンマテーブルを使えるのは CamTune だけです。GenICam のライブラリはこのカメラに読み込めません。</translation>
</message>
<message>
<source>Only a GenICam camera can be simulated on the network. Use --camera genicam.</source>
<translation>ネットワーク上で模擬できるのは GenICam カメラだけです。--camera genicam を使ってください。</translation>
</message>
<message>
<source>Only a decimal number or a float has places. Use a formula in value.</source>
<translation>places を指定できるのは 10 進数と浮動小数点数だけです。value の式を使ってください。</translation>
</message>
<message>
<source>Only a step with "do" can have limits.</source>
<translation>判定基準を持てるのは「do」のステップだけです。</translation>
</message>
<message>
<source>Only some settings may be stored. Store again.</source>
<translation>一部の設定しか保存されていない可能性があります。もう一度保存してください。</translation>
</message>
<message>
<source>Only the first feature of the command %1 can have this key.</source>
<translation>このキーは、コマンド %1 の最初の機能にだけ指定できます。</translation>
</message>
<message>
<source>Open the operator's view with that recipe</source>
<translation>そのレシピで作業者ビューを開く</translation>
</message>
<message>
<source>Operator</source>
<translation>作業者</translation>
</message>
<message>
<source>Order of the taps</source>
<translation>タップの順序</translation>
</message>
<message>
<source>Outside the present region, and so not checked: %1.</source>
<translation>現在の領域外のため未確認: %1。</translation>
</message>
<message>
<source>PASS</source>
<translation>合格</translation>
</message>
<message>
<source>Packets are lost before they reach this computer. Either the link lacks the bandwidth, or a cable is bad. Give the camera a smaller share of the link, as with "gige tune --share".</source>
<translation>パケットがこのコンピューターに届く前に失われています。回線の帯域不足かケーブルの不良です。「gige tune --share」などでカメラの割り当てを減らしてください。</translation>
</message>
<message>
<source>Packets had to be sent again, so the link has no margin.</source>
<translation>パケットの再送が必要でした。回線に余裕がありません。</translation>
</message>
<message>
<source>Packets: %1 lost, %2 resent.</source>
<translation>パケット: %1 損失、%2 再送。</translation>
</message>
<message>
<source>Passed</source>
<translation>合格</translation>
</message>
<message>
<source>Photon transfer</source>
<translation>フォトントランスファー</translation>
</message>
<message>
<source>Picture</source>
<translation>画像</translation>
</message>
<message>
<source>Picture and histogram</source>
<translation>画像とヒストグラム</translation>
</message>
<message>
<source>Picture, histogram and gamma curve</source>
<translation>画像、ヒストグラム、ガンマカーブ</translation>
</message>
<message>
<source>Pixels</source>
<translation>画素数</translation>
</message>
<message>
<source>Pixels in clusters: %1. The camera mends a pixel from its neighbours, so it cannot mend these well.</source>
<translation>クラスター内の画素: %1。カメラは隣接画素を使って補正するため、これらは十分に補正できません。</translation>
</message>
<message>
<source>Pixels that CamTune marked in an earlier connection are off, and must be marked again.</source>
<translation>以前の接続で CamTune がマークした画素は位置がずれているため、マークし直す必要があります。</translation>
</message>
<message>
<source>Power cycle</source>
<translation>電源の入れ直し</translation>
</message>
<message>
<source>Print a camera's reference page, as Markdown</source>
<translation>カメラのリファレンスページを Markdown で出力します</translation>
</message>
<message>
<source>Print the result as JSON</source>
<translation>結果を JSON で出力します</translation>
</message>
<message>
<source>Put a backup back</source>
<translation>バックアップを復元します</translation>
</message>
<message>
<source>Put back what a job that was cut off has changed</source>
<translation>途中で止まった処理の変更を元に戻す</translation>
</message>
<message>
<source>Put pixels into free slots</source>
<translation>画素を空きスロットに登録します</translation>
</message>
<message>
<source>Put the lens cap on.</source>
<translation>レンズキャップを付けてください。</translation>
</message>
<message>
<source>Put the worst into the free slots</source>
<translation>程度の悪いものから空きスロットに登録します</translation>
</message>
<message>
<source>Quantum efficiency</source>
<translation>量子効率</translation>
</message>
<message>
<source>Read %1 values on a scale of 0 to %2, and resampled them to the %3 steps.</source>
<translation>0～%2 のスケールで %1 個の値を読み込み、%3 ステップにリサンプリングしました。</translation>
</message>
<message>
<source>Read features; all of them with no name</source>
<translation>機能を読み出します (名前の省略時はすべて)</translation>
</message>
<message>
<source>Read its steps</source>
<translation>ステップを読み出します</translation>
</message>
<message>
<source>Reading the defect table: %1 of %2</source>
<translation>欠陥テーブルを読み出し中: %1 / %2</translation>
</message>
<message>
<source>Recipe</source>
<translation>レシピ</translation>
</message>
<message>
<source>Recorded with: %1</source>
<translation>記録時の設定: %1</translation>
</message>
<message>
<source>Recording: %1 of %2</source>
<translation>録画中: %1 / %2</translation>
</message>
<message>
<source>Red needs a gain of %1, and blue of %2.</source>
<translation>赤には %1、青には %2 のゲインが必要です。</translation>
</message>
<message>
<source>Red, green and blue differ here, but the camera has one curve for all of them.</source>
<translation>赤、緑、青の値が異なりますが、カメラのカーブは全色共通の 1 本だけです。</translation>
</message>
<message>
<source>Refuse every change to the camera</source>
<translation>カメラへの変更をすべて拒否します</translation>
</message>
<message>
<source>Release it</source>
<translation>固定を解除</translation>
</message>
<message>
<source>Remembered for this model: %1.</source>
<translation>この機種用に記憶しました: %1。</translation>
</message>
<message>
<source>Replace a real camera's backup with the simulator's</source>
<translation>実機のバックアップをシミュレーターのもので上書きする</translation>
</message>
<message>
<source>Replace it with a new unit</source>
<translation>新しい個体に交換します</translation>
</message>
<message>
<source>Replace the file even if it is a backup</source>
<translation>ファイルがバックアップでも上書きする</translation>
</message>
<message>
<source>Replace the files if they are there</source>
<translation>既存のファイルを置き換える</translation>
</message>
<message>
<source>Replace the live settings with a bank's</source>
<translation>現在の設定をバンクの設定で置き換えます</translation>
</message>
<message>
<source>Restart the source</source>
<translation>ソースを再起動</translation>
</message>
<message>
<source>Restore it even if it may be of another unit</source>
<translation>別の個体のものである可能性があっても復元します</translation>
</message>
<message>
<source>Run</source>
<translation>実行</translation>
</message>
<message>
<source>Run %1?</source>
<translation>%1 を実行しますか?</translation>
</message>
<message>
<source>Run a command feature</source>
<translation>コマンド型の機能を実行する</translation>
</message>
<message>
<source>Run a recipe on this unit</source>
<translation>この個体でレシピを実行</translation>
</message>
<message>
<source>Run it again with --adopt to use this rule.</source>
<translation>この規則を使うには、--adopt を付けて再実行してください。</translation>
</message>
<message>
<source>Run it even if it is dangerous</source>
<translation>危険な場合でも実行する</translation>
</message>
<message>
<source>Run the camera check first, and include it</source>
<translation>先にカメラ点検を行い、結果を含める</translation>
</message>
<message>
<source>Run…</source>
<translation>実行…</translation>
</message>
<message>
<source>SIMULATED</source>
<translation>シミュレーション</translation>
</message>
<message>
<source>Saturation capacity</source>
<translation>飽和容量</translation>
</message>
<message>
<source>Save a frame's own values</source>
<translation>フレームの値をそのまま保存します</translation>
</message>
<message>
<source>Save a sequence of frames</source>
<translation>連続したフレームを保存します</translation>
</message>
<message>
<source>Save its entries</source>
<translation>登録内容を保存します</translation>
</message>
<message>
<source>Save its steps</source>
<translation>ステップを保存します</translation>
</message>
<message>
<source>Save the 8-bit colour picture instead</source>
<translation>代わりに 8 ビットのカラー画像を保存します</translation>
</message>
<message>
<source>Save the figures and the plots as a PDF</source>
<translation>数値とグラフを PDF で保存します</translation>
</message>
<message>
<source>Save the gains and the matrix</source>
<translation>ゲインとマトリクスを保存する</translation>
</message>
<message>
<source>Save the live settings into a bank</source>
<translation>現在の設定をバンクに保存します</translation>
</message>
<message>
<source>Save the set-up report</source>
<translation>セットアップレポートを保存</translation>
</message>
<message>
<source>Save the settings as a preset</source>
<translation>設定をプリセットとして保存します</translation>
</message>
<message>
<source>Save this unit's settings, tables and calibration</source>
<translation>この個体の設定、テーブル、校正値を保存します</translation>
</message>
<message>
<source>Saved %1 (%2).</source>
<translation>%1 を保存しました (%2)。</translation>
</message>
<message>
<source>Saved %1 as %2. Bytes: %3.</source>
<translation>%1 を %2 として保存しました。バイト数: %3。</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>%1 を保存しました。</translation>
</message>
<message>
<source>Saved %1. It is a backup of the simulator, not of a real camera.</source>
<translation>%1 を保存しました。これは実機ではなく、シミュレーターのバックアップです。</translation>
</message>
<message>
<source>Saved a backup first: %1</source>
<translation>先にバックアップを保存しました: %1</translation>
</message>
<message>
<source>Say which camera is on %1, with --camera. It cannot be found safely by trying.</source>
<translation>%1 に接続されているカメラを --camera で指定してください。試行による安全な判別はできません。</translation>
</message>
<message>
<source>Say which camera it is, with --camera. "camtune-cli cameras" lists them.</source>
<translation>カメラを --camera で指定してください。「camtune-cli cameras」で一覧を表示できます。</translation>
</message>
<message>
<source>See whether the settings survive a power cycle</source>
<translation>電源を入れ直しても設定が残るか確認</translation>
</message>
<message>
<source>Seeds the faults</source>
<translation>障害発生用の乱数シード</translation>
</message>
<message>
<source>Send a pulse</source>
<translation>パルスを送信</translation>
</message>
<message>
<source>Send a trigger pulse first</source>
<translation>先にトリガーパルスを送ります</translation>
</message>
<message>
<source>Send the coefficients in a file to the camera</source>
<translation>ファイルの係数をカメラに送る</translation>
</message>
<message>
<source>Sensor measurement</source>
<translation>センサー測定</translation>
</message>
<message>
<source>Serial link</source>
<translation>シリアル通信</translation>
</message>
<message>
<source>Serial number</source>
<translation>シリアル番号</translation>
</message>
<message>
<source>Serve on this TCP port of 127.0.0.1. 0 takes a free one</source>
<translation>127.0.0.1 のこの TCP ポートで待ち受けます。0 は空きポートを使います</translation>
</message>
<message>
<source>Set %1 first.</source>
<translation>先に %1 を設定しました。</translation>
</message>
<message>
<source>Set exposure and white balance to match a snapshot</source>
<translation>スナップショットに合うよう露光とホワイトバランスを設定します</translation>
</message>
<message>
<source>Set the defaults, sparing calibration and defects</source>
<translation>校正値と欠陥を残して既定値に設定します</translation>
</message>
<message>
<source>Set the exposure</source>
<translation>露光を調整</translation>
</message>
<message>
<source>Set the full level</source>
<translation>レベルを最大に</translation>
</message>
<message>
<source>Set the packet size and delay of the camera at --source, and try the stream</source>
<translation>--source のカメラのパケットサイズと遅延を設定し、ストリームを試す</translation>
</message>
<message>
<source>Set the white balance</source>
<translation>ホワイトバランスを調整</translation>
</message>
<message>
<source>Set up many cameras alike, and keep a record of each</source>
<translation>多数のカメラを同じように設定し、それぞれ記録を残す</translation>
</message>
<message>
<source>Set white balance and colour matrix by a ColorChecker</source>
<translation>ColorChecker でホワイトバランスとカラーマトリクスを設定する</translation>
</message>
<message>
<source>Sets up machine-vision cameras from scripts.</source>
<translation>スクリプトからマシンビジョンカメラを設定します。</translation>
</message>
<message>
<source>Sets up machine-vision cameras.</source>
<translation>マシンビジョンカメラを設定します。</translation>
</message>
<message>
<source>Settings</source>
<translation>設定</translation>
</message>
<message>
<source>Several cameras answer to %1. Name the one that you mean by its MAC address, or unplug the others.</source>
<translation>%1 に該当するカメラが複数あります。MAC アドレスで指定するか、他のカメラを外してください。</translation>
</message>
<message>
<source>Several cameras have the MAC address %1, and all would take the new address. Unplug the others.</source>
<translation>複数のカメラが MAC アドレス %1 を持ち、すべてが新しいアドレスになります。他のカメラを外してください。</translation>
</message>
<message>
<source>Shading</source>
<translation>シェーディング</translation>
</message>
<message>
<source>Show or correct what is assumed about a model's picture</source>
<translation>機種の画像に関する仮定を表示または修正します</translation>
</message>
<message>
<source>Signal (e⁻)</source>
<translation>信号 (e⁻)</translation>
</message>
<message>
<source>Signal-to-noise ratio</source>
<translation>信号対雑音比</translation>
</message>
<message>
<source>Signature</source>
<translation>署名</translation>
</message>
<message>
<source>Skipped</source>
<translation>スキップ</translation>
</message>
<message>
<source>Slot</source>
<translation>スロット</translation>
</message>
<message>
<source>Slots in use: %1 of %2</source>
<translation>使用中のスロット: %1 / %2</translation>
</message>
<message>
<source>So CamTune cannot tell which grabber profile fits. Update the grabber's driver, or name a profile with --grabber-profile.</source>
<translation>そのため、どのグラバー設定が合うか判別できません。グラバーのドライバーを更新するか、--grabber-profile でグラバー設定を指定してください。</translation>
</message>
<message>
<source>So few digits cannot hold the table's top value.</source>
<translation>この桁数ではテーブルの最大値を表せません。</translation>
</message>
<message>
<source>So many pixels stand out that only the worst are listed.</source>
<translation>該当する画素が多すぎるため、特に悪いものだけを表示しています。</translation>
</message>
<message>
<source>So nothing was added.</source>
<translation>そのため、何も追加していません。</translation>
</message>
<message>
<source>So the history lacks what is stored now.</source>
<translation>そのため、現在の保存内容は履歴にありません。</translation>
</message>
<message>
<source>Some entries of the defect table lie off the sensor. A backup holds them, but the preset does not.</source>
<translation>欠陥テーブルの一部の項目はセンサーの範囲外にあります。これらはバックアップには含まれますが、このプリセットには含まれません。</translation>
</message>
<message>
<source>Something answers, but not as this camera would (tried %1 baud). Check the camera model and the baud rate.</source>
<translation>応答はありますが、このカメラの応答とは異なります (%1 baud で試行)。カメラの機種とボーレートを確認してください。</translation>
</message>
<message>
<source>Specks of dust</source>
<translation>ゴミの数</translation>
</message>
<message>
<source>State</source>
<translation>状態</translation>
</message>
<message>
<source>Step %1 (%2): %3</source>
<translation>ステップ %1（%2）: %3</translation>
</message>
<message>
<source>Step %1 of %2</source>
<translation>ステップ %1 / %2</translation>
</message>
<message>
<source>Steps</source>
<translation>ステップ</translation>
</message>
<message>
<source>Steps to leave out: check, picture, defects, store</source>
<translation>省くステップ: check、picture、defects、store</translation>
</message>
<message>
<source>Stopped.</source>
<translation>停止しています。</translation>
</message>
<message>
<source>Stopped. The settings are as they were before.</source>
<translation>中止しました。設定は元のとおりです。</translation>
</message>
<message>
<source>Store</source>
<translation>カメラに保存</translation>
</message>
<message>
<source>Store changed calibration too</source>
<translation>変更した校正値もカメラに保存します</translation>
</message>
<message>
<source>Store the present baud rate too</source>
<translation>現在のボーレートもカメラに保存します</translation>
</message>
<message>
<source>Strength</source>
<translation>強度</translation>
</message>
<message>
<source>Stripes</source>
<translation>縞</translation>
</message>
<message>
<source>Such as 192.168.1.20/24; auto for a free one; or dhcp</source>
<translation>例: 192.168.1.20/24。空きアドレスなら auto、または dhcp</translation>
</message>
<message>
<source>Switch an exposure that is off or automatic to timed</source>
<translation>オフまたは自動の露光を時間指定に切り替える</translation>
</message>
<message>
<source>Switch it off</source>
<translation>オフにする</translation>
</message>
<message>
<source>Switch it off and on</source>
<translation>電源を入れ直します</translation>
</message>
<message>
<source>Switch the camera off and on, and wait until it has started.</source>
<translation>カメラの電源を入れ直し、起動するまで待ってください。</translation>
</message>
<message>
<source>Switch to free-run</source>
<translation>フリーランに切替</translation>
</message>
<message>
<source>System gain</source>
<translation>システムゲイン</translation>
</message>
<message>
<source>TIFF whose pages are only previews</source>
<translation>プレビューのページしかない TIFF</translation>
</message>
<message>
<source>TIFF with compression number %1</source>
<translation>圧縮方式番号 %1 の TIFF</translation>
</message>
<message>
<source>TIFF with tiles of %1x%2</source>
<translation>タイルが %1x%2 の TIFF</translation>
</message>
<message>
<source>Take a series, save it and analyse it</source>
<translation>測定シリーズを撮影し、保存して解析します</translation>
</message>
<message>
<source>Tap step</source>
<translation>タップ段差</translation>
</message>
<message>
<source>Taps are swapped. Check the grabber's tap geometry, and the cable.</source>
<translation>タップが入れ替わっています。グラバーのタップジオメトリとケーブルを確認してください。</translation>
</message>
<message>
<source>Test link, cable and assumptions, and put everything back</source>
<translation>通信、ケーブル、仮定をテストし、すべて元に戻します</translation>
</message>
<message>
<source>Texts, commands and automatic values need protocol = "text".</source>
<translation>テキスト、コマンド、自動の値には protocol = "text" が必要です。</translation>
</message>
<message>
<source>That depends on: %1.</source>
<translation>次の設定に依存します: %1。</translation>
</message>
<message>
<source>That has been put back.</source>
<translation>元に戻しました。</translation>
</message>
<message>
<source>That is kept.</source>
<translation>このまま残します。</translation>
</message>
<message>
<source>That is the camera's limit with its other settings.</source>
<translation>これは現在の他の設定におけるカメラの限界です。</translation>
</message>
<message>
<source>That lasts until it is switched off.</source>
<translation>電源を切るまで有効です。</translation>
</message>
<message>
<source>That lasts until the camera is switched off.</source>
<translation>カメラの電源を切るまで有効です。</translation>
</message>
<message>
<source>That means a bad cable, or another bit depth on the grabber.</source>
<translation>ケーブルの不良か、グラバーのビット深度の不一致が原因です。</translation>
</message>
<message>
<source>That means: %1.</source>
<translation>つまり: %1。</translation>
</message>
<message>
<source>That misses the target, because its steps are too coarse. Lower the gain.</source>
<translation>刻みが粗すぎるため、目標に届きません。ゲインを下げてください。</translation>
</message>
<message>
<source>That misses the target. The light may be changing.</source>
<translation>目標値に合っていません。照明が変動している可能性があります。</translation>
</message>
<message>
<source>The %1 cannot run at %2 baud. Its rates are: %3.</source>
<translation>%1 は %2 baud では動作しません。対応する速度: %3。</translation>
</message>
<message>
<source>The %1 has no assumption "%2". It has: %3.</source>
<translation>%1 に「%2」という仮定はありません。選択肢: %3。</translation>
</message>
<message>
<source>The %1 has no choice of gamma tables.</source>
<translation>%1 にガンマテーブルの選択肢はありません。</translation>
</message>
<message>
<source>The %1 has no colour matrix. Use --gains-only to write the gains alone, and --matrix to get the matrix as a file.</source>
<translation>%1 にはカラーマトリクスがありません。--gains-only でゲインだけを書き込み、--matrix でマトリクスをファイルに保存できます。</translation>
</message>
<message>
<source>The %1 has no dark calibration.</source>
<translation>%1 には黒校正がありません。</translation>
</message>
<message>
<source>The %1 has no defect table.</source>
<translation>%1 には欠陥テーブルがありません。</translation>
</message>
<message>
<source>The %1 has no exposure time that CamTune can set.</source>
<translation>%1 には CamTune が設定できる露光時間がありません。</translation>
</message>
<message>
<source>The %1 has no feature "%2".</source>
<translation>%1 に「%2」という機能はありません。</translation>
</message>
<message>
<source>The %1 has no flat-field banks.</source>
<translation>%1 にはフラットフィールドのバンクがありません。</translation>
</message>
<message>
<source>The %1 has no gamma table. In the window, the curve acts on the display alone.</source>
<translation>%1 にはガンマテーブルがありません。ウィンドウでは、カーブは表示にのみ適用されます。</translation>
</message>
<message>
<source>The %1 has no memory banks.</source>
<translation>%1 にはメモリバンクがありません。</translation>
</message>
<message>
<source>The %1 has no memory for power-on settings that CamTune can write. Save a preset, and apply it after each power-on.</source>
<translation>%1 には、CamTune が書き込める起動時設定用のメモリーがありません。プリセットを保存し、電源を入れるたびに適用してください。</translation>
</message>
<message>
<source>The %1 has no set of defaults to load.</source>
<translation>%1 には読み込める既定値のセットがありません。</translation>
</message>
<message>
<source>The %1 has no setting "%2".</source>
<translation>%1 に設定「%2」はありません。</translation>
</message>
<message>
<source>The %1 has no user sets.</source>
<translation>%1 にユーザーセットはありません。</translation>
</message>
<message>
<source>The %1 has no way to store its defect table.</source>
<translation>%1 には欠陥テーブルを保存する手段がありません。</translation>
</message>
<message>
<source>The %1 has no white balance that CamTune can set.</source>
<translation>%1 には CamTune で設定できるホワイトバランスがありません。</translation>
</message>
<message>
<source>The %1 has no white calibration.</source>
<translation>%1 には白校正がありません。</translation>
</message>
<message>
<source>The %1 offers no files.</source>
<translation>%1 にはアクセスできるファイルがありません。</translation>
</message>
<message>
<source>The %1 overwrites its stored calibration at once. That cannot be read, so no backup holds it and nothing can undo it.</source>
<translation>%1 は保存済みの校正を直ちに上書きします。校正は読み出せないため、バックアップにも残らず、元に戻せません。</translation>
</message>
<message>
<source>The 12-bit counts for each electron, at 0 dB</source>
<translation>0 dB での 1 電子あたりの 12 ビットカウント</translation>
</message>
<message>
<source>The Bayer order of the unflipped sensor</source>
<translation>反転なしのセンサーのベイヤー配列</translation>
</message>
<message>
<source>The Bayer order, such as RGGB, in place of what the source says</source>
<translation>ソースの情報の代わりに使うベイヤー配列 (例: RGGB)</translation>
</message>
<message>
<source>The GenICam description has no category Root, and so lists no feature.</source>
<translation>GenICam 記述にカテゴリ Root がないため、機能が一つもありません。</translation>
</message>
<message>
<source>The GenICam description is cut off or damaged at line %1: %2</source>
<translation>GenICam 記述は %1 行目で途切れているか破損しています: %2</translation>
</message>
<message>
<source>The GenICam description is larger than %1 MiB.</source>
<translation>GenICam 記述が %1 MiB を超えています。</translation>
</message>
<message>
<source>The GenICam description lists more than %1 features, which is the most that CamTune takes.</source>
<translation>GenICam 記述の機能が、CamTune の上限である %1 個を超えています。</translation>
</message>
<message>
<source>The XIIMUS's shifter, which sets the scale of its flat-field gains</source>
<translation>フラットフィールドゲインの倍率を決める XIIMUS のシフター</translation>
</message>
<message>
<source>The adapter %1 has no IPv4 address. Give it one in the computer's network settings.</source>
<translation>アダプター %1 に IPv4 アドレスがありません。コンピューターのネットワーク設定で割り当ててください。</translation>
</message>
<message>
<source>The address %1 is in use by %2. Choose another.</source>
<translation>アドレス %1 は %2 が使用中です。別のアドレスを選んでください。</translation>
</message>
<message>
<source>The addresses "%1" must run upwards.</source>
<translation>アドレス「%1」は昇順にしてください。</translation>
</message>
<message>
<source>The backup does not hold the flat-field table, which takes over half a minute to read. "backup --with-flat" includes it.</source>
<translation>読み出しに 30 秒以上かかるため、バックアップにフラットフィールドテーブルは含まれていません。「backup --with-flat」で含められます。</translation>
</message>
<message>
<source>The backup does not hold the flat-field table: %1</source>
<translation>バックアップにフラットフィールドテーブルは含まれていません: %1</translation>
</message>
<message>
<source>The backup holds the stored flat-field table. The one that was sent later cannot be read, and may be gone.</source>
<translation>バックアップには保存済みのフラットフィールドテーブルが入っています。後で送ったものは読み出せず、失われている可能性があります。</translation>
</message>
<message>
<source>The backup is of the simulator, and this is a real camera.</source>
<translation>これはシミュレーターのバックアップですが、接続されているのは実機です。</translation>
</message>
<message>
<source>The backup is of the unit %1, and this is %2.</source>
<translation>バックアップは個体 %1 のものですが、このカメラは %2 です。</translation>
</message>
<message>
<source>The backup is restored and verified in the live settings.</source>
<translation>バックアップを現在の設定に復元し、検証しました。</translation>
</message>
<message>
<source>The backup is restored and verified. Power-on bytes written: %1.</source>
<translation>バックアップを復元し、検証しました。電源投入時の設定への書き込み: %1 バイト。</translation>
</message>
<message>
<source>The backup is restored, apart from these values: %1</source>
<translation>次の値を除いて、バックアップを復元しました: %1</translation>
</message>
<message>
<source>The backup's calibration differs from the camera's, so it may be of another unit.</source>
<translation>バックアップの校正値がカメラと異なるため、別の個体のものである可能性があります。</translation>
</message>
<message>
<source>The backup's defect table differs from the camera's, so it may be of another unit.</source>
<translation>バックアップの欠陥テーブルがカメラと異なるため、別の個体のものである可能性があります。</translation>
</message>
<message>
<source>The backup's live settings differ from its stored ones. After the next power-off the camera will have: %1.</source>
<translation>バックアップ内の現在の設定は、バックアップ内の保存済みの設定と異なります。次回の電源オフ後、カメラの設定は次のようになります: %1。</translation>
</message>
<message>
<source>The bank to overwrite. By default, the one that the camera starts with</source>
<translation>上書きするバンク。省略時はカメラが起動時に使うバンク</translation>
</message>
<message>
<source>The bank's number</source>
<translation>バンク番号</translation>
</message>
<message>
<source>The baud rate above which the cable garbles replies</source>
<translation>これを超えるとケーブルで応答が化けるボーレート</translation>
</message>
<message>
<source>The baud rate. It is found if not given</source>
<translation>ボーレート (省略時は自動検出)</translation>
</message>
<message>
<source>The bits of %1 overlap those of %2. If that is meant, give one of them view = true.</source>
<translation>%1 のビットが %2 のビットと重なっています。意図したものであれば、どちらかに view = true を指定してください。</translation>
</message>
<message>
<source>The black level in counts. A camera's is measured if not given</source>
<translation>黒レベル（カウント）。省略時、カメラでは測定します</translation>
</message>
<message>
<source>The black patch is too bright. That is glare, or a black level that is not taken off.</source>
<translation>黒のパッチが明るすぎます。グレアか、黒レベルが差し引かれていないためです。</translation>
</message>
<message>
<source>The box is too narrow for this blur, which raises the figure.</source>
<translation>このぼけに対して枠が狭すぎるため、値が高く出ます。</translation>
</message>
<message>
<source>The box must cover at least %1 by %2 pixels of the frame.</source>
<translation>枠はフレームの %1×%2 画素以上を覆う必要があります。</translation>
</message>
<message>
<source>The box must cover at least 2 by 2 pixels of the frame.</source>
<translation>枠はフレームの 2×2 画素以上を含む必要があります。</translation>
</message>
<message>
<source>The bridge answers, but the sensor does not acknowledge (%1H). Check the sensor's power, clock and two-wire bus.</source>
<translation>ブリッジは応答しますが、センサーから確認応答がありません (%1H)。センサーの電源、クロック、2 線式バスを確認してください。</translation>
</message>
<message>
<source>The bytes from row to row of a raw file</source>
<translation>RAW ファイルの行の先頭から次の行の先頭までのバイト数</translation>
</message>
<message>
<source>The calibration has been changed, and is not stored unless that is asked for too.</source>
<translation>校正値が変更されていますが、明示的に指定しない限りカメラには保存されません。</translation>
</message>
<message>
<source>The camera %1 cannot be opened (%2). Check its cable, and close any other program that has it open.</source>
<translation>カメラ %1 を開けません (%2)。ケーブルを確認し、カメラを開いている他のプログラムを終了してください。</translation>
</message>
<message>
<source>The camera accepts "%1", but then holds %2.</source>
<translation>カメラは「%1」を受け付けましたが、値は %2 になっています。</translation>
</message>
<message>
<source>The camera acknowledged saving the defect table.</source>
<translation>カメラから欠陥テーブル保存の確認応答がありました。</translation>
</message>
<message>
<source>The camera acknowledged saving the defect table. The saved table cannot be read back.</source>
<translation>カメラから欠陥テーブル保存の確認応答がありました。保存されたテーブルは読み返せません。</translation>
</message>
<message>
<source>The camera acknowledged saving the flat-field correction. It cannot be read back.</source>
<translation>カメラはフラットフィールド補正の保存を受け付けました。読み返すことはできません。</translation>
</message>
<message>
<source>The camera acknowledged saving the gamma table. The saved table cannot be read back.</source>
<translation>カメラからガンマテーブル保存の確認応答がありました。保存されたテーブルは読み戻せません。</translation>
</message>
<message>
<source>The camera acknowledged that it is to start with %1. That cannot be read back.</source>
<translation>カメラは %1 で起動することを受け付けました。これは読み戻せません。</translation>
</message>
<message>
<source>The camera acknowledges loading %1, but does not do it.</source>
<translation>カメラは %1 の読み込みに確認応答を返しますが、実際には読み込みません。</translation>
</message>
<message>
<source>The camera answered with the unknown code %1H.</source>
<translation>カメラが不明なコード %1H を返しました。</translation>
</message>
<message>
<source>The camera at %1 does not start.</source>
<translation>%1 のカメラが開始しません。</translation>
</message>
<message>
<source>The camera at %1 gives no GenICam description that can be read.</source>
<translation>%1 のカメラから読み取れる GenICam 記述が得られません。</translation>
</message>
<message>
<source>The camera at %1 has gone. Check its power and cable.</source>
<translation>%1 のカメラが見つからなくなりました。電源とケーブルを確認してください。</translation>
</message>
<message>
<source>The camera cannot go back to its other flat-field correction. It has the stored one again after a power cycle.</source>
<translation>カメラは別のフラットフィールド補正に戻れません。電源を入れ直すと保存済みのものに戻ります。</translation>
</message>
<message>
<source>The camera changes these again by itself: %1.</source>
<translation>カメラが次の値を自動的に変え直します: %1。</translation>
</message>
<message>
<source>The camera could not calibrate. It reports: %1.</source>
<translation>カメラは校正できませんでした。報告: %1。</translation>
</message>
<message>
<source>The camera could not load the memory bank (e4).</source>
<translation>カメラがメモリバンクを読み込めませんでした (e4)。</translation>
</message>
<message>
<source>The camera could not save the memory bank (e5).</source>
<translation>カメラがメモリバンクを保存できませんでした (e5)。</translation>
</message>
<message>
<source>The camera could not write its EEPROM (17H).</source>
<translation>カメラが EEPROM に書き込めませんでした (17H)。</translation>
</message>
<message>
<source>The camera did not acknowledge the save. Save again.</source>
<translation>カメラから保存の確認応答がありませんでした。もう一度保存してください。</translation>
</message>
<message>
<source>The camera did not change to %1 baud, and runs at %2.</source>
<translation>カメラは %1 ボーに切り替わらず、%2 で動作しています。</translation>
</message>
<message>
<source>The camera did not open %1 for reading, so CamTune took it to be new, and made no backup.</source>
<translation>カメラが %1 を読み出し用に開かなかったため、CamTune は新規ファイルとみなし、バックアップを作成しませんでした。</translation>
</message>
<message>
<source>The camera did not understand "%1".</source>
<translation>カメラは「%1」を解釈できませんでした。</translation>
</message>
<message>
<source>The camera does not answer (tried %1 baud). Check its power and cable, the port and the camera model.</source>
<translation>カメラが応答しません (%1 baud で試行)。電源とケーブル、ポート、カメラの機種を確認してください。</translation>
</message>
<message>
<source>The camera does not answer (tried %1 baud): only the echo of each request comes back. Check its power, the wiring behind the adapter, and the camera model.</source>
<translation>カメラが応答しません (%1 baud で試行)。要求のエコーだけが返ってきます。電源、アダプターの先の配線、カメラの機種を確認してください。</translation>
</message>
<message>
<source>The camera does not answer. Check its power and cable.</source>
<translation>カメラが応答しません。電源とケーブルを確認してください。</translation>
</message>
<message>
<source>The camera does not keep the defect table as it was written.</source>
<translation>カメラは書き込んだとおりに欠陥テーブルを保持していません。</translation>
</message>
<message>
<source>The camera does not keep the flat-field table as it was written.</source>
<translation>カメラはフラットフィールドテーブルを書き込んだとおりに保持しません。</translation>
</message>
<message>
<source>The camera does not keep the gamma table as it was written.</source>
<translation>カメラは書き込んだとおりにガンマテーブルを保持していません。</translation>
</message>
<message>
<source>The camera does not keep what is written to the register %1.</source>
<translation>レジスタ %1 に書き込んだ値がカメラに保持されません。</translation>
</message>
<message>
<source>The camera does not know the command (e2). Check the camera model.</source>
<translation>カメラがコマンドを認識できません (e2)。カメラの機種を確認してください。</translation>
</message>
<message>
<source>The camera does not open %1 for reading. The file may not exist yet.</source>
<translation>カメラは %1 を読み出し用に開きません。ファイルがまだ存在しない可能性があります。</translation>
</message>
<message>
<source>The camera does not say which set it starts with. See its manual.</source>
<translation>カメラはどのセットで起動するかを示しません。マニュアルを参照してください。</translation>
</message>
<message>
<source>The camera does not seem to have been switched off, so nothing is proved. Its settings are as before.</source>
<translation>カメラの電源は切られていないようで、何も確認できていません。設定は元のままです。</translation>
</message>
<message>
<source>The camera does not switch to register bank %1.</source>
<translation>カメラがレジスタバンク %1 に切り替わりません。</translation>
</message>
<message>
<source>The camera does not take %1 as its power-on set.</source>
<translation>カメラは %1 を電源投入時のセットとして受け付けません。</translation>
</message>
<message>
<source>The camera does not take a packet delay of %1 ns. It has %2 ns.</source>
<translation>カメラはパケット遅延 %1 ns を受け付けません。現在は %2 ns です。</translation>
</message>
<message>
<source>The camera does not take a packet size of %1 bytes. It has %2.</source>
<translation>カメラはパケットサイズ %1 バイトを受け付けません。現在は %2 です。</translation>
</message>
<message>
<source>The camera does not tell the rate of its clock, so CamTune cannot set a packet delay.</source>
<translation>カメラがクロック周波数を報告しないため、パケット遅延を設定できません。</translation>
</message>
<message>
<source>The camera does not tell this setting.</source>
<translation>この設定はカメラから読み出せません。</translation>
</message>
<message>
<source>The camera does not tell which set it starts with, and none is as expected. CamTune has taken the nearest, %1. Settings that it does not list are now those of that set.</source>
<translation>カメラは起動時のセットを通知せず、想定どおりのセットもありません。CamTune は最も近い %1 を採用しました。一覧にない設定は、そのセットの値になっています。</translation>
</message>
<message>
<source>The camera does not tell which set it starts with. CamTune takes it to be %1.</source>
<translation>カメラはどのセットで起動するかを示しません。CamTune は %1 とみなします。</translation>
</message>
<message>
<source>The camera fell silent before its settings had been read. If it was switched off, it has lost those that were not stored.</source>
<translation>設定を読み終える前に、カメラの応答が途切れました。電源が切れていた場合、未保存の設定は失われています。</translation>
</message>
<message>
<source>The camera fell silent for a moment. It may have been switched off and lost your changes. Check them, and store again.</source>
<translation>カメラの応答が一時途切れました。電源が切れて変更が失われた可能性があります。設定を確認してから、もう一度保存してください。</translation>
</message>
<message>
<source>The camera fell silent while it saved %1. It may have been switched off and lost what cannot be read back, such as the gamma curve. Set that again, and store again.</source>
<translation>%1 の保存中にカメラが応答しなくなりました。電源が切れて、ガンマカーブなど読み戻せないものが失われた可能性があります。それを設定し直してから、もう一度保存してください。</translation>
</message>
<message>
<source>The camera gave up waiting for a byte (e7). Check the cable.</source>
<translation>カメラがバイトの受信待ちでタイムアウトしました (e7)。ケーブルを確認してください。</translation>
</message>
<message>
<source>The camera gives a different value at every read. Check the cable.</source>
<translation>読み出すたびにカメラが異なる値を返します。ケーブルを確認してください。</translation>
</message>
<message>
<source>The camera gives its description a size of %1 bytes. The limit is %2 MiB.</source>
<translation>カメラは記述のサイズを %1 バイトとしています。上限は %2 MiB です。</translation>
</message>
<message>
<source>The camera got a wrong echo of its reply (e6). Check the cable.</source>
<translation>カメラが受け取った応答のエコーに誤りがあります (e6)。ケーブルを確認してください。</translation>
</message>
<message>
<source>The camera had dropped the connection, as after a power cycle or a stall. The count of the frames that this has cost is an estimate.</source>
<translation>電源の入れ直しや停止などで、カメラが接続を切っていました。その間の損失フレーム数は推定値です。</translation>
</message>
<message>
<source>The camera had dropped the connection, as after a power cycle or a stall. Try again.</source>
<translation>電源の入れ直しや停止などで、カメラが接続を切っていました。やり直してください。</translation>
</message>
<message>
<source>The camera has accepted %1.</source>
<translation>カメラは %1 を受け付けました。</translation>
</message>
<message>
<source>The camera has accepted the flat-field table. It cannot be read back until it is stored.</source>
<translation>カメラはフラットフィールドテーブルを受け付けました。保存するまで読み返せません。</translation>
</message>
<message>
<source>The camera has accepted the gamma table. It cannot be read back, so it is not verified.</source>
<translation>カメラはガンマテーブルを受け付けました。読み戻せないため、検証はしていません。</translation>
</message>
<message>
<source>The camera has changed that by itself.</source>
<translation>カメラが自動的に変更しました。</translation>
</message>
<message>
<source>The camera has last answered at %1, but the lasting address is not set: %2</source>
<translation>カメラは最後に %1 で応答しましたが、永続アドレスは設定されていません: %2</translation>
</message>
<message>
<source>The camera has lost settings during the run, as after a power cycle. Run the recipe again.</source>
<translation>実行中に、電源の入れ直しなどでカメラの設定が失われました。レシピをもう一度実行してください。</translation>
</message>
<message>
<source>The camera has lost the settings that it loaded from the bank, as after a power cycle.</source>
<translation>電源を入れ直したときのように、カメラはバンクから読み込んだ設定を失いました。</translation>
</message>
<message>
<source>The camera has no file "%1". It has: %2.</source>
<translation>カメラにファイル「%1」はありません。あるのは次のファイルです: %2。</translation>
</message>
<message>
<source>The camera has no mode with all of these: %1.</source>
<translation>次のすべてを満たすモードはカメラにありません: %1。</translation>
</message>
<message>
<source>The camera has not finished %1 within %2 s.</source>
<translation>カメラは %2 秒以内に %1 を終えませんでした。</translation>
</message>
<message>
<source>The camera has not finished %1 within 30 s.</source>
<translation>カメラは 30 秒以内に %1 を完了しませんでした。</translation>
</message>
<message>
<source>The camera has not taken the address %1: it does not answer from there. Close any program that controls it, or switch it off and on, and try again.</source>
<translation>カメラはアドレス %1 になっていません。そのアドレスから応答がありません。制御中のプログラムを閉じるか電源を入れ直して、やり直してください。</translation>
</message>
<message>
<source>The camera has only certain pairs of %1 and %2.</source>
<translation>%1 と %2 は特定の組み合わせでのみ使えます。</translation>
</message>
<message>
<source>The camera has stored the calibration. Store the flat field to have it switched on at power-on too.</source>
<translation>カメラは校正を保存しました。電源投入時にもオンにするには、フラットフィールドを保存してください。</translation>
</message>
<message>
<source>The camera has taken a flat-field table, but the picture does not follow it. Its correction seems to be switched off, and CamTune does not know the switch. Turn it on with the maker's tool.</source>
<translation>カメラはフラットフィールドテーブルを受け取りましたが、画像に反映されません。補正がオフのようですが、CamTune はそのスイッチを知りません。メーカーのツールでオンにしてください。</translation>
</message>
<message>
<source>The camera has taken only a part. It now has the address %1 and the gateway %2.</source>
<translation>カメラは一部だけを受け付けました。現在のアドレスは %1、ゲートウェイは %2 です。</translation>
</message>
<message>
<source>The camera has those settings, apart from these: %1</source>
<translation>次を除き、その設定が適用されました: %1</translation>
</message>
<message>
<source>The camera has those settings. Its calibration and defects are its own.</source>
<translation>その設定が適用されました。校正値と欠陥はこの個体のものです。</translation>
</message>
<message>
<source>The camera holds %1 = %2, which is outside the range in its description. A restore will refuse that value.</source>
<translation>カメラの値 %1 = %2 は記述ファイルの範囲外です。復元時にこの値は拒否されます。</translation>
</message>
<message>
<source>The camera is busy (07H). Try again in a moment.</source>
<translation>カメラがビジー状態です (07H)。少し待ってから再試行してください。</translation>
</message>
<message>
<source>The camera is connected read-only, so nothing was changed.</source>
<translation>カメラは読み取り専用で接続されているため、何も変更していません。</translation>
</message>
<message>
<source>The camera is connected read-only, so only queries are sent.</source>
<translation>カメラは読み取り専用で接続されているため、問い合わせだけを送信します。</translation>
</message>
<message>
<source>The camera is in a forbidden state, which is not stored: %1</source>
<translation>カメラが禁止状態にあるため、カメラには保存しません: %1</translation>
</message>
<message>
<source>The camera is not connected, so nothing was changed.</source>
<translation>カメラが接続されていないため、何も変更していません。</translation>
</message>
<message>
<source>The camera lights exactly the marked pixels. Seen in the picture: %1 of %2.</source>
<translation>登録した画素だけが正しく点灯しています。画像で確認できた数: %1 / %2。</translation>
</message>
<message>
<source>The camera lost its settings in the middle of this job, as after a power cycle. All that was not stored is gone. Check its power, and set it up again.</source>
<translation>処理の途中で、電源を入れ直したときのようにカメラの設定が失われました。保存していない内容はすべて消えています。電源を確認し、設定し直してください。</translation>
</message>
<message>
<source>The camera lost its settings in the middle of this job, as after a power cycle. CamTune has put them back. Check the camera's power, and repeat the job.</source>
<translation>処理の途中で、電源を入れ直したときのようにカメラの設定が失われました。設定は書き戻しました。電源を確認し、もう一度実行してください。</translation>
</message>
<message>
<source>The camera may have been left in bank 1, or with its EEPROM unlocked. Run any command again once it answers, or switch it off and on.</source>
<translation>カメラがバンク 1 のまま、または EEPROM のロックが解除されたままの可能性があります。応答が戻ったら任意のコマンドを再実行するか、電源を入れ直してください。</translation>
</message>
<message>
<source>The camera may have stored the new calibration all the same.</source>
<translation>それでもカメラは新しい校正を保存した可能性があります。</translation>
</message>
<message>
<source>The camera may still run at %1 baud in place of %2, until it is switched off.</source>
<translation>カメラは電源を切るまで %2 ではなく %1 ボーのままの可能性があります。</translation>
</message>
<message>
<source>The camera now holds: %1.</source>
<translation>カメラの現在の値: %1。</translation>
</message>
<message>
<source>The camera now starts with the factory's set. Store to change that.</source>
<translation>カメラは現在、出荷時のセットで起動します。変更するにはカメラに保存してください。</translation>
</message>
<message>
<source>The camera on this grabber gives no description of itself. If it speaks GenCP on its serial line, give that with --port.</source>
<translation>このグラバーのカメラは自身の記述を提供しません。シリアル回線で GenCP を使う場合は、--port で指定してください。</translation>
</message>
<message>
<source>The camera on this port does not look like a %1: %2 Choose the right model. No setting was changed.</source>
<translation>このポートのカメラは %1 ではないようです: %2 正しい機種を選択してください。設定は変更していません。</translation>
</message>
<message>
<source>The camera refused "%1" with the code %2.</source>
<translation>カメラは「%1」をコード %2 で拒否しました。</translation>
</message>
<message>
<source>The camera refused the command (10H). Check that the right model is chosen.</source>
<translation>カメラがコマンドを拒否しました (10H)。正しい機種が選択されているか確認してください。</translation>
</message>
<message>
<source>The camera refused the value (e3).</source>
<translation>カメラが値を拒否しました (e3)。</translation>
</message>
<message>
<source>The camera reported no error in storing the settings. They cannot be read back, so check them after a power cycle.</source>
<translation>設定の保存でカメラはエラーを報告しませんでした。読み返せないため、電源を入れ直して確認してください。</translation>
</message>
<message>
<source>The camera reports a framing error (e1). Check the cable and the baud rate.</source>
<translation>カメラがフレーミングエラーを報告しています (e1)。ケーブルとボーレートを確認してください。</translation>
</message>
<message>
<source>The camera reports a line error (11H). Check the cable.</source>
<translation>カメラが回線エラーを報告しています (11H)。ケーブルを確認してください。</translation>
</message>
<message>
<source>The camera runs at %1 baud until it is switched off.</source>
<translation>カメラは電源を切るまで %1 baud で動作します。</translation>
</message>
<message>
<source>The camera sends %1. Set the grabber to that.</source>
<translation>カメラの出力は %1 です。グラバーをこれに合わせてください。</translation>
</message>
<message>
<source>The camera sends %1. Set this on the grabber, which did not take it from CamTune: %2.</source>
<translation>カメラの出力は %1 です。CamTune からは設定できなかったため、グラバー側で次を設定してください: %2。</translation>
</message>
<message>
<source>The camera sends chunks, and the first is not the picture. Set ChunkModeActive to false.</source>
<translation>カメラはチャンクを送っていますが、最初のチャンクが画像ではありません。ChunkModeActive を false にしてください。</translation>
</message>
<message>
<source>The camera sends faster than its packet delay allows, so it does not keep to its share. Limit it by a feature of its own, such as DeviceLinkThroughputLimit.</source>
<translation>カメラがパケット遅延より速く送信しており、割り当てを守っていません。DeviceLinkThroughputLimit などカメラ側の機能で制限してください。</translation>
</message>
<message>
<source>The camera sets this by itself at present.</source>
<translation>現在はカメラが自動で設定しています。</translation>
</message>
<message>
<source>The camera speaks GenCP, but lists no description of itself.</source>
<translation>カメラは GenCP に応答しますが、自身の記述を示していません。</translation>
</message>
<message>
<source>The camera starts with %1, as it did when the backup was made.</source>
<translation>カメラはバックアップ作成時と同じく %1 で起動します。</translation>
</message>
<message>
<source>The camera stays at %1 baud.</source>
<translation>カメラは %1 baud のままです。</translation>
</message>
<message>
<source>The camera stored its flat-field correction when it was calibrated.</source>
<translation>カメラは校正時にフラットフィールド補正を保存しました。</translation>
</message>
<message>
<source>The camera takes commands, but none of its packets arrives, not even a test packet. A firewall probably blocks them.</source>
<translation>カメラはコマンドを受け付けますが、パケットがテストパケットも含めて届きません。ファイアウォールが遮断している可能性があります。</translation>
</message>
<message>
<source>The camera uses the flat-field table in %1, and will start with it.</source>
<translation>カメラは %1 のフラットフィールドテーブルを使い、起動時にもそれを使います。</translation>
</message>
<message>
<source>The camera waits for a trigger, and takes no frame without one.</source>
<translation>カメラはトリガー待ちで、トリガーがなければ撮影しません。</translation>
</message>
<message>
<source>The camera waits for a trigger. Set TriggerMode=Off, or use --trigger to send a pulse, or --timeout to wait for one.</source>
<translation>カメラはトリガー待ちです。TriggerMode=Off に設定するか、--trigger でパルスを送るか、--timeout でパルスを待ってください。</translation>
</message>
<message>
<source>The camera's EEPROM does not keep what is written at %1H.</source>
<translation>カメラの EEPROM の %1H に書き込んだ値が保持されません。</translation>
</message>
<message>
<source>The camera's EEPROM does not unlock.</source>
<translation>カメラの EEPROM のロックを解除できません。</translation>
</message>
<message>
<source>The camera's EEPROM stays unlocked. Switch the camera off and on.</source>
<translation>カメラの EEPROM のロックが解除されたままです。カメラの電源を入れ直してください。</translation>
</message>
<message>
<source>The camera's description does not have the hash that the camera gives for it. Try again, and if it stays so, update the camera's firmware.</source>
<translation>カメラの記述のハッシュが、カメラの示す値と一致しません。再試行し、変わらなければカメラのファームウェアを更新してください。</translation>
</message>
<message>
<source>The camera's files cannot be reached read-only, because a selector must be moved.</source>
<translation>セレクターを切り替える必要があるため、読み取り専用ではカメラのファイルにアクセスできません。</translation>
</message>
<message>
<source>The camera's flat-field table is in no form that CamTune knows. A backup keeps it as it is.</source>
<translation>カメラのフラットフィールドテーブルは CamTune の知らない形式です。バックアップにはそのまま保存されます。</translation>
</message>
<message>
<source>The camera's gamma curve is on, and this needs linear values. Switch it off.</source>
<translation>カメラのガンマカーブがオンですが、これには線形の値が必要です。オフにしてください。</translation>
</message>
<message>
<source>The camera's matrix is on, so these gains and this matrix would come on top of it.</source>
<translation>カメラのマトリクスがオンのため、これらのゲインとマトリクスはその上に重ねて適用されることになります。</translation>
</message>
<message>
<source>The camera's packet size of %1 bytes is too large for the network, so CamTune uses %2 while it takes pictures.</source>
<translation>カメラのパケットサイズ %1 バイトはネットワークには大きすぎるため、撮影中は %2 を使います。</translation>
</message>
<message>
<source>The camera's reply is longer than %1 bytes. Check the camera model and the baud rate.</source>
<translation>カメラの応答が %1 バイトを超えています。カメラのモデルとボーレートを確認してください。</translation>
</message>
<message>
<source>The camera's reply was garbled. Check the cable and the camera model.</source>
<translation>カメラの応答が壊れています。ケーブルとカメラの機種を確認してください。</translation>
</message>
<message>
<source>The camera's table could not be read.</source>
<translation>カメラのテーブルを読み取れませんでした。</translation>
</message>
<message>
<source>The camera's test packets do not arrive, so no larger packet was tried.</source>
<translation>カメラのテストパケットが届かないため、より大きいパケットは試していません。</translation>
</message>
<message>
<source>The centres of the patches dark skin, bluish green, black and white</source>
<translation>暗い肌色、青緑、黒、白のパッチの中心</translation>
</message>
<message>
<source>The chance of a fault on the cable, shared evenly among the next eight kinds</source>
<translation>ケーブル上の障害の確率。次の 8 種類に均等に配分されます</translation>
</message>
<message>
<source>The chance that a GenICam camera's save fails</source>
<translation>GenICam カメラの保存が失敗する確率</translation>
</message>
<message>
<source>The chance that a byte of a reply is wrong</source>
<translation>応答の 1 バイトが誤る確率</translation>
</message>
<message>
<source>The chance that a command is not heard</source>
<translation>コマンドが届かない確率</translation>
</message>
<message>
<source>The chance that a command is refused</source>
<translation>コマンドが拒否される確率</translation>
</message>
<message>
<source>The chance that a packet of a frame is lost</source>
<translation>フレームのパケットが失われる確率</translation>
</message>
<message>
<source>The chance that a reply comes in two parts</source>
<translation>応答が 2 つに分かれて届く確率</translation>
</message>
<message>
<source>The chance that a reply is cut short</source>
<translation>応答が途中で切れる確率</translation>
</message>
<message>
<source>The chance that a reply is late</source>
<translation>応答が遅れる確率</translation>
</message>
<message>
<source>The chance that a reply is lost</source>
<translation>応答が失われる確率</translation>
</message>
<message>
<source>The chance that a write is acknowledged but arrives wrong</source>
<translation>書き込みに確認応答があっても誤った値が届く確率</translation>
</message>
<message>
<source>The chance that a write is acknowledged but has no effect</source>
<translation>書き込みに確認応答があっても反映されない確率</translation>
</message>
<message>
<source>The changed calibration is saved too. The backup holds the old one.</source>
<translation>変更された校正値も保存されます。以前の校正値はバックアップにあります。</translation>
</message>
<message>
<source>The chart is mirrored. It was read the other way round.</source>
<translation>チャートが鏡像になっています。反転して読み取りました。</translation>
</message>
<message>
<source>The chart is too dark. Lengthen the exposure.</source>
<translation>チャートが暗すぎます。露光を長くしてください。</translation>
</message>
<message>
<source>The chart is upside down. It was read the other way up.</source>
<translation>チャートが上下逆です。回転して読み取りました。</translation>
</message>
<message>
<source>The check cannot judge: %1.</source>
<translation>点検で判定できない項目: %1。</translation>
</message>
<message>
<source>The check was not run with these settings, only with %1.</source>
<translation>チェックはこの設定では実行されていません。実行時の設定は %1 です。</translation>
</message>
<message>
<source>The check was not run.</source>
<translation>チェックは実行されていません。</translation>
</message>
<message>
<source>The check's own entry %1 may still be in the defect table. Remove it, or switch the camera off and on.</source>
<translation>チェック用のエントリ %1 が欠陥テーブルに残っている可能性があります。削除するか、カメラの電源を入れ直してください。</translation>
</message>
<message>
<source>The code %1 cannot be written in this form, or has no word.</source>
<translation>コード %1 はこの形式では書けないか、対応する語がありません。</translation>
</message>
<message>
<source>The code %1 for %2 is out of range: %3 to %4.</source>
<translation>%2 のコード %1 は範囲外です: %3～%4。</translation>
</message>
<message>
<source>The colour bar is not the usual eight colours in any Bayer order.</source>
<translation>どのベイヤー配列でも、カラーバーが通常の 8 色になりません。</translation>
</message>
<message>
<source>The colour bar shows %1.</source>
<translation>カラーバーは %1 を示しています。</translation>
</message>
<message>
<source>The colours are mixed up. The Bayer order is probably wrong.</source>
<translation>色が入れ替わっています。ベイヤー配列が誤っている可能性があります。</translation>
</message>
<message>
<source>The column "%1" is missing.</source>
<translation>列「%1」がありません。</translation>
</message>
<message>
<source>The columns differ by %1 %. Specks of dust: %2.</source>
<translation>列のばらつきは %1 % です。ゴミの数: %2。</translation>
</message>
<message>
<source>The columns differed by %1 % before, and by %2 % after.</source>
<translation>列のばらつきは、前が %1 %、後が %2 % でした。</translation>
</message>
<message>
<source>The command</source>
<translation>コマンド</translation>
</message>
<message>
<source>The computer sends to %1 through another adapter than %2. Give each adapter a subnet of its own, in the computer's network settings.</source>
<translation>コンピューターは %1 宛てを %2 以外のアダプターから送信します。ネットワーク設定で各アダプターに別のサブネットを割り当ててください。</translation>
</message>
<message>
<source>The connection to %1 has closed. Check the server and the network.</source>
<translation>%1 への接続が切れました。サーバーとネットワークを確認してください。</translation>
</message>
<message>
<source>The console is for a connected camera that takes text commands.</source>
<translation>コンソールは、テキストコマンド式のカメラの接続中に使えます。</translation>
</message>
<message>
<source>The coordinate of the first pixel in the defect table</source>
<translation>欠陥テーブルでの先頭画素の座標</translation>
</message>
<message>
<source>The corners must go round the chart: dark skin, bluish green, black, white.</source>
<translation>角はチャートを一周する順に指定します: 暗い肌色、青緑、黒、白。</translation>
</message>
<message>
<source>The correction is switched on, and is not stored yet.</source>
<translation>補正はオンになりましたが、まだ保存されていません。</translation>
</message>
<message>
<source>The correction mends every marked pixel that is hot in the picture: %1 of the %2 that are marked.</source>
<translation>画像内でホットなマーク済み画素はすべて補正されています: マーク済み %2 個中 %1 個。</translation>
</message>
<message>
<source>The dark images are clipped: %1 % of their pixels are 0, so the dark noise comes out too low. Raise the black level.</source>
<translation>暗画像がクリップしています。画素の %1 % が 0 のため、暗ノイズが低く出ます。黒レベルを上げてください。</translation>
</message>
<message>
<source>The dark images rise by %1 % of saturation with the exposure. Light leaks past the cover, or the dark current is high.</source>
<translation>暗画像が露光とともに飽和の %1 % 上昇します。覆いから光が漏れているか、暗電流が大きいです。</translation>
</message>
<message>
<source>The dark noise is below half a DN, so its figure is only an upper limit, and the dynamic range a lower one. Use a pixel format with more bits.</source>
<translation>暗ノイズが 0.5 DN 未満のため、その値は上限、ダイナミックレンジは下限にすぎません。ビット数の多い画素フォーマットを使ってください。</translation>
</message>
<message>
<source>The default of %1, %2, is out of range: %3.</source>
<translation>%1 の既定値 %2 は範囲外です: %3。</translation>
</message>
<message>
<source>The default sets a bit that is always zero.</source>
<translation>既定値が、常に 0 のビットをセットしています。</translation>
</message>
<message>
<source>The defaults are set. Calibration and defects are as they were.</source>
<translation>既定値に設定しました。校正値と欠陥は元のままです。</translation>
</message>
<message>
<source>The defaults break this rule: %1</source>
<translation>既定値が次の規則に違反しています: %1</translation>
</message>
<message>
<source>The defect table</source>
<translation>欠陥テーブル</translation>
</message>
<message>
<source>The defect table cannot be reached: %1.</source>
<translation>欠陥テーブルにアクセスできません: %1。</translation>
</message>
<message>
<source>The defect table counts from 1</source>
<translation>欠陥テーブルの座標は 1 起点</translation>
</message>
<message>
<source>The defect table counts from the bottom</source>
<translation>欠陥テーブルの座標は下端起点</translation>
</message>
<message>
<source>The defect table counts from the right</source>
<translation>欠陥テーブルの座標は右端起点</translation>
</message>
<message>
<source>The defect table counts on the flipped picture</source>
<translation>欠陥テーブルの座標は反転後の画像基準</translation>
</message>
<message>
<source>The defect table has changes that are not stored. "defects store" stores them.</source>
<translation>欠陥テーブルに未保存の変更があります。「defects store」で保存できます。</translation>
</message>
<message>
<source>The defect table has only %1 slots.</source>
<translation>欠陥テーブルのスロットは %1 個だけです。</translation>
</message>
<message>
<source>The defect table is too full, so nothing was written. New pixels: %1. Free slots: %2.</source>
<translation>欠陥テーブルの空きが足りないため、何も書き込んでいません。新しい画素: %1。空きスロット: %2。</translation>
</message>
<message>
<source>The defect table keeps changing. Close any other program that uses the camera.</source>
<translation>欠陥テーブルが変化し続けています。カメラを使用している他のプログラムを終了してください。</translation>
</message>
<message>
<source>The description allows only: %1.</source>
<translation>記述ファイルで許されるのは次の値だけです: %1。</translation>
</message>
<message>
<source>The description of the %1 names no simulator. Give a real port.</source>
<translation>%1 の定義にはシミュレーターの指定がありません。実際のポートを指定してください。</translation>
</message>
<message>
<source>The deviation of the blur. 0 is in focus</source>
<translation>ぼけの標準偏差。0 で合焦</translation>
</message>
<message>
<source>The earlier correction is back.</source>
<translation>以前の補正に戻しました。</translation>
</message>
<message>
<source>The edge in the box %1 is %2° off the axis, and has a contrast of %3 %.</source>
<translation>枠 %1 のエッジは軸から %2° 傾き、コントラストは %3 % です。</translation>
</message>
<message>
<source>The edge is clipped: %1 % of the box is at an end of the scale. Change the exposure or the black level.</source>
<translation>エッジが飽和しています: 枠の %1 % がスケールの端にあります。露光か黒レベルを変えてください。</translation>
</message>
<message>
<source>The edge is nearly diagonal. Turn it to about 5° off an axis.</source>
<translation>エッジがほぼ対角線方向です。軸から約 5° になるよう回してください。</translation>
</message>
<message>
<source>The edge is too faint: its contrast is %1 %, and %2 % are needed.</source>
<translation>エッジが薄すぎます: コントラストは %1 % ですが、%2 % が必要です。</translation>
</message>
<message>
<source>The edge is too straight: %1° off the axis. Turn it to about 5°, or lengthen the box.</source>
<translation>エッジの傾きが足りません: 軸から %1° です。約 5° に回すか、枠を長くしてください。</translation>
</message>
<message>
<source>The end of this value cannot be told. Give it a form with its digits or bytes, or put {length} before it or fixed bytes after it.</source>
<translation>この値の終わりを判別できません。digits か bytes を持つ form を指定するか、前に {length}、または後ろに固定バイトを置いてください。</translation>
</message>
<message>
<source>The exposure is %1, which gives %2 % of full scale.</source>
<translation>露光時間は %1 で、フルスケールの %2 % になります。</translation>
</message>
<message>
<source>The exposure is %1. The picture's mean is within %2 % of the reference's.</source>
<translation>露光は %1 です。画像の平均は基準の %2 % 以内です。</translation>
</message>
<message>
<source>The exposure is off or automatic, so this needs %1. Set that, or use --timed.</source>
<translation>露光がオフまたは自動のため、%1 が必要です。それを設定するか、--timed を使ってください。</translation>
</message>
<message>
<source>The factory's set must not be one of those that CamTune saves to.</source>
<translation>工場セットを CamTune の保存先に含めることはできません。</translation>
</message>
<message>
<source>The features to read</source>
<translation>読み出す機能</translation>
</message>
<message>
<source>The figure is uncertain by about %1 %, because of noise. Use a longer box or more light.</source>
<translation>ノイズのため、値には約 %1 % の不確かさがあります。枠を長くするか、光量を増やしてください。</translation>
</message>
<message>
<source>The file "%1" does not exist, or it extends this one in turn.</source>
<translation>ファイル「%1」が存在しないか、そのファイルが逆にこのファイルを継承しています。</translation>
</message>
<message>
<source>The file %1 cannot be reached: %2.</source>
<translation>ファイル %1 にアクセスできません: %2。</translation>
</message>
<message>
<source>The file %1 does not hold what was written.</source>
<translation>ファイル %1 の内容が書き込んだものと異なります。</translation>
</message>
<message>
<source>The file %1 is different at every reading.</source>
<translation>ファイル %1 は読み出すたびに内容が異なります。</translation>
</message>
<message>
<source>The file does not say where it counts from, so the first pixel is taken as 0.</source>
<translation>ファイルに起点の記載がないため、最初の画素を 0 とみなします。</translation>
</message>
<message>
<source>The file has format %1, and this CamTune reads up to format %2. Update CamTune.</source>
<translation>ファイルは形式 %1 ですが、この CamTune が読み込めるのは形式 %2 までです。CamTune を更新してください。</translation>
</message>
<message>
<source>The file has no headers, so its columns are taken as x and y.</source>
<translation>ファイルに見出しがないため、列を x と y とみなします。</translation>
</message>
<message>
<source>The file has several values for %1, and this camera only one.</source>
<translation>ファイルには %1 の値が複数ありますが、このカメラには一つしかありません。</translation>
</message>
<message>
<source>The file is as it was before.</source>
<translation>ファイルは元のままです。</translation>
</message>
<message>
<source>The file is empty.</source>
<translation>ファイルが空です。</translation>
</message>
<message>
<source>The file is for the camera "%1", not for "%2".</source>
<translation>このファイルはカメラ「%1」用で、「%2」用ではありません。</translation>
</message>
<message>
<source>The file is larger than %1 MiB.</source>
<translation>ファイルが %1 MiB を超えています。</translation>
</message>
<message>
<source>The file may be half written. It was empty before.</source>
<translation>ファイルの書き込みが途中の可能性があります。以前は空でした。</translation>
</message>
<message>
<source>The file may be half written. What it held is in %1.</source>
<translation>ファイルの書き込みが途中の可能性があります。以前の内容は %1 にあります。</translation>
</message>
<message>
<source>The file on this computer</source>
<translation>このコンピューター上のファイル</translation>
</message>
<message>
<source>The file's gamma table has another shape than the camera's.</source>
<translation>ファイルのガンマテーブルはカメラのものと形が異なります。</translation>
</message>
<message>
<source>The file's name in the camera</source>
<translation>カメラ内でのファイル名</translation>
</message>
<message>
<source>The files that a GenICam camera keeps</source>
<translation>GenICam カメラが保持するファイル</translation>
</message>
<message>
<source>The flat-field bank %1 could not be read for a backup, so nothing was stored. "flat store --force" overwrites it all the same.</source>
<translation>フラットフィールドのバンク %1 をバックアップ用に読み出せなかったため、何も保存していません。「flat store --force」ならそれでも上書きします。</translation>
</message>
<message>
<source>The flat-field bank must be one of: %1.</source>
<translation>フラットフィールドのバンクは次のいずれかです: %1。</translation>
</message>
<message>
<source>The flat-field correction has changes that are not stored. "flat store" stores them.</source>
<translation>フラットフィールド補正に未保存の変更があります。「flat store」で保存できます。</translation>
</message>
<message>
<source>The flat-field correction is switched off, as after a power cycle. Calibrate it first, or switch it on.</source>
<translation>電源を入れ直した後のように、フラットフィールド補正がオフになっています。先に校正するか、オンにしてください。</translation>
</message>
<message>
<source>The flat-field preview does not fit this picture</source>
<translation>フラットフィールドのプレビューはこの画像に合いません</translation>
</message>
<message>
<source>The flat-field table cannot be reached: %1.</source>
<translation>フラットフィールドテーブルにアクセスできません: %1。</translation>
</message>
<message>
<source>The flat-field table is sent and verified.</source>
<translation>フラットフィールドテーブルを送信し、確認しました。</translation>
</message>
<message>
<source>The flat-field table is stored in %1, and was verified by loading it.</source>
<translation>フラットフィールドテーブルを %1 に保存し、読み込んで確認しました。</translation>
</message>
<message>
<source>The flat-field table is stored, and was verified by reading it back.</source>
<translation>フラットフィールドテーブルを保存し、読み返して確認しました。</translation>
</message>
<message>
<source>The flat-field table needs %1 numbers, not %2.</source>
<translation>フラットフィールドテーブルには %2 個ではなく %1 個の数が必要です。</translation>
</message>
<message>
<source>The flat-field table that was in use had not been stored, and is replaced.</source>
<translation>使用中のフラットフィールドテーブルは未保存のまま置き換えられました。</translation>
</message>
<message>
<source>The folder %1 holds no images.</source>
<translation>フォルダー %1 に画像がありません。</translation>
</message>
<message>
<source>The formula "%1" has a single "=". Compare with "==".</source>
<translation>式「%1」に単独の「=」があります。比較には「==」を使ってください。</translation>
</message>
<message>
<source>The formula "%1" has a stray comma. Numbers take a decimal point.</source>
<translation>式「%1」に余分なカンマがあります。小数点にはピリオドを使ってください。</translation>
</message>
<message>
<source>The formula "%1" is not valid: %2</source>
<translation>式「%1」は無効です: %2</translation>
</message>
<message>
<source>The formula gives no finite number for the default.</source>
<translation>既定値に対して、式の結果が有限の数値になりません。</translation>
</message>
<message>
<source>The formula is circular: %1.</source>
<translation>式が循環参照しています: %1。</translation>
</message>
<message>
<source>The frame rate has fallen from %1 to %2 fps.</source>
<translation>フレームレートが %1 fps から %2 fps に下がりました。</translation>
</message>
<message>
<source>The frames are %1.</source>
<translation>フレームは %1 です。</translation>
</message>
<message>
<source>The frames are at %1 % of full scale. Dead pixels show best in even light at about half.</source>
<translation>フレームはフルスケールの %1 % です。デッドピクセルは、半分程度の均一な光で最も見つけやすくなります。</translation>
</message>
<message>
<source>The frames are at %1 % of full scale. If the lens is not capped, detail of the scene can pass for hot pixels.</source>
<translation>フレームはフルスケールの %1 % です。レンズにキャップをしていないと、被写体の細部をホットピクセルと誤認することがあります。</translation>
</message>
<message>
<source>The frames differ in size or format, so they cannot be averaged.</source>
<translation>フレームのサイズまたはフォーマットが異なるため、平均できません。</translation>
</message>
<message>
<source>The frames have 16 bits, but their values use 12 at most. Connect again with the true pixel format, such as Mono12, or press S to stretch the display.</source>
<translation>フレームは 16 ビットですが、値は 12 ビット以下しか使っていません。実際の画素フォーマット (Mono12 など) で接続し直すか、S キーで表示を伸長してください。</translation>
</message>
<message>
<source>The gains and the matrix are written. A new picture has a mean ΔE2000 of %1.</source>
<translation>ゲインとマトリクスを書き込みました。新しい画像の平均 ΔE2000 は %1 です。</translation>
</message>
<message>
<source>The gains are written. A new picture has a mean ΔE2000 of %1.</source>
<translation>ゲインを書き込みました。新しい画像の平均 ΔE2000 は %1 です。</translation>
</message>
<message>
<source>The gamma curve turns nearly everything black or white.</source>
<translation>ガンマカーブにより、ほぼ全体が黒または白になっています。</translation>
</message>
<message>
<source>The gamma table</source>
<translation>ガンマテーブル</translation>
</message>
<message>
<source>The gamma table cannot be reached: %1.</source>
<translation>ガンマテーブルにアクセスできません: %1。</translation>
</message>
<message>
<source>The gamma table cannot be read, so the backup does not hold it.</source>
<translation>ガンマテーブルは読み出せないため、バックアップには含まれません。</translation>
</message>
<message>
<source>The gamma table cannot be read, so the preset does not hold it.</source>
<translation>ガンマテーブルは読み出せないため、プリセットには含まれません。</translation>
</message>
<message>
<source>The gamma table is flat, so every pixel comes out the same.</source>
<translation>ガンマテーブルが平坦なため、すべての画素が同じ値になります。</translation>
</message>
<message>
<source>The gamma table of the %1 cannot be read.</source>
<translation>%1 のガンマテーブルは読み出せません。</translation>
</message>
<message>
<source>The gamma table's level is 0, which makes the picture black.</source>
<translation>ガンマテーブルのレベルが 0 のため、画像が真っ黒になります。</translation>
</message>
<message>
<source>The gateway %1 must be another host in the subnet of %2.</source>
<translation>ゲートウェイ %1 は %2 のサブネット内の別のホストにしてください。</translation>
</message>
<message>
<source>The grabber does not give its GenICam description (GCReadPort, code %1).</source>
<translation>グラバーから GenICam 定義を取得できません (GCReadPort、コード %1)。</translation>
</message>
<message>
<source>The grabber failed (%1, code %2). Check its cables and driver. %3</source>
<translation>グラバーでエラーが発生しました (%1、コード %2)。ケーブルとドライバーを確認してください。%3</translation>
</message>
<message>
<source>The grabber gives a frame size of %1 bytes. Set its width, height and pixel format.</source>
<translation>グラバーが示すフレームサイズは %1 バイトです。グラバーの幅、高さ、画素フォーマットを設定してください。</translation>
</message>
<message>
<source>The grabber is in use (%1, code %2). Close the other program that has it open.</source>
<translation>グラバーは使用中です (%1、コード %2)。グラバーを開いている他のプログラムを終了してください。</translation>
</message>
<message>
<source>The grabber refused to start acquiring.</source>
<translation>グラバーが取り込みの開始を拒否しました。</translation>
</message>
<message>
<source>The grabber's GenICam description is at "%1", where CamTune cannot read it.</source>
<translation>グラバーの GenICam 定義は「%1」にあり、CamTune からは読み込めません。</translation>
</message>
<message>
<source>The grabber's port %1 cannot be set to %2 baud.</source>
<translation>グラバーのポート %1 を %2 baud に設定できません。</translation>
</message>
<message>
<source>The grabber's port %1 failed with the code %2. Check the grabber and its driver.</source>
<translation>グラバーのポート %1 でエラーが発生しました (コード %2)。グラバーとドライバーを確認してください。</translation>
</message>
<message>
<source>The grey patches are no brighter than the black level.</source>
<translation>グレーのパッチが黒レベルより明るくありません。</translation>
</message>
<message>
<source>The input must run from 0 to 1.</source>
<translation>入力の範囲は 0～1 にしてください。</translation>
</message>
<message>
<source>The inputs must rise from row to row, from 0 or more.</source>
<translation>入力は 0 以上から始め、行ごとに増加させてください。</translation>
</message>
<message>
<source>The job that was cut off is now finished, with %1.</source>
<translation>中断されていた処理を完了しました: %1。</translation>
</message>
<message>
<source>The key "%1" is missing.</source>
<translation>キー「%1」がありません。</translation>
</message>
<message>
<source>The key "%1" is missing. Is "%2" a misspelling of it?</source>
<translation>キー「%1」がありません。「%2」はそのつづり間違いではありませんか?</translation>
</message>
<message>
<source>The language of the messages</source>
<translation>メッセージの言語</translation>
</message>
<message>
<source>The largest packet that the network carries</source>
<translation>ネットワークが通す最大のパケット</translation>
</message>
<message>
<source>The library %1 was not found. Give its full path.</source>
<translation>ライブラリ %1 が見つかりません。フルパスで指定してください。</translation>
</message>
<message>
<source>The light flickers, by %1 %. Use a steady light.</source>
<translation>照明が %1 % ちらついています。安定した照明を使ってください。</translation>
</message>
<message>
<source>The light flickers: it changes by %1 % from one image to the next. Use a steady light, such as an LED on direct current.</source>
<translation>光がちらついています。画像ごとに %1 % 変化します。直流点灯の LED など安定した光を使ってください。</translation>
</message>
<message>
<source>The light is clipped: %1 % of the pixels are at full scale. Reduce the light or the exposure.</source>
<translation>飽和しています: 画素の %1 % がフルスケールです。光量か露光を減らしてください。</translation>
</message>
<message>
<source>The light is too bright: %1 % of full scale, where at most %2 % leave room for the correction. Reduce the light or the exposure.</source>
<translation>明るすぎます: フルスケールの %1 % です。補正の余裕を残すには %2 % 以下が必要です。光量か露光を減らしてください。</translation>
</message>
<message>
<source>The light is too dark: %1 % of full scale, where %2 % to %3 % are needed. Add light, or lengthen the exposure.</source>
<translation>暗すぎます: フルスケールの %1 % ですが、%2 % から %3 % が必要です。光量を増やすか露光を長くしてください。</translation>
</message>
<message>
<source>The light is too uneven: one part is %1 % darker than another. Let the target fill the picture.</source>
<translation>照明が不均一すぎます: ある部分が別の部分より %1 % 暗くなっています。ターゲットが画像全体に写るようにしてください。</translation>
</message>
<message>
<source>The light is too weak or too strong for any figure. Use light of this colour.</source>
<translation>光が弱すぎるか強すぎて数値を求められません。この色の光を使ってください。</translation>
</message>
<message>
<source>The light is uneven by about %1 %, or the picture is not linear.</source>
<translation>照明に約 %1 % のむらがあるか、画像が線形ではありません。</translation>
</message>
<message>
<source>The light is uneven: it differs by %1 % across the image, and the standard allows 3 %. Use a diffuser, or measure a smaller box.</source>
<translation>光が不均一です。画像内で %1 % の差があり、規格の許容値は 3 % です。拡散板を使うか、より小さい範囲を測定してください。</translation>
</message>
<message>
<source>The limit %1 must be one value, or a range as in [2, 14].</source>
<translation>判定基準 %1 は 1 つの値か、[2, 14] のような範囲にしてください。</translation>
</message>
<message>
<source>The link does not work at %1 baud, so it stays at %2.</source>
<translation>接続は %1 ボーでは動作しないため、%2 のままです。</translation>
</message>
<message>
<source>The link fails too often to confirm what the camera holds. Check the cable.</source>
<translation>通信エラーが多すぎて、カメラの内容を確認できません。ケーブルを確認してください。</translation>
</message>
<message>
<source>The link is not sound at %1 baud, so it runs at %2.</source>
<translation>%1 ボーでは通信が不安定なため、%2 で動作します。</translation>
</message>
<message>
<source>The list itself calls for %1, so %2 contradicts it. Leave the option out, or correct the list.</source>
<translation>リスト自体の記載は %1 に当たるため、%2 と矛盾します。オプションを外すか、リストを修正してください。</translation>
</message>
<message>
<source>The list must have one code for each baud rate.</source>
<translation>リストには、ボーレートごとに 1 つのコードが必要です。</translation>
</message>
<message>
<source>The list must have one default for each of the %1 registers.</source>
<translation>リストには、%1 個のレジスタそれぞれに 1 つの既定値が必要です。</translation>
</message>
<message>
<source>The list must not be empty.</source>
<translation>リストを空にはできません。</translation>
</message>
<message>
<source>The lit pixels are not the marked ones, and no offset by one or mirroring explains them. Check that the grabber's size and taps match the camera.</source>
<translation>点灯した画素が登録した画素と一致せず、1 画素のずれや反転でも説明できません。グラバーのサイズとタップがカメラと一致しているか確認してください。</translation>
</message>
<message>
<source>The lit pixels are not the marked ones, but another rule fits them all. %1</source>
<translation>点灯した画素は登録した画素と一致しませんが、別の規則ならすべて一致します。%1</translation>
</message>
<message>
<source>The live table cannot be read. This is the one that CamTune has last sent to this unit, or else the stored one.</source>
<translation>使用中のテーブルは読み出せません。これは CamTune がこの個体に最後に送ったもの、なければ保存済みのものです。</translation>
</message>
<message>
<source>The matrix has no effect. Many cameras apply it only in an RGB or YUV pixel format.</source>
<translation>マトリクスの効果がありません。多くのカメラは RGB または YUV のピクセルフォーマットでのみ適用します。</translation>
</message>
<message>
<source>The matrix needs the value %1, but the camera takes only %2 to %3. Nothing was changed.</source>
<translation>マトリクスには値 %1 が必要ですが、カメラは %2 から %3 しか受け付けません。何も変更していません。</translation>
</message>
<message>
<source>The matrix of a clipped chart is not saved.</source>
<translation>飽和したチャートのマトリクスは保存されません。</translation>
</message>
<message>
<source>The mean level in percent of full scale; 40 if not given</source>
<translation>フルスケールに対する平均レベルの % (省略時は 40)</translation>
</message>
<message>
<source>The mean ΔE2000 is %1 with the gains alone, and %2 with the matrix too.</source>
<translation>平均 ΔE2000 はゲインのみで %1、マトリクスも使うと %2 です。</translation>
</message>
<message>
<source>The memory bank %1 is out of range: 0 to %2.</source>
<translation>メモリバンク %1 は範囲外です: 0～%2。</translation>
</message>
<message>
<source>The memory bank takes the calibration as it is now. CamTune has not changed this camera before, and cannot read what the bank held.</source>
<translation>メモリバンクには現在の校正値がそのまま保存されます。CamTune はこのカメラを変更したことがなく、バンクの以前の内容は読み取れません。</translation>
</message>
<message>
<source>The memory banks of a camera that has them</source>
<translation>メモリバンク (対応カメラのみ)</translation>
</message>
<message>
<source>The most electrons that a pixel holds</source>
<translation>1 画素が保持できる最大電子数</translation>
</message>
<message>
<source>The name %1 must end in .csv or .cube.</source>
<translation>名前 %1 の末尾は .csv または .cube にしてください。</translation>
</message>
<message>
<source>The name %1 must end in .csv.</source>
<translation>名前 %1 は .csv で終わる必要があります。</translation>
</message>
<message>
<source>The name %1 must end in .pdf.</source>
<translation>名前 %1 は .pdf で終わる必要があります。</translation>
</message>
<message>
<source>The name %1 must end in .png, .tif, .pgm or .raw.</source>
<translation>名前 %1 の末尾は .png、.tif、.pgm、.raw のいずれかにしてください。</translation>
</message>
<message>
<source>The new rate</source>
<translation>新しいボーレート</translation>
</message>
<message>
<source>The noise without light, in electrons</source>
<translation>光がないときのノイズ (電子数)</translation>
</message>
<message>
<source>The number of its first frame. After 65535 comes 1</source>
<translation>最初のフレームの番号。65535 の次は 1</translation>
</message>
<message>
<source>The number of the first pixel, if the list does not say</source>
<translation>最初の画素の番号 (リストに記載がない場合)</translation>
</message>
<message>
<source>The number of values is not the one that the table gives. The file may have been cut short.</source>
<translation>値の数がテーブルに記載された数と異なります。ファイルが途中で切れている可能性があります。</translation>
</message>
<message>
<source>The other settings are as they were. Repeat the change to finish it.</source>
<translation>その他の設定は元のままです。同じ変更をもう一度行って完了させてください。</translation>
</message>
<message>
<source>The packet size and delay are as before.</source>
<translation>パケットサイズと遅延は元のままです。</translation>
</message>
<message>
<source>The packet size is %1 bytes, and the delay %2 ns. So the link carries up to %3 fps.</source>
<translation>パケットサイズは %1 バイト、遅延は %2 ns です。回線は最大 %3 fps を伝送できます。</translation>
</message>
<message>
<source>The packet size of %1 bytes is too large for the network: only the small packets arrive. Lower GevSCPSPacketSize, or raise the MTU of the adapter and of each switch.</source>
<translation>パケットサイズ %1 バイトはネットワークには大きすぎ、小さいパケットしか届きません。GevSCPSPacketSize を下げるか、アダプターと各スイッチの MTU を上げてください。</translation>
</message>
<message>
<source>The packet size that a GigE camera starts with</source>
<translation>GigE カメラの起動時のパケットサイズ</translation>
</message>
<message>
<source>The packets arrive, but the socket buffer or the frame buffers run over, because this computer is too busy. Close other programs, or lower the frame rate.</source>
<translation>パケットは届いていますが、コンピューターの負荷が高く、ソケットバッファーまたはフレームバッファーがあふれています。他のプログラムを閉じるか、フレームレートを下げてください。</translation>
</message>
<message>
<source>The part of the frame to measure</source>
<translation>フレーム内の測定範囲</translation>
</message>
<message>
<source>The part of the frame to measure; 640x480 in the middle if not given</source>
<translation>フレーム内の測定範囲。省略時は中央の 640x480</translation>
</message>
<message>
<source>The part of the frame to take for the centre</source>
<translation>中央として使うフレームの部分</translation>
</message>
<message>
<source>The part of the frame with the edge. One is looked for if not given</source>
<translation>エッジのあるフレームの部分。省略時は探します</translation>
</message>
<message>
<source>The patch %1 lies outside the picture.</source>
<translation>パッチ %1 は画像の外にあります。</translation>
</message>
<message>
<source>The photons per pixel and millisecond of a calibrated light</source>
<translation>校正済み光源の 1 画素・1 ミリ秒あたりの光子数</translation>
</message>
<message>
<source>The picture cannot be encoded as .%1.</source>
<translation>画像を .%1 形式にエンコードできません。</translation>
</message>
<message>
<source>The picture did not go dark within %1 s. Cover the lens when asked.</source>
<translation>%1 秒以内に画像が暗くなりませんでした。指示が出たらレンズを覆ってください。</translation>
</message>
<message>
<source>The picture differs from what is assumed, but the fault above may be the cause.</source>
<translation>画像が仮定と異なりますが、上記の不具合が原因の可能性があります。</translation>
</message>
<message>
<source>The picture has no colour. For a raw colour picture, give its Bayer order.</source>
<translation>画像に色がありません。RAW のカラー画像ならベイヤー配列を指定してください。</translation>
</message>
<message>
<source>The picture has not become flatter.</source>
<translation>画像は均一になりませんでした。</translation>
</message>
<message>
<source>The picture is black because the exposure is only %1 µs.</source>
<translation>露光時間が %1 µs しかないため、画像が真っ黒です。</translation>
</message>
<message>
<source>The picture is narrower than the sensor. The columns outside it are not proved.</source>
<translation>画像がセンサーより狭いため、その外側の列は確認されていません。</translation>
</message>
<message>
<source>The picture is nearly black or white, so its limits would pass a broken camera. Set the light and the exposure first.</source>
<translation>画像がほぼ黒または白のため、その判定基準では故障したカメラも合格してしまいます。先に照明と露光を調整してください。</translation>
</message>
<message>
<source>The picture is nearly black. Check the lens cap, the light and the exposure.</source>
<translation>画像がほぼ真っ黒です。レンズキャップ、照明、露光を確認してください。</translation>
</message>
<message>
<source>The picture is not dark: it reaches %1 % of full scale. Cap the lens.</source>
<translation>画像が暗くありません: フルスケールの %1 % に達しています。レンズに蓋をしてください。</translation>
</message>
<message>
<source>The picture is too bright.</source>
<translation>画像が明るすぎます。</translation>
</message>
<message>
<source>The picture is too dark.</source>
<translation>画像が暗すぎます。</translation>
</message>
<message>
<source>The picture to correct</source>
<translation>補正する画像</translation>
</message>
<message>
<source>The pixel %1 cannot be marked, because this camera fills its free slots with it.</source>
<translation>このカメラでは空きスロットを表す値として使われるため、画素 %1 は登録できません。</translation>
</message>
<message>
<source>The pixel %1 is missing. The file may have been cut short.</source>
<translation>画素 %1 がありません。ファイルが途中で切れている可能性があります。</translation>
</message>
<message>
<source>The pixel %1 is not in the defect table.</source>
<translation>画素 %1 は欠陥テーブルにありません。</translation>
</message>
<message>
<source>The pixel %1 is off the sensor, which runs from 0,0 to %2.</source>
<translation>画素 %1 はセンサーの範囲 (0,0～%2) の外です。</translation>
</message>
<message>
<source>The pixel format of a file, such as BayerRG10</source>
<translation>ファイルの画素フォーマット (例: BayerRG10)</translation>
</message>
<message>
<source>The points do not match the gamma table, so only the table is used.</source>
<translation>制御点がガンマテーブルと一致しないため、テーブルのみを使用します。</translation>
</message>
<message>
<source>The port %1 has gone. Check its cable or USB adapter.</source>
<translation>ポート %1 が見つからなくなりました。ケーブルまたは USB アダプターを確認してください。</translation>
</message>
<message>
<source>The port %1 is in use. Close the other program that has it open.</source>
<translation>ポート %1 は使用中です。ポートを開いている他のプログラムを終了してください。</translation>
</message>
<message>
<source>The power-on settings are stored and verified.</source>
<translation>電源投入時の設定を保存し、確認しました。</translation>
</message>
<message>
<source>The preset is applied and verified.</source>
<translation>プリセットを適用し、検証しました。</translation>
</message>
<message>
<source>The preset is applied as far as it fits.</source>
<translation>プリセットを適合する範囲で適用しました。</translation>
</message>
<message>
<source>The preset is applied. Its settings are verified, and its gamma table is accepted.</source>
<translation>プリセットを適用しました。設定は検証済みで、ガンマテーブルは受け付けられました。</translation>
</message>
<message>
<source>The probe must be in bank 0 and below 80H, where a read cannot harm a camera of another make.</source>
<translation>プローブは、読み出しても他社製カメラに害のない、バンク 0 の 80H 未満にしてください。</translation>
</message>
<message>
<source>The quantum efficiency is above 100 %, so the photons are counted too low. Check the measurement of the light.</source>
<translation>量子効率が 100 % を超えているため、光子数が過小です。光量の測定を確認してください。</translation>
</message>
<message>
<source>The ramp does not change from tap to tap.</source>
<translation>ランプパターンがタップ間で変化していません。</translation>
</message>
<message>
<source>The ramp runs evenly across all %1 taps.</source>
<translation>ランプパターンは %1 タップすべてにわたって均一に変化しています。</translation>
</message>
<message>
<source>The range or the steps of the gains allow no better.</source>
<translation>ゲインの範囲または刻みの制約により、これ以上は合わせられません。</translation>
</message>
<message>
<source>The rate at which a baud change is answered</source>
<translation>ボーレート変更に応答するときの速度</translation>
</message>
<message>
<source>The recipe's name</source>
<translation>レシピの名前</translation>
</message>
<message>
<source>The record in %1 is damaged: %2. Mend it, or give the pixel format and size yourself.</source>
<translation>%1 の画像情報が破損しています: %2。修正するか、画素フォーマットとサイズを指定してください。</translation>
</message>
<message>
<source>The recording stopped, because %1 cannot be written: %2.</source>
<translation>%1 に書き込めないため、録画を停止しました: %2。</translation>
</message>
<message>
<source>The reference is %1, but the frames are %2. They must have the same size, and both be mono or both colour.</source>
<translation>基準は %1 ですが、フレームは %2 です。サイズが同じで、両方ともモノクロか両方ともカラーである必要があります。</translation>
</message>
<message>
<source>The region is cut from the flipped picture</source>
<translation>領域は反転後の画像から切り出し</translation>
</message>
<message>
<source>The register %1 holds no setting.</source>
<translation>レジスタ %1 には設定項目がありません。</translation>
</message>
<message>
<source>The register %1 is missing. The file may have been cut short.</source>
<translation>レジスタ %1 がありません。ファイルが途中で切れている可能性があります。</translation>
</message>
<message>
<source>The register %1 is not listed under [registers].</source>
<translation>レジスタ %1 は [registers] に記載されていません。</translation>
</message>
<message>
<source>The register %1 is reserved on this camera.</source>
<translation>このカメラではレジスタ %1 は予約されています。</translation>
</message>
<message>
<source>The register bank that other software left it in</source>
<translation>他のソフトウェアが選択したままにしたレジスタバンク</translation>
</message>
<message>
<source>The reply to "%1" was "%2", which is not of the expected form. Check the cable, the camera model and its description.</source>
<translation>「%1」への応答は「%2」で、想定した形式ではありません。ケーブル、カメラのモデル、記述ファイルを確認してください。</translation>
</message>
<message>
<source>The reply to a read needs {value} or {last_number}.</source>
<translation>読み出しの応答には {value} または {last_number} が必要です。</translation>
</message>
<message>
<source>The response never falls to a half, so this edge has not come through a lens.</source>
<translation>応答が半分まで下がらないため、このエッジはレンズを通ったものではありません。</translation>
</message>
<message>
<source>The result could not be written to standard output.</source>
<translation>結果を標準出力に書き込めませんでした。</translation>
</message>
<message>
<source>The result has no figure %1.</source>
<translation>結果に %1 という値はありません。</translation>
</message>
<message>
<source>The router to other networks</source>
<translation>他のネットワークへのルーター</translation>
</message>
<message>
<source>The rule is kept for this model, and the pixels marked since connecting are rewritten by it.</source>
<translation>この規則を機種ごとに記憶し、接続後に登録した画素をこの規則で書き直します。</translation>
</message>
<message>
<source>The rule is kept for this model. Pixels that were added under the old one must be removed and added again.</source>
<translation>この規則を機種ごとに記憶しました。以前の規則で追加した画素は、削除してから追加し直してください。</translation>
</message>
<message>
<source>The run has no record, so it does not count.</source>
<translation>記録がないため、この実行は無効です。</translation>
</message>
<message>
<source>The run has not ended. CamTune may have been killed.</source>
<translation>実行は終了していません。CamTune が強制終了された可能性があります。</translation>
</message>
<message>
<source>The saved frame was taken with another region, flip or binning, so these are not the sensor's coordinates.</source>
<translation>保存されたフレームは領域、反転またはビニングが異なる状態で撮影されたため、これはセンサー座標ではありません。</translation>
</message>
<message>
<source>The scale is unclear: the largest value is %1. Say which value means white, as with --full-scale 1023.</source>
<translation>スケールが不明です。最大値は %1 です。--full-scale 1023 のように、白に相当する値を指定してください。</translation>
</message>
<message>
<source>The scale of the input is unclear, since it ends at %1. End it at its full scale, such as 1, 255, 1023 or 4095.</source>
<translation>入力が %1 で終わっているため、スケールが不明です。1、255、1023、4095 などのフルスケール値で終わるようにしてください。</translation>
</message>
<message>
<source>The search could not be sent on %1: %2.</source>
<translation>%1 で検索を送信できませんでした: %2。</translation>
</message>
<message>
<source>The search covers only the present region: %1 × %2 of %3 × %4 pixels.</source>
<translation>検出の対象は現在の領域のみです（%3 × %4 画素のうち %1 × %2）。</translation>
</message>
<message>
<source>The search is for area sensors. A bad pixel of a line-scan camera shows as a stripe in the row profile.</source>
<translation>この検出はエリアセンサー用です。ラインスキャンカメラの欠陥画素は、行プロファイルに筋として現れます。</translation>
</message>
<message>
<source>The sending of a flat-field table was cut off, so the camera may take every command for a part of it. Any command without --read-only ends that.</source>
<translation>フラットフィールドテーブルの送信が途切れたため、カメラはすべてのコマンドをその一部と見なす可能性があります。--read-only なしで何かコマンドを実行すると解消します。</translation>
</message>
<message>
<source>The sending of a flat-field table was cut off. CamTune has ended it, and the camera uses its stored table again.</source>
<translation>フラットフィールドテーブルの送信が途切れていました。CamTune がそれを終了させ、カメラは保存済みのテーブルに戻りました。</translation>
</message>
<message>
<source>The sensor saturates within the first few steps of the exposure. Dim the light, or lower the gain.</source>
<translation>露光の最初の数ステップでセンサーが飽和します。光を弱めるか、ゲインを下げてください。</translation>
</message>
<message>
<source>The series gives the same photons for all exposures, so it gives no quantum efficiency. The exposure times stand for the light.</source>
<translation>このシリーズはすべての露光で光子数が同じため、量子効率は求められません。光量の代わりに露光時間を使います。</translation>
</message>
<message>
<source>The server at %1 does not confirm %2 baud. Check the server and the network.</source>
<translation>%1 のサーバーから %2 baud の確認応答がありません。サーバーとネットワークを確認してください。</translation>
</message>
<message>
<source>The server at %1 refuses telnet's binary mode, and would alter the camera's bytes. Set its port to raw TCP or RFC 2217 mode.</source>
<translation>%1 のサーバーが telnet のバイナリモードを拒否したため、カメラのデータが書き換わるおそれがあります。ポートを raw TCP または RFC 2217 モードに設定してください。</translation>
</message>
<message>
<source>The settings are stored in %1, and were verified by loading it.</source>
<translation>設定は %1 に保存され、読み込んで検証されました。</translation>
</message>
<message>
<source>The settings are stored in %1, but that set does not keep all of them.</source>
<translation>設定は %1 に保存されましたが、このセットはそのすべてを保持するわけではありません。</translation>
</message>
<message>
<source>The settings have been changed since they survived a power cycle.</source>
<translation>電源の入れ直しの確認後に、設定が変更されています。</translation>
</message>
<message>
<source>The settings have survived a power cycle.</source>
<translation>電源を入れ直しても設定は保持されました。</translation>
</message>
<message>
<source>The settings were not seen to survive a power cycle: that was not tested.</source>
<translation>電源を入れ直しても設定が残るかは、テストされていません。</translation>
</message>
<message>
<source>The settings were seen to survive a power cycle.</source>
<translation>電源を入れ直しても設定が残ることを確認しました。</translation>
</message>
<message>
<source>The share by which the columns differ in sensitivity</source>
<translation>列ごとの感度のばらつきの割合</translation>
</message>
<message>
<source>The share by which the light swings</source>
<translation>照明が変動する割合</translation>
</message>
<message>
<source>The share by which the odd columns are brighter</source>
<translation>奇数列が明るい割合</translation>
</message>
<message>
<source>The simulated %1 is in use. Close the other CamTune that has it open.</source>
<translation>シミュレーションの %1 は使用中です。これを開いている他の CamTune を終了してください。</translation>
</message>
<message>
<source>The simulated camera</source>
<translation>シミュレーションカメラ</translation>
</message>
<message>
<source>The simulated camera caps its own lens.</source>
<translation>シミュレートされたカメラは自分でレンズに蓋をします。</translation>
</message>
<message>
<source>The simulated camera gets even light, and covers its own lens.</source>
<translation>シミュレーションのカメラは均一な光を受け、レンズを自動で覆います。</translation>
</message>
<message>
<source>The simulated camera has been switched off and on.</source>
<translation>シミュレーションカメラの電源を入れ直しました。</translation>
</message>
<message>
<source>The simulated camera has not kept what was changed.</source>
<translation>シミュレートされたカメラに変更は残っていません。</translation>
</message>
<message>
<source>The simulated camera is a new unit.</source>
<translation>シミュレーションカメラを新しい個体に交換しました。</translation>
</message>
<message>
<source>The simulated camera is switched off and on by itself.</source>
<translation>模擬カメラの電源は自動で入れ直されます。</translation>
</message>
<message>
<source>The simulated camera looks at a white target by itself.</source>
<translation>シミュレートされたカメラは自動的に白いターゲットを写します。</translation>
</message>
<message>
<source>The simulated camera sees even light for the search.</source>
<translation>検出中は、シミュレーションカメラに均一な光を当てます。</translation>
</message>
<message>
<source>The simulated grabber</source>
<translation>シミュレーショングラバー</translation>
</message>
<message>
<source>The simulated lens blurs by %1 pixels.</source>
<translation>シミュレートされたレンズは %1 画素ぼけています。</translation>
</message>
<message>
<source>The simulated lens is capped for the search.</source>
<translation>検出中は、シミュレーションのレンズにキャップをします。</translation>
</message>
<message>
<source>The simulated picture comes only with the port "sim", since it would not show what a real camera does. Choose another source, or none.</source>
<translation>シミュレーション画像は実機の動作を反映しないため、ポート「sim」でのみ使えます。別のソースか「なし」を選択してください。</translation>
</message>
<message>
<source>The size of a raw file, such as 1920x1080</source>
<translation>RAW ファイルのサイズ (例: 1920x1080)</translation>
</message>
<message>
<source>The size of the frames changed during the measurement.</source>
<translation>測定中にフレームのサイズが変わりました。</translation>
</message>
<message>
<source>The socket buffer runs over. CamTune asks for %1 bytes, and the system allows only %2. To raise that until the computer restarts, run: %3</source>
<translation>ソケットバッファーがあふれています。CamTune は %1 バイトを要求していますが、システムの上限は %2 です。再起動まで上限を上げるには、次を実行します: %3</translation>
</message>
<message>
<source>The software trigger was refused.</source>
<translation>ソフトウェアトリガーが拒否されました。</translation>
</message>
<message>
<source>The source has stalled: the camera is running, but no frame arrives. Check the cable and the grabber.</source>
<translation>ソースが停止しています。カメラは動作中ですが、フレームが届きません。ケーブルとグラバーを確認してください。</translation>
</message>
<message>
<source>The source sends the payload type %1, in which CamTune finds no plain picture. Switch off its compression, GenDC or 3D mode.</source>
<translation>ソースのペイロードタイプ %1 には、CamTune が読める通常の画像がありません。圧縮、GenDC、3D モードをオフにしてください。</translation>
</message>
<message>
<source>The source sends the pixel format %1, which CamTune cannot read. Set it to a mono, Bayer or RGB format.</source>
<translation>ソースの画素フォーマット %1 は CamTune では読み込めません。モノクロ、ベイヤー、RGB のいずれかのフォーマットに設定してください。</translation>
</message>
<message>
<source>The speed of a slower link on the way, which drops what it cannot carry</source>
<translation>途中にある低速な回線の速度。運べない分は破棄されます</translation>
</message>
<message>
<source>The state at power-on</source>
<translation>電源投入時の状態</translation>
</message>
<message>
<source>The steps of the exposure; 50 if not given</source>
<translation>露光のステップ数。省略時は 50</translation>
</message>
<message>
<source>The stored baud rate of an STC camera</source>
<translation>STC カメラに保存されているボーレート</translation>
</message>
<message>
<source>The sweep never saturates, so the saturation capacity, SNR and dynamic range are not known. Use more light.</source>
<translation>掃引が飽和に達しないため、飽和容量、SNR、ダイナミックレンジは不明です。光を強くしてください。</translation>
</message>
<message>
<source>The sweep would never saturate: an exposure of %1 gives only %2 % of full scale. Use more light.</source>
<translation>掃引は飽和に達しません。露光 %1 でもフルスケールの %2 % にしかなりません。光を強くしてください。</translation>
</message>
<message>
<source>The table has a gain for each column, so turn horizontal binning off first.</source>
<translation>テーブルは列ごとにゲインを持つため、先に水平ビニングをオフにしてください。</translation>
</message>
<message>
<source>The table is read once and sent two or three times. Each time takes a minute or more, and cannot be cut short.</source>
<translation>テーブルは 1 回読み出され、2～3 回送信されます。それぞれ 1 分以上かかり、途中で止められません。</translation>
</message>
<message>
<source>The table is read, sent and read again. That takes some minutes.</source>
<translation>テーブルを読み出し、送信し、再度読み出します。数分かかります。</translation>
</message>
<message>
<source>The table needs %1 steps, not %2.</source>
<translation>テーブルには %2 ステップではなく、%1 ステップが必要です。</translation>
</message>
<message>
<source>The target is textured, by %1 %. Use a plain white one, and move it or put it out of focus.</source>
<translation>ターゲットに %1 % の模様があります。無地の白いものを使い、動かすかピントを外してください。</translation>
</message>
<message>
<source>The text file that lists the images</source>
<translation>画像を列挙したテキストファイル</translation>
</message>
<message>
<source>The text must not be empty.</source>
<translation>テキストを空にはできません。</translation>
</message>
<message>
<source>The text protocol needs format = 2.</source>
<translation>テキストプロトコルには format = 2 が必要です。</translation>
</message>
<message>
<source>The two cameras count it in different units.</source>
<translation>2 台のカメラで単位が異なります。</translation>
</message>
<message>
<source>The two ranges must start at 0, and together fill %1 bits.</source>
<translation>2 つの範囲は 0 から始まり、合わせて %1 ビットになる必要があります。</translation>
</message>
<message>
<source>The two sides of the edge are not plain, which bends the figure.</source>
<translation>エッジの両側が一様でないため、値が不正確です。</translation>
</message>
<message>
<source>The two-wire bus timed out (F8H). Check its wiring and pull-up resistors.</source>
<translation>2 線式バスがタイムアウトしました (F8H)。配線とプルアップ抵抗を確認してください。</translation>
</message>
<message>
<source>The user set to overwrite. By default, the one that the camera starts with, or else the first</source>
<translation>上書きするユーザーセット。既定ではカメラの起動時のセット、なければ最初のセット</translation>
</message>
<message>
<source>The value %1 is outside the range of 0 to %2.</source>
<translation>値 %1 は 0～%2 の範囲外です。</translation>
</message>
<message>
<source>The value in a CSV that means white</source>
<translation>CSV で白に相当する値</translation>
</message>
<message>
<source>The value is empty.</source>
<translation>値が空です。</translation>
</message>
<message>
<source>The video device %1 does not exist. Plug it in, or choose one of the listed sources.</source>
<translation>ビデオデバイス %1 は存在しません。デバイスを接続するか、一覧のソースから選択してください。</translation>
</message>
<message>
<source>The white and the black pattern look alike, so the frames may not come from this camera.</source>
<translation>白と黒のパターンに差がないため、フレームがこのカメラのものではない可能性があります。</translation>
</message>
<message>
<source>The white picture has another height, so each column is corrected as a whole, as for a line-scan camera.</source>
<translation>白の画像の高さが異なるため、ラインスキャンカメラと同様に列ごとに補正します。</translation>
</message>
<message>
<source>The white picture is %1, but the dark one is %2.</source>
<translation>白の画像は %1 ですが、黒の画像は %2 です。</translation>
</message>
<message>
<source>The white picture is %1, but the picture is %2.</source>
<translation>白の画像は %1 ですが、画像は %2 です。</translation>
</message>
<message>
<source>The white picture is clipped. Take it with less light.</source>
<translation>白の画像が飽和しています。光量を減らして撮り直してください。</translation>
</message>
<message>
<source>The white picture is hardly brighter than the dark one.</source>
<translation>白の画像が黒の画像とほとんど同じ明るさです。</translation>
</message>
<message>
<source>The white picture is too dark.</source>
<translation>白の画像が暗すぎます。</translation>
</message>
<message>
<source>The zip holds no XML file.</source>
<translation>zip に XML ファイルがありません。</translation>
</message>
<message>
<source>The zipped GenICam description is cut off or damaged.</source>
<translation>圧縮された GenICam 記述は途切れているか破損しています。</translation>
</message>
<message>
<source>Then press Enter.</source>
<translation>その後 Enter を押してください。</translation>
</message>
<message>
<source>There are %1 whole numbers, so one of the %2 steps seems to be missing.</source>
<translation>整数が %1 個しかないため、%2 ステップのうち 1 つが欠けているようです。</translation>
</message>
<message>
<source>There are too many defect pixels.</source>
<translation>欠陥画素が多すぎます。</translation>
</message>
<message>
<source>There is glare on these patches: %1. Light the chart from the side.</source>
<translation>次のパッチにグレアがあります: %1。チャートを横から照らしてください。</translation>
</message>
<message>
<source>There is no address space "%1".</source>
<translation>アドレス空間「%1」はありません。</translation>
</message>
<message>
<source>There is no display. Use --screenshot FILE, or camtune-cli.</source>
<translation>ディスプレイがありません。--screenshot FILE または camtune-cli を使ってください。</translation>
</message>
<message>
<source>There is no simulator for "%1". There are: %2.</source>
<translation>「%1」のシミュレーターはありません。選択肢: %2。</translation>
</message>
<message>
<source>There is no source of frames. Choose one, as with --source.</source>
<translation>フレームのソースがありません。--source などで選択してください。</translation>
</message>
<message>
<source>There must be one n line, with 8 to 16 bits, the width and the height, as in "n 12 640 480".</source>
<translation>「n 12 640 480」のように、8～16 のビット数、幅、高さを書いた n 行が 1 行必要です。</translation>
</message>
<message>
<source>These all get the same reply, so it may be a status or an error, and not their value: %1.</source>
<translation>次の項目はすべて同じ応答です。値ではなくステータスやエラーの可能性があります: %1。</translation>
</message>
<message>
<source>These are locked at present, so a preset leaves them out: %1.</source>
<translation>次の設定は現在ロックされているため、プリセットには含まれません: %1。</translation>
</message>
<message>
<source>These are not stored in the camera: %1.</source>
<translation>次はカメラに保存されていません: %1。</translation>
</message>
<message>
<source>These belong to the unit or its link, and are left as they are: %1.</source>
<translation>次の設定は個体またはその接続に属するため、そのままにします: %1。</translation>
</message>
<message>
<source>These boxes cover an edge or glare: %1. Move them onto their patches.</source>
<translation>次の枠はエッジかグレアにかかっています: %1。パッチの上に移動してください。</translation>
</message>
<message>
<source>These coefficients are for the %1, not for the %2.</source>
<translation>この係数は %2 用ではなく %1 用です。</translation>
</message>
<message>
<source>These coefficients are of the unit %1, and each sensor needs its own.</source>
<translation>この係数は個体 %1 のものです。センサーごとに固有の係数が必要です。</translation>
</message>
<message>
<source>These could not be read, so no preset or backup holds them: %1.</source>
<translation>次の設定は読み出せなかったため、プリセットやバックアップには含まれません: %1。</translation>
</message>
<message>
<source>These gains are part of the calibration, which is stored only if you ask for that when you store.</source>
<translation>これらのゲインは校正値の一部です。校正値は、カメラへの保存時に指定した場合だけ保存されます。</translation>
</message>
<message>
<source>These patches are clipped: %1. Shorten the exposure.</source>
<translation>次のパッチが飽和しています: %1。露光を短くしてください。</translation>
</message>
<message>
<source>They differ by %1 %.</source>
<translation>差は %1 % です。</translation>
</message>
<message>
<source>This CamTune was built without Aravis, which GenICam cameras and GenTL grabbers need.</source>
<translation>この CamTune は Aravis なしでビルドされています。GenICam カメラと GenTL グラバーには Aravis が必要です。</translation>
</message>
<message>
<source>This Vimba settings file is cut off or damaged: %1</source>
<translation>この Vimba 設定ファイルは途切れているか破損しています: %1</translation>
</message>
<message>
<source>This XML is no GenICam description.</source>
<translation>この XML は GenICam 記述ではありません。</translation>
</message>
<message>
<source>This build of CamTune plays no videos. Save the frames of %1 as pictures in a folder, and open that folder.</source>
<translation>このビルドの CamTune は動画を再生できません。%1 のフレームを画像としてフォルダーに保存し、そのフォルダーを開いてください。</translation>
</message>
<message>
<source>This build of CamTune takes no pictures from video devices. That needs V4L2, which only Linux has.</source>
<translation>このビルドの CamTune はビデオデバイスから画像を取得できません。それには Linux だけにある V4L2 が必要です。</translation>
</message>
<message>
<source>This camera cannot do that.</source>
<translation>このカメラはその操作に対応していません。</translation>
</message>
<message>
<source>This camera cannot keep an address while it is off.</source>
<translation>このカメラは電源オフ中にアドレスを保持できません。</translation>
</message>
<message>
<source>This camera cannot tell its model. CamTune has checked only that these are within the ranges of the %1: %2.</source>
<translation>このカメラは型式を通知できません。CamTune が確認したのは、次の値が %1 の範囲内にあることだけです: %2。</translation>
</message>
<message>
<source>This camera cannot use DHCP.</source>
<translation>このカメラは DHCP を使えません。</translation>
</message>
<message>
<source>This camera does not have it.</source>
<translation>このカメラにはありません。</translation>
</message>
<message>
<source>This camera does not offer %1 baud.</source>
<translation>このカメラは %1 ボーに対応していません。</translation>
</message>
<message>
<source>This camera has no test pattern for it that CamTune knows.</source>
<translation>このカメラには、この確認に使える CamTune 対応のテストパターンがありません。</translation>
</message>
<message>
<source>This camera keeps its defect table in %1, so the present settings have been stored there too.</source>
<translation>このカメラは欠陥テーブルを %1 に保持するため、現在の設定もそこに保存されました。</translation>
</message>
<message>
<source>This camera no longer has some changes that CamTune made in it, as after a power cycle. Only what it holds now is stored.</source>
<translation>電源を入れ直したときのように、CamTune による変更の一部がこのカメラから失われています。保存されるのは現在の内容だけです。</translation>
</message>
<message>
<source>This camera's protocol has no %1.</source>
<translation>このカメラのプロトコルには %1 がありません。</translation>
</message>
<message>
<source>This changes the baud rate, so CamTune will lose the camera for a while.</source>
<translation>ボーレートが変わるため、CamTune はしばらくカメラと通信できなくなります。</translation>
</message>
<message>
<source>This file notes what the camera has stored. Delete it, and switch the camera off and on before you change more.</source>
<translation>このファイルはカメラの保存内容の記録です。削除し、さらに変更する前にカメラの電源を入れ直してください。</translation>
</message>
<message>
<source>This file records a job on the camera that was not finished. Delete it, and check the camera's settings before you store them.</source>
<translation>このファイルは、カメラで完了しなかった処理の記録です。削除したうえで、保存する前にカメラの設定を確認してください。</translation>
</message>
<message>
<source>This file was saved by a newer CamTune. Update this one to read it.</source>
<translation>このファイルは新しいバージョンの CamTune で保存されています。読み込むには CamTune を更新してください。</translation>
</message>
<message>
<source>This holds a 3D table, which mixes colours. The camera has one curve for all of them, so it needs a 1D .cube.</source>
<translation>これは色を混合する 3D テーブルです。カメラのカーブは全色共通の 1 本だけなので、1D の .cube が必要です。</translation>
</message>
<message>
<source>This is a backup, not a preset. Restore it instead.</source>
<translation>これはプリセットではなくバックアップです。復元を使ってください。</translation>
</message>
<message>
<source>This is a list from Siril, whose y may count from the bottom. Save it as CSV with columns x and y that count from the top left.</source>
<translation>これは Siril のリストで、y が下から数えられている可能性があります。左上起点の x 列と y 列を持つ CSV として保存してください。</translation>
</message>
<message>
<source>This is a measurement after ISO 12233, not a certified one.</source>
<translation>これは ISO 12233 に準じた測定で、認証されたものではありません。</translation>
</message>
<message>
<source>This is a preset, not a backup. Apply it instead.</source>
<translation>これはバックアップではなくプリセットです。適用を使ってください。</translation>
</message>
<message>
<source>This is a test pattern, not what the camera sees.</source>
<translation>これはテストパターンで、カメラが撮影している画像ではありません。</translation>
</message>
<message>
<source>This is no recipe: it has no [[step]].</source>
<translation>これはレシピではありません。[[step]] がありません。</translation>
</message>
<message>
<source>This is no regular expression: %1.</source>
<translation>正規表現として正しくありません: %1。</translation>
</message>
<message>
<source>This is not a text file. Save it as CSV.</source>
<translation>これはテキストファイルではありません。CSV で保存してください。</translation>
</message>
<message>
<source>This is not the %1, so nothing was written.</source>
<translation>%1 ではないため、何も書き込んでいません。</translation>
</message>
<message>
<source>This is not the position of a single pixel. In ImageJ, remove the scale and measure single pixels or points.</source>
<translation>これは単一画素の位置ではありません。ImageJ でスケールを解除し、単一の画素または点を測定してください。</translation>
</message>
<message>
<source>This is not valid %1. Mend it here.</source>
<translation>有効な %1 ではありません。この箇所を修正してください。</translation>
</message>
<message>
<source>This is only for a GigE camera. Give it as --source aravis:ADDRESS.</source>
<translation>これは GigE カメラ専用です。--source aravis:アドレス で指定してください。</translation>
</message>
<message>
<source>This is only for the port "sim".</source>
<translation>これはポート「sim」専用です。</translation>
</message>
<message>
<source>This link cannot follow the camera to %1 baud, so the rate was left alone.</source>
<translation>この接続は %1 baud に対応できないため、ボーレートは変更していません。</translation>
</message>
<message>
<source>This list is for a sensor of %1x%2, but this one has %3x%4.</source>
<translation>このリストは %1x%2 のセンサー用ですが、このセンサーは %3x%4 です。</translation>
</message>
<message>
<source>This must be one of the sets, and goes without choose and current.</source>
<translation>sets のいずれかである必要があり、choose や current とは併用できません。</translation>
</message>
<message>
<source>This needs a camera. Give --camera and --port.</source>
<translation>カメラが必要です。--camera と --port を指定してください。</translation>
</message>
<message>
<source>This needs a form with the value's digits or bytes.</source>
<translation>値の digits か bytes を持つ form が必要です。</translation>
</message>
<message>
<source>This needs hex_digits = 4, and a camera that calibrates itself.</source>
<translation>これには hex_digits = 4 と、自分で校正するカメラが必要です。</translation>
</message>
<message>
<source>This needs the camera's own frames, not those of a file.</source>
<translation>ファイルではなく、カメラ自身のフレームが必要です。</translation>
</message>
<message>
<source>This overwrites the flat-field correction that the camera has stored, which cannot be read and so has no backup.</source>
<translation>カメラに保存されたフラットフィールド補正を上書きします。読み出せないためバックアップはありません。</translation>
</message>
<message>
<source>This reads a text, so it needs a read_reply of its own, with {value}.</source>
<translation>テキストを読み出すため、{value} を含む専用の read_reply が必要です。</translation>
</message>
<message>
<source>This record of a camera is passed over.</source>
<translation>このカメラの記録は無視します。</translation>
</message>
<message>
<source>This replaces %1 in the camera for good, and CamTune cannot tell whether the new file suits it. Use --force to do it.</source>
<translation>カメラ内の %1 を恒久的に置き換えます。CamTune は新しいファイルが適合するか判断できません。実行するには --force を指定してください。</translation>
</message>
<message>
<source>This request needs %1.</source>
<translation>この要求には %1 が必要です。</translation>
</message>
<message>
<source>This saves or loads a stored set, and no backup is made. Store does it safely.</source>
<translation>保存セットの保存または読み込みを、バックアップなしで行います。「カメラに保存」なら安全です。</translation>
</message>
<message>
<source>This snapshot was taken with the gamma table on, so its values may not be linear.</source>
<translation>このスナップショットはガンマテーブルがオンで撮影されたため、値が線形でない可能性があります。</translation>
</message>
<message>
<source>This source cannot send a trigger.</source>
<translation>このソースはトリガーを送信できません。</translation>
</message>
<message>
<source>This unit's line is in %1.</source>
<translation>この個体の行は %1 にあります。</translation>
</message>
<message>
<source>Three numbers are expected here.</source>
<translation>ここには 3 つの数値が必要です。</translation>
</message>
<message>
<source>Time</source>
<translation>時刻</translation>
</message>
<message>
<source>To "%1" it answers "%2", where "%3" is expected.</source>
<translation>「%1」への応答は「%2」ですが、「%3」のはずです。</translation>
</message>
<message>
<source>To give it an address, run: %1</source>
<translation>アドレスを割り当てるには、次を実行します: %1</translation>
</message>
<message>
<source>To read all settings, CamTune must move the camera's selectors. It cannot while the camera is connected read-only.</source>
<translation>すべての設定を読むには、カメラのセレクターを動かす必要があります。読み取り専用で接続している間はできません。</translation>
</message>
<message>
<source>To read the gamma table, CamTune must move the camera's index. It cannot while the camera is connected read-only.</source>
<translation>ガンマテーブルを読み出すにはカメラのインデックスを動かす必要があり、読み取り専用の接続ではできません。</translation>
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
<translation>トリガー</translation>
</message>
<message>
<source>Tune the link…</source>
<translation>回線を調整…</translation>
</message>
<message>
<source>Turn its lens out of focus</source>
<translation>レンズのピントを外す</translation>
</message>
<message>
<source>Uncover the lens. The measurement goes on when the light is there.</source>
<translation>レンズの覆いを外してください。光が入ると測定を続けます。</translation>
</message>
<message>
<source>Unit</source>
<translation>個体名</translation>
</message>
<message>
<source>Unknown camera "%1". The cameras are: %2.</source>
<translation>「%1」は不明なカメラです。選択肢: %2。</translation>
</message>
<message>
<source>Unknown code %1</source>
<translation>不明なコード %1</translation>
</message>
<message>
<source>Unknown feature "%1".</source>
<translation>「%1」は不明な機能です。</translation>
</message>
<message>
<source>Unknown key "%1".</source>
<translation>「%1」は不明なキーです。</translation>
</message>
<message>
<source>Unknown pixel format "%1". Write it as in Mono8, Mono12Packed, Mono10p, BayerRG10 or RGB8.</source>
<translation>「%1」は不明な画素フォーマットです。Mono8、Mono12Packed、Mono10p、BayerRG10、RGB8 のように指定してください。</translation>
</message>
<message>
<source>Unknown placeholder. There are: %1.</source>
<translation>不明なプレースホルダーです。選択肢: %1。</translation>
</message>
<message>
<source>Unknown source "%1". Use none, sim, file:PATH, gentl:PRODUCER.cti, aravis:ADDRESS or video:DEVICE.</source>
<translation>「%1」は不明なソースです。none、sim、file:PATH、gentl:PRODUCER.cti、aravis:ADDRESS、video:DEVICE のいずれかを使ってください。</translation>
</message>
<message>
<source>Until then, %1 has a test value.</source>
<translation>それまで %1 はテスト用の値になっています。</translation>
</message>
<message>
<source>Use --force to do it all the same.</source>
<translation>それでも実行するには --force を使ってください。</translation>
</message>
<message>
<source>Use --force to run it all the same.</source>
<translation>それでも実行するには --force を使ってください。</translation>
</message>
<message>
<source>Use a decimal point, and no thousands separator.</source>
<translation>小数点にはピリオドを使い、桁区切りは付けないでください。</translation>
</message>
<message>
<source>Use the coordinate rule that fits</source>
<translation>一致する座標規則を使います</translation>
</message>
<message>
<source>Use the correction in another bank, also at power-on</source>
<translation>別のバンクの補正を、電源投入時も含めて使う</translation>
</message>
<message>
<source>Validate, write and verify features</source>
<translation>機能の値を確認してから書き込み、検証します</translation>
</message>
<message>
<source>Variance above dark (DN²)</source>
<translation>暗時を引いた分散 (DN²)</translation>
</message>
<message>
<source>Video needs FFmpeg's library %1 in version %2, which cannot be loaded. Install it, on Debian with "sudo apt install lib%1%2". %3</source>
<translation>動画には FFmpeg のライブラリ %1 のバージョン %2 が必要ですが、読み込めません。インストールしてください。Debian では「sudo apt install lib%1%2」を実行します。%3</translation>
</message>
<message>
<source>Warning: %1</source>
<translation>警告: %1</translation>
</message>
<message>
<source>Warning: %1 Its command was "%2". Run "recover" to put that back, or "recover --keep" to keep it.</source>
<translation>警告: %1 コマンドは「%2」でした。元に戻すには「recover」、残すには「recover --keep」を実行してください。</translation>
</message>
<message>
<source>What a free defect slot holds</source>
<translation>空きの欠陥スロットに入る値</translation>
</message>
<message>
<source>What had been changed could not all be taken back: %1</source>
<translation>変更した内容の一部を元に戻せませんでした: %1</translation>
</message>
<message>
<source>What is before the lens</source>
<translation>レンズの前にある被写体</translation>
</message>
<message>
<source>Where a file's 10 to 14 bits stand in their 16</source>
<translation>ファイルの 10～14 ビットが 16 ビット中のどこにあるか</translation>
</message>
<message>
<source>Where the frames go</source>
<translation>フレームの保存先</translation>
</message>
<message>
<source>Where the records go</source>
<translation>記録の保存先</translation>
</message>
<message>
<source>Where the series is saved</source>
<translation>測定シリーズの保存先</translation>
</message>
<message>
<source>Whether a GenICam camera refuses to move its table in blocks</source>
<translation>GenICam カメラがテーブルのブロック転送を拒否するかどうか</translation>
</message>
<message>
<source>Whether a GigE camera sends test packets</source>
<translation>GigE カメラがテストパケットを送るかどうか</translation>
</message>
<message>
<source>Whether a GigE frame in chunks tells its size and format</source>
<translation>チャンク形式の GigE フレームがサイズと形式を伝えるかどうか</translation>
</message>
<message>
<source>Whether a busy camera is silent, or refuses</source>
<translation>ビジー状態のカメラが無応答になるか、拒否するか</translation>
</message>
<message>
<source>Whether a camera's own flat-field calibration has any effect</source>
<translation>カメラ内蔵のフラットフィールド校正に効果があるかどうか</translation>
</message>
<message>
<source>Whether a firewall drops its frames and test packets</source>
<translation>ファイアウォールがフレームとテストパケットを破棄するかどうか</translation>
</message>
<message>
<source>Whether a flip changes the Bayer order</source>
<translation>反転でベイヤー配列が変わるかどうか</translation>
</message>
<message>
<source>Whether a text camera answers in the second of the forms that are known</source>
<translation>テキスト式カメラが既知の 2 番目の形式で応答するかどうか</translation>
</message>
<message>
<source>Whether a user set holds the gamma table and the defects</source>
<translation>ユーザーセットにガンマテーブルと欠陥が含まれるかどうか</translation>
</message>
<message>
<source>Whether a write may carry several bytes</source>
<translation>1 回の書き込みで複数バイトを送れるかどうか</translation>
</message>
<message>
<source>Whether an STC camera answers to any device code</source>
<translation>STC カメラがどのデバイスコードにも応答するかどうか</translation>
</message>
<message>
<source>Whether an exposure of 0 lasts the whole frame</source>
<translation>露光 0 でフレーム全期間の露光になるかどうか</translation>
</message>
<message>
<source>Whether another program controls it</source>
<translation>他のプログラムが制御しているかどうか</translation>
</message>
<message>
<source>Whether defect coordinates are those of the flipped sensor</source>
<translation>欠陥座標が反転後のセンサー基準かどうか</translation>
</message>
<message>
<source>Whether it keeps to its packet delay</source>
<translation>パケット遅延を守るかどうか</translation>
</message>
<message>
<source>Whether it sends a lost packet again</source>
<translation>失われたパケットを再送するかどうか</translation>
</message>
<message>
<source>Whether it takes an address that is broadcast to it</source>
<translation>ブロードキャストされたアドレスを受け付けるかどうか</translation>
</message>
<message>
<source>Whether loading a user set brings back the saved defect list</source>
<translation>ユーザーセットの読み込みで保存済みの欠陥リストに戻るかどうか</translation>
</message>
<message>
<source>Whether reading a reserved register is refused</source>
<translation>予約レジスタの読み取りを拒否するかどうか</translation>
</message>
<message>
<source>Whether saving the defect table needs the EEPROM unlock</source>
<translation>欠陥テーブルの保存に EEPROM のロック解除が必要かどうか</translation>
</message>
<message>
<source>Whether test patterns change from row to row, not along the row</source>
<translation>テストパターンが行内ではなく行ごとに変化するかどうか</translation>
</message>
<message>
<source>Whether the EEPROM stays unlocked when the bank changes</source>
<translation>バンクを切り替えても EEPROM のロック解除が続くかどうか</translation>
</message>
<message>
<source>Whether the ELiiXA's flat-field words start with their low byte</source>
<translation>ELiiXA のフラットフィールドのワードが下位バイトから始まるかどうか</translation>
</message>
<message>
<source>Whether the XIIMUS echoes a write</source>
<translation>XIIMUS が書き込みをエコーするかどうか</translation>
</message>
<message>
<source>Whether the XIIMUS is on its RS-232 port, where replies stream</source>
<translation>XIIMUS が RS-232 ポート (応答が連続送信される) に接続されているかどうか</translation>
</message>
<message>
<source>Whether the XIIMUS's flat-field table is switched on</source>
<translation>XIIMUS のフラットフィールドテーブルがオンかどうか</translation>
</message>
<message>
<source>Whether the bridge has no sensor behind it</source>
<translation>ブリッジの先にセンサーがない状態かどうか</translation>
</message>
<message>
<source>Whether the colour matrix acts on raw pixels</source>
<translation>カラーマトリクスが RAW 画素に作用するかどうか</translation>
</message>
<message>
<source>Whether the first two taps are swapped</source>
<translation>最初の 2 つのタップが入れ替わっているかどうか</translation>
</message>
<message>
<source>Whether the region is cut from the flipped picture</source>
<translation>領域を反転後の画像から切り出すかどうか</translation>
</message>
<message>
<source>Whether the save is acknowledged only when it is done</source>
<translation>保存の完了後にのみ確認応答を返すかどうか</translation>
</message>
<message>
<source>Whether the serial adapter echoes what the host sends</source>
<translation>シリアルアダプターがホストの送信内容をエコーするかどうか</translation>
</message>
<message>
<source>Whether x or y stands first, if the list does not say</source>
<translation>x と y のどちらが先か (リストに記載がない場合)</translation>
</message>
<message>
<source>Which table, if the camera has several</source>
<translation>カメラに複数ある場合に使うテーブル</translation>
</message>
<message>
<source>White balance: the red gain is %1, and the blue gain %2. Grey is neutral within %3 %.</source>
<translation>ホワイトバランス: 赤のゲインは %1、青のゲインは %2 です。グレーのずれは %3 % 以内です。</translation>
</message>
<message>
<source>Who runs it. By default, your login</source>
<translation>実行する人。既定はログイン名</translation>
</message>
<message>
<source>With %1 under each of its selections, the camera has more than %2 settings. That is the most that CamTune reads.</source>
<translation>%1 をすべての選択肢について数えると、カメラの設定は CamTune が読み出せる上限の %2 個を超えます。</translation>
</message>
<message>
<source>With DHCP, the server gives the gateway.</source>
<translation>DHCP ではサーバーがゲートウェイを指定します。</translation>
</message>
<message>
<source>With this unit's calibration, %1 comes no closer than %2.</source>
<translation>この個体の校正値では、%1 は %2 までしか近づけられません。</translation>
</message>
<message>
<source>Without a backup, nothing permanent is written.</source>
<translation>バックアップがない場合、恒久的な書き込みは行いません。</translation>
</message>
<message>
<source>Work settings out from the picture</source>
<translation>画像から設定値を求めます</translation>
</message>
<message>
<source>Write %1 bare, or as %2.</source>
<translation>%1 は単独で、または %2 の形で書いてください。</translation>
</message>
<message>
<source>Write [[identity]], with two brackets.</source>
<translation>[[identity]] のように角かっこを二重にしてください。</translation>
</message>
<message>
<source>Write a curve from a file, and turn the table on</source>
<translation>ファイルのカーブを書き込み、テーブルをオンにします</translation>
</message>
<message>
<source>Write a recipe from this camera's set-up and figures</source>
<translation>このカメラの設定と測定値からレシピを書き出す</translation>
</message>
<message>
<source>Write frames: %1. Writes to reserved addresses: %2. Forbidden states: %3. EEPROM bytes: %4.</source>
<translation>書き込みフレーム: %1。予約アドレスへの書き込み: %2。禁止状態: %3。EEPROM バイト数: %4。</translation>
</message>
<message>
<source>Write no matrix</source>
<translation>マトリクスを書き込まない</translation>
</message>
<message>
<source>Write one bit as 5, and several as "7:6". The highest is 30.</source>
<translation>1 ビットは 5、複数ビットは "7:6" のように書きます。最上位は 30 です。</translation>
</message>
<message>
<source>Write output = input^G, and turn the table on</source>
<translation>出力 = 入力^G のカーブを書き込み、テーブルをオンにします</translation>
</message>
<message>
<source>X,Y on the whole, unflipped sensor, from 0</source>
<translation>反転なしのセンサー全体での X,Y (0 起点)</translation>
</message>
<message>
<source>Your name for the unit</source>
<translation>個体に付ける名前</translation>
</message>
<message>
<source>Your notes</source>
<translation>メモ</translation>
</message>
<message>
<source>a JSON file</source>
<translation>JSON ファイル</translation>
</message>
<message>
<source>a binary file</source>
<translation>バイナリファイル</translation>
</message>
<message>
<source>a camera's GenICam description</source>
<translation>カメラの GenICam 記述</translation>
</message>
<message>
<source>a decimal number. For a hexadecimal one, give form = { base = 16 }</source>
<translation>10 進数。16 進数なら form = { base = 16 } を指定してください</translation>
</message>
<message>
<source>a number of the form and at the place that the description gives</source>
<translation>記述ファイルで指定された形式と位置の数値</translation>
</message>
<message>
<source>a selector cannot be moved while the camera is connected read-only</source>
<translation>読み取り専用で接続している間はセレクターを動かせません</translation>
</message>
<message>
<source>a stored flat-field table that may be half old and half new</source>
<translation>新旧が混在している可能性のある保存済みフラットフィールドテーブル</translation>
</message>
<message>
<source>a text file of an unknown kind</source>
<translation>種類不明のテキストファイル</translation>
</message>
<message>
<source>a value that cannot be read</source>
<translation>読み取れない値</translation>
</message>
<message>
<source>after storing</source>
<translation>保存後</translation>
</message>
<message>
<source>an INI file of an unknown kind</source>
<translation>種類不明の INI ファイル</translation>
</message>
<message>
<source>an XML file of an unknown kind</source>
<translation>種類不明の XML ファイル</translation>
</message>
<message>
<source>an empty file</source>
<translation>空のファイル</translation>
</message>
<message>
<source>another of the values changes it back</source>
<translation>別の値によって元に戻されます</translation>
</message>
<message>
<source>another program controls the camera</source>
<translation>他のプログラムがカメラを制御しています</translation>
</message>
<message>
<source>answers</source>
<translation>応答あり</translation>
</message>
<message>
<source>applying a preset</source>
<translation>プリセットの適用</translation>
</message>
<message>
<source>as many numbers as the highest position (%1), with places = %2 and separator = "%3"</source>
<translation>最大の position (%1) と同じ個数の数値 (places = %2、separator = "%3")</translation>
</message>
<message>
<source>at present it takes one of: %1</source>
<translation>現在使える値: %1</translation>
</message>
<message>
<source>bandwidth mtu jumbo</source>
<translation>bandwidth mtu jumbo 帯域 ジャンボ</translation>
</message>
<message>
<source>before storing</source>
<translation>保存前</translation>
</message>
<message>
<source>bits depth</source>
<translation>bits depth ビット 深度</translation>
</message>
<message>
<source>changed defect slots (%1 of %2)</source>
<translation>変更された欠陥スロット (%1 / %2)</translation>
</message>
<message>
<source>changed power-on settings</source>
<translation>変更された電源投入時の設定</translation>
</message>
<message>
<source>changing settings</source>
<translation>設定の変更</translation>
</message>
<message>
<source>changing the defect table</source>
<translation>欠陥テーブルの変更</translation>
</message>
<message>
<source>changing the flat-field correction</source>
<translation>フラットフィールド補正の変更</translation>
</message>
<message>
<source>checking the camera</source>
<translation>カメラの点検</translation>
</message>
<message>
<source>d MMM yyyy, HH:mm:ss</source>
<translation>yyyy年M月d日 HH:mm:ss</translation>
</message>
<message>
<source>dark, with the lens capped, or white, before a plain target</source>
<translation>dark（レンズに蓋をする）または white（無地のターゲットを写す）</translation>
</message>
<message>
<source>debounce glitch bounce</source>
<translation>debounce glitch bounce デバウンス チャタリング</translation>
</message>
<message>
<source>default %1</source>
<translation>既定値 %1</translation>
</message>
<message>
<source>defect slot %1</source>
<translation>欠陥スロット %1</translation>
</message>
<message>
<source>end a flat-field table that was cut off</source>
<translation>途切れたフラットフィールドテーブルの終了</translation>
</message>
<message>
<source>flat-field gains from %1</source>
<translation>%1 からのフラットフィールドゲイン</translation>
</message>
<message>
<source>flat-field offsets from %1</source>
<translation>%1 からのフラットフィールドオフセット</translation>
</message>
<message>
<source>fps framerate frequency speed</source>
<translation>fps framerate frequency speed フレームレート 周波数 速度</translation>
</message>
<message>
<source>gain setting %1</source>
<translation>ゲイン設定 %1</translation>
</message>
<message>
<source>gamma step %1</source>
<translation>ガンマステップ %1</translation>
</message>
<message>
<source>gamma steps %1 to %2</source>
<translation>ガンマステップ %1～%2</translation>
</message>
<message>
<source>garbled</source>
<translation>データ化け</translation>
</message>
<message>
<source>hot with the lens capped, or dead in even light</source>
<translation>hot (レンズにキャップをして検出) または dead (均一な光で検出)</translation>
</message>
<message>
<source>it can only be written</source>
<translation>書き込み専用です</translation>
</message>
<message>
<source>it does not keep what is written</source>
<translation>書き込んだ値が保持されません</translation>
</message>
<message>
<source>it does not take a file of %1 bytes</source>
<translation>%1 バイトのファイルは受け付けられません</translation>
</message>
<message>
<source>it ends after %1 of %2 bytes</source>
<translation>%2 バイト中 %1 バイトで終わっています</translation>
</message>
<message>
<source>it goes in steps of %1 from %2</source>
<translation>%2 から %1 刻みです</translation>
</message>
<message>
<source>it has a document type, which may define entities</source>
<translation>エンティティを定義できる文書型があります</translation>
</message>
<message>
<source>it has more than %1 nodes, or more than %2 levels</source>
<translation>ノードが %1 個、または階層が %2 を超えています</translation>
</message>
<message>
<source>it has no value</source>
<translation>値がありません</translation>
</message>
<message>
<source>it is locked</source>
<translation>ロックされています</translation>
</message>
<message>
<source>it is no command</source>
<translation>コマンドではありません</translation>
</message>
<message>
<source>it is not available</source>
<translation>利用できません</translation>
</message>
<message>
<source>it is not valid JSON</source>
<translation>正しい JSON ではありません</translation>
</message>
<message>
<source>it is read-only</source>
<translation>読み取り専用です</translation>
</message>
<message>
<source>it is write-protected</source>
<translation>書き込み保護されています</translation>
</message>
<message>
<source>it refuses to read the register %1.</source>
<translation>レジスタ %1 の読み出しが拒否されました。</translation>
</message>
<message>
<source>it takes %1 bytes</source>
<translation>%1 バイトが必要です</translation>
</message>
<message>
<source>it takes a number</source>
<translation>数値が必要です</translation>
</message>
<message>
<source>it takes a whole number</source>
<translation>整数が必要です</translation>
</message>
<message>
<source>it takes at most %1 bytes</source>
<translation>最大 %1 バイトです</translation>
</message>
<message>
<source>its formula gives no number</source>
<translation>式の結果が数値になりません</translation>
</message>
<message>
<source>its range is %1 to %2</source>
<translation>範囲は %1～%2 です</translation>
</message>
<message>
<source>its register %1 holds %2H.</source>
<translation>レジスタ %1 の値が %2H です。</translation>
</message>
<message>
<source>its register is longer than 1 MiB</source>
<translation>レジスタが 1 MiB を超えています</translation>
</message>
<message>
<source>its registers are those of another model.</source>
<translation>レジスタの内容が別の機種のものです。</translation>
</message>
<message>
<source>its registers are those of the %1.</source>
<translation>レジスタの内容が %1 のものです。</translation>
</message>
<message>
<source>load memory bank %1</source>
<translation>メモリバンク %1 の読み込み</translation>
</message>
<message>
<source>load the flat-field bank %1</source>
<translation>フラットフィールドのバンク %1 の読み込み</translation>
</message>
<message>
<source>load the gamma table %1</source>
<translation>ガンマテーブル %1 の読み込み</translation>
</message>
<message>
<source>load the set %1</source>
<translation>セット %1 の読み込み</translation>
</message>
<message>
<source>measuring the sensor</source>
<translation>センサーの測定</translation>
</message>
<message>
<source>mirror flip</source>
<translation>mirror flip 反転 ミラー</translation>
</message>
<message>
<source>no answer</source>
<translation>応答なし</translation>
</message>
<message>
<source>no detail</source>
<translation>模様なし</translation>
</message>
<message>
<source>none</source>
<translation>なし</translation>
</message>
<message>
<source>none, sim, file:PATH, gentl:PRODUCER.cti, aravis:ADDRESS or video:DEVICE</source>
<translation>none、sim、file:PATH、gentl:PRODUCER.cti、aravis:ADDRESS、video:DEVICE のいずれか</translation>
</message>
<message>
<source>not measured</source>
<translation>未測定</translation>
</message>
<message>
<source>pedestal brightness</source>
<translation>pedestal brightness ペデスタル 明るさ</translation>
</message>
<message>
<source>power-on settings that are half old and half new</source>
<translation>新旧が混在した電源投入時の設定</translation>
</message>
<message>
<source>read %1</source>
<translation>%1 の読み出し</translation>
</message>
<message>
<source>read all registers</source>
<translation>全レジスタの読み出し</translation>
</message>
<message>
<source>read stored %1</source>
<translation>保存済み %1 の読み出し</translation>
</message>
<message>
<source>read the bridge's status</source>
<translation>ブリッジのステータスの読み出し</translation>
</message>
<message>
<source>read the firmware version</source>
<translation>ファームウェアバージョンの読み出し</translation>
</message>
<message>
<source>read the serial number</source>
<translation>シリアル番号の読み出し</translation>
</message>
<message>
<source>read the stored flat-field table</source>
<translation>保存済みフラットフィールドテーブルの読み出し</translation>
</message>
<message>
<source>read-only</source>
<translation>読み取り専用</translation>
</message>
<message>
<source>register %1</source>
<translation>レジスタ %1</translation>
</message>
<message>
<source>resetting to the defaults</source>
<translation>既定値へのリセット</translation>
</message>
<message>
<source>restoring a backup</source>
<translation>バックアップの復元</translation>
</message>
<message>
<source>roi aoi crop window resolution</source>
<translation>roi aoi crop window resolution 切り出し 解像度</translation>
</message>
<message>
<source>running a recipe</source>
<translation>レシピの実行</translation>
</message>
<message>
<source>save memory bank %1</source>
<translation>メモリバンク %1 への保存</translation>
</message>
<message>
<source>save the flat-field bank %1</source>
<translation>フラットフィールドのバンク %1 の保存</translation>
</message>
<message>
<source>save the gamma table %1</source>
<translation>ガンマテーブル %1 の保存</translation>
</message>
<message>
<source>save the set %1</source>
<translation>セット %1 の保存</translation>
</message>
<message>
<source>saving and loading the user sets</source>
<translation>ユーザーセットの保存と読み込み</translation>
</message>
<message>
<source>searching for defect pixels</source>
<translation>欠陥画素の検索</translation>
</message>
<message>
<source>send the flat-field table</source>
<translation>フラットフィールドテーブルの送信</translation>
</message>
<message>
<source>sent</source>
<translation>送信済み</translation>
</message>
<message>
<source>setting exposure or white balance automatically</source>
<translation>露光またはホワイトバランスの自動調整</translation>
</message>
<message>
<source>shutter integration</source>
<translation>shutter integration シャッター 蓄積</translation>
</message>
<message>
<source>size not known</source>
<translation>サイズ不明</translation>
</message>
<message>
<source>start the text protocol</source>
<translation>テキストプロトコルの開始</translation>
</message>
<message>
<source>start with the set %1</source>
<translation>セット %1 で起動</translation>
</message>
<message>
<source>store %1</source>
<translation>%1 をカメラに保存</translation>
</message>
<message>
<source>store the flat-field table</source>
<translation>フラットフィールドテーブルの保存</translation>
</message>
<message>
<source>storing the settings</source>
<translation>設定の保存</translation>
</message>
<message>
<source>strobe flash gpio</source>
<translation>strobe flash gpio ストロボ フラッシュ</translation>
</message>
<message>
<source>testing a power cycle</source>
<translation>電源の入れ直しのテスト</translation>
</message>
<message>
<source>the baud rates</source>
<translation>ボーレート一覧</translation>
</message>
<message>
<source>the camera does not implement it</source>
<translation>カメラに実装されていません</translation>
</message>
<message>
<source>the camera has no such address</source>
<translation>カメラにそのアドレスはありません</translation>
</message>
<message>
<source>the camera ignores it, and stays at %1</source>
<translation>カメラはこれを無視し、%1 のままです</translation>
</message>
<message>
<source>the camera is busy</source>
<translation>カメラはビジー状態です</translation>
</message>
<message>
<source>the camera makes %1 of it</source>
<translation>カメラでは %1 になります</translation>
</message>
<message>
<source>the camera refuses the access (%1)</source>
<translation>カメラがアクセスを拒否しました (%1)</translation>
</message>
<message>
<source>the camera refuses the value</source>
<translation>カメラが値を拒否しました</translation>
</message>
<message>
<source>the camera reports %1</source>
<translation>カメラが %1 を報告しています</translation>
</message>
<message>
<source>the defect table</source>
<translation>欠陥テーブル</translation>
</message>
<message>
<source>the device %1</source>
<translation>機器 %1</translation>
</message>
<message>
<source>the end of the gamma table</source>
<translation>ガンマテーブルの終了</translation>
</message>
<message>
<source>the flat-field correction</source>
<translation>フラットフィールド補正</translation>
</message>
<message>
<source>the gamma curve</source>
<translation>ガンマカーブ</translation>
</message>
<message>
<source>the grabber refuses the access</source>
<translation>グラバーがアクセスを拒否しました</translation>
</message>
<message>
<source>the green pixels, without demosaicing</source>
<translation>デモザイクしていない緑の画素</translation>
</message>
<message>
<source>the index</source>
<translation>インデックス</translation>
</message>
<message>
<source>the luminance</source>
<translation>輝度</translation>
</message>
<message>
<source>the model</source>
<translation>モデル</translation>
</message>
<message>
<source>the mono values</source>
<translation>モノクロの値</translation>
</message>
<message>
<source>the nearest value that it takes is %1</source>
<translation>設定できる最も近い値は %1 です</translation>
</message>
<message>
<source>the number of defects</source>
<translation>欠陥の数</translation>
</message>
<message>
<source>the power-on flat-field bank</source>
<translation>電源投入時のフラットフィールドのバンク</translation>
</message>
<message>
<source>the power-on gamma table</source>
<translation>電源投入時のガンマテーブル</translation>
</message>
<message>
<source>the power-on set</source>
<translation>電源投入時のセット</translation>
</message>
<message>
<source>the start of the gamma table</source>
<translation>ガンマテーブルの開始</translation>
</message>
<message>
<source>the verdict</source>
<translation>実行結果</translation>
</message>
<message>
<source>there is no such feature</source>
<translation>この機能はありません</translation>
</message>
<message>
<source>this computer</source>
<translation>このコンピューター</translation>
</message>
<message>
<source>this computer has no route there</source>
<translation>このコンピューターからの経路がありません</translation>
</message>
<message>
<source>tuning the network link</source>
<translation>ネットワーク回線の調整</translation>
</message>
<message>
<source>typed</source>
<translation>手入力</translation>
</message>
<message>
<source>use the stored flat-field table</source>
<translation>保存済みフラットフィールドテーブルの使用</translation>
</message>
<message>
<source>verifying the defect table</source>
<translation>欠陥テーブルの検証</translation>
</message>
<message>
<source>write %1</source>
<translation>%1 の書き込み</translation>
</message>
<message>
<source>writing the gamma table</source>
<translation>ガンマテーブルの書き込み</translation>
</message>
</context>
<context>
<name>camtune::UnstoredWork</name>
<message>
<source>The defect table</source>
<translation>欠陥テーブル</translation>
</message>
<message>
<source>as stored</source>
<translation>保存済みの内容</translation>
</message>
<message>
<source>changed</source>
<translation>変更済み</translation>
</message>
<message>
<source>marked pixels: %1</source>
<translation>登録画素: %1</translation>
</message>
<message>
<source>not known</source>
<translation>不明</translation>
</message>
</context>
<context>
<name>camtune::WorkspaceBar</name>
<message>
<source>Check</source>
<translation>チェック</translation>
</message>
<message>
<source>Edge (MTF)</source>
<translation>エッジ (MTF)</translation>
</message>
<message>
<source>Export…</source>
<translation>エクスポート…</translation>
</message>
<message>
<source>Find…</source>
<translation>検出…</translation>
</message>
<message>
<source>Flat field</source>
<translation>フラットフィールド</translation>
</message>
<message>
<source>Import…</source>
<translation>インポート…</translation>
</message>
<message>
<source>Next</source>
<translation>次へ</translation>
</message>
<message>
<source>Previous</source>
<translation>前へ</translation>
</message>
<message>
<source>Profiles</source>
<translation>プロファイル</translation>
</message>
<message>
<source>Region</source>
<translation>領域</translation>
</message>
<message>
<source>Report…</source>
<translation>レポート…</translation>
</message>
<message>
<source>Sensor…</source>
<translation>センサー…</translation>
</message>
<message>
<source>Verify</source>
<translation>検証</translation>
</message>
<message>
<source>Zones</source>
<translation>ゾーン</translation>
</message>
</context>
<context>
<name>camtune::ZoneOverlay</name>
<message>
<source>Weight %1</source>
<translation>重み %1</translation>
</message>
</context>
<context>
<name>camtune::platform::System</name>
<message>
<source>%1 cannot be opened as a serial port: %2.</source>
<translation>%1 をシリアルポートとして開けません: %2。</translation>
</message>
<message>
<source>A DLL that it needs is neither beside it nor in a folder of PATH.</source>
<translation>必要な DLL が同じフォルダーにも PATH のフォルダーにもありません。</translation>
</message>
<message>
<source>A backslash before a closing quote keeps Windows from seeing that quote. Leave that backslash out.</source>
<translation>閉じ引用符の前にバックスラッシュがあると、Windows はその引用符を認識しません。そのバックスラッシュを省いてください。</translation>
</message>
<message>
<source>Cannot create a pseudo-terminal: %1.</source>
<translation>疑似端末を作成できません: %1。</translation>
</message>
<message>
<source>If there is none, a program that was killed has left it locked. Then restart the program that provides the port.</source>
<translation>該当するプログラムがない場合は、強制終了されたプログラムがポートをロックしたままにしています。ポートを提供しているプログラムを再起動してください。</translation>
</message>
<message>
<source>It is no DLL for 64-bit Windows, or one that it needs is none.</source>
<translation>このファイル、またはそれが必要とする DLL が 64 ビット版 Windows 用ではありません。</translation>
</message>
<message>
<source>It is process %1, by the lock file %2.</source>
<translation>ロックファイル %2 によると、プロセス %1 です。</translation>
</message>
<message>
<source>Let it pass UDP from %1, as with: %2</source>
<translation>%1 からの UDP を許可してください。例: %2</translation>
</message>
<message>
<source>Let it pass UDP from %1. For Windows' own firewall, run this as an administrator: %2</source>
<translation>%1 からの UDP を許可してください。Windows のファイアウォールでは、管理者として次を実行します: %2</translation>
</message>
<message>
<source>The lock file %1 is in the way, and CamTune cannot replace it. If no program has %2 open, delete that file, with sudo if it is another user's.</source>
<translation>ロックファイル %1 が残っており、CamTune では置き換えられません。%2 を開いているプログラムがなければ、このファイルを削除してください (他のユーザーのものなら sudo を使います)。</translation>
</message>
<message>
<source>The lock file for %1 cannot be written in %2. Check that the folder is writable and has room.</source>
<translation>%1 のロックファイルを %2 に書き込めません。フォルダーが書き込み可能で、空き容量があることを確認してください。</translation>
</message>
<message>
<source>The port %1 does not exist. Plug in the adapter, or choose one of the listed ports.</source>
<translation>ポート %1 は存在しません。アダプターを接続するか、一覧のポートから選択してください。</translation>
</message>
<message>
<source>The port %1 is in use. Close the other program that has it open.</source>
<translation>ポート %1 は使用中です。ポートを開いている他のプログラムを終了してください。</translation>
</message>
<message>
<source>The system forbids the use of %1. If CamTune runs in a container or sandbox, pass the port in.</source>
<translation>システムが %1 の使用を禁止しています。CamTune をコンテナーやサンドボックス内で実行している場合は、ポートをその中に渡してください。</translation>
</message>
<message>
<source>There is no camera %1. Check its cable. "camtune-cli sources --search" lists those that are plugged in.</source>
<translation>カメラ %1 が見つかりません。ケーブルを確認してください。接続されているカメラは「camtune-cli sources --search」で一覧できます。</translation>
</message>
<message>
<source>There is no camera %1. Check its cable. While its maker's driver is installed, a USB camera is reached through the maker's GenTL producer, which "camtune-cli sources" lists. Without a producer, give the camera the WinUSB driver.</source>
<translation>カメラ %1 がありません。ケーブルを確認してください。メーカーのドライバーがインストールされている場合、USB カメラにはメーカーの GenTL プロデューサー経由で接続します。これは "camtune-cli sources" で一覧できます。プロデューサーがない場合は、カメラに WinUSB ドライバーを割り当ててください。</translation>
</message>
<message>
<source>You have no permission to use %1. Join its group with "sudo usermod -aG %2 $USER", then log in again.</source>
<translation>%1 を使う権限がありません。「sudo usermod -aG %2 $USER」でグループに参加してから、ログインし直してください。</translation>
</message>
<message>
<source>You have no permission to use the USB camera %1 (%2). CamTune's package installs the udev rules 60-camtune.rules, which give it to the group plugdev. Join that with "sudo usermod -aG plugdev $USER", log in again, and plug the camera in again.</source>
<translation>USB カメラ %1 (%2) を使う権限がありません。CamTune のパッケージは、plugdev グループに権限を与える udev ルール 60-camtune.rules をインストールします。「sudo usermod -aG plugdev $USER」でグループに参加してから、ログインし直し、カメラを接続し直してください。</translation>
</message>
<message>
<source>another program has it open, or you may not change it</source>
<translation>ほかのプログラムが開いているか、変更する権限がありません</translation>
</message>
<message>
<source>it is read-only</source>
<translation>読み取り専用です</translation>
</message>
</context>
</TS>
