<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. -->
<TS version="2.1" language="de" sourcelanguage="en">
<context>
<name>Cameras</name>
<message>
<source>0 is taken as the shortest exposure, 1 µs. It might turn the shutter off instead.</source>
<translation>0 gilt als kürzeste Belichtung, 1 µs. Möglicherweise schaltet der Wert stattdessen den Shutter aus.</translation>
</message>
<message>
<source>10 taps</source>
<translation>10 Taps</translation>
</message>
<message>
<source>2 sums each pair of rows: twice the brightness and nearly twice the frame rate, at half the height.</source>
<translation>2 summiert je zwei Zeilen: doppelte Helligkeit und fast doppelte Bildrate bei halber Höhe.</translation>
</message>
<message>
<source>2 taps</source>
<translation>2 Taps</translation>
</message>
<message>
<source>2-megapixel colour CCD, GigE</source>
<translation>2-Megapixel-Farb-CCD, GigE</translation>
</message>
<message>
<source>2-megapixel mono CCD, GigE</source>
<translation>2-Megapixel-Mono-CCD, GigE</translation>
</message>
<message>
<source>3 taps</source>
<translation>3 Taps</translation>
</message>
<message>
<source>3-CCD colour line scan, 4096 pixels, Camera Link</source>
<translation>3-CCD-Farbzeilenkamera, 4096 Pixel, Camera Link</translation>
</message>
<message>
<source>33 MHz</source>
<translation>33 MHz</translation>
</message>
<message>
<source>4 taps</source>
<translation>4 Taps</translation>
</message>
<message>
<source>4642 (1222H) on this sensor. It is checked at connect.</source>
<translation>Bei diesem Sensor 4642 (1222H). Wird beim Verbinden geprüft.</translation>
</message>
<message>
<source>66 MHz</source>
<translation>66 MHz</translation>
</message>
<message>
<source>8 taps</source>
<translation>8 Taps</translation>
</message>
<message>
<source>8.9-megapixel colour, Camera Link</source>
<translation>8,9 Megapixel, Farbe, Camera Link</translation>
</message>
<message>
<source>8.9-megapixel mono, Camera Link</source>
<translation>8,9 Megapixel, Mono, Camera Link</translation>
</message>
<message>
<source>A</source>
<translation>A</translation>
</message>
<message>
<source>A fixed line in place of this channel's, for checking the cable and the grabber.</source>
<translation>Eine feste Zeile anstelle der Zeile dieses Kanals, zum Prüfen von Kabel und Framegrabber.</translation>
</message>
<message>
<source>A fixed picture in place of the sensor's, for checking the cable and the grabber.</source>
<translation>Ein festes Bild anstelle des Sensorbilds, zum Prüfen von Kabel und Framegrabber.</translation>
</message>
<message>
<source>A line takes no longer than its exposure. The camera may need a few µs more.</source>
<translation>Eine Zeile dauert nicht länger als ihre Belichtung. Die Kamera braucht vielleicht einige µs mehr.</translation>
</message>
<message>
<source>A name that was given to this unit with other software. It may be empty.</source>
<translation>Ein Name, der diesem Gerät mit anderer Software gegeben wurde. Er kann leer sein.</translation>
</message>
<message>
<source>A pixel in the dark reads 56 + 8 times this at 12 bits, a quarter of that at 10 bits, and a sixteenth at 8.</source>
<translation>Ein Pixel liefert im Dunkeln bei 12 Bit 56 + 8-mal diesen Wert, bei 10 Bit ein Viertel und bei 8 Bit ein Sechzehntel davon.</translation>
</message>
<message>
<source>A sensor column at which the metering zones begin, meet or end.</source>
<translation>Eine Sensorspalte, an der die Messzonen beginnen, aneinandergrenzen oder enden.</translation>
</message>
<message>
<source>A sensor row at which the metering zones begin, meet or end.</source>
<translation>Eine Sensorzeile, an der die Messzonen beginnen, aneinandergrenzen oder enden.</translation>
</message>
<message>
<source>A slower clock allows a longer cable, at a lower frame rate. It works from serial number 18Exxxx on.</source>
<translation>Ein langsamerer Takt erlaubt ein längeres Kabel, bei niedrigerer Bildrate. Funktioniert ab Seriennummer 18Exxxx.</translation>
</message>
<message>
<source>A value is malformed.</source>
<translation>Ein Wert ist fehlerhaft geschrieben.</translation>
</message>
<message>
<source>A value is missing.</source>
<translation>Ein Wert fehlt.</translation>
</message>
<message>
<source>Adds 0.04 dB a count to the gain. The factory adjusts it for each unit.</source>
<translation>Erhöht die Verstärkung um 0,04 dB je Schritt. Wird ab Werk für jedes Gerät abgeglichen.</translation>
</message>
<message>
<source>Amplifies the signal, and its noise.</source>
<translation>Verstärkt das Signal und sein Rauschen.</translation>
</message>
<message>
<source>An odd offset would change the Bayer order.</source>
<translation>Ein ungerader Offset würde die Bayer-Anordnung ändern.</translation>
</message>
<message>
<source>An upload of the gamma table is open.</source>
<translation>Eine Übertragung der Gammatabelle ist noch offen.</translation>
</message>
<message>
<source>Analogue base gain</source>
<translation>Analoge Grundverstärkung</translation>
</message>
<message>
<source>Analogue gain and calibration</source>
<translation>Analogverstärkung und Kalibrierung</translation>
</message>
<message>
<source>Analogue gain. 6 dB doubles the signal, and the noise with it.</source>
<translation>Analoge Verstärkung. 6 dB verdoppeln das Signal und damit auch das Rauschen.</translation>
</message>
<message>
<source>Analogue gain. Its range moves with the unit's gain offset.</source>
<translation>Analoge Verstärkung. Ihr Bereich verschiebt sich mit dem Verstärkungsoffset des Geräts.</translation>
</message>
<message>
<source>Automatic exposure</source>
<translation>Auto-Belichtung</translation>
</message>
<message>
<source>Automatic exposure is on.</source>
<translation>Die automatische Belichtung ist eingeschaltet.</translation>
</message>
<message>
<source>Automatic gain</source>
<translation>Auto-Verstärkung</translation>
</message>
<message>
<source>Automatic gain is on.</source>
<translation>Die automatische Verstärkung ist eingeschaltet.</translation>
</message>
<message>
<source>Automatic iris</source>
<translation>Auto-Blende</translation>
</message>
<message>
<source>Average to peak</source>
<translation>Mittel bis Spitze</translation>
</message>
<message>
<source>B</source>
<translation>B</translation>
</message>
<message>
<source>B is taken as the default, since its registers hold the default blanking.</source>
<translation>B gilt als Standard, da seine Register die Standardaustastung enthalten.</translation>
</message>
<message>
<source>Bank selector</source>
<translation>Bankauswahl</translation>
</message>
<message>
<source>Baud rate</source>
<translation>Baudrate</translation>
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
<translation>Binning und Dezimierung lassen sich nicht gemeinsam verwenden.</translation>
</message>
<message>
<source>Bits not known</source>
<translation>Unbekannte Bits</translation>
</message>
<message>
<source>Black</source>
<translation>Schwarz</translation>
</message>
<message>
<source>Black and white</source>
<translation>Schwarz und Weiß</translation>
</message>
<message>
<source>Black level</source>
<translation>Schwarzwert</translation>
</message>
<message>
<source>Blue</source>
<translation>Blau</translation>
</message>
<message>
<source>Blue, analogue</source>
<translation>Blau, analog</translation>
</message>
<message>
<source>Blue, digital</source>
<translation>Blau, digital</translation>
</message>
<message>
<source>Blue, even pixels</source>
<translation>Blau, gerade Px</translation>
</message>
<message>
<source>Blue, initial</source>
<translation>Blau, Vorstufe</translation>
</message>
<message>
<source>Blue, odd pixels</source>
<translation>Blau, ungerade Px</translation>
</message>
<message>
<source>Boundary X1</source>
<translation>Grenze X1</translation>
</message>
<message>
<source>Boundary X2</source>
<translation>Grenze X2</translation>
</message>
<message>
<source>Boundary X3</source>
<translation>Grenze X3</translation>
</message>
<message>
<source>Boundary X4</source>
<translation>Grenze X4</translation>
</message>
<message>
<source>Boundary Y1</source>
<translation>Grenze Y1</translation>
</message>
<message>
<source>Boundary Y2</source>
<translation>Grenze Y2</translation>
</message>
<message>
<source>Boundary Y3</source>
<translation>Grenze Y3</translation>
</message>
<message>
<source>Boundary Y4</source>
<translation>Grenze Y4</translation>
</message>
<message>
<source>Brightens the picture, and its noise with it. 6 dB doubles the level.</source>
<translation>Hellt das Bild auf, und mit ihm das Rauschen. 6 dB verdoppeln den Pegel.</translation>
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
<translation>Chipversion</translation>
</message>
<message>
<source>Clock</source>
<translation>Takt</translation>
</message>
<message>
<source>Coarse gain ahead of the converter. It adds to Gain, and gives less noise for the same brightness.</source>
<translation>Grobe Verstärkung vor dem Wandler. Sie addiert sich zur Verstärkung und rauscht bei gleicher Helligkeit weniger.</translation>
</message>
<message>
<source>Colour bar</source>
<translation>Farbbalken</translation>
</message>
<message>
<source>Colour gains</source>
<translation>Farbverstärkung</translation>
</message>
<message>
<source>Common</source>
<translation>Gemeinsam</translation>
</message>
<message>
<source>Connector</source>
<translation>Stecker</translation>
</message>
<message>
<source>Continuous</source>
<translation>Kontinuierlich</translation>
</message>
<message>
<source>Control signal</source>
<translation>Steuersignal</translation>
</message>
<message>
<source>Correct defects</source>
<translation>Defektkorrektur</translation>
</message>
<message>
<source>Curve</source>
<translation>Kurve</translation>
</message>
<message>
<source>Dark</source>
<translation>Dunkel</translation>
</message>
<message>
<source>Dark calibration</source>
<translation>Dunkelkalibrierung</translation>
</message>
<message>
<source>Dark correction</source>
<translation>Dunkelkorrektur</translation>
</message>
<message>
<source>Decimation</source>
<translation>Dezimierung</translation>
</message>
<message>
<source>Decimation needs the whole sensor.</source>
<translation>Die Dezimierung erfordert den ganzen Sensor.</translation>
</message>
<message>
<source>Defect command</source>
<translation>Defektbefehl</translation>
</message>
<message>
<source>Defect position read</source>
<translation>Gelesene Defektposition</translation>
</message>
<message>
<source>Defect position to write</source>
<translation>Zu schreibende Defektposition</translation>
</message>
<message>
<source>Defect slot</source>
<translation>Defektplatz</translation>
</message>
<message>
<source>Defects</source>
<translation>Defekte</translation>
</message>
<message>
<source>Device</source>
<translation>Gerät</translation>
</message>
<message>
<source>Digital gain</source>
<translation>Digitalverstärkung</translation>
</message>
<message>
<source>Done</source>
<translation>Fertig</translation>
</message>
<message>
<source>During readout</source>
<translation>Beim Auslesen</translation>
</message>
<message>
<source>EEPROM unlock</source>
<translation>EEPROM-Freigabe</translation>
</message>
<message>
<source>Each tap carries an equal share of the row.</source>
<translation>Jeder Tap überträgt einen gleich großen Teil der Zeile.</translation>
</message>
<message>
<source>Empties the following row early, so that very bright light does not bloom from row to row.</source>
<translation>Leert die folgende Zeile vorzeitig, damit sehr helles Licht kein Blooming von Zeile zu Zeile verursacht.</translation>
</message>
<message>
<source>Evens out the light along the line, by the factory's calibration or by the user's.</source>
<translation>Gleicht das Licht entlang der Zeile aus, nach der Kalibrierung des Werks oder des Benutzers.</translation>
</message>
<message>
<source>Evens out the light, by one of three calibrations. CamTune calibrates the first.</source>
<translation>Gleicht das Licht nach einer von drei Kalibrierungen aus. CamTune kalibriert die erste.</translation>
</message>
<message>
<source>Evens out the pixels and the light along the line, by the last calibration.</source>
<translation>Gleicht die Pixel und das Licht entlang der Zeile nach der letzten Kalibrierung aus.</translation>
</message>
<message>
<source>Evens out the sensitivity of the pixels, by the factory's calibration or by the user's.</source>
<translation>Gleicht die Empfindlichkeit der Pixel aus, nach der Kalibrierung des Werks oder des Anwenders.</translation>
</message>
<message>
<source>Evens out what the pixels read in the dark, by the factory's calibration or by the user's.</source>
<translation>Gleicht die Dunkelwerte der Pixel aus, nach der Kalibrierung des Werks oder des Anwenders.</translation>
</message>
<message>
<source>Exposure</source>
<translation>Belichtung</translation>
</message>
<message>
<source>Exposure control</source>
<translation>Belichtungssteuerung</translation>
</message>
<message>
<source>Exposure mode</source>
<translation>Belichtungsmodus</translation>
</message>
<message>
<source>Exposure time</source>
<translation>Belichtungszeit</translation>
</message>
<message>
<source>Factory</source>
<translation>Werk</translation>
</message>
<message>
<source>Falling</source>
<translation>Fallend</translation>
</message>
<message>
<source>Falling edge</source>
<translation>Fallende Flanke</translation>
</message>
<message>
<source>Firmware version</source>
<translation>Firmware-Version</translation>
</message>
<message>
<source>Fixed 1</source>
<translation>Fest 1</translation>
</message>
<message>
<source>Fixed 2</source>
<translation>Fest 2</translation>
</message>
<message>
<source>Fixed 3</source>
<translation>Fest 3</translation>
</message>
<message>
<source>Fixed 4</source>
<translation>Fest 4</translation>
</message>
<message>
<source>Fixed 5</source>
<translation>Fest 5</translation>
</message>
<message>
<source>Fixed 6</source>
<translation>Fest 6</translation>
</message>
<message>
<source>Fixed 7</source>
<translation>Fest 7</translation>
</message>
<message>
<source>Fixed 8</source>
<translation>Fest 8</translation>
</message>
<message>
<source>Fixed gamma</source>
<translation>Festes Gamma</translation>
</message>
<message>
<source>Flash output</source>
<translation>Blitzausgang</translation>
</message>
<message>
<source>Flat</source>
<translation>Flach</translation>
</message>
<message>
<source>Flat field</source>
<translation>Flatfield</translation>
</message>
<message>
<source>Flat-field correction</source>
<translation>Flatfield-Korrektur</translation>
</message>
<message>
<source>Flip horizontally</source>
<translation>Horiz. spiegeln</translation>
</message>
<message>
<source>Flip vertically</source>
<translation>Vert. spiegeln</translation>
</message>
<message>
<source>Forward</source>
<translation>Vorwärts</translation>
</message>
<message>
<source>Frame data in the picture</source>
<translation>Bilddaten einblenden</translation>
</message>
<message>
<source>Frame rate</source>
<translation>Bildrate</translation>
</message>
<message>
<source>Frames a second while the camera runs by itself.</source>
<translation>Bilder pro Sekunde, solange die Kamera frei läuft.</translation>
</message>
<message>
<source>From 10 µs at 0 to 10 s at 1536. It acts while the shutter is Variable.</source>
<translation>Von 10 µs bei 0 bis 10 s bei 1536. Wirkt, solange der Verschluss auf Variabel steht.</translation>
</message>
<message>
<source>Full exposure</source>
<translation>Volle Belichtung</translation>
</message>
<message>
<source>Full speed</source>
<translation>Volles Tempo</translation>
</message>
<message>
<source>Gain</source>
<translation>Verstärkung</translation>
</message>
<message>
<source>Gain after the converter, which the factory adjusts for each unit.</source>
<translation>Verstärkung nach dem Wandler, die ab Werk für jedes Gerät abgeglichen wird.</translation>
</message>
<message>
<source>Gain offset</source>
<translation>Verstärkungsoffset</translation>
</message>
<message>
<source>Gain stages</source>
<translation>Verstärkerstufen</translation>
</message>
<message>
<source>Gamma</source>
<translation>Gamma</translation>
</message>
<message>
<source>Gamma table</source>
<translation>Gammatabelle</translation>
</message>
<message>
<source>Global gain</source>
<translation>Gesamtverstärkung</translation>
</message>
<message>
<source>Grabber (CC1)</source>
<translation>Framegrabber (CC1)</translation>
</message>
<message>
<source>Green</source>
<translation>Grün</translation>
</message>
<message>
<source>Green 1</source>
<translation>Grün 1</translation>
</message>
<message>
<source>Green 1, analogue</source>
<translation>Grün 1, analog</translation>
</message>
<message>
<source>Green 1, digital</source>
<translation>Grün 1, digital</translation>
</message>
<message>
<source>Green 1, initial</source>
<translation>Grün 1, Vorstufe</translation>
</message>
<message>
<source>Green 2</source>
<translation>Grün 2</translation>
</message>
<message>
<source>Green 2, analogue</source>
<translation>Grün 2, analog</translation>
</message>
<message>
<source>Green 2, digital</source>
<translation>Grün 2, digital</translation>
</message>
<message>
<source>Green 2, initial</source>
<translation>Grün 2, Vorstufe</translation>
</message>
<message>
<source>Green, blue rows</source>
<translation>Grün, blaue Zeilen</translation>
</message>
<message>
<source>Green, even pixels</source>
<translation>Grün, gerade Px</translation>
</message>
<message>
<source>Green, odd pixels</source>
<translation>Grün, ungerade Px</translation>
</message>
<message>
<source>Green, red rows</source>
<translation>Grün, rote Zeilen</translation>
</message>
<message>
<source>Grey scale</source>
<translation>Graustufen</translation>
</message>
<message>
<source>Height</source>
<translation>Höhe</translation>
</message>
<message>
<source>High</source>
<translation>Hoch</translation>
</message>
<message>
<source>High level</source>
<translation>High-Pegel</translation>
</message>
<message>
<source>Highest gain code</source>
<translation>Max. Verst.-Code</translation>
</message>
<message>
<source>Highlight defects</source>
<translation>Defekte zeigen</translation>
</message>
<message>
<source>Hirose</source>
<translation>Hirose</translation>
</message>
<message>
<source>Horizontal binning</source>
<translation>Horizontales Binning</translation>
</message>
<message>
<source>Horizontal blanking A</source>
<translation>H-Austastung A</translation>
</message>
<message>
<source>Horizontal blanking B</source>
<translation>H-Austastung B</translation>
</message>
<message>
<source>Horizontal ramp</source>
<translation>Waagerechte Rampe</translation>
</message>
<message>
<source>Horizontal set</source>
<translation>H-Registersatz</translation>
</message>
<message>
<source>How long the sensor collects light.</source>
<translation>Wie lange der Sensor Licht sammelt.</translation>
</message>
<message>
<source>How long the sensor collects light. While the camera runs by itself, the frame period caps it.</source>
<translation>Wie lange der Sensor Licht sammelt. Solange die Kamera frei läuft, ist die Bildperiode die Obergrenze.</translation>
</message>
<message>
<source>How long the sensor gathers light, in whole rows. It changes with the width, the blanking and the master clock.</source>
<translation>Wie lange der Sensor Licht sammelt, in ganzen Zeilen. Ändert sich mit Breite, Austastung und Haupttakt.</translation>
</message>
<message>
<source>How long the sensor gathers light.</source>
<translation>Wie lange der Sensor Licht sammelt.</translation>
</message>
<message>
<source>How long the sensor gathers light. 0 turns the shutter off, so that the exposure lasts the whole frame.</source>
<translation>Wie lange der Sensor Licht sammelt. 0 schaltet den Shutter aus, sodass über die ganze Bilddauer belichtet wird.</translation>
</message>
<message>
<source>How long the sensor gathers light. An exposure longer than a frame lowers the frame rate.</source>
<translation>Wie lange der Sensor Licht sammelt. Dauert die Belichtung länger als ein Bild, sinkt die Bildrate.</translation>
</message>
<message>
<source>How many pixels the cable carries at once. Three taps are faster, but carry only 8 bits. Set the grabber to match.</source>
<translation>Wie viele Pixel das Kabel gleichzeitig überträgt. Drei Taps sind schneller, übertragen aber nur 8 Bit. Stellen Sie den Framegrabber passend ein.</translation>
</message>
<message>
<source>How many pixels travel on the cable at once. Set the grabber to the same.</source>
<translation>Wie viele Pixel gleichzeitig über das Kabel laufen. Stellen Sie den Grabber ebenso ein.</translation>
</message>
<message>
<source>How many pixels travel on the cable at once. Set the grabber to the same. Only some versions have 8 and 10 taps, and only for Mono8.</source>
<translation>Wie viele Pixel gleichzeitig über das Kabel laufen. Stellen Sie den Grabber ebenso ein. Nur manche Ausführungen haben 8 und 10 Taps, und nur für Mono8.</translation>
</message>
<message>
<source>How much this zone counts towards the brightness. The nine zones are numbered row by row.</source>
<translation>Wie stark diese Zone in die Helligkeit eingeht. Die neun Zonen sind zeilenweise nummeriert.</translation>
</message>
<message>
<source>How the last calibration of the pixel gains ended.</source>
<translation>Wie die letzte Kalibrierung der Pixelverstärkungen endete.</translation>
</message>
<message>
<source>How the last dark calibration ended.</source>
<translation>Wie die letzte Dunkelkalibrierung endete.</translation>
</message>
<message>
<source>How the last shading calibration ended.</source>
<translation>Wie die letzte Shading-Kalibrierung endete.</translation>
</message>
<message>
<source>Hz</source>
<translation>Hz</translation>
</message>
<message>
<source>Idle</source>
<translation>Bereit</translation>
</message>
<message>
<source>Idle time after each frame. More of it lowers the frame rate.</source>
<translation>Pause nach jedem Bild. Je länger sie ist, desto niedriger die Bildrate.</translation>
</message>
<message>
<source>Idle time after each row. More of it lowers the frame rate.</source>
<translation>Pause nach jeder Zeile. Je länger sie ist, desto niedriger die Bildrate.</translation>
</message>
<message>
<source>Image</source>
<translation>Bild</translation>
</message>
<message>
<source>Image data reset</source>
<translation>Bilddaten-Reset</translation>
</message>
<message>
<source>Individual</source>
<translation>Einzeln</translation>
</message>
<message>
<source>Interpolate steps</source>
<translation>Interpolation</translation>
</message>
<message>
<source>It could not load the settings.</source>
<translation>Sie konnte die Einstellungen nicht laden.</translation>
</message>
<message>
<source>It could not receive the command.</source>
<translation>Sie konnte den Befehl nicht empfangen.</translation>
</message>
<message>
<source>It could not save the settings.</source>
<translation>Sie konnte die Einstellungen nicht speichern.</translation>
</message>
<message>
<source>It counts sensor rows, whatever the binning.</source>
<translation>Gezählt werden Sensorzeilen, unabhängig vom Binning.</translation>
</message>
<message>
<source>It does not have that mode.</source>
<translation>Sie hat diesen Modus nicht.</translation>
</message>
<message>
<source>It does not have that setting.</source>
<translation>Sie hat diese Einstellung nicht.</translation>
</message>
<message>
<source>It does not know the command.</source>
<translation>Sie kennt den Befehl nicht.</translation>
</message>
<message>
<source>It does not take the value.</source>
<translation>Sie nimmt den Wert nicht an.</translation>
</message>
<message>
<source>It has an internal fault.</source>
<translation>Sie hat einen internen Fehler.</translation>
</message>
<message>
<source>It has received too few steps.</source>
<translation>Sie hat zu wenige Stufen empfangen.</translation>
</message>
<message>
<source>It has received too many steps.</source>
<translation>Sie hat zu viele Stufen empfangen.</translation>
</message>
<message>
<source>It tells the units apart.</source>
<translation>Sie unterscheidet die einzelnen Geräte.</translation>
</message>
<message>
<source>Its defect table is full.</source>
<translation>Ihre Defekttabelle ist voll.</translation>
</message>
<message>
<source>Joins neighbouring columns into one.</source>
<translation>Fasst benachbarte Spalten zu einer zusammen.</translation>
</message>
<message>
<source>Joins neighbouring rows into one.</source>
<translation>Fasst benachbarte Zeilen zu einer zusammen.</translation>
</message>
<message>
<source>Joins neighbouring rows into one. 4 and 8 are a factory option.</source>
<translation>Fasst benachbarte Zeilen zu einer zusammen. 4 und 8 sind eine Werksoption.</translation>
</message>
<message>
<source>Joins the steps of the table with straight lines. Without it the picture has 32 levels.</source>
<translation>Verbindet die Stufen der Tabelle durch Geraden. Andernfalls hat das Bild 32 Helligkeitsstufen.</translation>
</message>
<message>
<source>Last calibration</source>
<translation>Letzte Kalibrierung</translation>
</message>
<message>
<source>Last dark calibration</source>
<translation>Letzte Dunkelkalibrierung</translation>
</message>
<message>
<source>Last gain calibration</source>
<translation>Letzter Pixelabgleich</translation>
</message>
<message>
<source>Lengthens each line, in counts of 13.468 ns. It is how units older than 18Exxxx slow the link.</source>
<translation>Verlängert jede Zeile in Schritten von 13,468 ns. So verlangsamen Geräte vor 18Exxxx die Übertragung.</translation>
</message>
<message>
<source>Lets the camera set the exposure time by itself.</source>
<translation>Lässt die Kamera die Belichtungszeit selbst einstellen.</translation>
</message>
<message>
<source>Lets the camera set the gain by itself.</source>
<translation>Lässt die Kamera die Verstärkung selbst einstellen.</translation>
</message>
<message>
<source>Lifts or lowers every pixel by the same amount.</source>
<translation>Hebt oder senkt jedes Pixel um denselben Betrag.</translation>
</message>
<message>
<source>Line extension</source>
<translation>Zeilenverlängerung</translation>
</message>
<message>
<source>Line rate</source>
<translation>Zeilenrate</translation>
</message>
<message>
<source>Line transfer</source>
<translation>Zeilentransfer</translation>
</message>
<message>
<source>Lines a second while the camera runs by itself. A longer exposure lowers it.</source>
<translation>Zeilen pro Sekunde, solange die Kamera frei läuft. Eine längere Belichtung senkt sie.</translation>
</message>
<message>
<source>Lines a second while the camera runs by itself. The taps, the clock and the binning limit it.</source>
<translation>Zeilen pro Sekunde, solange die Kamera frei läuft. Taps, Takt und Binning begrenzen sie.</translation>
</message>
<message>
<source>Link clock</source>
<translation>Link-Takt</translation>
</message>
<message>
<source>Longest exposure</source>
<translation>Max. Belichtung</translation>
</message>
<message>
<source>Low</source>
<translation>Niedrig</translation>
</message>
<message>
<source>Low level</source>
<translation>Low-Pegel</translation>
</message>
<message>
<source>MHz</source>
<translation>MHz</translation>
</message>
<message>
<source>Maker</source>
<translation>Hersteller</translation>
</message>
<message>
<source>Makes the pixels of the defect table white, to show where the camera thinks they are.</source>
<translation>Färbt die Pixel der Defekttabelle weiß, um zu zeigen, wo die Kamera sie annimmt.</translation>
</message>
<message>
<source>Master clock</source>
<translation>Haupttakt</translation>
</message>
<message>
<source>Measured inside the camera.</source>
<translation>Im Inneren der Kamera gemessen.</translation>
</message>
<message>
<source>Medium</source>
<translation>Mittel</translation>
</message>
<message>
<source>Metering zones</source>
<translation>Messzonen</translation>
</message>
<message>
<source>Mirrors the picture from left to right.</source>
<translation>Spiegelt das Bild von links nach rechts.</translation>
</message>
<message>
<source>Mirrors the picture from top to bottom.</source>
<translation>Spiegelt das Bild von oben nach unten.</translation>
</message>
<message>
<source>Mirrors the picture from top to bottom. A change restarts the camera for up to a second.</source>
<translation>Spiegelt das Bild von oben nach unten. Eine Änderung startet die Kamera für bis zu eine Sekunde neu.</translation>
</message>
<message>
<source>Mode 2</source>
<translation>Modus 2</translation>
</message>
<message>
<source>Mode 3</source>
<translation>Modus 3</translation>
</message>
<message>
<source>Mode 4</source>
<translation>Modus 4</translation>
</message>
<message>
<source>Model</source>
<translation>Modell</translation>
</message>
<message>
<source>Mono CCD, 1024x1024, Camera Link</source>
<translation>Mono-CCD, 1024x1024, Camera Link</translation>
</message>
<message>
<source>Mono CCD, 2456x2058, Camera Link</source>
<translation>Mono-CCD, 2456x2058, Camera Link</translation>
</message>
<message>
<source>Mono line scan, 4096 pixels, Camera Link</source>
<translation>Mono-Zeilenkamera, 4096 Pixel, Camera Link</translation>
</message>
<message>
<source>Mono line scan, 8192 pixels, Camera Link</source>
<translation>Mono-Zeilenkamera, 8192 Pixel, Camera Link</translation>
</message>
<message>
<source>Mono, 1944x1472, Camera Link</source>
<translation>Mono, 1944x1472, Camera Link</translation>
</message>
<message>
<source>Mono, 2560x2048, Camera Link</source>
<translation>Mono, 2560x2048, Camera Link</translation>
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
<translation>Laufende Rampe</translation>
</message>
<message>
<source>Multiplies the pixels after the converter.</source>
<translation>Multipliziert die Pixel nach dem Wandler.</translation>
</message>
<message>
<source>Multiplies this channel by 1, 2, 4 and so on up to 128.</source>
<translation>Multipliziert diesen Kanal mit 1, 2, 4 usw. bis 128.</translation>
</message>
<message>
<source>Multiplies what the blue pixels read above the black level.</source>
<translation>Multipliziert das Signal der blauen Pixel oberhalb des Schwarzwerts.</translation>
</message>
<message>
<source>Multiplies what the green pixels of the blue rows read above the black level.</source>
<translation>Multipliziert das Signal der grünen Pixel in den blauen Zeilen oberhalb des Schwarzwerts.</translation>
</message>
<message>
<source>Multiplies what the green pixels of the red rows read above the black level.</source>
<translation>Multipliziert das Signal der grünen Pixel in den roten Zeilen oberhalb des Schwarzwerts.</translation>
</message>
<message>
<source>Multiplies what the red pixels read above the black level.</source>
<translation>Multipliziert das Signal der roten Pixel oberhalb des Schwarzwerts.</translation>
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
<translation>Es ist keine Übertragung der Gammatabelle offen.</translation>
</message>
<message>
<source>Normal</source>
<translation>Normal</translation>
</message>
<message>
<source>Normal follows the control signal. The others ignore it, and hold this channel open, dark, or in reset while a line is sent.</source>
<translation>„Normal“ folgt dem Steuersignal. Die anderen ignorieren es und halten diesen Kanal offen, dunkel oder während der Übertragung einer Zeile im Reset.</translation>
</message>
<message>
<source>Odd zones are taken to lie in the low nibble, which puts the default 10 on the centre.</source>
<translation>Ungerade Zonen werden im unteren Nibble angenommen, womit der Standardwert 10 auf die Mitte fällt.</translation>
</message>
<message>
<source>Off</source>
<translation>Aus</translation>
</message>
<message>
<source>Off (free-run)</source>
<translation>Aus (Freilauf)</translation>
</message>
<message>
<source>Off exposes for the whole frame. Each fixed time is shorter than the one before.</source>
<translation>Aus belichtet über das ganze Bild. Jede feste Zeit ist kürzer als die vorige.</translation>
</message>
<message>
<source>Off lets the camera run by itself. On makes it wait for a pulse.</source>
<translation>Bei Aus läuft die Kamera frei. Bei Ein wartet sie auf einen Impuls.</translation>
</message>
<message>
<source>Offset</source>
<translation>Offset</translation>
</message>
<message>
<source>Offset X</source>
<translation>Offset X</translation>
</message>
<message>
<source>Offset Y</source>
<translation>Offset Y</translation>
</message>
<message>
<source>Offset and width are taken to add up to between 8 and 1624.</source>
<translation>Für die Summe aus Offset und Breite wird ein Bereich von 8 bis 1624 angenommen.</translation>
</message>
<message>
<source>On</source>
<translation>Ein</translation>
</message>
<message>
<source>On takes a frame only for a trigger.</source>
<translation>Ein nimmt nur auf einen Trigger hin ein Bild auf.</translation>
</message>
<message>
<source>On, at the same frame rate</source>
<translation>Ein, bei gleicher Bildrate</translation>
</message>
<message>
<source>Ones</source>
<translation>Einsen</translation>
</message>
<message>
<source>Only the colour model has white balance.</source>
<translation>Nur das Farbmodell hat einen Weißabgleich.</translation>
</message>
<message>
<source>Only the mono model has binning.</source>
<translation>Nur das Monomodell hat Binning.</translation>
</message>
<message>
<source>Only the mono model has decimation.</source>
<translation>Nur das Monomodell hat Dezimierung.</translation>
</message>
<message>
<source>Other Imperx models have other registers.</source>
<translation>Andere Imperx-Modelle haben andere Register.</translation>
</message>
<message>
<source>Overwrites the first 8 pixels with data about the frame.</source>
<translation>Überschreibt die ersten 8 Pixel mit Angaben zum Bild.</translation>
</message>
<message>
<source>Partial scan</source>
<translation>Teilauslesung</translation>
</message>
<message>
<source>Pin 2</source>
<translation>Pin 2</translation>
</message>
<message>
<source>Pixel format</source>
<translation>Pixelformat</translation>
</message>
<message>
<source>Pixel gain correction</source>
<translation>Pixelkorrektur</translation>
</message>
<message>
<source>Preamplifier gain</source>
<translation>Vorverstärkung</translation>
</message>
<message>
<source>Pulse generator</source>
<translation>Impulsgeber</translation>
</message>
<message>
<source>Pulse width</source>
<translation>Pulsbreite</translation>
</message>
<message>
<source>RGB8</source>
<translation>RGB8</translation>
</message>
<message>
<source>Ramp</source>
<translation>Rampe</translation>
</message>
<message>
<source>Reads every other row and column of the whole sensor, for nearly twice the frame rate.</source>
<translation>Liest jede zweite Zeile und Spalte des ganzen Sensors, für fast die doppelte Bildrate.</translation>
</message>
<message>
<source>Red</source>
<translation>Rot</translation>
</message>
<message>
<source>Red, analogue</source>
<translation>Rot, analog</translation>
</message>
<message>
<source>Red, digital</source>
<translation>Rot, digital</translation>
</message>
<message>
<source>Red, even pixels</source>
<translation>Rot, gerade Px</translation>
</message>
<message>
<source>Red, initial</source>
<translation>Rot, Vorstufe</translation>
</message>
<message>
<source>Red, odd pixels</source>
<translation>Rot, ungerade Px</translation>
</message>
<message>
<source>Region</source>
<translation>Bildausschnitt</translation>
</message>
<message>
<source>Replaces each pixel in the defect table by its neighbours.</source>
<translation>Ersetzt jedes Pixel der Defekttabelle durch seine Nachbarn.</translation>
</message>
<message>
<source>Replaces each pixel of the defect table from its neighbours.</source>
<translation>Ersetzt jedes Pixel der Defekttabelle anhand seiner Nachbarn.</translation>
</message>
<message>
<source>Reset next row</source>
<translation>Folgezeile leeren</translation>
</message>
<message>
<source>Resulting line rate</source>
<translation>Resultierende Zeilenrate</translation>
</message>
<message>
<source>Reverse</source>
<translation>Rückwärts</translation>
</message>
<message>
<source>Rising</source>
<translation>Steigend</translation>
</message>
<message>
<source>Rising edge</source>
<translation>Steigende Flanke</translation>
</message>
<message>
<source>Row noise constant</source>
<translation>Rauschkonstante</translation>
</message>
<message>
<source>Row noise correction</source>
<translation>Zeilenrauschkorr.</translation>
</message>
<message>
<source>Rows in order</source>
<translation>Zeilen geordnet</translation>
</message>
<message>
<source>Running</source>
<translation>Läuft</translation>
</message>
<message>
<source>Scales the table's output by level / 15. At 0 the picture is black.</source>
<translation>Skaliert den Ausgang der Tabelle mit Pegel / 15. Bei 0 ist das Bild schwarz.</translation>
</message>
<message>
<source>Scan direction</source>
<translation>Scanrichtung</translation>
</message>
<message>
<source>Sends each pixel through the gamma table.</source>
<translation>Schickt jedes Pixel durch die Gammatabelle.</translation>
</message>
<message>
<source>Sends every pixel through the 32-step gamma table.</source>
<translation>Leitet jedes Pixel durch die 32-stufige Gammatabelle.</translation>
</message>
<message>
<source>Sends only a part of the picture.</source>
<translation>Sendet nur einen Teil des Bildes.</translation>
</message>
<message>
<source>Sends only some of the lines.</source>
<translation>Sendet nur einen Teil der Zeilen.</translation>
</message>
<message>
<source>Sends the rows from top to bottom. Keep it on.</source>
<translation>Sendet die Zeilen von oben nach unten. Lassen Sie es eingeschaltet.</translation>
</message>
<message>
<source>Sensor</source>
<translation>Sensor</translation>
</message>
<message>
<source>Serial number</source>
<translation>Seriennummer</translation>
</message>
<message>
<source>Set 5 belongs to the machine's builder, and no backup holds it.</source>
<translation>Satz 5 gehört dem Maschinenbauer, und keine Sicherung enthält ihn.</translation>
</message>
<message>
<source>Sets all four colour gains to one ratio, which undoes any white balance. It reads as the first green gain.</source>
<translation>Setzt alle vier Farbverstärkungen auf denselben Faktor, was jeden Weißabgleich aufhebt. Beim Lesen erscheint die erste Grünverstärkung.</translation>
</message>
<message>
<source>Shading</source>
<translation>Shading</translation>
</message>
<message>
<source>Shading correction</source>
<translation>Shading-Korrektur</translation>
</message>
<message>
<source>Shading mode</source>
<translation>Shading-Modus</translation>
</message>
<message>
<source>Shortest exposure</source>
<translation>Min. Belichtung</translation>
</message>
<message>
<source>Shows the pixels of the defect table in the picture.</source>
<translation>Zeigt die Pixel der Defekttabelle im Bild.</translation>
</message>
<message>
<source>Shutter</source>
<translation>Verschluss</translation>
</message>
<message>
<source>Shutter width</source>
<translation>Shutterbreite</translation>
</message>
<message>
<source>Software</source>
<translation>Software</translation>
</message>
<message>
<source>Software trigger</source>
<translation>Software-Trigger</translation>
</message>
<message>
<source>Standby stops the picture.</source>
<translation>Standby hält das Bild an.</translation>
</message>
<message>
<source>Subtracts the level of the dark columns from each row, and adds the constant. The frame after a change is bad.</source>
<translation>Zieht von jeder Zeile den Pegel der Dunkelspalten ab und addiert die Konstante. Das Bild nach einer Änderung ist fehlerhaft.</translation>
</message>
<message>
<source>Swaps left and right.</source>
<translation>Vertauscht links und rechts.</translation>
</message>
<message>
<source>Swaps left and right. The first pixel keeps its colour.</source>
<translation>Vertauscht links und rechts. Das erste Pixel behält seine Farbe.</translation>
</message>
<message>
<source>Swaps top and bottom.</source>
<translation>Vertauscht oben und unten.</translation>
</message>
<message>
<source>Swaps top and bottom. The first pixel keeps its colour.</source>
<translation>Vertauscht oben und unten. Das erste Pixel behält seine Farbe.</translation>
</message>
<message>
<source>Table level</source>
<translation>Tabellenpegel</translation>
</message>
<message>
<source>Taps</source>
<translation>Taps</translation>
</message>
<message>
<source>Target brightness</source>
<translation>Sollhelligkeit</translation>
</message>
<message>
<source>Temperature</source>
<translation>Temperatur</translation>
</message>
<message>
<source>Test pattern</source>
<translation>Testbild</translation>
</message>
<message>
<source>That a higher number is a shorter time, as on the HV-F130SCL.</source>
<translation>Dass eine höhere Nummer eine kürzere Zeit ist, wie bei der HV-F130SCL.</translation>
</message>
<message>
<source>That modes 2 to 4 wait for a pulse.</source>
<translation>Dass die Modi 2 bis 4 auf einen Impuls warten.</translation>
</message>
<message>
<source>That the calibration is stored at once, the light levels, and its blocks of 128 by 128 pixels are those of the USB model.</source>
<translation>Dass die Kalibrierung sofort gespeichert wird, die Lichtpegel und ihre Blöcke von 128 mal 128 Pixeln stammen vom USB-Modell.</translation>
</message>
<message>
<source>That the frame period caps it.</source>
<translation>Dass die Bildperiode sie begrenzt.</translation>
</message>
<message>
<source>The 8-bit level that the automatic controls aim for.</source>
<translation>Der 8-Bit-Pegel, den die Automatiken anstreben.</translation>
</message>
<message>
<source>The bits of each pixel.</source>
<translation>Die Bits je Pixel.</translation>
</message>
<message>
<source>The bits of each pixel. 10 and 12 bits need two taps. Set the grabber to the same depth.</source>
<translation>Die Bits je Pixel. 10 und 12 Bit erfordern zwei Taps. Stellen Sie den Framegrabber auf dieselbe Bittiefe ein.</translation>
</message>
<message>
<source>The bits of each pixel. A packed format puts two pixels into three bytes.</source>
<translation>Die Bits je Pixel. Ein gepacktes Format legt zwei Pixel in drei Bytes ab.</translation>
</message>
<message>
<source>The bits of each pixel. Set the grabber to the same.</source>
<translation>Die Bits jedes Pixels. Stellen Sie den Grabber ebenso ein.</translation>
</message>
<message>
<source>The boundaries of the metering zones must rise.</source>
<translation>Die Grenzen der Messzonen müssen ansteigen.</translation>
</message>
<message>
<source>The camera drives the iris of the lens, so that the zones reach the target brightness.</source>
<translation>Die Kamera steuert die Objektivblende so, dass die Zonen die Sollhelligkeit erreichen.</translation>
</message>
<message>
<source>The camera raises its gain, up to the limit, so that the zones reach the target brightness.</source>
<translation>Die Kamera erhöht ihre Verstärkung höchstens bis zum Grenzwert, damit die Zonen die Sollhelligkeit erreichen.</translation>
</message>
<message>
<source>The camera sets its exposure time, within the limits, so that the zones reach the target brightness.</source>
<translation>Die Kamera regelt ihre Belichtungszeit innerhalb der Grenzen so, dass die Zonen die Sollhelligkeit erreichen.</translation>
</message>
<message>
<source>The checksum was wrong.</source>
<translation>Die Prüfsumme war falsch.</translation>
</message>
<message>
<source>The clock that your board gives the sensor. CamTune needs it to work out times, and does not set it.</source>
<translation>Der Takt, den Ihre Platine dem Sensor liefert. CamTune berechnet damit Zeiten, stellt ihn aber nicht ein.</translation>
</message>
<message>
<source>The codes come from the colour column of the mono model's guide.</source>
<translation>Die Codes stammen aus der Farbspalte der Anleitung des Monomodells.</translation>
</message>
<message>
<source>The colour gains are off.</source>
<translation>Die Farbverstärkung ist aus.</translation>
</message>
<message>
<source>The columns are read in groups of 8.</source>
<translation>Die Spalten werden in Gruppen von 8 ausgelesen.</translation>
</message>
<message>
<source>The command is that of other JAI line-scan cameras.</source>
<translation>Der Befehl stammt von anderen JAI-Zeilenkameras.</translation>
</message>
<message>
<source>The command is that of other JAI line-scan cameras. The default is assumed.</source>
<translation>Der Befehl stammt von anderen JAI-Zeilenkameras. Die Vorgabe ist angenommen.</translation>
</message>
<message>
<source>The command that switches this camera's gamma table on is not known. If the picture does not change, switch it on with JAI's tool.</source>
<translation>Der Befehl, der die Gammatabelle dieser Kamera einschaltet, ist nicht bekannt. Ändert sich das Bild nicht, schalten Sie sie mit dem Programm von JAI ein.</translation>
</message>
<message>
<source>The command was not complete in time.</source>
<translation>Der Befehl war nicht rechtzeitig vollständig.</translation>
</message>
<message>
<source>The curve is not the fixed gamma.</source>
<translation>Die Kurve ist nicht das feste Gamma.</translation>
</message>
<message>
<source>The default is that of the command list. The manual gives FallingEdge.</source>
<translation>Der Standardwert ist der der Befehlsliste. Das Handbuch nennt FallingEdge.</translation>
</message>
<message>
<source>The direction of the scale is deduced.</source>
<translation>Die Richtung der Skala ist hergeleitet.</translation>
</message>
<message>
<source>The edge of the pulse that starts the exposure.</source>
<translation>Die Flanke des Impulses, die die Belichtung startet.</translation>
</message>
<message>
<source>The edge of the pulse that starts the exposure. From FPGA version 1.20 on, the camera takes the opposite edge. The version is the last part of the firmware version.</source>
<translation>Die Flanke des Impulses, die die Belichtung startet. Ab FPGA-Version 1.20 nimmt die Kamera die entgegengesetzte Flanke. Die Version ist der letzte Teil der Firmware-Version.</translation>
</message>
<message>
<source>The edge or the level of the pulse that starts the exposure.</source>
<translation>Die Flanke oder der Pegel des Impulses, womit die Belichtung startet.</translation>
</message>
<message>
<source>The exponent of the fixed curve. 1 is linear.</source>
<translation>Der Exponent der festen Kurve. 1 ist linear.</translation>
</message>
<message>
<source>The exposure as the sensor counts it.</source>
<translation>Die Belichtung, wie der Sensor sie zählt.</translation>
</message>
<message>
<source>The exposure is not timed.</source>
<translation>Die Belichtung ist nicht zeitgesteuert.</translation>
</message>
<message>
<source>The exposure mode is not Timed.</source>
<translation>Der Belichtungsmodus ist nicht zeitgesteuert.</translation>
</message>
<message>
<source>The exposure must end 3 µs before the line period does.</source>
<translation>Die Belichtung muss 3 µs vor der Zeilenperiode enden.</translation>
</message>
<message>
<source>The field is labelled 20 bits, but its range needs 24. The default is that of page 23, from which page 31 differs.</source>
<translation>Das Feld ist mit 20 Bit angegeben, sein Bereich erfordert aber 24. Der Standardwert ist der von Seite 23; Seite 31 weicht davon ab.</translation>
</message>
<message>
<source>The fine analogue stage of this colour's gain.</source>
<translation>Die analoge Feinstufe der Verstärkung dieser Farbe.</translation>
</message>
<message>
<source>The first column of the region. 0 is column 38 of the chip, where the picture starts.</source>
<translation>Die erste Spalte des Bildausschnitts. 0 ist Spalte 38 des Chips, wo das Bild beginnt.</translation>
</message>
<message>
<source>The first column that is read.</source>
<translation>Die erste Spalte, die ausgelesen wird.</translation>
</message>
<message>
<source>The first line that is sent, counted from 0.</source>
<translation>Die erste gesendete Zeile, ab 0 gezählt.</translation>
</message>
<message>
<source>The first pixel that is sent, counted from 0.</source>
<translation>Das erste gesendete Pixel, ab 0 gezählt.</translation>
</message>
<message>
<source>The first row of the region. 0 is row 18 of the chip, where the picture starts.</source>
<translation>Die erste Zeile des Bildausschnitts. 0 ist Zeile 18 des Chips, wo das Bild beginnt.</translation>
</message>
<message>
<source>The first row that is read.</source>
<translation>Die erste Zeile, die ausgelesen wird.</translation>
</message>
<message>
<source>The first sensor column of the region, from 0.</source>
<translation>Die erste Sensorspalte des Bildausschnitts, ab 0.</translation>
</message>
<message>
<source>The first sensor row of the region, from 0.</source>
<translation>Die erste Sensorzeile des Bildausschnitts, ab 0.</translation>
</message>
<message>
<source>The form of the query.</source>
<translation>Die Form der Abfrage.</translation>
</message>
<message>
<source>The formula is fitted to the manual's tables of frame rates.</source>
<translation>Die Formel ist an die Bildratentabellen des Handbuchs angepasst.</translation>
</message>
<message>
<source>The formula may be that of the VGA model.</source>
<translation>Die Formel ist möglicherweise die des VGA-Modells.</translation>
</message>
<message>
<source>The frame grabber sets its exposure, by the line rate and the ExpCtrl signal.</source>
<translation>Der Framegrabber bestimmt ihre Belichtung über die Zeilenrate und das Signal ExpCtrl.</translation>
</message>
<message>
<source>The gain of one of the two outputs of a CCD, in steps of 0.19 dB from -2 dB. White balance shows the same setting as a ratio.</source>
<translation>Die Verstärkung eines der beiden Ausgänge eines CCDs, ab -2 dB in Schritten von 0,19 dB. Unter Weißabgleich steht dieselbe Einstellung als Faktor.</translation>
</message>
<message>
<source>The gain's scale, and that addresses count pixels from 0, are those of the colour model. The banks 5 to 8 are known of revision I only. Loading a user set leaves the table alone. The byte order and the sign are not known, and are told from what the camera writes.</source>
<translation>Der Maßstab der Verstärkung und die Zählung der Pixel ab 0 stammen vom Farbmodell. Die Bänke 5 bis 8 sind nur von Revision I bekannt. Das Laden eines Benutzersatzes lässt die Tabelle unberührt. Bytefolge und Vorzeichen sind unbekannt und werden aus dem erschlossen, was die Kamera schreibt.</translation>
</message>
<message>
<source>The gamma table is on.</source>
<translation>Die Gammatabelle ist eingeschaltet.</translation>
</message>
<message>
<source>The height of the region that is read.</source>
<translation>Die Höhe des ausgelesenen Bildausschnitts.</translation>
</message>
<message>
<source>The height of the region that is read. Fewer rows give a higher frame rate.</source>
<translation>Die Höhe des ausgelesenen Bildausschnitts. Weniger Zeilen ergeben eine höhere Bildrate.</translation>
</message>
<message>
<source>The highest code that automatic gain may give the gain register.</source>
<translation>Der höchste Code, den die automatische Verstärkung in das Verstärkungsregister schreiben darf.</translation>
</message>
<message>
<source>The highest rate that these settings allow. Fewer rows raise it, and a long exposure lowers it.</source>
<translation>Die höchste Rate, die diese Einstellungen zulassen. Weniger Zeilen erhöhen sie, eine lange Belichtung senkt sie.</translation>
</message>
<message>
<source>The highest value, and that a value above the line period less 3 µs is refused.</source>
<translation>Der höchste Wert, und dass ein Wert über der Zeilenperiode minus 3 µs abgelehnt wird.</translation>
</message>
<message>
<source>The input at which the pulse arrives.</source>
<translation>Der Eingang, an dem der Impuls ankommt.</translation>
</message>
<message>
<source>The issue of the camera, and the versions of its controller and its FPGA.</source>
<translation>Der Ausgabestand der Kamera und die Versionen ihres Controllers und ihres FPGA.</translation>
</message>
<message>
<source>The limits are not known, so the whole register is offered.</source>
<translation>Die Grenzen sind unbekannt, daher wird der ganze Registerbereich angeboten.</translation>
</message>
<message>
<source>The lines a second that the camera really sends. It is below the line rate if the exposure is longer than a line.</source>
<translation>Die Zeilen pro Sekunde, die die Kamera wirklich sendet. Sie liegt unter der Zeilenrate, wenn die Belichtung länger als eine Zeile ist.</translation>
</message>
<message>
<source>The lines that are sent.</source>
<translation>Die gesendeten Zeilen.</translation>
</message>
<message>
<source>The longest time that automatic exposure may choose.</source>
<translation>Die längste Zeit, die die automatische Belichtung wählen darf.</translation>
</message>
<message>
<source>The maker's number for this unit.</source>
<translation>Die Nummer des Herstellers für dieses Gerät.</translation>
</message>
<message>
<source>The maker, as the camera gives it.</source>
<translation>Der Hersteller, wie ihn die Kamera nennt.</translation>
</message>
<message>
<source>The model, as the camera gives it.</source>
<translation>Das Modell, wie es die Kamera nennt.</translation>
</message>
<message>
<source>The number of columns that are read.</source>
<translation>Die Zahl der Spalten, die ausgelesen werden.</translation>
</message>
<message>
<source>The number of rows that are read.</source>
<translation>Die Zahl der Zeilen, die ausgelesen werden.</translation>
</message>
<message>
<source>The other blanking register is in use.</source>
<translation>Das andere Austastregister ist in Verwendung.</translation>
</message>
<message>
<source>The page lists code 4 both as Mono12Packed and as prohibited. The second is taken as a misprint.</source>
<translation>Die Seite führt Code 4 sowohl als Mono12Packed als auch als verboten auf. Letzteres gilt als Druckfehler.</translation>
</message>
<message>
<source>The partial scan is off.</source>
<translation>Die Teilauslesung ist aus.</translation>
</message>
<message>
<source>The pixel clock on the cable. A lower one allows a longer cable, and fewer pixels a second.</source>
<translation>Der Pixeltakt auf dem Kabel. Ein niedrigerer erlaubt ein längeres Kabel, aber weniger Pixel pro Sekunde.</translation>
</message>
<message>
<source>The pixel is in its defect table already.</source>
<translation>Das Pixel steht schon in ihrer Defekttabelle.</translation>
</message>
<message>
<source>The pixels of a line that are sent.</source>
<translation>Die gesendeten Pixel einer Zeile.</translation>
</message>
<message>
<source>The preamplifier gain, as a ratio to its default. Change the odd and the even pixels alike, or the picture gets fine stripes.</source>
<translation>Die Vorverstärkung als Faktor zum Standardwert. Ändern Sie ungerade und gerade Pixel gleich, sonst bekommt das Bild feine Streifen.</translation>
</message>
<message>
<source>The range, the scale and the default are those of the XIIMUS R-GB-IR.</source>
<translation>Bereich, Skala und Standardwert sind die der XIIMUS R-GB-IR.</translation>
</message>
<message>
<source>The range.</source>
<translation>Der Bereich.</translation>
</message>
<message>
<source>The range. The camera tells its present limits.</source>
<translation>Der Bereich. Die Kamera nennt ihre aktuellen Grenzen.</translation>
</message>
<message>
<source>The region counts the pixels of the sensor, whatever the binning.</source>
<translation>Der Bereich zählt die Pixel des Sensors, unabhängig vom Binning.</translation>
</message>
<message>
<source>The region is cut before the picture is flipped.</source>
<translation>Der Bildausschnitt wird vor dem Spiegeln ausgeschnitten.</translation>
</message>
<message>
<source>The region is off.</source>
<translation>Der Ausschnitt ist aus.</translation>
</message>
<message>
<source>The region must lie on the sensor.</source>
<translation>Der Bereich muss auf dem Sensor liegen.</translation>
</message>
<message>
<source>The region must stay on the sensor.</source>
<translation>Der Bildausschnitt muss innerhalb des Sensors liegen.</translation>
</message>
<message>
<source>The register holds 1 for two taps and 2 for three, as in 13.4.2. The 2 and 3 of section 10 are taken as tap counts.</source>
<translation>Das Register enthält 1 für zwei Taps und 2 für drei, wie in 13.4.2. Die Werte 2 und 3 in Abschnitt 10 gelten als Anzahl der Taps.</translation>
</message>
<message>
<source>The register is deduced.</source>
<translation>Das Register ist hergeleitet.</translation>
</message>
<message>
<source>The register is that of Sentech's STC-SC202POEHS.</source>
<translation>Das Register ist das der STC-SC202POEHS von Sentech.</translation>
</message>
<message>
<source>The register, 210, is deduced.</source>
<translation>Das Register (210) ist hergeleitet.</translation>
</message>
<message>
<source>The scale in dB is that of a related model.</source>
<translation>Die dB-Skala ist die eines verwandten Modells.</translation>
</message>
<message>
<source>The sensor cannot be read faster at this binning.</source>
<translation>Der Sensor lässt sich bei diesem Binning nicht schneller auslesen.</translation>
</message>
<message>
<source>The shortest time that automatic exposure may choose.</source>
<translation>Die kürzeste Zeit, die die automatische Belichtung wählen darf.</translation>
</message>
<message>
<source>The state of the FLASH pin.</source>
<translation>Der Zustand des FLASH-Pins.</translation>
</message>
<message>
<source>The step of 8.</source>
<translation>Die Schrittweite von 8.</translation>
</message>
<message>
<source>The table is in use. The bit that switches it on, and the shifter that sets its scale, are not known, so CamTune measures both and writes neither. On the Camera Link port the camera answers the command by repeating it.</source>
<translation>Die Tabelle ist in Gebrauch. Das Bit, das sie einschaltet, und der Shifter, der ihren Maßstab bestimmt, sind unbekannt, daher misst CamTune beide und schreibt keines. Am Camera-Link-Anschluss beantwortet die Kamera den Befehl, indem sie ihn wiederholt.</translation>
</message>
<message>
<source>The three digital doublers of this colour's gain: 1, 2, 4 or 8.</source>
<translation>Die drei digitalen Verdoppler der Verstärkung dieser Farbe: 1, 2, 4 oder 8.</translation>
</message>
<message>
<source>The time from the pulse to the start of the exposure.</source>
<translation>Die Zeit vom Impuls bis zum Beginn der Belichtung.</translation>
</message>
<message>
<source>The total gain of this colour, as a ratio. Analogue stages are used before digital ones.</source>
<translation>Die gesamte Verstärkung dieser Farbe als Faktor. Analoge Stufen werden vor digitalen genutzt.</translation>
</message>
<message>
<source>The trigger is off.</source>
<translation>Der Trigger ist aus.</translation>
</message>
<message>
<source>The trigger sets the rate.</source>
<translation>Der Trigger bestimmt die Rate.</translation>
</message>
<message>
<source>The two analogue doublers of this colour's gain: 1, 2 or 4.</source>
<translation>Die zwei analogen Verdoppler der Verstärkung dieser Farbe: 1, 2 oder 4.</translation>
</message>
<message>
<source>The value is out of range.</source>
<translation>Der Wert liegt außerhalb des Bereichs.</translation>
</message>
<message>
<source>The value is taken to have 10 bits, with the top 8 in the first register.</source>
<translation>Für den Wert werden 10 Bit angenommen, die oberen 8 im ersten Register.</translation>
</message>
<message>
<source>The value is too high.</source>
<translation>Der Wert ist zu hoch.</translation>
</message>
<message>
<source>The value is too low.</source>
<translation>Der Wert ist zu niedrig.</translation>
</message>
<message>
<source>The values that select and start each calibration, and the light levels, are those of other JAI line-scan cameras.</source>
<translation>Die Werte, die jede Kalibrierung wählen und starten, und die Lichtpegel stammen von anderen JAI-Zeilenkameras.</translation>
</message>
<message>
<source>The version of the software in the camera.</source>
<translation>Die Version der Software in der Kamera.</translation>
</message>
<message>
<source>The way in which the web passes the sensor. With CC3, that input says which.</source>
<translation>Die Richtung, in der die Bahn am Sensor vorbeiläuft. Bei CC3 bestimmt sie dieser Eingang.</translation>
</message>
<message>
<source>The width of the region that is read.</source>
<translation>Die Breite des ausgelesenen Bildausschnitts.</translation>
</message>
<message>
<source>The width of the region that is read. It does not affect the frame rate.</source>
<translation>Die Breite des ausgelesenen Bildausschnitts. Sie beeinflusst die Bildrate nicht.</translation>
</message>
<message>
<source>The width of the trigger pulse sets the exposure.</source>
<translation>Die Breite des Triggerimpulses bestimmt die Belichtung.</translation>
</message>
<message>
<source>There are too many values.</source>
<translation>Es sind zu viele Werte.</translation>
</message>
<message>
<source>This changes the type of the sensor.</source>
<translation>Das ändert den Typ des Sensors.</translation>
</message>
<message>
<source>This overwrites the shading or pixel calibration, which no backup holds.</source>
<translation>Das überschreibt die Shading- oder Pixelkalibrierung, die keine Sicherung enthält.</translation>
</message>
<message>
<source>This replaces the live flat-field table. Calibrating with CamTune checks the light first, and can be undone.</source>
<translation>Das ersetzt die aktive Flatfield-Tabelle. Das Kalibrieren mit CamTune prüft zuerst das Licht und lässt sich rückgängig machen.</translation>
</message>
<message>
<source>This restarts the camera, which loses all that is not stored.</source>
<translation>Das startet die Kamera neu. Alles nicht Gespeicherte geht verloren.</translation>
</message>
<message>
<source>This retunes the line rate.</source>
<translation>Das stimmt die Zeilenrate neu ab.</translation>
</message>
<message>
<source>This searches for white pixels and replaces the whole defect table. It needs a capped lens.</source>
<translation>Das sucht weiße Pixel und ersetzt die ganze Defekttabelle. Das Objektiv muss abgedeckt sein.</translation>
</message>
<message>
<source>Three taps carry only 8 bits.</source>
<translation>Drei Taps übertragen nur 8 Bit.</translation>
</message>
<message>
<source>Timed</source>
<translation>Zeitgesteuert</translation>
</message>
<message>
<source>Timed out</source>
<translation>Zeit abgelaufen</translation>
</message>
<message>
<source>Timed takes the exposure time.</source>
<translation>Zeitgesteuert verwendet die Belichtungszeit.</translation>
</message>
<message>
<source>Timed uses the exposure time. Off exposes for the whole period. With the other two, pulses start and end the exposure. In its 4S sensor mode the camera refuses Timed without a trigger, and Trigger controlled.</source>
<translation>Zeitgesteuert nutzt die Belichtungszeit. Aus belichtet die ganze Periode. Bei den beiden anderen starten und beenden Impulse die Belichtung. Im Sensormodus 4S lehnt die Kamera Zeitgesteuert ohne Trigger sowie Triggergesteuert ab.</translation>
</message>
<message>
<source>Timed uses the exposure time. Trigger width exposes for as long as the pulse lasts. Modes 2 to 4 are the delayed and double transfers of the manual.</source>
<translation>Zeitgesteuert nutzt die Belichtungszeit. Impulsbreite belichtet, solange der Impuls dauert. Die Modi 2 bis 4 sind die verzögerten und doppelten Transfers des Handbuchs.</translation>
</message>
<message>
<source>Timed uses the exposure time. Trigger width exposes for as long as the pulse lasts. Off exposes for the whole period.</source>
<translation>Zeitgesteuert nutzt die Belichtungszeit. Impulsbreite belichtet, solange der Impuls dauert. Aus belichtet die ganze Periode.</translation>
</message>
<message>
<source>Timing</source>
<translation>Timing</translation>
</message>
<message>
<source>Too bright</source>
<translation>Zu hell</translation>
</message>
<message>
<source>Too dark</source>
<translation>Zu dunkel</translation>
</message>
<message>
<source>Too uneven</source>
<translation>Zu ungleichmäßig</translation>
</message>
<message>
<source>Trigger</source>
<translation>Trigger</translation>
</message>
<message>
<source>Trigger controlled</source>
<translation>Triggergesteuert</translation>
</message>
<message>
<source>Trigger delay</source>
<translation>Triggerverzögerung</translation>
</message>
<message>
<source>Trigger edge</source>
<translation>Triggerflanke</translation>
</message>
<message>
<source>Trigger mode</source>
<translation>Triggermodus</translation>
</message>
<message>
<source>Trigger overlap</source>
<translation>Triggerüberlappung</translation>
</message>
<message>
<source>Trigger source</source>
<translation>Triggerquelle</translation>
</message>
<message>
<source>Trigger width</source>
<translation>Impulsbreite</translation>
</message>
<message>
<source>User</source>
<translation>Benutzer</translation>
</message>
<message>
<source>User 1</source>
<translation>Anwender 1</translation>
</message>
<message>
<source>User 2</source>
<translation>Anwender 2</translation>
</message>
<message>
<source>User 3</source>
<translation>Anwender 3</translation>
</message>
<message>
<source>User's name for it</source>
<translation>Eigener Name</translation>
</message>
<message>
<source>VGA colour sensor, through an SC18IM bridge</source>
<translation>VGA-Farbsensor, über eine SC18IM-Bridge</translation>
</message>
<message>
<source>Variable</source>
<translation>Variabel</translation>
</message>
<message>
<source>Variable shutter</source>
<translation>Variabler Verschluss</translation>
</message>
<message>
<source>Vertical binning</source>
<translation>Vertikales Binning</translation>
</message>
<message>
<source>Vertical blanking A</source>
<translation>V-Austastung A</translation>
</message>
<message>
<source>Vertical blanking B</source>
<translation>V-Austastung B</translation>
</message>
<message>
<source>Vertical ramp</source>
<translation>Senkrechte Rampe</translation>
</message>
<message>
<source>Vertical set</source>
<translation>V-Registersatz</translation>
</message>
<message>
<source>Weight 1</source>
<translation>Gewicht 1</translation>
</message>
<message>
<source>Weight 2</source>
<translation>Gewicht 2</translation>
</message>
<message>
<source>Weight 3</source>
<translation>Gewicht 3</translation>
</message>
<message>
<source>Weight 4</source>
<translation>Gewicht 4</translation>
</message>
<message>
<source>Weight 5</source>
<translation>Gewicht 5</translation>
</message>
<message>
<source>Weight 6</source>
<translation>Gewicht 6</translation>
</message>
<message>
<source>Weight 7</source>
<translation>Gewicht 7</translation>
</message>
<message>
<source>Weight 8</source>
<translation>Gewicht 8</translation>
</message>
<message>
<source>Weight 9</source>
<translation>Gewicht 9</translation>
</message>
<message>
<source>What a pixel reads in the dark while row noise correction is on. The frame after a change is bad.</source>
<translation>Der Wert eines Pixels im Dunkeln bei eingeschalteter Zeilenrauschkorrektur. Das Bild nach einer Änderung ist fehlerhaft.</translation>
</message>
<message>
<source>What a pixel reads in the dark, in 10-bit counts. That is four times as many at 12 bits, and a quarter at 8.</source>
<translation>Der Wert eines Pixels im Dunkeln, in 10-Bit-Schritten. Bei 12 Bit ist es das Vierfache, bei 8 Bit ein Viertel.</translation>
</message>
<message>
<source>What is compared with the target: from 0 for the average brightness to 255 for the peak.</source>
<translation>Was mit dem Sollwert verglichen wird: von 0 für die mittlere Helligkeit bis 255 für den Spitzenwert.</translation>
</message>
<message>
<source>What the shading correction evens out. The mono model has only the brightness.</source>
<translation>Was die Shading-Korrektur ausgleicht. Das Monomodell hat nur die Helligkeit.</translation>
</message>
<message>
<source>What this channel reads in the dark. The factory adjusts it for each unit.</source>
<translation>Der Wert dieses Kanals im Dunkeln. Wird ab Werk für jedes Gerät abgeglichen.</translation>
</message>
<message>
<source>What this keyword does is not known. It may change something that no backup holds.</source>
<translation>Was dieses Schlüsselwort bewirkt, ist nicht bekannt. Es kann etwas ändern, das keine Sicherung enthält.</translation>
</message>
<message>
<source>Where the pulse comes in: from the grabber over the Camera Link cable, or on pin 2 of the power connector.</source>
<translation>Wo der Impuls ankommt: vom Framegrabber über das Camera-Link-Kabel oder an Pin 2 des Versorgungssteckers.</translation>
</message>
<message>
<source>Whether a triggered exposure lasts for the exposure time, or for the pulse plus 13.73 µs.</source>
<translation>Ob eine getriggerte Belichtung so lange dauert wie die Belichtungszeit oder wie der Impuls plus 13,73 µs.</translation>
</message>
<message>
<source>Whether an exposure may start while the frame before is still being read out.</source>
<translation>Ob eine Belichtung beginnen darf, während das vorherige Bild noch ausgelesen wird.</translation>
</message>
<message>
<source>Whether one input signal controls the exposure of all three CCDs, or each has its own.</source>
<translation>Ob ein Eingangssignal die Belichtung aller drei CCDs steuert oder jedes sein eigenes hat.</translation>
</message>
<message>
<source>Whether the camera applies the colour gains.</source>
<translation>Ob die Kamera die Farbverstärkung anwendet.</translation>
</message>
<message>
<source>Whether the camera is calibrating in the dark.</source>
<translation>Ob die Kamera gerade im Dunkeln kalibriert.</translation>
</message>
<message>
<source>Whether the camera is calibrating on a white target.</source>
<translation>Ob die Kamera gerade an einer weißen Vorlage kalibriert.</translation>
</message>
<message>
<source>Whether the gamma table, a fixed gamma or neither shapes the output.</source>
<translation>Ob die Gammatabelle, ein festes Gamma oder keines von beiden die Ausgabe formt.</translation>
</message>
<message>
<source>Which of the two blanking registers is in use.</source>
<translation>Welches der beiden Austastregister verwendet wird.</translation>
</message>
<message>
<source>White</source>
<translation>Weiß</translation>
</message>
<message>
<source>White balance</source>
<translation>Weißabgleich</translation>
</message>
<message>
<source>White calibration</source>
<translation>Hellkalibrierung</translation>
</message>
<message>
<source>White on black</source>
<translation>Weiß auf Schwarz</translation>
</message>
<message>
<source>Width</source>
<translation>Breite</translation>
</message>
<message>
<source>With CC1 as the source, pin 2 is a 3.3 V output. Disconnect any trigger that is wired to pin 2.</source>
<translation>Mit CC1 als Quelle ist Pin 2 ein 3,3-V-Ausgang. Trennen Sie jeden an Pin 2 angeschlossenen Trigger.</translation>
</message>
<message>
<source>With the trigger on, the camera takes one frame for each pulse, and none without.</source>
<translation>Bei eingeschaltetem Trigger nimmt die Kamera je Impuls ein Bild auf, ohne Impuls keines.</translation>
</message>
<message>
<source>Wrong trigger mode</source>
<translation>Falscher Triggermodus</translation>
</message>
<message>
<source>Zeros</source>
<translation>Nullen</translation>
</message>
<message>
<source>counts</source>
<translation>Zählwerte</translation>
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
<translation>Zeilen</translation>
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
<translation>Eine freie im Subnetz des Adapters</translation>
</message>
<message>
<source>Adapter</source>
<translation>Adapter</translation>
</message>
<message>
<source>Address</source>
<translation>Adresse</translation>
</message>
<message>
<source>Camera</source>
<translation>Kamera</translation>
</message>
<message>
<source>Change address</source>
<translation>Adresse ändern</translation>
</message>
<message>
<source>Change it</source>
<translation>Ändern</translation>
</message>
<message>
<source>Change the address all the same?</source>
<translation>Die Adresse trotzdem ändern?</translation>
</message>
<message>
<source>Checking the address, and giving it to the camera…</source>
<translation>Die Adresse wird geprüft und der Kamera zugewiesen…</translation>
</message>
<message>
<source>From a DHCP server</source>
<translation>Von einem DHCP-Server</translation>
</message>
<message>
<source>From the next power-on, the camera asks a DHCP server. This replaces its persistent address, which no backup holds.</source>
<translation>Ab dem nächsten Einschalten fragt die Kamera einen DHCP-Server. Das ersetzt ihre dauerhafte Adresse, die in keiner Sicherung steht.</translation>
</message>
<message>
<source>Gateway</source>
<translation>Gateway</translation>
</message>
<message>
<source>Give it</source>
<translation>Zuweisen</translation>
</message>
<message>
<source>Keep it after power-off (persistent)</source>
<translation>Nach dem Ausschalten behalten (dauerhaft)</translation>
</message>
<message>
<source>None</source>
<translation>Keines</translation>
</message>
<message>
<source>Such as 192.168.1.20/24</source>
<translation>Etwa 192.168.1.20/24</translation>
</message>
<message>
<source>The address lasts until the camera is switched off.</source>
<translation>Die Adresse gilt, bis die Kamera ausgeschaltet wird.</translation>
</message>
<message>
<source>This address</source>
<translation>Diese Adresse</translation>
</message>
<message>
<source>This replaces the address that the camera starts with, which no backup holds.</source>
<translation>Das ersetzt die Adresse, mit der die Kamera startet. Sie steht in keiner Sicherung.</translation>
</message>
</context>
<context>
<name>camtune::Adviser</name>
<message>
<source>CamTune reconnects by itself when the camera is back.</source>
<translation>CamTune verbindet sich von selbst neu, sobald die Kamera wieder erreichbar ist.</translation>
</message>
<message>
<source>Cancel</source>
<translation>Abbrechen</translation>
</message>
<message>
<source>Connect a camera…</source>
<translation>Kamera verbinden…</translation>
</message>
<message>
<source>Connect…</source>
<translation>Verbinden…</translation>
</message>
<message>
<source>Done, go on</source>
<translation>Erledigt, weiter</translation>
</message>
<message>
<source>Keep it so</source>
<translation>So lassen</translation>
</message>
<message>
<source>Put back</source>
<translation>Wiederherstellen</translation>
</message>
<message>
<source>Replace a camera…</source>
<translation>Kamera ersetzen…</translation>
</message>
<message>
<source>Saved a backup first: %1</source>
<translation>Zuvor wurde eine Sicherung gespeichert: %1</translation>
</message>
<message>
<source>Search for cameras…</source>
<translation>Kameras suchen…</translation>
</message>
<message>
<source>The camera has lost settings, as after a power cycle. It had: %1.</source>
<translation>Die Kamera hat Einstellungen verloren, wie nach dem Aus- und Einschalten. Sie hatte: %1.</translation>
</message>
<message>
<source>This is a simulated camera, on which you can try everything.</source>
<translation>Dies ist eine simulierte Kamera, an der Sie alles ausprobieren können.</translation>
</message>
<message>
<source>Try again</source>
<translation>Erneut versuchen</translation>
</message>
<message>
<source>Tutorial</source>
<translation>Einführung</translation>
</message>
<message>
<source>Undo</source>
<translation>Rückgängig</translation>
</message>
<message>
<source>Waiting for the camera…</source>
<translation>Warten auf die Kamera…</translation>
</message>
</context>
<context>
<name>camtune::AssumptionsDialog</name>
<message>
<source>Assumptions</source>
<translation>Annahmen</translation>
</message>
<message>
<source>Bayer order of the unflipped sensor</source>
<translation>Bayer-Anordnung des ungespiegelten Sensors</translation>
</message>
<message>
<source>Keep</source>
<translation>Übernehmen</translation>
</message>
<message>
<source>The manual of the %1 leaves these open. Check camera settles what it can. The answers are kept for the model.</source>
<translation>Das Handbuch der %1 lässt diese Punkte offen. „Kamera prüfen“ klärt sie, soweit möglich. Die Antworten werden für das Modell gespeichert.</translation>
</message>
</context>
<context>
<name>camtune::CameraBar</name>
<message>
<source>Changes that the camera loses at power-off unless they are stored: %1</source>
<translation>Änderungen, die ohne Speichern beim Ausschalten verloren gehen: %1</translation>
</message>
<message>
<source>Make the camera start with the present settings</source>
<translation>Die Kamera künftig mit den jetzigen Einstellungen starten lassen</translation>
</message>
<message>
<source>READ-ONLY</source>
<translation>NUR LESEN</translation>
</message>
<message>
<source>SIMULATED</source>
<translation>SIMULIERT</translation>
</message>
<message>
<source>Snapshot</source>
<translation>Schnappschuss</translation>
</message>
<message>
<source>Store (%1)…</source>
<translation>Dauerhaft speichern (%1)…</translation>
</message>
<message>
<source>Store…</source>
<translation>Dauerhaft speichern…</translation>
</message>
</context>
<context>
<name>camtune::CameraForm</name>
<message>
<source>Asking the port which camera is on it. This can take ten seconds.</source>
<translation>Die Kamera an diesem Port wird gesucht. Das kann zehn Sekunden dauern.</translation>
</message>
<message>
<source>Asks the port which camera is on it. This changes no setting.</source>
<translation>Fragt ab, welche Kamera an diesem Port hängt. Das ändert keine Einstellung.</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automatisch</translation>
</message>
<message>
<source>Baud rate</source>
<translation>Baudrate</translation>
</message>
<message>
<source>Browse…</source>
<translation>Durchsuchen…</translation>
</message>
<message>
<source>CamTune tests the link at that rate, and puts the rate back when it disconnects.</source>
<translation>CamTune prüft die Verbindung bei dieser Rate und stellt die Rate beim Trennen zurück.</translation>
</message>
<message>
<source>Camera</source>
<translation>Kamera</translation>
</message>
<message>
<source>Camera description</source>
<translation>Kamerabeschreibung</translation>
</message>
<message>
<source>Choose a frame grabber's serial library</source>
<translation>Die serielle Bibliothek eines Framegrabbers wählen</translation>
</message>
<message>
<source>Choose a port or type its name.</source>
<translation>Wählen Sie einen Port oder geben Sie seinen Namen ein.</translation>
</message>
<message>
<source>Choose or type a port</source>
<translation>Port wählen oder eingeben</translation>
</message>
<message>
<source>Choose the camera's model, or click Find the camera.</source>
<translation>Wählen Sie das Kameramodell oder klicken Sie auf „Kamera erkennen“.</translation>
</message>
<message>
<source>Choose the model</source>
<translation>Modell wählen</translation>
</message>
<message>
<source>Find the camera</source>
<translation>Kamera erkennen</translation>
</message>
<message>
<source>For a serial device server, type tcp:ADDRESS:PORT, such as tcp:192.168.1.20:4001.</source>
<translation>Für einen seriellen Geräteserver geben Sie tcp:ADRESSE:PORT ein, etwa tcp:192.168.1.20:4001.</translation>
</message>
<message>
<source>Found: %1.</source>
<translation>Gefunden: %1.</translation>
</message>
<message>
<source>Grabber connector</source>
<translation>Grabber-Anschluss</translation>
</message>
<message>
<source>Is yours not in the list?</source>
<translation>Ihr Port fehlt in der Liste?</translation>
</message>
<message>
<source>It answers as the %1 does, but cannot tell its model. Check the camera's label.</source>
<translation>Sie antwortet wie die %1, kann ihr Modell aber nicht nennen. Prüfen Sie das Typenschild.</translation>
</message>
<message>
<source>It is one of these, which answer alike: %1. Choose the one that is on the camera's label.</source>
<translation>Es ist eines dieser Modelle, die gleich antworten: %1. Wählen Sie das Modell auf dem Typenschild.</translation>
</message>
<message>
<source>Look again</source>
<translation>Neu suchen</translation>
</message>
<message>
<source>No serial port or frame grabber was found.</source>
<translation>Kein serieller Port und kein Framegrabber gefunden.</translation>
</message>
<message>
<source>Nothing answers on this port. Check the camera's power and cable, or try another port. A camera with a description file of your own cannot be found: browse for that file.</source>
<translation>An diesem Port antwortet nichts. Prüfen Sie Stromversorgung und Kabel der Kamera oder versuchen Sie einen anderen Port. Eine Kamera mit eigener Beschreibungsdatei wird nicht erkannt: Wählen Sie die Datei mit „Durchsuchen“.</translation>
</message>
<message>
<source>Plug in the adapter and click Look again, or browse for the grabber's serial library.</source>
<translation>Stecken Sie den Adapter ein und klicken Sie auf „Neu suchen“, oder wählen Sie mit „Durchsuchen“ die serielle Bibliothek des Framegrabbers.</translation>
</message>
<message>
<source>Port</source>
<translation>Port</translation>
</message>
<message>
<source>Serial libraries (*.so *.so.* *.dll *.cti)</source>
<translation>Serielle Bibliotheken (*.so *.so.* *.dll *.cti)</translation>
</message>
<message>
<source>Something answers, but CamTune cannot safely tell what it is. Choose the model that is on the camera's label, or browse for a description file of your own.</source>
<translation>Etwas antwortet, aber CamTune kann nicht gefahrlos feststellen, was es ist. Wählen Sie das Modell auf dem Typenschild oder mit „Durchsuchen“ eine eigene Beschreibungsdatei.</translation>
</message>
<message>
<source>Stop</source>
<translation>Stopp</translation>
</message>
<message>
<source>The frame grabber's serial library</source>
<translation>Serielle Bibliothek des Framegrabbers</translation>
</message>
<message>
<source>This window is connected to that port. To search it, choose Camera &gt; Disconnect first.</source>
<translation>Dieses Fenster ist mit dem Port verbunden. Um dort zu suchen, wählen Sie zuerst Kamera &gt; Trennen.</translation>
</message>
<message>
<source>Use a description file of your own</source>
<translation>Eine eigene Beschreibungsdatei verwenden</translation>
</message>
<message>
<source>Use the fastest rate while connected</source>
<translation>Während der Verbindung die schnellste Rate nutzen</translation>
</message>
<message>
<source>Which of the grabber's connectors the camera is on. The first is 0.</source>
<translation>An welchem Anschluss des Framegrabbers die Kamera hängt. Der erste ist 0.</translation>
</message>
</context>
<context>
<name>camtune::CameraSession</name>
<message>
<source>Keep the changes</source>
<translation>Änderungen behalten</translation>
</message>
<message>
<source>Put back</source>
<translation>Wiederherstellen</translation>
</message>
</context>
<context>
<name>camtune::ChartTool</name>
<message>
<source>Click the black patch.</source>
<translation>Klicken Sie auf das schwarze Feld.</translation>
</message>
<message>
<source>Click the bluish green patch at the other end of that row.</source>
<translation>Klicken Sie auf das blaugrüne Feld am anderen Ende dieser Reihe.</translation>
</message>
<message>
<source>Click the brown patch in the chart's corner, which is called dark skin.</source>
<translation>Klicken Sie auf das braune Feld in der Ecke der Tafel, genannt dunkle Haut.</translation>
</message>
<message>
<source>Click the white patch.</source>
<translation>Klicken Sie auf das weiße Feld.</translation>
</message>
</context>
<context>
<name>camtune::CheckDialog</name>
<message>
<source>Camera check</source>
<translation>Kameraprüfung</translation>
</message>
<message>
<source>Every setting is as it was before.</source>
<translation>Alle Einstellungen sind wie zuvor.</translation>
</message>
</context>
<context>
<name>camtune::ColourPanel</name>
<message>
<source>Black level</source>
<translation>Schwarzwert</translation>
</message>
<message>
<source>Close</source>
<translation>Schließen</translation>
</message>
<message>
<source>Drag a box that is not on its patch.</source>
<translation>Verschieben Sie Rahmen, die neben ihrem Feld liegen.</translation>
</message>
<message>
<source>Each patch: before, reference, after. Under it, ΔE2000 before and after.</source>
<translation>Jedes Feld: vorher, Referenz, nachher. Darunter ΔE2000 vorher und nachher.</translation>
</message>
<message>
<source>Mean ΔE2000: %1 with the white balance alone, and %2 in the new picture.</source>
<translation>Mittleres ΔE2000: %1 nur mit Weißabgleich, und %2 im neuen Bild.</translation>
</message>
<message>
<source>Mean ΔE2000: %1 with the white balance alone, and %2 with the matrix too.</source>
<translation>Mittleres ΔE2000: %1 nur mit Weißabgleich, und %2 auch mit der Matrix.</translation>
</message>
<message>
<source>Measure</source>
<translation>Messen</translation>
</message>
<message>
<source>New corners</source>
<translation>Neue Ecken</translation>
</message>
<message>
<source>Patches beside their references</source>
<translation>Felder neben ihren Referenzen</translation>
</message>
<message>
<source>Save the matrix…</source>
<translation>Matrix speichern…</translation>
</message>
<message>
<source>Size of the boxes</source>
<translation>Größe der Rahmen</translation>
</message>
<message>
<source>The black level in counts. A camera's is measured if not given</source>
<translation>Der Schwarzwert in Zählwerten. Ohne Angabe wird der einer Kamera gemessen</translation>
</message>
<message>
<source>This camera has no colour matrix.</source>
<translation>Diese Kamera hat keine Farbmatrix.</translation>
</message>
<message>
<source>Write the gains alone</source>
<translation>Nur die Verstärkungen schreiben</translation>
</message>
<message>
<source>Write the gains and the matrix</source>
<translation>Verstärkungen und Matrix schreiben</translation>
</message>
</context>
<context>
<name>camtune::ComparisonDialog</name>
<message>
<source>A grey row cannot be copied. Point at it to see why.</source>
<translation>Eine graue Zeile lässt sich nicht kopieren. Zeigen Sie darauf, um den Grund zu sehen.</translation>
</message>
<message>
<source>Another camera has been connected since. Nothing was copied.</source>
<translation>Inzwischen wurde eine andere Kamera verbunden. Es wurde nichts kopiert.</translation>
</message>
<message>
<source>Calibration and defects are never copied.</source>
<translation>Kalibrierung und Defekte werden nie kopiert.</translation>
</message>
<message>
<source>Compare</source>
<translation>Vergleichen</translation>
</message>
<message>
<source>Compare cameras</source>
<translation>Kameras vergleichen</translation>
</message>
<message>
<source>Copied. Undo takes it back.</source>
<translation>Kopiert. Rückgängig nimmt es zurück.</translation>
</message>
<message>
<source>Copy</source>
<translation>Kopieren</translation>
</message>
<message>
<source>Copy from</source>
<translation>Kopieren von</translation>
</message>
<message>
<source>Copy settings</source>
<translation>Einstellungen kopieren</translation>
</message>
<message>
<source>Copy to</source>
<translation>Kopieren nach</translation>
</message>
<message>
<source>Reading both cameras…</source>
<translation>Beide Kameras werden gelesen…</translation>
</message>
<message>
<source>Setting</source>
<translation>Einstellung</translation>
</message>
<message>
<source>Show all settings</source>
<translation>Alle Einstellungen zeigen</translation>
</message>
<message>
<source>The two are set alike.</source>
<translation>Beide sind gleich eingestellt.</translation>
</message>
</context>
<context>
<name>camtune::ConnectDialog</name>
<message>
<source>Connect</source>
<translation>Verbinden</translation>
</message>
<message>
<source>GigE or USB3 Vision</source>
<translation>GigE oder USB3 Vision</translation>
</message>
<message>
<source>Give it an address and connect</source>
<translation>Adresse zuweisen und verbinden</translation>
</message>
<message>
<source>Help</source>
<translation>Hilfe</translation>
</message>
<message>
<source>How is it connected?</source>
<translation>Wie ist sie angeschlossen?</translation>
</message>
<message>
<source>Look at saved or live pictures and measure them, without changing any camera.</source>
<translation>Gespeicherte Bilder oder Livebilder ansehen und messen, ohne eine Kamera zu verändern.</translation>
</message>
<message>
<source>Maker's driver (GenTL)</source>
<translation>Herstellertreiber (GenTL)</translation>
</message>
<message>
<source>One network or USB cable carries the settings and the picture. The camera tells CamTune which settings it has.</source>
<translation>Ein Netzwerk- oder USB-Kabel überträgt Einstellungen und Bild. Die Kamera teilt CamTune mit, welche Einstellungen sie hat.</translation>
</message>
<message>
<source>Pictures only</source>
<translation>Nur Bilder</translation>
</message>
<message>
<source>Read-only: refuse every change to the camera</source>
<translation>Nur lesen: jede Änderung an der Kamera ablehnen</translation>
</message>
<message>
<source>Serial port or Camera Link</source>
<translation>Seriell oder Camera Link</translation>
</message>
<message>
<source>Simulator</source>
<translation>Simulator</translation>
</message>
<message>
<source>The driver of the camera or frame grabber carries the settings and the picture, as with CoaXPress. The camera tells CamTune which settings it has.</source>
<translation>Der Treiber der Kamera oder des Framegrabbers überträgt Einstellungen und Bild, etwa bei CoaXPress. Die Kamera teilt CamTune mit, welche Einstellungen sie hat.</translation>
</message>
<message>
<source>The settings go through a serial port, or through the Camera Link cable. The picture comes separately, usually from the frame grabber.</source>
<translation>Die Einstellungen gehen über einen seriellen Port oder das Camera-Link-Kabel. Das Bild kommt getrennt davon, meist vom Framegrabber.</translation>
</message>
<message>
<source>To give the camera an address is a change, which read-only refuses. Use Change address first.</source>
<translation>Eine Adresse zuzuweisen ist eine Änderung und im Lesemodus nicht erlaubt. Verwenden Sie zuerst „Adresse ändern“.</translation>
</message>
<message>
<source>Try CamTune on a simulated camera. No real camera is touched.</source>
<translation>CamTune an einer simulierten Kamera ausprobieren. Keine echte Kamera wird angesprochen.</translation>
</message>
</context>
<context>
<name>camtune::ConsoleView</name>
<message>
<source>A query, as in the camera's manual</source>
<translation>Eine Abfrage, wie im Handbuch der Kamera</translation>
</message>
<message>
<source>Command</source>
<translation>Befehl</translation>
</message>
<message>
<source>Commands and replies</source>
<translation>Befehle und Antworten</translation>
</message>
<message>
<source>One command, as in the camera's manual</source>
<translation>Ein Befehl, wie im Handbuch der Kamera</translation>
</message>
<message>
<source>Send</source>
<translation>Senden</translation>
</message>
<message>
<source>Send "%1" all the same?</source>
<translation>„%1“ trotzdem senden?</translation>
</message>
<message>
<source>Send it</source>
<translation>Senden</translation>
</message>
<message>
<source>This camera takes no text commands.</source>
<translation>Diese Kamera nimmt keine Textbefehle an.</translation>
</message>
</context>
<context>
<name>camtune::CurvePlot</name>
<message>
<source>Curve</source>
<translation>Kurve</translation>
</message>
<message>
<source>Gamma curve</source>
<translation>Gammakurve</translation>
</message>
<message>
<source>In effect</source>
<translation>Wirksam</translation>
</message>
<message>
<source>Input</source>
<translation>Eingang</translation>
</message>
<message>
<source>Output</source>
<translation>Ausgang</translation>
</message>
<message>
<source>Step %1: %2</source>
<translation>Stufe %1: %2</translation>
</message>
</context>
<context>
<name>camtune::DefectActions</name>
<message>
<source>Connect a camera first.</source>
<translation>Verbinden Sie zuerst eine Kamera.</translation>
</message>
<message>
<source>Defect lists (*.csv *.badpixels)</source>
<translation>Defektlisten (*.csv *.badpixels)</translation>
</message>
<message>
<source>Defect lists (*.csv *.tsv *.txt *badpixels *.dpm *.hpm *.xml *.json)</source>
<translation>Defektlisten (*.csv *.tsv *.txt *badpixels *.dpm *.hpm *.xml *.json)</translation>
</message>
<message>
<source>Export defects</source>
<translation>Defekte exportieren</translation>
</message>
<message>
<source>Import defects</source>
<translation>Defekte importieren</translation>
</message>
<message>
<source>It was already in the camera, so the factory may have put it there. The present list is saved first.</source>
<translation>Es war bereits in der Kamera, wurde also möglicherweise ab Werk eingetragen. Die aktuelle Liste wird zuvor gespeichert.</translation>
</message>
<message>
<source>Newly marked: %1.</source>
<translation>Neu markiert: %1.</translation>
</message>
<message>
<source>Remove it</source>
<translation>Entfernen</translation>
</message>
<message>
<source>Remove the pixel %1 from the defect table?</source>
<translation>Das Pixel %1 aus der Defekttabelle entfernen?</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>%1 gespeichert.</translation>
</message>
<message>
<source>Switch binning off</source>
<translation>Binning ausschalten</translation>
</message>
<message>
<source>The pixel %1 is not in the present picture.</source>
<translation>Das Pixel %1 liegt nicht im aktuellen Bild.</translation>
</message>
<message>
<source>Use this rule</source>
<translation>Regel verwenden</translation>
</message>
<message>
<source>Verify defects</source>
<translation>Defekte prüfen</translation>
</message>
<message>
<source>With binning, each pixel of the picture is several of the sensor, so a click cannot say which is bad.</source>
<translation>Mit Binning steht jedes Pixel des Bildes für mehrere des Sensors, daher kann ein Klick nicht sagen, welches defekt ist.</translation>
</message>
</context>
<context>
<name>camtune::DefectModel</name>
<message>
<source>Mark %1</source>
<translation>%1 markieren</translation>
</message>
<message>
<source>Mark pixels</source>
<translation>Pixel markieren</translation>
</message>
<message>
<source>The display corrects at most %1 pixels, so none was added.</source>
<translation>Die Anzeige korrigiert höchstens %1 Pixel, daher wurde keines hinzugefügt.</translation>
</message>
<message>
<source>Unmark %1</source>
<translation>Markierung %1 entfernen</translation>
</message>
</context>
<context>
<name>camtune::DefectOverlay</name>
<message>
<source>Mark pixel %1</source>
<translation>Pixel %1 markieren</translation>
</message>
<message>
<source>No pixel stands out near %1, so nothing was marked. To mark that very pixel anyway, hold Shift and click.</source>
<translation>In der Nähe von %1 fällt kein Pixel auf, daher wurde nichts markiert. Um genau dieses Pixel trotzdem zu markieren, klicken Sie mit gedrückter Umschalttaste.</translation>
</message>
<message>
<source>Nothing stands out here</source>
<translation>Hier fällt nichts auf</translation>
</message>
<message>
<source>The camera is not connected, or is connected read-only, so its defect table cannot be changed.</source>
<translation>Die Kamera ist nicht oder nur lesend verbunden, daher lässt sich ihre Defekttabelle nicht ändern.</translation>
</message>
<message>
<source>The picture does not have the size that the camera is set to, so its pixels cannot be placed on the sensor.</source>
<translation>Das Bild hat nicht die an der Kamera eingestellte Größe, daher lassen sich seine Pixel dem Sensor nicht zuordnen.</translation>
</message>
<message>
<source>Unmark %1</source>
<translation>Markierung %1 entfernen</translation>
</message>
</context>
<context>
<name>camtune::DefectPanel</name>
<message>
<source>%1 of %2 slots in use.</source>
<translation>%1 von %2 Plätzen belegt.</translation>
</message>
<message>
<source>Added, not stored</source>
<translation>Neu, flüchtig</translation>
</message>
<message>
<source>Added, stored</source>
<translation>Neu, dauerhaft</translation>
</message>
<message>
<source>Being removed</source>
<translation>Wird entfernt</translation>
</message>
<message>
<source>Click on or near a bad pixel.</source>
<translation>Klicken Sie auf ein Defektpixel oder in seine Nähe.</translation>
</message>
<message>
<source>Correction</source>
<translation>Korrektur</translation>
</message>
<message>
<source>Correction is off, so the marks have no effect.</source>
<translation>Korrektur aus: Markierungen wirken nicht.</translation>
</message>
<message>
<source>Defect pixels</source>
<translation>Defektpixel</translation>
</message>
<message>
<source>Display only</source>
<translation>Nur Anzeige</translation>
</message>
<message>
<source>Display only: no defect table in a camera is changed.</source>
<translation>Nur Anzeige: In keiner Kamera wird die Defekttabelle geändert.</translation>
</message>
<message>
<source>Draw a ring around each marked pixel in the picture</source>
<translation>Zeichnet im Bild einen Ring um jedes markierte Pixel</translation>
</message>
<message>
<source>Found in camera</source>
<translation>Vorgefunden</translation>
</message>
<message>
<source>How far it was seen to stand out from its neighbours, in percent of full scale</source>
<translation>Wie stark es sich von seinen Nachbarn abhob, in Prozent der Vollaussteuerung</translation>
</message>
<message>
<source>It was in the camera at connect</source>
<translation>Es war beim Verbinden bereits in der Kamera</translation>
</message>
<message>
<source>Kind</source>
<translation>Art</translation>
</message>
<message>
<source>Mark by clicking</source>
<translation>Per Klick markieren</translation>
</message>
<message>
<source>Markers</source>
<translation>Markierungen</translation>
</message>
<message>
<source>No pixel is marked.</source>
<translation>Kein Pixel ist markiert.</translation>
</message>
<message>
<source>Pending</source>
<translation>Ausstehend</translation>
</message>
<message>
<source>Pixels in the table: %1. It can only be read.</source>
<translation>Pixel in der Tabelle: %1. Sie lässt sich nur lesen.</translation>
</message>
<message>
<source>Position</source>
<translation>Position</translation>
</message>
<message>
<source>Reading the table: %1 of %2 slots.</source>
<translation>Tabelle wird gelesen: %1 von %2 Plätzen.</translation>
</message>
<message>
<source>Remove</source>
<translation>Entfernen</translation>
</message>
<message>
<source>Replace each marked pixel from its neighbours. Switch it off to see the defects.</source>
<translation>Ersetzt jedes markierte Pixel anhand seiner Nachbarn. Schalten Sie dies aus, um die Defekte zu sehen.</translation>
</message>
<message>
<source>Slot</source>
<translation>Platz</translation>
</message>
<message>
<source>State</source>
<translation>Status</translation>
</message>
<message>
<source>Unmark the pixel that is chosen in the list</source>
<translation>Entfernt die Markierung des in der Liste gewählten Pixels</translation>
</message>
</context>
<context>
<name>camtune::Desk</name>
<message>
<source>Add a camera…</source>
<translation>Kamera hinzufügen…</translation>
</message>
<message>
<source>Bring this camera's brightness and colour to those of another</source>
<translation>Helligkeit und Farbe dieser Kamera an eine andere angleichen</translation>
</message>
<message>
<source>Cameras</source>
<translation>Kameras</translation>
</message>
<message>
<source>Compare…</source>
<translation>Vergleichen…</translation>
</message>
<message>
<source>Disconnect this camera</source>
<translation>Diese Kamera trennen</translation>
</message>
<message>
<source>Match</source>
<translation>Angleichen</translation>
</message>
<message>
<source>Show all pictures, with zoom and pan linked</source>
<translation>Alle Bilder zeigen, mit gekoppeltem Zoom und Ausschnitt</translation>
</message>
<message>
<source>Side by side</source>
<translation>Nebeneinander</translation>
</message>
<message>
<source>To %1</source>
<translation>An %1</translation>
</message>
</context>
<context>
<name>camtune::DifferenceDialog</name>
<message>
<source>Afterwards</source>
<translation>Danach</translation>
</message>
<message>
<source>Now</source>
<translation>Jetzt</translation>
</message>
<message>
<source>Setting</source>
<translation>Einstellung</translation>
</message>
</context>
<context>
<name>camtune::EdgePanel</name>
<message>
<source>Click a straight edge that is about 5° off an axis, or drag a box across it.</source>
<translation>Klicken Sie auf eine gerade Kante, die etwa 5° von einer Achse abweicht, oder ziehen Sie einen Rahmen darüber.</translation>
</message>
<message>
<source>Close</source>
<translation>Schließen</translation>
</message>
<message>
<source>Cycles per pixel</source>
<translation>Linienpaare pro Pixel</translation>
</message>
<message>
<source>MTF50, in cycles per pixel</source>
<translation>MTF50, in Linienpaaren pro Pixel</translation>
</message>
<message>
<source>Measured in %1. The edge is %2° off the axis, and has a contrast of %3 %.</source>
<translation>Gemessen an %1. Die Kante weicht %2° von der Achse ab und hat %3 % Kontrast.</translation>
</message>
<message>
<source>Response</source>
<translation>Übertragung</translation>
</message>
<message>
<source>Response of the edge</source>
<translation>Übertragung der Kante</translation>
</message>
<message>
<source>Switch the curve off</source>
<translation>Kurve ausschalten</translation>
</message>
<message>
<source>The camera's gamma curve is on, and this needs linear values. Switch it off.</source>
<translation>Die Gammakurve der Kamera ist an, und hierfür braucht es lineare Werte. Schalten Sie sie aus.</translation>
</message>
<message>
<source>This is a measurement after ISO 12233, not a certified one.</source>
<translation>Dies ist eine Messung in Anlehnung an ISO 12233, keine zertifizierte.</translation>
</message>
</context>
<context>
<name>camtune::EmptyState</name>
<message>
<source>Connect…</source>
<translation>Verbinden…</translation>
</message>
<message>
<source>No camera is connected.</source>
<translation>Keine Kamera verbunden.</translation>
</message>
</context>
<context>
<name>camtune::FeatureModel</name>
<message>
<source>%1 goes in steps of %2, so it is set to %3.</source>
<translation>%1 hat die Schrittweite %2 und wird daher auf %3 gesetzt.</translation>
</message>
<message>
<source>%1 has changed too, from %2 to %3.</source>
<translation>%1 hat sich ebenfalls geändert, von %2 auf %3.</translation>
</message>
<message>
<source>%1 has changed too, to %2.</source>
<translation>%1 hat sich ebenfalls geändert, auf %2.</translation>
</message>
<message>
<source>Not applied: %1</source>
<translation>Nicht angewendet: %1</translation>
</message>
<message>
<source>Register %1</source>
<translation>Register %1</translation>
</message>
</context>
<context>
<name>camtune::FeaturePanel</name>
<message>
<source>%1 more, with no effect now</source>
<translation>%1 weitere, derzeit ohne Wirkung</translation>
</message>
<message>
<source>Beginner</source>
<translation>Einsteiger</translation>
</message>
<message>
<source>Connect…</source>
<translation>Verbinden…</translation>
</message>
<message>
<source>Expert</source>
<translation>Experte</translation>
</message>
<message>
<source>Explain the settings below the list</source>
<translation>Einstellungen unter der Liste erklären</translation>
</message>
<message>
<source>Favourites</source>
<translation>Favoriten</translation>
</message>
<message>
<source>Guru</source>
<translation>Guru</translation>
</message>
<message>
<source>Hide what has no effect now</source>
<translation>Wirkungslose ausblenden</translation>
</message>
<message>
<source>How many of the settings are shown</source>
<translation>Wie viele der Einstellungen angezeigt werden</translation>
</message>
<message>
<source>Level</source>
<translation>Stufe</translation>
</message>
<message>
<source>No setting matches.</source>
<translation>Keine passende Einstellung.</translation>
</message>
<message>
<source>Reading the camera…</source>
<translation>Kamera wird gelesen…</translation>
</message>
<message>
<source>Search settings</source>
<translation>Einstellung suchen</translation>
</message>
<message>
<source>Show all settings</source>
<translation>Alle Einstellungen zeigen</translation>
</message>
<message>
<source>This device lists no settings. If it is a frame grabber, connect the camera behind it under "Serial port or Camera Link".</source>
<translation>Dieses Gerät nennt keine Einstellungen. Falls es ein Framegrabber ist, verbinden Sie die Kamera dahinter unter „Seriell oder Camera Link“.</translation>
</message>
</context>
<context>
<name>camtune::FeatureRow</name>
<message>
<source>Pin to the favourites</source>
<translation>Zu den Favoriten hinzufügen</translation>
</message>
<message>
<source>Take out of the favourites</source>
<translation>Aus den Favoriten entfernen</translation>
</message>
<message>
<source>The camera does not tell this setting. This is what was last sent, if anything.</source>
<translation>Die Kamera teilt diese Einstellung nicht mit. Zu sehen ist, was gegebenenfalls zuletzt gesendet wurde.</translation>
</message>
</context>
<context>
<name>camtune::FileActions</name>
<message>
<source>Connect a camera first.</source>
<translation>Verbinden Sie zuerst eine Kamera.</translation>
</message>
<message>
<source>Curves (*.csv *.cube *.lut *.tsv *.txt)</source>
<translation>Kurven (*.csv *.cube *.lut *.tsv *.txt)</translation>
</message>
<message>
<source>Curves (*.csv *.cube)</source>
<translation>Kurven (*.csv *.cube)</translation>
</message>
<message>
<source>Defect pixels</source>
<translation>Defektpixel</translation>
</message>
<message>
<source>Gamma curve</source>
<translation>Gammakurve</translation>
</message>
<message>
<source>Load curve</source>
<translation>Kurve laden</translation>
</message>
<message>
<source>Loaded %1.</source>
<translation>%1 geladen.</translation>
</message>
<message>
<source>No recent files</source>
<translation>Keine zuletzt verwendeten Dateien</translation>
</message>
<message>
<source>Save curve</source>
<translation>Kurve speichern</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>%1 gespeichert.</translation>
</message>
<message>
<source>The camera is not connected, or is connected read-only.</source>
<translation>Die Kamera ist nicht oder nur lesend verbunden.</translation>
</message>
<message>
<source>The scale of %1 is unclear. Which value means white?</source>
<translation>Die Skala von %1 ist unklar. Welcher Wert bedeutet Weiß?</translation>
</message>
<message>
<source>What does %1 hold?</source>
<translation>Was enthält %1?</translation>
</message>
</context>
<context>
<name>camtune::FilesDialog</name>
<message>
<source>%1 is written and verified.</source>
<translation>%1 ist geschrieben und überprüft.</translation>
</message>
<message>
<source>A file is backed up before it is replaced, and read back afterwards.</source>
<translation>Eine Datei wird vor dem Ersetzen gesichert und danach zurückgelesen.</translation>
</message>
<message>
<source>File</source>
<translation>Datei</translation>
</message>
<message>
<source>Files in the camera</source>
<translation>Dateien in der Kamera</translation>
</message>
<message>
<source>Note</source>
<translation>Hinweis</translation>
</message>
<message>
<source>Read %1</source>
<translation>%1 lesen</translation>
</message>
<message>
<source>Reading the camera…</source>
<translation>Kamera wird gelesen…</translation>
</message>
<message>
<source>Replace %1</source>
<translation>%1 ersetzen</translation>
</message>
<message>
<source>Replace %1 with %2?</source>
<translation>%1 durch %2 ersetzen?</translation>
</message>
<message>
<source>Replace it</source>
<translation>Ersetzen</translation>
</message>
<message>
<source>Replace…</source>
<translation>Ersetzen…</translation>
</message>
<message>
<source>Save a copy of %1</source>
<translation>Kopie von %1 speichern</translation>
</message>
<message>
<source>Save a copy…</source>
<translation>Kopie speichern…</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>%1 gespeichert.</translation>
</message>
<message>
<source>Size</source>
<translation>Größe</translation>
</message>
<message>
<source>Stop</source>
<translation>Stopp</translation>
</message>
<message>
<source>Stopping. A file that is half written gets its old contents back first.</source>
<translation>Wird angehalten. Eine halb geschriebene Datei erhält zuvor ihren alten Inhalt zurück.</translation>
</message>
<message>
<source>The camera lists no file.</source>
<translation>Die Kamera nennt keine Datei.</translation>
</message>
<message>
<source>The file is transferred more than once, to verify it.</source>
<translation>Die Datei wird zur Überprüfung mehrmals übertragen.</translation>
</message>
<message>
<source>The old file is in %1.</source>
<translation>Die alte Datei steht in %1.</translation>
</message>
<message>
<source>This lasts beyond power-off. CamTune backs up the old file, but cannot tell whether the new one suits the camera.</source>
<translation>Das bleibt auch nach dem Ausschalten bestehen. CamTune sichert die alte Datei, kann aber nicht beurteilen, ob die neue zur Kamera passt.</translation>
</message>
<message>
<source>Write %1</source>
<translation>%1 schreiben</translation>
</message>
<message>
<source>empty</source>
<translation>leer</translation>
</message>
<message>
<source>not known</source>
<translation>nicht bekannt</translation>
</message>
</context>
<context>
<name>camtune::FlatActions</name>
<message>
<source>Calibrate</source>
<translation>Kalibrieren</translation>
</message>
<message>
<source>Calibrate dark</source>
<translation>Dunkelabgleich</translation>
</message>
<message>
<source>Calibrate white</source>
<translation>Hellabgleich</translation>
</message>
<message>
<source>Load flat-field table</source>
<translation>Flatfield-Tabelle laden</translation>
</message>
<message>
<source>Make the camera start with its present flat-field correction?</source>
<translation>Soll die Kamera mit ihrer jetzigen Flatfield-Korrektur starten?</translation>
</message>
<message>
<source>Measure evenness</source>
<translation>Messen</translation>
</message>
<message>
<source>Overwrite the camera's stored calibration?</source>
<translation>Die gespeicherte Kalibrierung der Kamera überschreiben?</translation>
</message>
<message>
<source>Save flat-field table</source>
<translation>Flatfield-Tabelle speichern</translation>
</message>
<message>
<source>Store</source>
<translation>Speichern</translation>
</message>
<message>
<source>Store flat field</source>
<translation>Flatfield speichern</translation>
</message>
<message>
<source>Take dark</source>
<translation>Dunkelbild</translation>
</message>
<message>
<source>Take white</source>
<translation>Hellbild</translation>
</message>
<message>
<source>The bank to overwrite, after a backup. The camera will start with it.</source>
<translation>Die Bank, die nach einer Sicherung überschrieben wird. Die Kamera startet dann mit ihr.</translation>
</message>
<message>
<source>The bank whose correction the camera is to use, now and at power-on:</source>
<translation>Die Bank, deren Korrektur die Kamera jetzt und beim Einschalten verwenden soll:</translation>
</message>
<message>
<source>The camera has stored the calibration already. This stores that it is switched on.</source>
<translation>Die Kamera hat die Kalibrierung schon gespeichert. Hiermit wird gespeichert, dass sie eingeschaltet ist.</translation>
</message>
<message>
<source>The dark picture is taken.</source>
<translation>Das Dunkelbild ist aufgenommen.</translation>
</message>
<message>
<source>The one that it starts with</source>
<translation>Die, mit der sie startet</translation>
</message>
<message>
<source>The picture is corrected on the display only.</source>
<translation>Das Bild wird nur in der Anzeige korrigiert.</translation>
</message>
<message>
<source>The stored one goes into a backup first.</source>
<translation>Die gespeicherte kommt zuerst in eine Sicherung.</translation>
</message>
<message>
<source>This camera overwrites it at once. It cannot be read, so no backup holds it and nothing can undo this.</source>
<translation>Diese Kamera überschreibt sie sofort. Sie ist nicht lesbar, also enthält keine Sicherung sie, und nichts macht es rückgängig.</translation>
</message>
<message>
<source>This overwrites the stored one, which cannot be read and so has no backup.</source>
<translation>Das überschreibt die gespeicherte, die nicht lesbar ist und daher keine Sicherung hat.</translation>
</message>
<message>
<source>Use another bank</source>
<translation>Andere Bank verwenden</translation>
</message>
</context>
<context>
<name>camtune::FlatPanel</name>
<message>
<source>After</source>
<translation>Nachher</translation>
</message>
<message>
<source>Before</source>
<translation>Vorher</translation>
</message>
<message>
<source>Calibrate dark</source>
<translation>Dunkelabgleich</translation>
</message>
<message>
<source>Calibrate white</source>
<translation>Hellabgleich</translation>
</message>
<message>
<source>Cap the lens.</source>
<translation>Objektiv abdecken.</translation>
</message>
<message>
<source>Close</source>
<translation>Schließen</translation>
</message>
<message>
<source>Column stripes</source>
<translation>Spaltenstreifen</translation>
</message>
<message>
<source>Correct it in the camera</source>
<translation>In der Kamera korrigieren</translation>
</message>
<message>
<source>Correct it on the display</source>
<translation>In der Anzeige korrigieren</translation>
</message>
<message>
<source>Dark, of full scale</source>
<translation>Dunkel, vom Endwert</translation>
</message>
<message>
<source>Deviation of the columns</source>
<translation>Abweichung der Spalten</translation>
</message>
<message>
<source>Deviation of the pixels</source>
<translation>Abweichung der Pixel</translation>
</message>
<message>
<source>Evenness</source>
<translation>Gleichmäßigkeit</translation>
</message>
<message>
<source>Keep it over power-off.</source>
<translation>Dauerhaft behalten.</translation>
</message>
<message>
<source>Let the camera look at a plain white target in even light, a little out of focus. Measuring shows shading, stripes and dust.</source>
<translation>Richten Sie die Kamera etwas unscharf auf eine glatte weiße Vorlage in gleichmäßigem Licht. Die Messung zeigt Randabfall, Streifen und Staub.</translation>
</message>
<message>
<source>Level</source>
<translation>Pegel</translation>
</message>
<message>
<source>Load from a file…</source>
<translation>Aus einer Datei laden…</translation>
</message>
<message>
<source>Map of the evenness</source>
<translation>Karte der Gleichmäßigkeit</translation>
</message>
<message>
<source>Measure evenness</source>
<translation>Messen</translation>
</message>
<message>
<source>Odd against even pixels</source>
<translation>Ungerade gegen gerade Pixel</translation>
</message>
<message>
<source>Preview it in the picture</source>
<translation>Vorschau im Bild</translation>
</message>
<message>
<source>Save to a file…</source>
<translation>In eine Datei speichern…</translation>
</message>
<message>
<source>Shading</source>
<translation>Shading</translation>
</message>
<message>
<source>Show it the white target.</source>
<translation>Weiße Vorlage zeigen.</translation>
</message>
<message>
<source>Specks of dust</source>
<translation>Staubkörner</translation>
</message>
<message>
<source>Step between taps</source>
<translation>Stufe zwischen Taps</translation>
</message>
<message>
<source>Store flat field…</source>
<translation>Flatfield speichern…</translation>
</message>
<message>
<source>Table</source>
<translation>Tabelle</translation>
</message>
<message>
<source>Take dark</source>
<translation>Dunkelbild</translation>
</message>
<message>
<source>Take white</source>
<translation>Hellbild</translation>
</message>
<message>
<source>The camera's flat-field coefficients</source>
<translation>Die Flatfield-Koeffizienten der Kamera</translation>
</message>
<message>
<source>The simulator caps its lens and shows a white target by itself.</source>
<translation>Der Simulator deckt sein Objektiv selbst ab und zeigt selbst eine weiße Vorlage.</translation>
</message>
<message>
<source>This camera overwrites its stored calibration at once.</source>
<translation>Diese Kamera überschreibt ihre gespeicherte Kalibrierung sofort.</translation>
</message>
<message>
<source>This changes neither the camera nor saved frames.</source>
<translation>Das ändert weder die Kamera noch gespeicherte Bilder.</translation>
</message>
<message>
<source>Use another bank…</source>
<translation>Andere Bank verwenden…</translation>
</message>
</context>
<context>
<name>camtune::FocusOverlay</name>
<message>
<source>Click here to reset the peak</source>
<translation>Klick setzt das Maximum zurück</translation>
</message>
<message>
<source>Clipped: shorten the exposure</source>
<translation>Übersteuert: Belichtung verkürzen</translation>
</message>
<message>
<source>No detail</source>
<translation>Keine Details</translation>
</message>
<message>
<source>Peak %1</source>
<translation>Maximum %1</translation>
</message>
</context>
<context>
<name>camtune::GammaModel</name>
<message>
<source>Gamma curve</source>
<translation>Gammakurve</translation>
</message>
</context>
<context>
<name>camtune::GammaPanel</name>
<message>
<source>Auto levels</source>
<translation>Auto-Tonwerte</translation>
</message>
<message>
<source>Click to add a point, and drag it. Right-click or Delete removes it. The arrow keys choose and move points.</source>
<translation>Klicken Sie, um einen Punkt hinzuzufügen, und ziehen Sie ihn. Rechtsklick oder Entf entfernt ihn. Die Pfeiltasten wählen und verschieben Punkte.</translation>
</message>
<message>
<source>Clipped: %1 % black, %2 % white</source>
<translation>Clipping: %1 % schwarz, %2 % weiß</translation>
</message>
<message>
<source>Curve on</source>
<translation>Kurve ein</translation>
</message>
<message>
<source>Curves</source>
<translation>Kurven</translation>
</message>
<message>
<source>Display only: no gamma table in a camera is changed.</source>
<translation>Nur Anzeige: In keiner Kamera wird die Gammatabelle geändert.</translation>
</message>
<message>
<source>Equalise</source>
<translation>Egalisieren</translation>
</message>
<message>
<source>Factory (0.45)</source>
<translation>Ab Werk (0.45)</translation>
</message>
<message>
<source>Inverse</source>
<translation>Invers</translation>
</message>
<message>
<source>Keep the curve rising</source>
<translation>Kurve steigend halten</translation>
</message>
<message>
<source>Keep two curves, and switch between them</source>
<translation>Zwei Kurven bereithalten und zwischen ihnen umschalten</translation>
</message>
<message>
<source>Linear</source>
<translation>Linear</translation>
</message>
<message>
<source>Load…</source>
<translation>Laden…</translation>
</message>
<message>
<source>Log scale</source>
<translation>Log. Skala</translation>
</message>
<message>
<source>Logarithmic</source>
<translation>Logarithmisch</translation>
</message>
<message>
<source>Logarithmic histogram</source>
<translation>Logarithmisches Histogramm</translation>
</message>
<message>
<source>Move single steps of the camera's table, by mouse or arrow keys</source>
<translation>Einzelne Stufen der Kameratabelle mit Maus oder Pfeiltasten verschieben</translation>
</message>
<message>
<source>On</source>
<translation>Ein</translation>
</message>
<message>
<source>Pick the black point on the picture</source>
<translation>Schwarzpunkt im Bild wählen</translation>
</message>
<message>
<source>Pick the white point on the picture</source>
<translation>Weißpunkt im Bild wählen</translation>
</message>
<message>
<source>Points</source>
<translation>Punkte</translation>
</message>
<message>
<source>S-curve</source>
<translation>S-Kurve</translation>
</message>
<message>
<source>Save…</source>
<translation>Speichern…</translation>
</message>
<message>
<source>Shape the curve by gamma, black point, white point and contrast</source>
<translation>Die Kurve über Gamma, Schwarzpunkt, Weißpunkt und Kontrast formen</translation>
</message>
<message>
<source>Sliders</source>
<translation>Regler</translation>
</message>
<message>
<source>Steps</source>
<translation>Stufen</translation>
</message>
<message>
<source>Steps as numbers…</source>
<translation>Stufen als Zahlen…</translation>
</message>
<message>
<source>The camera has accepted this curve. It cannot be read back.</source>
<translation>Die Kamera hat diese Kurve angenommen. Sie lässt sich nicht zurücklesen.</translation>
</message>
<message>
<source>The camera has no table, only this:</source>
<translation>Die Kamera hat keine Tabelle, nur dies:</translation>
</message>
<message>
<source>The camera's own curve cannot be read. A new one is sent when you let go.</source>
<translation>Die Kurve der Kamera lässt sich nicht lesen. Eine neue wird beim Loslassen gesendet.</translation>
</message>
<message>
<source>The display previews a drag. The curve is sent when you let go.</source>
<translation>Beim Ziehen zeigt die Anzeige eine Vorschau. Die Kurve wird beim Loslassen gesendet.</translation>
</message>
<message>
<source>The picture comes from a file, so it does not show the camera's curve.</source>
<translation>Das Bild stammt aus einer Datei und zeigt daher die Kurve der Kamera nicht.</translation>
</message>
<message>
<source>The white point must be brighter than the black point. Pick another spot.</source>
<translation>Der Weißpunkt muss heller sein als der Schwarzpunkt. Wählen Sie eine andere Stelle.</translation>
</message>
<message>
<source>Whether the curve is applied. Hold C to compare with it off.</source>
<translation>Ob die Kurve angewendet wird. Halten Sie C gedrückt, um mit dem Bild ohne Kurve zu vergleichen.</translation>
</message>
</context>
<context>
<name>camtune::GuideOverlay</name>
<message>
<source>Display stretched: %1 to %2</source>
<translation>Anzeige gespreizt: %1 bis %2</translation>
</message>
</context>
<context>
<name>camtune::HelpPane</name>
<message>
<source>Assumed: %1</source>
<translation>Annahme: %1</translation>
</message>
<message>
<source>Help</source>
<translation>Hilfe</translation>
</message>
<message>
<source>Not stored. At power-on it is %1.</source>
<translation>Nicht dauerhaft gespeichert. Wert beim Einschalten: %1.</translation>
</message>
<message>
<source>Point at a setting to see what it does. Its star pins it to the top.</source>
<translation>Zeigen Sie auf eine Einstellung, um ihre Wirkung zu sehen. Ihr Stern heftet sie oben an.</translation>
</message>
<message>
<source>Values are those that the camera confirmed. A ring marks one on its way, and a blue dot one that will be lost at power-off unless it is stored.</source>
<translation>Angezeigt werden die von der Kamera bestätigten Werte. Ein Ring markiert einen Wert, der noch übertragen wird, ein blauer Punkt einen, der ohne dauerhaftes Speichern beim Ausschalten verloren geht.</translation>
</message>
<message>
<source>at power-on %1</source>
<translation>beim Einschalten %1</translation>
</message>
<message>
<source>calibration</source>
<translation>Kalibrierung</translation>
</message>
<message>
<source>computed</source>
<translation>berechnet</translation>
</message>
<message>
<source>default %1</source>
<translation>Standard %1</translation>
</message>
<message>
<source>documented by the maker</source>
<translation>vom Hersteller dokumentiert</translation>
</message>
<message>
<source>in scripts %1</source>
<translation>in Skripten %1</translation>
</message>
<message>
<source>kept by CamTune</source>
<translation>von CamTune verwaltet</translation>
</message>
<message>
<source>register %1</source>
<translation>Register %1</translation>
</message>
<message>
<source>step %1</source>
<translation>Schrittweite %1</translation>
</message>
</context>
<context>
<name>camtune::HistoryDialog</name>
<message>
<source>CamTune has kept nothing yet. It keeps the state before and after each store.</source>
<translation>CamTune hat noch nichts aufbewahrt. Es bewahrt den Zustand vor und nach jedem Speichern auf.</translation>
</message>
<message>
<source>Camera</source>
<translation>Kamera</translation>
</message>
<message>
<source>From a file…</source>
<translation>Aus einer Datei…</translation>
</message>
<message>
<source>Give its settings to this camera</source>
<translation>Einstellungen auf diese Kamera übertragen</translation>
</message>
<message>
<source>History</source>
<translation>Verlauf</translation>
</message>
<message>
<source>Label</source>
<translation>Bezeichnung</translation>
</message>
<message>
<source>No picture</source>
<translation>Kein Bild</translation>
</message>
<message>
<source>Replace a camera</source>
<translation>Kamera ersetzen</translation>
</message>
<message>
<source>Restore it whole…</source>
<translation>Ganz wiederherstellen…</translation>
</message>
<message>
<source>Search by label, serial number or date</source>
<translation>Nach Bezeichnung, Seriennummer oder Datum suchen</translation>
</message>
<message>
<source>Serial number</source>
<translation>Seriennummer</translation>
</message>
<message>
<source>State</source>
<translation>Status</translation>
</message>
<message>
<source>The connected camera can take the settings and the curve of any of these. Its calibration and defects stay its own.</source>
<translation>Die verbundene Kamera kann Einstellungen und Kurve jedes dieser Zustände übernehmen. Kalibrierung und Defekte bleiben ihre eigenen.</translation>
</message>
<message>
<source>Time</source>
<translation>Zeit</translation>
</message>
<message>
<source>To take a store back, restore the state from before it.</source>
<translation>Um ein Speichern rückgängig zu machen, stellen Sie den Zustand von davor wieder her.</translation>
</message>
<message>
<source>last seen on this connection</source>
<translation>zuletzt an dieser Verbindung</translation>
</message>
</context>
<context>
<name>camtune::ImportDialog</name>
<message>
<source>Already marked</source>
<translation>Bereits markiert</translation>
</message>
<message>
<source>As the file says</source>
<translation>Laut Datei</translation>
</message>
<message>
<source>Assumed: the file does not say</source>
<translation>Angenommen: Datei ohne Angabe</translation>
</message>
<message>
<source>Choose an entry to see it in the picture.</source>
<translation>Wählen Sie einen Eintrag, um ihn im Bild zu sehen.</translation>
</message>
<message>
<source>Choose one</source>
<translation>Bitte wählen</translation>
</message>
<message>
<source>Counts from</source>
<translation>Zählung ab</translation>
</message>
<message>
<source>Entries</source>
<translation>Einträge</translation>
</message>
<message>
<source>Entries off the %1x%2 sensor: %3. Try the other order or counting, or correct the file.</source>
<translation>Einträge außerhalb des Sensors (%1x%2): %3. Versuchen Sie die andere Reihenfolge oder Zählung, oder korrigieren Sie die Datei.</translation>
</message>
<message>
<source>Format: %1. Entries: %2.</source>
<translation>Format: %1. Einträge: %2.</translation>
</message>
<message>
<source>Free slots: %1.</source>
<translation>Freie Plätze: %1.</translation>
</message>
<message>
<source>Go on only if they are pixels of the whole, unflipped sensor.</source>
<translation>Fahren Sie nur fort, wenn es Pixel des ganzen, ungespiegelten Sensors sind.</translation>
</message>
<message>
<source>Import defects</source>
<translation>Defekte importieren</translation>
</message>
<message>
<source>In the file</source>
<translation>In der Datei</translation>
</message>
<message>
<source>It is unclear what "%1" means for the coordinates.</source>
<translation>Es ist unklar, was „%1“ für die Koordinaten bedeutet.</translation>
</message>
<message>
<source>Mark %1</source>
<translation>%1 Pixel markieren</translation>
</message>
<message>
<source>Note</source>
<translation>Hinweis</translation>
</message>
<message>
<source>Off the sensor</source>
<translation>Außerhalb</translation>
</message>
<message>
<source>Only the first %1 are shown.</source>
<translation>Nur die ersten %1 werden gezeigt.</translation>
</message>
<message>
<source>Order</source>
<translation>Reihenfolge</translation>
</message>
<message>
<source>Pixel (x, y)</source>
<translation>Pixel (x, y)</translation>
</message>
<message>
<source>Repeated</source>
<translation>Doppelt</translation>
</message>
<message>
<source>The camera is not connected, or is connected read-only.</source>
<translation>Die Kamera ist nicht oder nur lesend verbunden.</translation>
</message>
<message>
<source>The camera's table is still being read.</source>
<translation>Die Tabelle der Kamera wird noch gelesen.</translation>
</message>
<message>
<source>The file says otherwise</source>
<translation>Abweichend von der Datei</translation>
</message>
<message>
<source>The first line adds %1 to every coordinate.</source>
<translation>Die erste Zeile addiert %1 zu jeder Koordinate.</translation>
</message>
<message>
<source>The list does not fit into the free slots. Shorten it, or remove entries from the table.</source>
<translation>Die Liste passt nicht in die freien Plätze. Kürzen Sie sie, oder entfernen Sie Einträge aus der Tabelle.</translation>
</message>
<message>
<source>Your choice</source>
<translation>Ihre Wahl</translation>
</message>
</context>
<context>
<name>camtune::IoDialog</name>
<message>
<source>Activation</source>
<translation>Auslösung</translation>
</message>
<message>
<source>Changes go to the camera at once. A short pulse may not show in the level.</source>
<translation>Änderungen gehen sofort an die Kamera. Ein kurzer Impuls ist am Pegel womöglich nicht zu sehen.</translation>
</message>
<message>
<source>Delay</source>
<translation>Verzögerung</translation>
</message>
<message>
<source>Filter</source>
<translation>Filter</translation>
</message>
<message>
<source>High</source>
<translation>Hoch</translation>
</message>
<message>
<source>I/O line</source>
<translation>E/A-Leitung</translation>
</message>
<message>
<source>Inverted</source>
<translation>Invertiert</translation>
</message>
<message>
<source>Level</source>
<translation>Pegel</translation>
</message>
<message>
<source>Low</source>
<translation>Niedrig</translation>
</message>
<message>
<source>Mode</source>
<translation>Modus</translation>
</message>
<message>
<source>Reading the camera…</source>
<translation>Kamera wird gelesen…</translation>
</message>
<message>
<source>Source</source>
<translation>Quelle</translation>
</message>
<message>
<source>The camera has no trigger or line to show at present.</source>
<translation>Die Kamera hat zurzeit keine Trigger oder Leitungen, die sich anzeigen lassen.</translation>
</message>
<message>
<source>Trigger</source>
<translation>Trigger</translation>
</message>
<message>
<source>Triggers and I/O lines</source>
<translation>Trigger und E/A-Leitungen</translation>
</message>
</context>
<context>
<name>camtune::LevelSliders</name>
<message>
<source>%1 takes a number from %2 to %3.</source>
<translation>%1 erwartet eine Zahl von %2 bis %3.</translation>
</message>
<message>
<source>Black point</source>
<translation>Schwarzpunkt</translation>
</message>
<message>
<source>Contrast</source>
<translation>Kontrast</translation>
</message>
<message>
<source>Gamma</source>
<translation>Gamma</translation>
</message>
<message>
<source>White point</source>
<translation>Weißpunkt</translation>
</message>
</context>
<context>
<name>camtune::LineRateDialog</name>
<message>
<source>%1 Hz gives square pixels of %2 mm. A line takes %3 µs.</source>
<translation>%1 Hz ergibt quadratische Pixel von %2 mm. Eine Zeile dauert %3 µs.</translation>
</message>
<message>
<source>Field of view</source>
<translation>Sichtfeld</translation>
</message>
<message>
<source>Give the speed and the field of view, as numbers above 0.</source>
<translation>Geben Sie Geschwindigkeit und Sichtfeld als Zahlen über 0 an.</translation>
</message>
<message>
<source>Line rate for square pixels</source>
<translation>Zeilenrate für quadratische Pixel</translation>
</message>
<message>
<source>Set this rate</source>
<translation>Diese Rate setzen</translation>
</message>
<message>
<source>The camera takes its line rate from outside. Set the grabber or the encoder to this rate.</source>
<translation>Die Kamera erhält ihre Zeilenrate von außen. Stellen Sie den Grabber oder den Drehgeber auf diese Rate.</translation>
</message>
<message>
<source>The exposure is longer than such a line. It will be shortened, so the picture needs more light.</source>
<translation>Die Belichtung ist länger als eine solche Zeile. Sie wird verkürzt, das Bild braucht also mehr Licht.</translation>
</message>
<message>
<source>Unit of the speed</source>
<translation>Einheit der Geschwindigkeit</translation>
</message>
<message>
<source>Web speed</source>
<translation>Bahngeschwindigkeit</translation>
</message>
<message>
<source>mm, across %1 pixels</source>
<translation>mm, über %1 Pixel</translation>
</message>
</context>
<context>
<name>camtune::LineScanView</name>
<message>
<source>Centre: %1</source>
<translation>Mitte: %1</translation>
</message>
<message>
<source>Export…</source>
<translation>Exportieren…</translation>
</message>
<message>
<source>Hold</source>
<translation>Halten</translation>
</message>
<message>
<source>How much of the contrast is reached from one pixel to the next. Focus for the highest figures.</source>
<translation>Wie viel des Kontrasts von einem Pixel zum nächsten erreicht wird. Fokussieren Sie auf die höchsten Werte.</translation>
</message>
<message>
<source>Keeps the present profile as a reference</source>
<translation>Behält das jetzige Profil als Referenz</translation>
</message>
<message>
<source>Lines</source>
<translation>Zeilen</translation>
</message>
<message>
<source>Lines to average</source>
<translation>Zu mittelnde Zeilen</translation>
</message>
<message>
<source>Magnify</source>
<translation>Spreizen</translation>
</message>
<message>
<source>Min/max</source>
<translation>Min/Max</translation>
</message>
<message>
<source>Right: %1</source>
<translation>Rechts: %1</translation>
</message>
<message>
<source>Sharpness left: %1</source>
<translation>Schärfe links: %1</translation>
</message>
<message>
<source>Spreads the profile over the whole height</source>
<translation>Spreizt das Profil über die ganze Höhe</translation>
</message>
<message>
<source>The least and the greatest value of each pixel in those lines</source>
<translation>Der kleinste und der größte Wert jedes Pixels in diesen Zeilen</translation>
</message>
</context>
<context>
<name>camtune::LinkDialog</name>
<message>
<source>%1 bytes</source>
<translation>%1 Bytes</translation>
</message>
<message>
<source>%1 fps</source>
<translation>%1 fps</translation>
</message>
<message>
<source>Adapter %1</source>
<translation>Adapter %1</translation>
</message>
<message>
<source>Camera</source>
<translation>Kamera</translation>
</message>
<message>
<source>Can reach</source>
<translation>Erreichbar</translation>
</message>
<message>
<source>Delay</source>
<translation>Verzögerung</translation>
</message>
<message>
<source>Each camera gets the largest packet that arrives, and a delay that keeps it to its share of the link. Then all stream together, with their triggers off for the while.</source>
<translation>Jede Kamera erhält das größte Paket, das ankommt, und eine Verzögerung, die sie auf ihren Anteil der Verbindung begrenzt. Dann senden alle gemeinsam, solange mit ausgeschaltetem Trigger.</translation>
</message>
<message>
<source>It is connected read-only, and stays as it is.</source>
<translation>Sie ist nur lesend verbunden und bleibt unverändert.</translation>
</message>
<message>
<source>Lost frames</source>
<translation>Verlorene Bilder</translation>
</message>
<message>
<source>Lost packets</source>
<translation>Verlorene Pakete</translation>
</message>
<message>
<source>Network link</source>
<translation>Netzwerkverbindung</translation>
</message>
<message>
<source>Packet size</source>
<translation>Paketgröße</translation>
</message>
<message>
<source>Received</source>
<translation>Empfangen</translation>
</message>
<message>
<source>Resent</source>
<translation>Erneut gesendet</translation>
</message>
<message>
<source>Share</source>
<translation>Anteil</translation>
</message>
<message>
<source>Share of %1</source>
<translation>Anteil von %1</translation>
</message>
<message>
<source>The packet size and delay last until a camera is switched off.</source>
<translation>Paketgröße und Verzögerung gelten, bis eine Kamera ausgeschaltet wird.</translation>
</message>
<message>
<source>The shares on %1 add up to %2 %. Frames may be lost unless that adapter is faster than the cameras.</source>
<translation>Die Anteile an %1 ergeben zusammen %2 %. Bilder können verloren gehen, wenn der Adapter nicht schneller ist als die Kameras.</translation>
</message>
<message>
<source>Tune and test</source>
<translation>Abstimmen und testen</translation>
</message>
<message>
<source>Tune the link</source>
<translation>Verbindung abstimmen</translation>
</message>
<message>
<source>Tuning, and trying the streams…</source>
<translation>Abstimmen und Testen der Datenströme…</translation>
</message>
</context>
<context>
<name>camtune::LiveView</name>
<message>
<source>Live picture</source>
<translation>Livebild</translation>
</message>
</context>
<context>
<name>camtune::LostSettings</name>
<message>
<source>Its calibration differs, so it may be another unit. Calibration and defects are not put back.</source>
<translation>Ihre Kalibrierung weicht ab, es kann also ein anderes Gerät sein. Kalibrierung und Defekte werden nicht wiederhergestellt.</translation>
</message>
<message>
<source>Put back</source>
<translation>Wiederherstellen</translation>
</message>
<message>
<source>the defect table</source>
<translation>die Defekttabelle</translation>
</message>
</context>
<context>
<name>camtune::MainWindow</name>
<message>
<source>%1 (simulated)</source>
<translation>%1 (simuliert)</translation>
</message>
<message>
<source>&amp;About CamTune</source>
<translation>Über &amp;CamTune</translation>
</message>
<message>
<source>&amp;Actual size</source>
<translation>&amp;Originalgröße</translation>
</message>
<message>
<source>&amp;Apply preset…</source>
<translation>Voreinstellung &amp;anwenden…</translation>
</message>
<message>
<source>&amp;Auto exposure</source>
<translation>&amp;Auto-Belichtung</translation>
</message>
<message>
<source>&amp;Back up this camera…</source>
<translation>Diese Kamera s&amp;ichern…</translation>
</message>
<message>
<source>&amp;Bayer order</source>
<translation>&amp;Bayer-Anordnung</translation>
</message>
<message>
<source>&amp;Camera</source>
<translation>&amp;Kamera</translation>
</message>
<message>
<source>&amp;Check camera</source>
<translation>&amp;Kamera prüfen</translation>
</message>
<message>
<source>&amp;Clipped pixels</source>
<translation>&amp;Clipping anzeigen</translation>
</message>
<message>
<source>&amp;Connect…</source>
<translation>&amp;Verbinden…</translation>
</message>
<message>
<source>&amp;Disconnect</source>
<translation>&amp;Trennen</translation>
</message>
<message>
<source>&amp;Edit</source>
<translation>&amp;Bearbeiten</translation>
</message>
<message>
<source>&amp;File</source>
<translation>&amp;Datei</translation>
</message>
<message>
<source>&amp;Files in the camera…</source>
<translation>Dateien &amp;in der Kamera…</translation>
</message>
<message>
<source>&amp;Find a setting</source>
<translation>Einstellung &amp;suchen</translation>
</message>
<message>
<source>&amp;Find defect pixels…</source>
<translation>Defektpixel &amp;suchen…</translation>
</message>
<message>
<source>&amp;Fit</source>
<translation>&amp;Einpassen</translation>
</message>
<message>
<source>&amp;Grid</source>
<translation>&amp;Raster</translation>
</message>
<message>
<source>&amp;Help</source>
<translation>&amp;Hilfe</translation>
</message>
<message>
<source>&amp;History…</source>
<translation>&amp;Verlauf…</translation>
</message>
<message>
<source>&amp;Import defects…</source>
<translation>Defekte &amp;importieren…</translation>
</message>
<message>
<source>&amp;Light theme</source>
<translation>&amp;Helles Design</translation>
</message>
<message>
<source>&amp;Live</source>
<translation>&amp;Live</translation>
</message>
<message>
<source>&amp;Manual</source>
<translation>&amp;Handbuch (Englisch)</translation>
</message>
<message>
<source>&amp;Mark defects</source>
<translation>Defekte &amp;markieren</translation>
</message>
<message>
<source>&amp;Next defect</source>
<translation>&amp;Nächster Defekt</translation>
</message>
<message>
<source>&amp;Panels</source>
<translation>Bere&amp;iche</translation>
</message>
<message>
<source>&amp;Previous defect</source>
<translation>&amp;Vorheriger Defekt</translation>
</message>
<message>
<source>&amp;Quit</source>
<translation>&amp;Beenden</translation>
</message>
<message>
<source>&amp;Raw Bayer pixels</source>
<translation>Bayer-Roh&amp;pixel</translation>
</message>
<message>
<source>&amp;Redo %1</source>
<translation>&amp;Wiederholen %1</translation>
</message>
<message>
<source>&amp;Reset to defaults…</source>
<translation>Auf Standard &amp;zurücksetzen…</translation>
</message>
<message>
<source>&amp;Restore a backup…</source>
<translation>Sicherung &amp;wiederherstellen…</translation>
</message>
<message>
<source>&amp;Save preset…</source>
<translation>Voreinstellung &amp;speichern…</translation>
</message>
<message>
<source>&amp;Stop</source>
<translation>&amp;Stopp</translation>
</message>
<message>
<source>&amp;Stretch a dark picture</source>
<translation>&amp;Dunkles Bild spreizen</translation>
</message>
<message>
<source>&amp;Tools</source>
<translation>&amp;Werkzeuge</translation>
</message>
<message>
<source>&amp;Trigger</source>
<translation>Tri&amp;gger</translation>
</message>
<message>
<source>&amp;Undo %1</source>
<translation>&amp;Rückgängig %1</translation>
</message>
<message>
<source>&amp;Verify defects in the picture</source>
<translation>&amp;Defekte im Bild prüfen</translation>
</message>
<message>
<source>&amp;View</source>
<translation>&amp;Ansicht</translation>
</message>
<message>
<source>&amp;Whole sensor</source>
<translation>&amp;Ganzer Sensor</translation>
</message>
<message>
<source>A white target</source>
<translation>Eine weiße Vorlage</translation>
</message>
<message>
<source>A&amp;ssumptions…</source>
<translation>Anna&amp;hmen…</translation>
</message>
<message>
<source>Add a camera…</source>
<translation>Kamera hinzufügen…</translation>
</message>
<message>
<source>Apply preset</source>
<translation>Voreinstellung anwenden</translation>
</message>
<message>
<source>As the system</source>
<translation>Wie das System</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automatisch</translation>
</message>
<message>
<source>Back up</source>
<translation>Sichern</translation>
</message>
<message>
<source>Backups (*.toml)</source>
<translation>Sicherungen (*.toml)</translation>
</message>
<message>
<source>Box and profil&amp;es</source>
<translation>Rahmen und Profil&amp;e</translation>
</message>
<message>
<source>Calibrate</source>
<translation>Kalibrieren</translation>
</message>
<message>
<source>Close this panel</source>
<translation>Dieses Feld schließen</translation>
</message>
<message>
<source>Colour chart</source>
<translation>Farbtafel</translation>
</message>
<message>
<source>Console</source>
<translation>Konsole</translation>
</message>
<message>
<source>Cop&amp;y picture</source>
<translation>Bild k&amp;opieren</translation>
</message>
<message>
<source>Cross&amp;hair</source>
<translation>&amp;Fadenkreuz</translation>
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
<translation>Defektpixel</translation>
</message>
<message>
<source>Defects</source>
<translation>Defekte</translation>
</message>
<message>
<source>Drag a &amp;region</source>
<translation>&amp;Bildausschnitt ziehen</translation>
</message>
<message>
<source>E&amp;xport defects…</source>
<translation>Defekte e&amp;xportieren…</translation>
</message>
<message>
<source>Esc leaves full screen.</source>
<translation>Esc beendet das Vollbild.</translation>
</message>
<message>
<source>Export the profile</source>
<translation>Profil exportieren</translation>
</message>
<message>
<source>F&amp;lat field…</source>
<translation>F&amp;latfield…</translation>
</message>
<message>
<source>F&amp;ull screen</source>
<translation>&amp;Vollbild</translation>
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
<translation>Defektpixel suchen</translation>
</message>
<message>
<source>Flat field</source>
<translation>Flatfield</translation>
</message>
<message>
<source>Focus</source>
<translation>Schärfe</translation>
</message>
<message>
<source>Histogram and gamma</source>
<translation>Histogramm und Gamma</translation>
</message>
<message>
<source>It sets up machine-vision cameras. It has been checked against the manuals and against its own simulators, but not on real cameras, so make a backup first.</source>
<translation>Das Programm richtet Industriekameras ein. Es wurde anhand der Handbücher und seiner eigenen Simulatoren geprüft, aber nicht an echten Kameras. Erstellen Sie daher zuerst eine Sicherung.</translation>
</message>
<message>
<source>Its scene</source>
<translation>Seine Szene</translation>
</message>
<message>
<source>L&amp;ine rate…</source>
<translation>Ze&amp;ilenrate…</translation>
</message>
<message>
<source>L&amp;oad memory bank…</source>
<translation>Speicherbank l&amp;aden…</translation>
</message>
<message>
<source>La&amp;nguage</source>
<translation>&amp;Sprache</translation>
</message>
<message>
<source>Ma&amp;ke a recipe from this camera…</source>
<translation>Re&amp;zept aus dieser Kamera erstellen…</translation>
</message>
<message>
<source>Match to a snapshot…</source>
<translation>An einen Schnappschuss angleichen…</translation>
</message>
<message>
<source>Measure</source>
<translation>Messen</translation>
</message>
<message>
<source>Measure the sensor (EMVA &amp;1288)…</source>
<translation>Sensor vermessen (EMVA &amp;1288)…</translation>
</message>
<message>
<source>Messages</source>
<translation>Meldungen</translation>
</message>
<message>
<source>Metering &amp;zones</source>
<translation>Mess&amp;zonen</translation>
</message>
<message>
<source>Net&amp;work link…</source>
<translation>Netz&amp;werkverbindung…</translation>
</message>
<message>
<source>No camera</source>
<translation>Keine Kamera</translation>
</message>
<message>
<source>Presets (*.toml *.pfs *.ini *.mfs *.txt *.xml)</source>
<translation>Voreinstellungen (*.toml *.pfs *.ini *.mfs *.txt *.xml)</translation>
</message>
<message>
<source>Profiles</source>
<translation>Profile</translation>
</message>
<message>
<source>Reading the camera: %1 %</source>
<translation>Kamera wird gelesen: %1 %</translation>
</message>
<message>
<source>Rec&amp;ent files</source>
<translation>&amp;Zuletzt verwendet</translation>
</message>
<message>
<source>Recor&amp;d…</source>
<translation>A&amp;ufnehmen…</translation>
</message>
<message>
<source>Recording</source>
<translation>Aufnahme läuft</translation>
</message>
<message>
<source>Record…</source>
<translation>Aufnehmen…</translation>
</message>
<message>
<source>Redo</source>
<translation>Wiederholen</translation>
</message>
<message>
<source>Registers</source>
<translation>Register</translation>
</message>
<message>
<source>Rep&amp;lace a camera…</source>
<translation>Kamera erse&amp;tzen…</translation>
</message>
<message>
<source>Replace a camera</source>
<translation>Kamera ersetzen</translation>
</message>
<message>
<source>Restore</source>
<translation>Wiederherstellen</translation>
</message>
<message>
<source>Ruler</source>
<translation>Lineal</translation>
</message>
<message>
<source>Run a recipe (operator's view)…</source>
<translation>Rezept ausführen (Bedienansicht)…</translation>
</message>
<message>
<source>S&amp;ave memory bank…</source>
<translation>Speicherbank s&amp;peichern…</translation>
</message>
<message>
<source>S&amp;ingle</source>
<translation>&amp;Einzelbild</translation>
</message>
<message>
<source>Save &amp;frame…</source>
<translation>Bild s&amp;peichern…</translation>
</message>
<message>
<source>Save &amp;picture as displayed…</source>
<translation>Bild wie an&amp;gezeigt speichern…</translation>
</message>
<message>
<source>Save preset</source>
<translation>Voreinstellung speichern</translation>
</message>
<message>
<source>Save preset with &amp;calibration and defects…</source>
<translation>Voreinstellung mit &amp;Kalibrierung und Defekten speichern…</translation>
</message>
<message>
<source>Save serial log</source>
<translation>Serielles Protokoll speichern</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>%1 gespeichert.</translation>
</message>
<message>
<source>Search for GigE and &amp;USB cameras…</source>
<translation>GigE- und &amp;USB-Kameras suchen…</translation>
</message>
<message>
<source>Serial log</source>
<translation>Serielles Protokoll</translation>
</message>
<message>
<source>Set up</source>
<translation>Einrichten</translation>
</message>
<message>
<source>Set-&amp;up report…</source>
<translation>Ein&amp;richtungsbericht…</translation>
</message>
<message>
<source>Shift+R</source>
<translation>Shift+R</translation>
</message>
<message>
<source>Side panel</source>
<translation>Seitenleiste</translation>
</message>
<message>
<source>Slanted edge</source>
<translation>Schräge Kante</translation>
</message>
<message>
<source>Slanted edge (MTF)</source>
<translation>Schräge Kante (MTF)</translation>
</message>
<message>
<source>Stop recor&amp;ding</source>
<translation>A&amp;ufnahme beenden</translation>
</message>
<message>
<source>Store d&amp;efect table</source>
<translation>De&amp;fekttabelle dauerhaft speichern</translation>
</message>
<message>
<source>Store in ca&amp;mera…</source>
<translation>&amp;Dauerhaft speichern…</translation>
</message>
<message>
<source>Switch the simulator off and o&amp;n</source>
<translation>Si&amp;mulator aus- und einschalten</translation>
</message>
<message>
<source>Target of auto exposure…</source>
<translation>Ziel der Belichtungsautomatik…</translation>
</message>
<message>
<source>Test a p&amp;ower cycle…</source>
<translation>Aus- und Einscha&amp;lten testen…</translation>
</message>
<message>
<source>Text (*.txt)</source>
<translation>Text (*.txt)</translation>
</message>
<message>
<source>The language changes as soon as the work under way is finished.</source>
<translation>Die Sprache wechselt, sobald die laufende Arbeit beendet ist.</translation>
</message>
<message>
<source>The lens cap</source>
<translation>Den Objektivdeckel</translation>
</message>
<message>
<source>The simulator has been switched off and on.</source>
<translation>Der Simulator wurde aus- und wieder eingeschaltet.</translation>
</message>
<message>
<source>The simulator loo&amp;ks at</source>
<translation>Der Simulator blic&amp;kt auf</translation>
</message>
<message>
<source>The translations are model-translated. This program links Qt Charts, and so may be passed on only under the GPL 3.0.</source>
<translation>Die Übersetzungen stammen von einem Sprachmodell. Dieses Programm bindet Qt Charts ein und darf daher nur unter der GPL 3.0 weitergegeben werden.</translation>
</message>
<message>
<source>Tone</source>
<translation>Tonwerte</translation>
</message>
<message>
<source>Tri&amp;ggers and I/O lines…</source>
<translation>Trigger &amp;und E/A-Leitungen…</translation>
</message>
<message>
<source>Turn the simulator's focus ring…</source>
<translation>Am Fokusring des Simulators drehen…</translation>
</message>
<message>
<source>Undo</source>
<translation>Rückgängig</translation>
</message>
<message>
<source>White &amp;balance</source>
<translation>&amp;Weißabgleich</translation>
</message>
<message>
<source>Your name for this unit, such as its place on the line:</source>
<translation>Ihr Name für dieses Gerät, etwa sein Standort in der Anlage:</translation>
</message>
<message>
<source>Zoom &amp;in</source>
<translation>Ver&amp;größern</translation>
</message>
<message>
<source>Zoom &amp;out</source>
<translation>Ver&amp;kleinern</translation>
</message>
<message>
<source>connecting…</source>
<translation>wird verbunden…</translation>
</message>
<message>
<source>disconnecting…</source>
<translation>wird getrennt…</translation>
</message>
</context>
<context>
<name>camtune::MakeRecipeDialog</name>
<message>
<source>Check link, cable and data bits</source>
<translation>Verbindung, Kabel und Datenbits prüfen</translation>
</message>
<message>
<source>Check the picture's size and brightness</source>
<translation>Größe und Helligkeit des Bildes prüfen</translation>
</message>
<message>
<source>Find and mark hot pixels, with the lens capped</source>
<translation>Hotpixel bei abgedecktem Objektiv suchen und markieren</translation>
</message>
<message>
<source>Make a recipe</source>
<translation>Rezept erstellen</translation>
</message>
<message>
<source>Measure and save…</source>
<translation>Messen und speichern…</translation>
</message>
<message>
<source>Name</source>
<translation>Name</translation>
</message>
<message>
<source>Prove that by switching the camera off and on</source>
<translation>Das durch Aus- und Einschalten der Kamera nachweisen</translation>
</message>
<message>
<source>Store in the camera, if all has passed</source>
<translation>In der Kamera speichern, wenn alles bestanden ist</translation>
</message>
<message>
<source>Such as: Line 3, top camera</source>
<translation>Etwa: Linie 3, obere Kamera</translation>
</message>
<message>
<source>The recipe gives each unit this camera's present settings, and then does the steps below. CamTune now measures this camera, and proposes limits around what it finds. So let it see what each unit will see.</source>
<translation>Das Rezept gibt jedem Exemplar die aktuellen Einstellungen dieser Kamera und führt dann die folgenden Schritte aus. CamTune misst jetzt diese Kamera und schlägt danach Grenzwerte vor. Sie sollte also sehen, was jedes Exemplar sehen wird.</translation>
</message>
</context>
<context>
<name>camtune::ManualView</name>
<message>
<source>%1 is a part of CamTune's source code. Open it there.</source>
<translation>%1 gehört zum Quellcode von CamTune. Öffnen Sie es dort.</translation>
</message>
<message>
<source>CamTune looked for it at %1. Install CamTune again, with its documentation.</source>
<translation>CamTune hat sie unter %1 gesucht. Installieren Sie CamTune erneut, samt Dokumentation.</translation>
</message>
<message>
<source>This is not a page of the manual</source>
<translation>Das ist keine Seite des Handbuchs</translation>
</message>
<message>
<source>This page of the manual is missing</source>
<translation>Diese Seite des Handbuchs fehlt</translation>
</message>
</context>
<context>
<name>camtune::ManualWindow</name>
<message>
<source>Back</source>
<translation>Zurück</translation>
</message>
<message>
<source>CamTune manual</source>
<translation>CamTune-Handbuch</translation>
</message>
<message>
<source>Contents</source>
<translation>Inhalt</translation>
</message>
<message>
<source>Find next</source>
<translation>Weitersuchen</translation>
</message>
<message>
<source>Find on this page</source>
<translation>Auf dieser Seite suchen</translation>
</message>
<message>
<source>Go forward</source>
<translation>Vor</translation>
</message>
<message>
<source>Manual</source>
<translation>Handbuch</translation>
</message>
<message>
<source>Not on this page</source>
<translation>Nicht auf dieser Seite</translation>
</message>
<message>
<source>The manual is in English only.</source>
<translation>Das Handbuch gibt es nur auf Englisch.</translation>
</message>
</context>
<context>
<name>camtune::MeasurePanel</name>
<message>
<source>Column profile</source>
<translation>Spaltenprofil</translation>
</message>
<message>
<source>Drag a box on the picture to measure it. Click to move the profiles.</source>
<translation>Ziehen Sie zum Messen einen Rahmen im Bild auf. Ein Klick verschiebt die Profile.</translation>
</message>
<message>
<source>Max</source>
<translation>Max</translation>
</message>
<message>
<source>Mean</source>
<translation>Mittel</translation>
</message>
<message>
<source>Min</source>
<translation>Min</translation>
</message>
<message>
<source>Pixel value</source>
<translation>Pixelwert</translation>
</message>
<message>
<source>Row profile</source>
<translation>Zeilenprofil</translation>
</message>
<message>
<source>Whole frame</source>
<translation>Ganzes Bild</translation>
</message>
<message>
<source>x in row %1</source>
<translation>x in Zeile %1</translation>
</message>
<message>
<source>y in column %1</source>
<translation>y in Spalte %1</translation>
</message>
</context>
<context>
<name>camtune::NetworkForm</name>
<message>
<source>Adapter</source>
<translation>Adapter</translation>
</message>
<message>
<source>Address</source>
<translation>Adresse</translation>
</message>
<message>
<source>Camera</source>
<translation>Kamera</translation>
</message>
<message>
<source>Camera's address</source>
<translation>Adresse der Kamera</translation>
</message>
<message>
<source>Cameras found</source>
<translation>Gefundene Kameras</translation>
</message>
<message>
<source>Change address…</source>
<translation>Adresse ändern…</translation>
</message>
<message>
<source>Choose a camera.</source>
<translation>Wählen Sie eine Kamera.</translation>
</message>
<message>
<source>Click Search to list the cameras on USB and on the networks, or type an IP address.</source>
<translation>Klicken Sie auf „Suchen“, um die Kameras an USB und in den Netzwerken aufzulisten, oder geben Sie eine IP-Adresse ein.</translation>
</message>
<message>
<source>Giving the camera a free address…</source>
<translation>Die Kamera erhält eine freie Adresse…</translation>
</message>
<message>
<source>In reach</source>
<translation>Erreichbar</translation>
</message>
<message>
<source>Look for cameras. This broadcasts on every network</source>
<translation>Nach Kameras suchen. Dabei geht ein Broadcast in jedes Netzwerk</translation>
</message>
<message>
<source>Out of reach</source>
<translation>Nicht erreichbar</translation>
</message>
<message>
<source>Search</source>
<translation>Suchen</translation>
</message>
<message>
<source>Searching…</source>
<translation>Suche läuft…</translation>
</message>
<message>
<source>State</source>
<translation>Status</translation>
</message>
<message>
<source>Such as 192.168.1.10</source>
<translation>Etwa 192.168.1.10</translation>
</message>
<message>
<source>To make it last, use Change address in the Connect dialog.</source>
<translation>Um sie dauerhaft zu machen, verwenden Sie „Adresse ändern“ im Dialog „Verbinden“.</translation>
</message>
</context>
<context>
<name>camtune::NoticeArea</name>
<message>
<source>Dismiss</source>
<translation>Schließen</translation>
</message>
<message>
<source>Show all messages</source>
<translation>Alle Meldungen anzeigen</translation>
</message>
</context>
<context>
<name>camtune::NoticeHistory</name>
<message>
<source>Messages</source>
<translation>Meldungen</translation>
</message>
<message>
<source>There has been no message so far.</source>
<translation>Bisher gab es keine Meldung.</translation>
</message>
</context>
<context>
<name>camtune::OperationRunner</name>
<message>
<source>Connect a camera first.</source>
<translation>Verbinden Sie zuerst eine Kamera.</translation>
</message>
</context>
<context>
<name>camtune::OperatorPanel</name>
<message>
<source>Done, go on</source>
<translation>Erledigt, weiter</translation>
</message>
<message>
<source>Keep it so</source>
<translation>So lassen</translation>
</message>
<message>
<source>Leave</source>
<translation>Verlassen</translation>
</message>
<message>
<source>Next simulated unit</source>
<translation>Nächstes simuliertes Exemplar</translation>
</message>
<message>
<source>Open the record</source>
<translation>Protokoll öffnen</translation>
</message>
<message>
<source>Operator</source>
<translation>Bediener</translation>
</message>
<message>
<source>Put back</source>
<translation>Wiederherstellen</translation>
</message>
<message>
<source>Result</source>
<translation>Ergebnis</translation>
</message>
<message>
<source>Running…</source>
<translation>Läuft…</translation>
</message>
<message>
<source>Start</source>
<translation>Start</translation>
</message>
<message>
<source>Step</source>
<translation>Schritt</translation>
</message>
<message>
<source>Steps</source>
<translation>Stufen</translation>
</message>
<message>
<source>Stop</source>
<translation>Stopp</translation>
</message>
<message>
<source>Stopped</source>
<translation>Angehalten</translation>
</message>
<message>
<source>This batch: %1 passed, %2 failed.</source>
<translation>Dieses Los: %1 bestanden, %2 fehlerhaft.</translation>
</message>
<message>
<source>Type or scan its label</source>
<translation>Bezeichnung eingeben oder scannen</translation>
</message>
<message>
<source>Unit</source>
<translation>Gerät</translation>
</message>
</context>
<context>
<name>camtune::OperatorView</name>
<message>
<source>A camera of this batch has the label %1 already. Give another, or click Start again to go on.</source>
<translation>Eine Kamera dieses Loses hat bereits die Bezeichnung %1. Geben Sie eine andere ein, oder klicken Sie erneut auf Start, um fortzufahren.</translation>
</message>
<message>
<source>Connect a camera, and switch it on.</source>
<translation>Schließen Sie eine Kamera an, und schalten Sie sie ein.</translation>
</message>
<message>
<source>Ready</source>
<translation>Bereit</translation>
</message>
<message>
<source>Running…</source>
<translation>Läuft…</translation>
</message>
<message>
<source>This camera tells no serial number, so it needs a label.</source>
<translation>Diese Kamera nennt keine Seriennummer und braucht daher eine Bezeichnung.</translation>
</message>
<message>
<source>This seems to be still the camera %1. Connect the next one, or click Start again to go on.</source>
<translation>Das ist offenbar noch die Kamera %1. Schließen Sie die nächste an, oder klicken Sie erneut auf Start, um fortzufahren.</translation>
</message>
<message>
<source>To go on, put back what the run has changed.</source>
<translation>Um fortzufahren, nehmen Sie die Änderungen des Durchlaufs zurück.</translation>
</message>
<message>
<source>Type or scan the unit's label, and press Enter.</source>
<translation>Bezeichnung des Exemplars eingeben oder scannen, dann Eingabetaste.</translation>
</message>
<message>
<source>Waiting for a camera…</source>
<translation>Warten auf eine Kamera…</translation>
</message>
<message>
<source>Waiting for the camera…</source>
<translation>Warten auf die Kamera…</translation>
</message>
</context>
<context>
<name>camtune::OpticsActions</name>
<message>
<source>Colour calibration</source>
<translation>Farbkalibrierung</translation>
</message>
<message>
<source>Focus ring</source>
<translation>Fokusring</translation>
</message>
<message>
<source>Measure colours</source>
<translation>Farben messen</translation>
</message>
<message>
<source>Save the matrix</source>
<translation>Matrix speichern</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>%1 gespeichert.</translation>
</message>
<message>
<source>Set the scale</source>
<translation>Maßstab festlegen</translation>
</message>
<message>
<source>Set the scale…</source>
<translation>Maßstab festlegen…</translation>
</message>
<message>
<source>Switch the curve off</source>
<translation>Kurve ausschalten</translation>
</message>
<message>
<source>The lens is in focus with the slider in the middle.</source>
<translation>Das Objektiv ist scharf gestellt, wenn der Regler in der Mitte steht.</translation>
</message>
<message>
<source>The true length of this line, in mm:</source>
<translation>Die wahre Länge dieser Linie, in mm:</translation>
</message>
</context>
<context>
<name>camtune::PictureActions</name>
<message>
<source>Frames (*.png *.tif *.pgm *.raw)</source>
<translation>Bilder (*.png *.tif *.pgm *.raw)</translation>
</message>
<message>
<source>Pictures (*.png *.tif)</source>
<translation>Bilder (*.png *.tif)</translation>
</message>
<message>
<source>Recorded into %1.</source>
<translation>Aufnahme in %1 gespeichert.</translation>
</message>
<message>
<source>Recording: %1 of %2 frames, %3 lost.</source>
<translation>Aufnahme: %1 von %2 Bildern, %3 verloren.</translation>
</message>
<message>
<source>Save frame</source>
<translation>Bild speichern</translation>
</message>
<message>
<source>Save picture</source>
<translation>Angezeigtes Bild speichern</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>%1 gespeichert.</translation>
</message>
<message>
<source>Stop recording</source>
<translation>Aufnahme beenden</translation>
</message>
<message>
<source>The picture is on the clipboard.</source>
<translation>Das Bild ist in der Zwischenablage.</translation>
</message>
</context>
<context>
<name>camtune::PictureAdviser</name>
<message>
<source>Choose a source…</source>
<translation>Bildquelle wählen…</translation>
</message>
<message>
<source>No picture source is chosen. Every setting works without one.</source>
<translation>Keine Bildquelle gewählt. Alle Einstellungen funktionieren auch ohne sie.</translation>
</message>
<message>
<source>No picture source.</source>
<translation>Keine Bildquelle.</translation>
</message>
<message>
<source>Send a trigger</source>
<translation>Trigger senden</translation>
</message>
<message>
<source>Start the live picture</source>
<translation>Livebild starten</translation>
</message>
<message>
<source>The picture is stopped.</source>
<translation>Das Bild ist angehalten.</translation>
</message>
<message>
<source>Waiting for a trigger…</source>
<translation>Warten auf einen Trigger…</translation>
</message>
<message>
<source>Waiting for the first frame…</source>
<translation>Warten auf das erste Bild…</translation>
</message>
</context>
<context>
<name>camtune::ProfilePlot</name>
<message>
<source>From %1 to %2</source>
<translation>Von %1 bis %2</translation>
</message>
<message>
<source>Line profile</source>
<translation>Zeilenprofil</translation>
</message>
<message>
<source>Mean</source>
<translation>Mittel</translation>
</message>
<message>
<source>Minimum and maximum</source>
<translation>Minimum und Maximum</translation>
</message>
<message>
<source>Pixel</source>
<translation>Pixel</translation>
</message>
<message>
<source>Pixel %1: %2</source>
<translation>Pixel %1: %2</translation>
</message>
<message>
<source>Pixel value</source>
<translation>Pixelwert</translation>
</message>
<message>
<source>Reference</source>
<translation>Referenz</translation>
</message>
<message>
<source>The wheel zooms, a drag pans, and a double click shows the whole line.</source>
<translation>Das Rad zoomt, Ziehen verschiebt, und ein Doppelklick zeigt die ganze Zeile.</translation>
</message>
</context>
<context>
<name>camtune::RecipeActions</name>
<message>
<source>Close</source>
<translation>Schließen</translation>
</message>
<message>
<source>Make a recipe</source>
<translation>Rezept erstellen</translation>
</message>
<message>
<source>Open the operator's view</source>
<translation>Bedienansicht öffnen</translation>
</message>
<message>
<source>Recipes (*.toml)</source>
<translation>Rezepte (*.toml)</translation>
</message>
<message>
<source>Run a recipe</source>
<translation>Rezept ausführen</translation>
</message>
<message>
<source>These limits are proposed. You can change them in that file.</source>
<translation>Diese Grenzwerte werden vorgeschlagen. Sie können sie in der Datei ändern.</translation>
</message>
</context>
<context>
<name>camtune::RecordDialog</name>
<message>
<source>Each frame is a lossless TIFF. That is %1 in all.</source>
<translation>Jedes Bild ist ein verlustfreies TIFF. Das ergibt insgesamt %1.</translation>
</message>
<message>
<source>Folder</source>
<translation>Ordner</translation>
</message>
<message>
<source>Frames</source>
<translation>Bilder</translation>
</message>
<message>
<source>Record</source>
<translation>Aufnehmen</translation>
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
<translation>%1 × %2 bei %3</translation>
</message>
<message>
<source>Region</source>
<translation>Bildausschnitt</translation>
</message>
<message>
<source>Whole sensor</source>
<translation>Ganzer Sensor</translation>
</message>
</context>
<context>
<name>camtune::RegisterView</name>
<message>
<source>Allow editing</source>
<translation>Bearbeiten erlauben</translation>
</message>
<message>
<source>Bits</source>
<translation>Bits</translation>
</message>
<message>
<source>Double-click a row to change its value.</source>
<translation>Doppelklicken Sie auf eine Zeile, um ihren Wert zu ändern.</translation>
</message>
<message>
<source>Edit registers directly?</source>
<translation>Register direkt bearbeiten?</translation>
</message>
<message>
<source>Editing needs the Guru level.</source>
<translation>Das Bearbeiten erfordert die Stufe Guru.</translation>
</message>
<message>
<source>Hex</source>
<translation>Hex</translation>
</message>
<message>
<source>Meaning</source>
<translation>Bedeutung</translation>
</message>
<message>
<source>Power-on</source>
<translation>Startwert</translation>
</message>
<message>
<source>Register</source>
<translation>Register</translation>
</message>
<message>
<source>Registers</source>
<translation>Register</translation>
</message>
<message>
<source>This camera has no registers to show.</source>
<translation>Diese Kamera hat keine Register, die sich anzeigen lassen.</translation>
</message>
<message>
<source>You can then change calibration, and bits whose meaning is not known. Forbidden states are still refused, and every edit can be undone.</source>
<translation>Sie können dann die Kalibrierung und Bits mit unbekannter Bedeutung ändern. Verbotene Zustände werden weiterhin abgelehnt, und jede Änderung lässt sich rückgängig machen.</translation>
</message>
</context>
<context>
<name>camtune::ReplacementActions</name>
<message>
<source>Backups and presets (*.toml *.pfs)</source>
<translation>Sicherungen und Voreinstellungen (*.toml *.pfs)</translation>
</message>
<message>
<source>Match</source>
<translation>Angleichen</translation>
</message>
<message>
<source>Replace a camera</source>
<translation>Kamera ersetzen</translation>
</message>
<message>
<source>Replace a camera…</source>
<translation>Kamera ersetzen…</translation>
</message>
<message>
<source>The settings of the one before are saved in %1.</source>
<translation>Die Einstellungen der vorigen sind in %1 gesichert.</translation>
</message>
<message>
<source>This camera has another defect table than before, so it is taken for another unit. Nothing is put back.</source>
<translation>Diese Kamera hat eine andere Defekttabelle als zuvor und gilt daher als anderes Gerät. Nichts wird wiederhergestellt.</translation>
</message>
<message>
<source>This camera has another serial number than before. Nothing is put back.</source>
<translation>Diese Kamera hat eine andere Seriennummer als zuvor. Nichts wird wiederhergestellt.</translation>
</message>
</context>
<context>
<name>camtune::ReplacementPanel</name>
<message>
<source>Aim and focus until the live picture covers the old one.</source>
<translation>Ausrichten und fokussieren, bis sich Livebild und altes Bild decken.</translation>
</message>
<message>
<source>Find defects…</source>
<translation>Defekte suchen…</translation>
</message>
<message>
<source>How strongly the old picture shows</source>
<translation>Wie stark das alte Bild zu sehen ist</translation>
</message>
<message>
<source>Make it as bright as the old picture.</source>
<translation>So hell wie das alte Bild einstellen.</translation>
</message>
<message>
<source>Make the camera start with these settings.</source>
<translation>Die Kamera mit diesen Einstellungen starten lassen.</translation>
</message>
<message>
<source>Mark this unit's own defect pixels.</source>
<translation>Die Defektpixel dieses Exemplars markieren.</translation>
</message>
<message>
<source>Match brightness</source>
<translation>Helligkeit angleichen</translation>
</message>
<message>
<source>No old picture was kept, so aim and focus by eye.</source>
<translation>Es gibt kein altes Bild. Richten Sie nach Augenmaß aus und fokussieren Sie.</translation>
</message>
<message>
<source>Store and finish…</source>
<translation>Speichern und beenden…</translation>
</message>
<message>
<source>This camera keeps no settings while it is off.</source>
<translation>Diese Kamera behält ausgeschaltet keine Einstellungen.</translation>
</message>
</context>
<context>
<name>camtune::ReportDialog</name>
<message>
<source>Notes</source>
<translation>Notizen</translation>
</message>
<message>
<source>Save…</source>
<translation>Speichern…</translation>
</message>
<message>
<source>Set-up report</source>
<translation>Einrichtungsbericht</translation>
</message>
<message>
<source>Such as its place on the line</source>
<translation>Etwa der Standort in der Anlage</translation>
</message>
<message>
<source>The camera has not been checked. Run Tools &gt; Check camera first to have the result in the report.</source>
<translation>Die Kamera wurde nicht geprüft. Führen Sie zuerst Werkzeuge &gt; Kamera prüfen aus, damit das Ergebnis im Bericht steht.</translation>
</message>
<message>
<source>To have it say that the settings survive a power cycle, run Tools &gt; Test a power cycle first.</source>
<translation>Damit er bestätigt, dass die Einstellungen das Ausschalten überstehen, führen Sie zuerst Werkzeuge &gt; Aus- und Einschalten testen aus.</translation>
</message>
<message>
<source>Unit</source>
<translation>Gerät</translation>
</message>
</context>
<context>
<name>camtune::SearchModel</name>
<message>
<source>Find defect pixels</source>
<translation>Defektpixel suchen</translation>
</message>
</context>
<context>
<name>camtune::SearchPanel</name>
<message>
<source>Already marked</source>
<translation>Bereits markiert</translation>
</message>
<message>
<source>Candidates</source>
<translation>Kandidaten</translation>
</message>
<message>
<source>Cap the lens. Keep the exposure and gain that the camera will work with.</source>
<translation>Decken Sie das Objektiv ab. Behalten Sie die Belichtung und Verstärkung bei, mit denen die Kamera arbeiten wird.</translation>
</message>
<message>
<source>Close</source>
<translation>Schließen</translation>
</message>
<message>
<source>Correction and gamma are off during the search, and every setting is put back.</source>
<translation>Korrektur und Gamma sind während der Suche aus; alle Einstellungen werden danach wiederhergestellt.</translation>
</message>
<message>
<source>Dead pixels</source>
<translation>Tote Pixel</translation>
</message>
<message>
<source>Deviation from the neighbours (σ)</source>
<translation>Abweichung von den Nachbarn (σ)</translation>
</message>
<message>
<source>Found: %1. Frames averaged: %2.</source>
<translation>Gefunden: %1. Gemittelte Bilder: %2.</translation>
</message>
<message>
<source>Frames</source>
<translation>Bilder</translation>
</message>
<message>
<source>Frames to average</source>
<translation>Zu mittelnde Bilder</translation>
</message>
<message>
<source>Free slots: %1.</source>
<translation>Freie Plätze: %1.</translation>
</message>
<message>
<source>Histogram of deviations</source>
<translation>Histogramm der Abweichungen</translation>
</message>
<message>
<source>Hot pixels</source>
<translation>Hotpixel</translation>
</message>
<message>
<source>In a cluster</source>
<translation>In einem Cluster</translation>
</message>
<message>
<source>Mark %1</source>
<translation>%1 Pixel markieren</translation>
</message>
<message>
<source>No free slot</source>
<translation>Kein freier Platz</translation>
</message>
<message>
<source>Note</source>
<translation>Hinweis</translation>
</message>
<message>
<source>Only the region of %1 × %2 pixels was searched.</source>
<translation>Nur der Ausschnitt von %1 × %2 Pixeln wurde durchsucht.</translation>
</message>
<message>
<source>Pixels</source>
<translation>Pixel</translation>
</message>
<message>
<source>Pixels that are too bright in the dark</source>
<translation>Pixel, die im Dunkeln zu hell sind</translation>
</message>
<message>
<source>Pixels that are too dark in even light</source>
<translation>Pixel, die bei gleichmäßigem Licht zu dunkel sind</translation>
</message>
<message>
<source>Position</source>
<translation>Position</translation>
</message>
<message>
<source>Search</source>
<translation>Suchen</translation>
</message>
<message>
<source>Search the whole sensor</source>
<translation>Ganzen Sensor durchsuchen</translation>
</message>
<message>
<source>Show the camera an even, defocused surface, exposed to about half of full scale.</source>
<translation>Richten Sie die Kamera auf eine gleichmäßige, unscharf abgebildete Fläche, etwa halb ausgesteuert.</translation>
</message>
<message>
<source>Stop</source>
<translation>Stopp</translation>
</message>
<message>
<source>Strength</source>
<translation>Stärke</translation>
</message>
<message>
<source>The camera's table is still being read.</source>
<translation>Die Tabelle der Kamera wird noch gelesen.</translation>
</message>
<message>
<source>The region is widened for the search, and put back afterwards.</source>
<translation>Der Bildausschnitt wird für die Suche erweitert und danach wiederhergestellt.</translation>
</message>
<message>
<source>Threshold</source>
<translation>Schwelle</translation>
</message>
<message>
<source>Threshold %1 σ</source>
<translation>Schwelle %1 σ</translation>
</message>
<message>
<source>With the simulator, you need not prepare the lens or the light.</source>
<translation>Beim Simulator müssen Sie Objektiv und Licht nicht vorbereiten.</translation>
</message>
</context>
<context>
<name>camtune::SensorActions</name>
<message>
<source>A measurement needs a camera whose exposure time can be set, and its own frames. A saved series can be opened without one.</source>
<translation>Eine Messung braucht eine Kamera mit einstellbarer Belichtungszeit und deren eigene Bilder. Eine gespeicherte Messreihe lässt sich auch ohne öffnen.</translation>
</message>
<message>
<source>EMVA 1288 descriptors (*.txt)</source>
<translation>EMVA-1288-Deskriptordateien (*.txt)</translation>
</message>
<message>
<source>Looking for the exposure that saturates the sensor. Keep the light even and steady.</source>
<translation>Die Belichtung, die den Sensor sättigt, wird gesucht. Halten Sie das Licht gleichmäßig und konstant.</translation>
</message>
<message>
<source>Measure the sensor</source>
<translation>Sensor vermessen</translation>
</message>
<message>
<source>Measuring. Leave the lens and the light as they are.</source>
<translation>Die Messung läuft. Lassen Sie Objektiv und Licht, wie sie sind.</translation>
</message>
<message>
<source>Open a series</source>
<translation>Messreihe öffnen</translation>
</message>
<message>
<source>Reading the images…</source>
<translation>Die Bilder werden gelesen…</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>%1 gespeichert.</translation>
</message>
<message>
<source>Sensor measurement</source>
<translation>Sensormessung</translation>
</message>
</context>
<context>
<name>camtune::SensorDialog</name>
<message>
<source>1. Light the sensor evenly and steadily, and press Start.
2. Cover the lens when you are asked to.
3. Uncover it when you are asked to.</source>
<translation>1. Beleuchten Sie den Sensor gleichmäßig und konstant, und drücken Sie Start.
2. Decken Sie das Objektiv ab, wenn Sie dazu aufgefordert werden.
3. Decken Sie es auf, wenn Sie dazu aufgefordert werden.</translation>
</message>
<message>
<source>Connect…</source>
<translation>Verbinden…</translation>
</message>
<message>
<source>Exposure steps</source>
<translation>Belichtungsstufen</translation>
</message>
<message>
<source>It measures the box of the Profiles tool, or else 640 × 480 pixels in the middle. Gamma, automatic modes and corrections are off meanwhile, and are put back.</source>
<translation>Gemessen wird der Rahmen des Werkzeugs „Profile“, sonst 640 × 480 Pixel in der Mitte. Gamma, Automatiken und Korrekturen sind solange aus und werden zurückgestellt.</translation>
</message>
<message>
<source>Measure again</source>
<translation>Erneut messen</translation>
</message>
<message>
<source>Measure the sensor</source>
<translation>Sensor vermessen</translation>
</message>
<message>
<source>Only for a calibrated light. It gives the quantum efficiency.</source>
<translation>Nur bei kalibriertem Licht. Ergibt die Quanteneffizienz.</translation>
</message>
<message>
<source>Open a series…</source>
<translation>Messreihe öffnen…</translation>
</message>
<message>
<source>Photons per pixel and ms</source>
<translation>Photonen je Pixel und ms</translation>
</message>
<message>
<source>Save in</source>
<translation>Speichern in</translation>
</message>
<message>
<source>Save report…</source>
<translation>Bericht speichern…</translation>
</message>
<message>
<source>Start</source>
<translation>Start</translation>
</message>
<message>
<source>Stop</source>
<translation>Stopp</translation>
</message>
<message>
<source>The simulated camera gets even light, and covers its own lens.</source>
<translation>Die simulierte Kamera erhält gleichmäßiges Licht und deckt ihr Objektiv selbst ab.</translation>
</message>
<message>
<source>The standard asks for at least 50.</source>
<translation>Der Standard verlangt mindestens 50.</translation>
</message>
</context>
<context>
<name>camtune::SerialLog</name>
<message>
<source>Meaning</source>
<translation>Bedeutung</translation>
</message>
<message>
<source>Received</source>
<translation>Empfangen</translation>
</message>
<message>
<source>Sent</source>
<translation>Gesendet</translation>
</message>
<message>
<source>Time</source>
<translation>Zeit</translation>
</message>
</context>
<context>
<name>camtune::SerialLogView</name>
<message>
<source>Clear</source>
<translation>Leeren</translation>
</message>
<message>
<source>Everything</source>
<translation>Alles</translation>
</message>
<message>
<source>Failures</source>
<translation>Fehler</translation>
</message>
<message>
<source>Filter</source>
<translation>Filter</translation>
</message>
<message>
<source>Kinds of entry</source>
<translation>Eintragsarten</translation>
</message>
<message>
<source>No entry matches.</source>
<translation>Kein Eintrag passt.</translation>
</message>
<message>
<source>Save…</source>
<translation>Speichern…</translation>
</message>
<message>
<source>Serial log</source>
<translation>Serielles Protokoll</translation>
</message>
<message>
<source>Show all entries</source>
<translation>Alle Einträge zeigen</translation>
</message>
<message>
<source>Writes and failures</source>
<translation>Schreiben und Fehler</translation>
</message>
</context>
<context>
<name>camtune::SetUpActions</name>
<message>
<source>Auto exposure</source>
<translation>Auto-Belichtung</translation>
</message>
<message>
<source>Check camera</source>
<translation>Kamera prüfen</translation>
</message>
<message>
<source>Match</source>
<translation>Angleichen</translation>
</message>
<message>
<source>Match to a snapshot</source>
<translation>An einen Schnappschuss angleichen</translation>
</message>
<message>
<source>Set-up report</source>
<translation>Einrichtungsbericht</translation>
</message>
<message>
<source>Snapshots (*.png *.tif *.tiff *.pgm *.raw)</source>
<translation>Schnappschüsse (*.png *.tif *.tiff *.pgm *.raw)</translation>
</message>
<message>
<source>Switch to timed</source>
<translation>Auf zeitgesteuert stellen</translation>
</message>
<message>
<source>Test a power cycle</source>
<translation>Aus- und Einschalten testen</translation>
</message>
<message>
<source>The exposure is off or automatic. Switch it to timed?</source>
<translation>Die Belichtung ist aus oder automatisch. Auf zeitgesteuert stellen?</translation>
</message>
<message>
<source>The mean level that it aims at, in percent of full scale:</source>
<translation>Der angestrebte Mittelwert, in Prozent des Endwerts:</translation>
</message>
<message>
<source>White balance</source>
<translation>Weißabgleich</translation>
</message>
</context>
<context>
<name>camtune::SourceForm</name>
<message>
<source>%1 does not exist.</source>
<translation>%1 existiert nicht.</translation>
</message>
<message>
<source>A .raw file does not say what it holds. Give its pixel format and its size.</source>
<translation>Eine .raw-Datei sagt nicht, was sie enthält. Geben Sie Pixelformat und Größe an.</translation>
</message>
<message>
<source>A picture, a video, or a folder of pictures</source>
<translation>Ein Bild, ein Video oder ein Bilderordner</translation>
</message>
<message>
<source>A picture, or a folder of pictures</source>
<translation>Ein Bild oder ein Ordner mit Bildern</translation>
</message>
<message>
<source>All files (*)</source>
<translation>Alle Dateien (*)</translation>
</message>
<message>
<source>As the file says</source>
<translation>Laut Datei</translation>
</message>
<message>
<source>At the bottom of 16 (low)</source>
<translation>Unten in 16 Bit (low)</translation>
</message>
<message>
<source>At the top of 16 (high)</source>
<translation>Oben in 16 Bit (high)</translation>
</message>
<message>
<source>Bit alignment</source>
<translation>Bitausrichtung</translation>
</message>
<message>
<source>Browse…</source>
<translation>Durchsuchen…</translation>
</message>
<message>
<source>Bytes per row</source>
<translation>Bytes pro Zeile</translation>
</message>
<message>
<source>Camera number</source>
<translation>Kameranummer</translation>
</message>
<message>
<source>Choose the device that the pictures come from.</source>
<translation>Wählen Sie das Gerät, von dem die Bilder kommen.</translation>
</message>
<message>
<source>Choose the file or folder that holds the pictures.</source>
<translation>Wählen Sie die Datei oder den Ordner mit den Bildern.</translation>
</message>
<message>
<source>Device</source>
<translation>Gerät</translation>
</message>
<message>
<source>File</source>
<translation>Datei</translation>
</message>
<message>
<source>File or folder</source>
<translation>Datei oder Ordner</translation>
</message>
<message>
<source>File, folder or video</source>
<translation>Datei, Ordner oder Video</translation>
</message>
<message>
<source>Folder…</source>
<translation>Ordner…</translation>
</message>
<message>
<source>For a .raw file, such as 1920x1080</source>
<translation>Für eine .raw-Datei, z. B. 1920x1080</translation>
</message>
<message>
<source>Frame grabber (GenTL)</source>
<translation>Framegrabber (GenTL)</translation>
</message>
<message>
<source>GenTL producer</source>
<translation>GenTL-Producer</translation>
</message>
<message>
<source>GigE or USB3 Vision camera</source>
<translation>GigE- oder USB3-Vision-Kamera</translation>
</message>
<message>
<source>Grabber profile</source>
<translation>Framegrabber-Profil</translation>
</message>
<message>
<source>Images and videos (*.png *.tif *.tiff *.pgm *.ppm *.bmp *.jpg *.jpeg *.raw *.avi *.mp4 *.mkv *.mov)</source>
<translation>Bilder und Videos (*.png *.tif *.tiff *.pgm *.ppm *.bmp *.jpg *.jpeg *.raw *.avi *.mp4 *.mkv *.mov)</translation>
</message>
<message>
<source>Look again</source>
<translation>Neu suchen</translation>
</message>
<message>
<source>No maker's GenTL producer was found. It is a file ending in .cti that comes with the maker's driver. Install the driver, then browse for that file.</source>
<translation>Kein GenTL-Producer eines Herstellers gefunden. Das ist eine Datei mit der Endung .cti, die zu seinem Treiber gehört. Installieren Sie den Treiber und wählen Sie die Datei mit „Durchsuchen“.</translation>
</message>
<message>
<source>No padding</source>
<translation>Keine Füllbytes</translation>
</message>
<message>
<source>No video device was found. Plug it in and click Look again.</source>
<translation>Kein Videogerät gefunden. Stecken Sie es ein und klicken Sie auf „Neu suchen“.</translation>
</message>
<message>
<source>None: settings only</source>
<translation>Keines: nur Einstellungen</translation>
</message>
<message>
<source>Picture</source>
<translation>Bild</translation>
</message>
<message>
<source>Pixel format</source>
<translation>Pixelformat</translation>
</message>
<message>
<source>Scene</source>
<translation>Szene</translation>
</message>
<message>
<source>Set the pixel format myself</source>
<translation>Pixelformat selbst angeben</translation>
</message>
<message>
<source>Simulator</source>
<translation>Simulator</translation>
</message>
<message>
<source>Size</source>
<translation>Größe</translation>
</message>
<message>
<source>Test chart</source>
<translation>Testtafel</translation>
</message>
<message>
<source>The maker's .cti file</source>
<translation>Die .cti-Datei des Herstellers</translation>
</message>
<message>
<source>The one that fits the grabber</source>
<translation>Passend zum Framegrabber</translation>
</message>
<message>
<source>Video device (V4L2)</source>
<translation>Videogerät (V4L2)</translation>
</message>
<message>
<source>Which of the producer's cameras to use. The first is 0.</source>
<translation>Welche Kamera des Producers verwendet wird. Die erste ist 0.</translation>
</message>
<message>
<source>You can change settings, but will see no picture. To see one, choose where it comes from.</source>
<translation>Sie können Einstellungen ändern, sehen aber kein Bild. Für ein Bild wählen Sie, woher es kommt.</translation>
</message>
</context>
<context>
<name>camtune::StatusLine</name>
<message>
<source>%1 baud</source>
<translation>%1 Baud</translation>
</message>
<message>
<source>%1 fps received, %2 drawn, %3 lost</source>
<translation>%1 fps empfangen, %2 angezeigt, %3 verloren</translation>
</message>
<message>
<source>%1 lines/s received, %2 frames lost</source>
<translation>%1 Zeilen/s empfangen, %2 Bilder verloren</translation>
</message>
<message>
<source>Camera up to %1 fps</source>
<translation>Kamera bis %1 fps</translation>
</message>
<message>
<source>Camera up to %1 lines/s</source>
<translation>Kamera bis %1 Zeilen/s</translation>
</message>
<message>
<source>Cancel</source>
<translation>Abbrechen</translation>
</message>
<message>
<source>Pixel %1, %2</source>
<translation>Pixel %1, %2</translation>
</message>
<message>
<source>Stopped</source>
<translation>Angehalten</translation>
</message>
<message>
<source>packets: %1 lost, %2 resent</source>
<translation>Pakete: %1 verloren, %2 erneut gesendet</translation>
</message>
<message>
<source>sensor %1, %2</source>
<translation>Sensor %1, %2</translation>
</message>
</context>
<context>
<name>camtune::StepTable</name>
<message>
<source>Gamma steps</source>
<translation>Gammastufen</translation>
</message>
<message>
<source>Step %1</source>
<translation>Stufe %1</translation>
</message>
<message>
<source>The steps are the outputs, from 0 to %1, for evenly spaced inputs from %2 % to %3 %.</source>
<translation>Die Stufen sind die Ausgangswerte von 0 bis %1 für gleichmäßig verteilte Eingangswerte von %2 % bis %3 %.</translation>
</message>
</context>
<context>
<name>camtune::StorageActions</name>
<message>
<source>%1 changes these settings.</source>
<translation>%1 ändert diese Einstellungen.</translation>
</message>
<message>
<source>%1 holds the present settings already.</source>
<translation>%1 enthält bereits die aktuellen Einstellungen.</translation>
</message>
<message>
<source>A backup is saved first.</source>
<translation>Zuvor wird eine Sicherung angelegt.</translation>
</message>
<message>
<source>A reset changes these settings. Calibration and defects stay as they are.</source>
<translation>Das Zurücksetzen ändert diese Einstellungen. Kalibrierung und Defekte bleiben unverändert.</translation>
</message>
<message>
<source>After storing</source>
<translation>Nach dem Speichern</translation>
</message>
<message>
<source>Apply</source>
<translation>Anwenden</translation>
</message>
<message>
<source>Apply preset</source>
<translation>Voreinstellung anwenden</translation>
</message>
<message>
<source>At power-on</source>
<translation>Beim Einschalten</translation>
</message>
<message>
<source>Back up</source>
<translation>Sichern</translation>
</message>
<message>
<source>CamTune cannot tell what this camera starts with. Storing makes it start with the present settings.</source>
<translation>CamTune kann nicht feststellen, womit diese Kamera startet. Nach dem Speichern startet sie mit den jetzigen Einstellungen.</translation>
</message>
<message>
<source>CamTune is still working on the camera.</source>
<translation>CamTune arbeitet noch an der Kamera.</translation>
</message>
<message>
<source>Changes to make</source>
<translation>Anstehende Änderungen</translation>
</message>
<message>
<source>Compare</source>
<translation>Vergleichen</translation>
</message>
<message>
<source>Correction is off, so the camera does not correct the marked pixels. Tick Correction under Defect pixels, and store the settings.</source>
<translation>Die Korrektur ist aus, die Kamera korrigiert die markierten Pixel also nicht. Schalten Sie unter „Defektpixel“ die „Korrektur“ ein und speichern Sie die Einstellungen.</translation>
</message>
<message>
<source>If you stop it now, the job is left unfinished.</source>
<translation>Wenn Sie ihn jetzt stoppen, bleibt der Vorgang unvollständig.</translation>
</message>
<message>
<source>In %1</source>
<translation>In %1</translation>
</message>
<message>
<source>It replaces the live and power-on settings, the calibration and the defects.</source>
<translation>Sie ersetzt die aktuellen Einstellungen, die Starteinstellungen, die Kalibrierung und die Defekte.</translation>
</message>
<message>
<source>Keep it so</source>
<translation>So lassen</translation>
</message>
<message>
<source>Label: %1
Made: %2</source>
<translation>Bezeichnung: %1
Erstellt: %2</translation>
</message>
<message>
<source>Leave all the same</source>
<translation>Trotzdem verlassen</translation>
</message>
<message>
<source>Leave it out</source>
<translation>Auslassen</translation>
</message>
<message>
<source>Leave unstored</source>
<translation>Nicht speichern</translation>
</message>
<message>
<source>Leave without them</source>
<translation>Ohne sie verlassen</translation>
</message>
<message>
<source>Load memory bank</source>
<translation>Speicherbank laden</translation>
</message>
<message>
<source>No change is known since the camera's settings were last stored. Storing makes it start with the present settings.</source>
<translation>Seit dem letzten Speichern ist keine Änderung bekannt. Nach dem Speichern startet die Kamera mit den jetzigen Einstellungen.</translation>
</message>
<message>
<source>Once you leave, CamTune no longer knows them.</source>
<translation>Nach dem Verlassen kennt CamTune sie nicht mehr.</translation>
</message>
<message>
<source>Presets (*.toml)</source>
<translation>Voreinstellungen (*.toml)</translation>
</message>
<message>
<source>Put back</source>
<translation>Wiederherstellen</translation>
</message>
<message>
<source>Put back what an unfinished job has changed?</source>
<translation>Zurücknehmen, was ein unbeendeter Vorgang geändert hat?</translation>
</message>
<message>
<source>Put back, then save</source>
<translation>Wiederherstellen, dann speichern</translation>
</message>
<message>
<source>Put back, then store</source>
<translation>Wiederherstellen, dann speichern</translation>
</message>
<message>
<source>Read the user set</source>
<translation>Benutzersatz lesen</translation>
</message>
<message>
<source>Reading %1…</source>
<translation>%1 wird gelesen…</translation>
</message>
<message>
<source>Replace it</source>
<translation>Ersetzen</translation>
</message>
<message>
<source>Replace this backup?</source>
<translation>Diese Sicherung ersetzen?</translation>
</message>
<message>
<source>Reset</source>
<translation>Zurücksetzen</translation>
</message>
<message>
<source>Reset to defaults</source>
<translation>Auf Standard zurücksetzen</translation>
</message>
<message>
<source>Reset to the defaults?</source>
<translation>Auf die Standardwerte zurücksetzen?</translation>
</message>
<message>
<source>Restore</source>
<translation>Wiederherstellen</translation>
</message>
<message>
<source>Restore anyway</source>
<translation>Trotzdem wiederherstellen</translation>
</message>
<message>
<source>Restore the backup of what may be another unit?</source>
<translation>Die Sicherung wiederherstellen, obwohl sie von einem anderen Gerät stammen könnte?</translation>
</message>
<message>
<source>Restore this backup?</source>
<translation>Diese Sicherung wiederherstellen?</translation>
</message>
<message>
<source>Save as a preset…</source>
<translation>Als Voreinstellung speichern…</translation>
</message>
<message>
<source>Save memory bank</source>
<translation>Speicherbank speichern</translation>
</message>
<message>
<source>Save preset</source>
<translation>Voreinstellung speichern</translation>
</message>
<message>
<source>Save without them</source>
<translation>Ohne sie speichern</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>%1 gespeichert.</translation>
</message>
<message>
<source>Some settings are not stored in the camera.</source>
<translation>Einige Einstellungen sind nicht dauerhaft in der Kamera gespeichert.</translation>
</message>
<message>
<source>Stop it</source>
<translation>Vorgang stoppen</translation>
</message>
<message>
<source>Store</source>
<translation>Speichern</translation>
</message>
<message>
<source>Store defect table</source>
<translation>Defekttabelle dauerhaft speichern</translation>
</message>
<message>
<source>Store first…</source>
<translation>Erst dauerhaft speichern…</translation>
</message>
<message>
<source>Store in the camera</source>
<translation>In der Kamera speichern</translation>
</message>
<message>
<source>Store it too</source>
<translation>Mitspeichern</translation>
</message>
<message>
<source>Store the changed calibration too?</source>
<translation>Auch die geänderte Kalibrierung dauerhaft speichern?</translation>
</message>
<message>
<source>Store without them</source>
<translation>Ohne sie speichern</translation>
</message>
<message>
<source>Storing changes what the camera starts with at power-on.</source>
<translation>Das Speichern ändert, womit die Kamera nach dem Einschalten startet.</translation>
</message>
<message>
<source>Storing overwrites %1. CamTune cannot read what that holds now, so no backup can bring it back.</source>
<translation>Das Speichern überschreibt %1. CamTune kann den jetzigen Inhalt nicht lesen, daher kann keine Sicherung ihn wiederherstellen.</translation>
</message>
<message>
<source>Storing overwrites these settings in %1.</source>
<translation>Das Speichern überschreibt diese Einstellungen in %1.</translation>
</message>
<message>
<source>Storing would make that permanent.</source>
<translation>Beim Speichern in der Kamera würde das dauerhaft.</translation>
</message>
<message>
<source>The bank to load. It replaces every setting, and can switch the camera's port.</source>
<translation>Die zu ladende Bank. Sie ersetzt alle Einstellungen und kann den Port der Kamera umschalten.</translation>
</message>
<message>
<source>The bank to overwrite. Bank %1 is loaded at power-on.</source>
<translation>Die zu überschreibende Bank. Bank %1 wird beim Einschalten geladen.</translation>
</message>
<message>
<source>The camera already has these settings.</source>
<translation>Die Kamera hat diese Einstellungen bereits.</translation>
</message>
<message>
<source>The camera does not answer, so these are the settings that CamTune last knew.</source>
<translation>Die Kamera antwortet nicht. Dies sind die Einstellungen, die CamTune zuletzt kannte.</translation>
</message>
<message>
<source>The camera does not answer, so they cannot be stored now. A preset keeps them for later.</source>
<translation>Die Kamera antwortet nicht, daher lassen sie sich jetzt nicht speichern. Eine Voreinstellung bewahrt sie für später auf.</translation>
</message>
<message>
<source>The camera has lost settings that are not put back yet.</source>
<translation>Die Kamera hat Einstellungen verloren, die noch nicht wiederhergestellt sind.</translation>
</message>
<message>
<source>The camera keeps them only until it is switched off.</source>
<translation>Die Kamera behält sie nur bis zum Ausschalten.</translation>
</message>
<message>
<source>The camera starts with this set.</source>
<translation>Die Kamera startet mit diesem Satz.</translation>
</message>
<message>
<source>The camera will then start with this set.</source>
<translation>Die Kamera startet danach mit diesem Satz.</translation>
</message>
<message>
<source>The defect table is stored too, if it has been changed.</source>
<translation>Die Defekttabelle wird mitgespeichert, falls sie geändert wurde.</translation>
</message>
<message>
<source>The factory adjusted it for this unit.</source>
<translation>Sie wurde ab Werk für dieses Gerät abgeglichen.</translation>
</message>
<message>
<source>The preset would hold this unit's calibration or defect pixels, so apply it to this unit only.</source>
<translation>Die Voreinstellung enthielte Kalibrierung oder Defektpixel dieses Geräts. Wenden Sie sie daher nur auf dieses Gerät an.</translation>
</message>
<message>
<source>The settings are stored, with a warning.</source>
<translation>Die Einstellungen sind gespeichert, mit einer Warnung.</translation>
</message>
<message>
<source>This loads the camera's default set. The defect table is kept.</source>
<translation>Dies lädt den Standardsatz der Kamera. Die Defekttabelle bleibt erhalten.</translation>
</message>
<message>
<source>This loads the factory's memory bank, which can switch the camera to its other port. Calibration is kept.</source>
<translation>Dies lädt die Werksspeicherbank, wodurch die Kamera auf ihren anderen Port umschalten kann. Die Kalibrierung bleibt erhalten.</translation>
</message>
<message>
<source>User set to overwrite</source>
<translation>Zu überschreibender Benutzersatz</translation>
</message>
</context>
<context>
<name>camtune::Text</name>
<message>
<source>"%1" can be read in two ways. Type %2 or %3, whichever you mean.</source>
<translation>„%1“ ist mehrdeutig. Geben Sie %2 oder %3 ein, je nachdem, was Sie meinen.</translation>
</message>
<message>
<source>"%1" cannot be a name. Use letters, digits and underscores.</source>
<translation>„%1“ ist als Name nicht zulässig. Verwenden Sie Buchstaben, Ziffern und Unterstriche.</translation>
</message>
<message>
<source>"%1" cannot stand in a flat-field table.</source>
<translation>„%1“ kann nicht in einer Flatfield-Tabelle stehen.</translation>
</message>
<message>
<source>"%1" does not name a library. Write its path, and #1 after it for its second device.</source>
<translation>„%1“ nennt keine Bibliothek. Geben Sie ihren Pfad an, für ihr zweites Gerät gefolgt von #1.</translation>
</message>
<message>
<source>"%1" gives the coordinates in another unit. Convert them to pixels.</source>
<translation>„%1“ gibt die Koordinaten in einer anderen Einheit an. Rechnen Sie sie in Pixel um.</translation>
</message>
<message>
<source>"%1" has no value. Write NAME=VALUE, with no spaces around the sign.</source>
<translation>„%1“ hat keinen Wert. Schreiben Sie NAME=VALUE, ohne Leerzeichen um das Gleichheitszeichen.</translation>
</message>
<message>
<source>"%1" is forbidden by the pattern %2. Change the one or the other.</source>
<translation>„%1“ ist durch das Muster %2 verboten. Ändern Sie das eine oder das andere.</translation>
</message>
<message>
<source>"%1" is missing or wrong</source>
<translation>„%1“ fehlt oder ist falsch</translation>
</message>
<message>
<source>"%1" is missing or wrong. A JSON list holds "Bad pixels", each with "Pixel": [x, y], as areaDetector writes them.</source>
<translation>"%1" fehlt oder ist falsch. Eine JSON-Liste enthält "Bad pixels", jedes mit "Pixel": [x, y], wie areaDetector sie schreibt.</translation>
</message>
<message>
<source>"%1" is no IPv4 address of this computer. Try 127.0.0.1.</source>
<translation>„%1“ ist keine IPv4-Adresse dieses Computers. Versuchen Sie 127.0.0.1.</translation>
</message>
<message>
<source>"%1" is no address with a subnet. Write it as in 192.168.1.20/24.</source>
<translation>„%1“ ist keine Adresse mit Subnetz. Schreiben Sie sie wie 192.168.1.20/24.</translation>
</message>
<message>
<source>"%1" is no command that a step can do.</source>
<translation>„%1“ ist kein Befehl, den ein Schritt ausführen kann.</translation>
</message>
<message>
<source>"%1" is no gateway. Write it as in 192.168.1.1.</source>
<translation>„%1“ ist kein Gateway. Schreiben Sie es wie 192.168.1.1.</translation>
</message>
<message>
<source>"%1" is no hexadecimal address that fits command_form.</source>
<translation>„%1“ ist keine hexadezimale Adresse, die zu command_form passt.</translation>
</message>
<message>
<source>"%1" is not a Bayer order. There are: %2.</source>
<translation>„%1“ ist keine Bayer-Anordnung. Möglich sind: %2.</translation>
</message>
<message>
<source>"%1" is not a box. Write it as in 100,200,640x480.</source>
<translation>„%1“ ist kein Rechteck. Schreiben Sie z. B. 100,200,640x480.</translation>
</message>
<message>
<source>"%1" is not a camera's address. Write it as in aravis:192.0.2.7 or aravis:usb:GUID.</source>
<translation>„%1“ ist keine Kameraadresse. Schreiben Sie z. B. aravis:192.0.2.7 oder aravis:usb:GUID.</translation>
</message>
<message>
<source>"%1" is not a coordinate. Write a whole number without separators.</source>
<translation>„%1“ ist keine Koordinate. Schreiben Sie eine ganze Zahl ohne Trennzeichen.</translation>
</message>
<message>
<source>"%1" is not a hexadecimal value of a register.</source>
<translation>„%1“ ist kein hexadezimaler Registerwert.</translation>
</message>
<message>
<source>"%1" is not a number from 0 to 1e15.</source>
<translation>„%1“ ist keine Zahl von 0 bis 1e15.</translation>
</message>
<message>
<source>"%1" is not a number.</source>
<translation>„%1“ ist keine Zahl.</translation>
</message>
<message>
<source>"%1" is not a pixel. Write two whole numbers, as in 1000,600.</source>
<translation>„%1“ ist kein Pixel. Schreiben Sie zwei ganze Zahlen, z. B. 1000,600.</translation>
</message>
<message>
<source>"%1" is not a server's address. Write it as in tcp:192.0.2.7:4001.</source>
<translation>„%1“ ist keine Serveradresse. Schreiben Sie z. B. tcp:192.0.2.7:4001.</translation>
</message>
<message>
<source>"%1" is not a size. Write it as in 1920x1080.</source>
<translation>„%1“ ist keine Größe. Schreiben Sie z. B. 1920x1080.</translation>
</message>
<message>
<source>"%1" is not an address. Write two hexadecimal digits, as in 2F or gamma:50.</source>
<translation>„%1“ ist keine Adresse. Schreiben Sie zwei Hexadezimalziffern, z. B. 2F oder gamma:50.</translation>
</message>
<message>
<source>"%1" may be a decimal or thousands. Write it without a thousands separator.</source>
<translation>„%1“ kann Dezimalstellen oder Tausender meinen. Schreiben Sie die Zahl ohne Tausendertrennzeichen.</translation>
</message>
<message>
<source>"%1" names no bits of a %2-bit register. Write as in 12, 12[5] or 12[7:6].</source>
<translation>„%1“ nennt keine Bits eines %2-Bit-Registers. Schreiben Sie z. B. 12, 12[5] oder 12[7:6].</translation>
</message>
<message>
<source>"%1" says that the list does not count from the top left. Convert it so that it does.</source>
<translation>Laut „%1“ zählt die Liste nicht von oben links. Rechnen Sie sie entsprechend um.</translation>
</message>
<message>
<source>"gige tune" sets that until power-off.</source>
<translation>„gige tune“ stellt das bis zum Ausschalten ein.</translation>
</message>
<message>
<source>"recover" puts back what the run has changed.</source>
<translation>„recover“ nimmt zurück, was der Durchlauf geändert hat.</translation>
</message>
<message>
<source>%1 % at half input</source>
<translation>%1 % bei halbem Eingang</translation>
</message>
<message>
<source>%1 % of the box is clipped, which can raise the figure.</source>
<translation>%1 % des Rahmens sind übersteuert, was den Wert erhöhen kann.</translation>
</message>
<message>
<source>%1 % of the pixels are clipped. A lower target keeps the highlights.</source>
<translation>%1 % der Pixel sind übersteuert. Ein niedrigeres Ziel erhält die Lichter.</translation>
</message>
<message>
<source>%1 (no permission)</source>
<translation>%1 (keine Berechtigung)</translation>
</message>
<message>
<source>%1 (simulated)</source>
<translation>%1 (simuliert)</translation>
</message>
<message>
<source>%1 = %2 is out of range: %3.</source>
<translation>%1 = %2 liegt außerhalb des Bereichs: %3.</translation>
</message>
<message>
<source>%1 = %2; limit %3</source>
<translation>%1 = %2; Grenzwert %3</translation>
</message>
<message>
<source>%1 Bytes stored and verified: %2 of %3. The power-on settings are now a mix of old and new: store again to finish, or restore the backup to undo it.</source>
<translation>%1 Dauerhaft gespeicherte und überprüfte Bytes: %2 von %3. Die Starteinstellungen sind jetzt teils alt, teils neu: Speichern Sie zum Abschließen erneut dauerhaft, oder stellen Sie die Sicherung wieder her, um es rückgängig zu machen.</translation>
</message>
<message>
<source>%1 The bank may have been loaded all the same, and it may have switched the camera to its other port. Read the settings again.</source>
<translation>%1 Die Bank wurde möglicherweise trotzdem geladen und hat die Kamera eventuell auf ihren anderen Port umgeschaltet. Lesen Sie die Einstellungen erneut.</translation>
</message>
<message>
<source>%1 The camera did not acknowledge that it saved the defect table. Store it again.</source>
<translation>%1 Die Kamera hat das Speichern der Defekttabelle nicht bestätigt. Speichern Sie sie erneut dauerhaft.</translation>
</message>
<message>
<source>%1 The settings could not be put back. They were: %2.</source>
<translation>%1 Die Einstellungen konnten nicht wiederhergestellt werden. Sie lauteten: %2.</translation>
</message>
<message>
<source>%1 This also needs %2. Give that too, or use --adjust.</source>
<translation>%1 Dies erfordert außerdem %2. Geben Sie das ebenfalls an oder verwenden Sie --adjust.</translation>
</message>
<message>
<source>%1 already holds a recording. Choose another folder.</source>
<translation>%1 enthält bereits eine Aufnahme. Wählen Sie einen anderen Ordner.</translation>
</message>
<message>
<source>%1 and %2 share their codes, so %2 needs a choice for the code %3 too.</source>
<translation>%1 und %2 teilen sich ihre Codes, daher braucht %2 auch eine Auswahl für den Code %3.</translation>
</message>
<message>
<source>%1 baud</source>
<translation>%1 Baud</translation>
</message>
<message>
<source>%1 belongs to the unit or its link, and is not copied.</source>
<translation>%1 gehört zum Gerät oder seiner Verbindung und wird nicht kopiert.</translation>
</message>
<message>
<source>%1 bytes</source>
<translation>%1 Bytes</translation>
</message>
<message>
<source>%1 cannot be "%2". It takes one of: %3.</source>
<translation>%1 kann nicht „%2“ sein. Möglich sind: %3.</translation>
</message>
<message>
<source>%1 cannot be %2. The nearest value is %3.</source>
<translation>%1 kann nicht %2 sein. Der nächstliegende Wert ist %3.</translation>
</message>
<message>
<source>%1 cannot be loaded. Is the grabber's driver installed? %2</source>
<translation>%1 kann nicht geladen werden. Ist der Treiber des Framegrabbers installiert? %2</translation>
</message>
<message>
<source>%1 cannot be reached.</source>
<translation>%1 ist nicht erreichbar.</translation>
</message>
<message>
<source>%1 cannot be read, and is left out.</source>
<translation>%1 lässt sich nicht lesen und wird ausgelassen.</translation>
</message>
<message>
<source>%1 cannot be run: %2.</source>
<translation>%1 kann nicht ausgeführt werden: %2.</translation>
</message>
<message>
<source>%1 cannot be set to %2 baud: %3.</source>
<translation>%1 kann nicht auf %2 Baud eingestellt werden: %3.</translation>
</message>
<message>
<source>%1 cannot be set to %2: %3.</source>
<translation>%1 kann nicht auf %2 gesetzt werden: %3.</translation>
</message>
<message>
<source>%1 cannot stand here. These can: %2. For a brace itself, write two.</source>
<translation>%1 kann hier nicht stehen. Möglich sind: %2. Für eine geschweifte Klammer selbst schreiben Sie zwei.</translation>
</message>
<message>
<source>%1 comes no closer than %2: its steps are too coarse, or the light is changing.</source>
<translation>%1 kommt nicht näher als mit %2: Die Stufen sind zu grob, oder das Licht ändert sich.</translation>
</message>
<message>
<source>%1 contradicts another of the values, which sets the same bits.</source>
<translation>%1 widerspricht einem anderen der Werte, der dieselben Bits setzt.</translation>
</message>
<message>
<source>%1 could not be read, so the backup does not hold what was in it.</source>
<translation>%1 ließ sich nicht lesen, daher fehlt der Inhalt in der Sicherung.</translation>
</message>
<message>
<source>%1 could not be read. The backup holds what CamTune takes to have been in it.</source>
<translation>%1 konnte nicht gelesen werden. Die Sicherung enthält den Inhalt, den CamTune dafür annimmt.</translation>
</message>
<message>
<source>%1 does not exist.</source>
<translation>%1 existiert nicht.</translation>
</message>
<message>
<source>%1 does not hold what was written to it.</source>
<translation>%1 enthält nicht das, was hineingeschrieben wurde.</translation>
</message>
<message>
<source>%1 does not keep the defect table, so the table will be lost at power-off. The present settings have been stored there.</source>
<translation>%1 behält die Defekttabelle nicht, daher geht die Tabelle beim Ausschalten verloren. Die aktuellen Einstellungen wurden dort gespeichert.</translation>
</message>
<message>
<source>%1 does not keep these, so they will be lost at power-off: %2.</source>
<translation>%1 behält Folgendes nicht, daher geht es beim Ausschalten verloren: %2.</translation>
</message>
<message>
<source>%1 does not keep: %2. The present settings are as they were.</source>
<translation>%1 behält nicht: %2. Die aktuellen Einstellungen sind unverändert.</translation>
</message>
<message>
<source>%1 does not say how many bits it holds, so --align high needs --format, as in --format Mono12.</source>
<translation>%1 nennt keine Bittiefe, daher braucht --align high auch --format, z. B. --format Mono12.</translation>
</message>
<message>
<source>%1 does not say what it holds. Give its pixel format and size, as in --format BayerRG10 --size 1920x1080.</source>
<translation>%1 enthält keine Angaben zum Inhalt. Geben Sie Pixelformat und Größe an, z. B. --format BayerRG10 --size 1920x1080.</translation>
</message>
<message>
<source>%1 gives no more frames. It has been unplugged, or is damaged.</source>
<translation>%1 liefert keine Bilder mehr. Die Quelle wurde abgesteckt oder ist beschädigt.</translation>
</message>
<message>
<source>%1 gives no system gain. That needs at least three pairs of images below 70 % of saturation, whose signal and noise grow with the light.</source>
<translation>%1 ergibt keine Systemverstärkung. Dazu braucht es mindestens drei Bildpaare unter 70 % der Sättigung, deren Signal und Rauschen mit dem Licht wachsen.</translation>
</message>
<message>
<source>%1 has %2 bits, but the descriptor gives %3.</source>
<translation>%1 hat %2 Bit, aber die Deskriptordatei nennt %3.</translation>
</message>
<message>
<source>%1 has %2 bytes, but a %3 frame of %4x%5 has %6. Check the format, size and stride.</source>
<translation>%1 hat %2 Bytes, ein %3-Bild mit %4x%5 hat aber %6. Prüfen Sie Format, Größe und Stride.</translation>
</message>
<message>
<source>%1 has %2 with fractions. To round them, give a pixel format, as in --format %3. If none is above 1, they are spread over that format's range.</source>
<translation>%1 enthält %2 mit Nachkommastellen. Um sie zu runden, geben Sie ein Pixelformat an, z. B. --format %3. Liegt kein Wert über 1, werden sie auf den Bereich dieses Formats gespreizt.</translation>
</message>
<message>
<source>%1 has %2, and the value %3 among them is outside the range of 0 to %4. Shift or scale them into it.</source>
<translation>%1 enthält %2, und der Wert %3 liegt außerhalb des Bereichs von 0 bis %4. Verschieben oder skalieren Sie die Werte in diesen Bereich.</translation>
</message>
<message>
<source>%1 has more than %2 pages. Split it.</source>
<translation>%1 hat mehr als %2 Seiten. Teilen Sie die Datei auf.</translation>
</message>
<message>
<source>%1 has no choice "%2".</source>
<translation>%1 hat keine Option „%2“.</translation>
</message>
<message>
<source>%1 has no device #%2. It finds %3, which count from 0.</source>
<translation>%1 hat kein Gerät #%2. Gefunden: %3, gezählt ab 0.</translation>
</message>
<message>
<source>%1 has no effect for now. %2</source>
<translation>%1 hat vorerst keine Wirkung. %2</translation>
</message>
<message>
<source>%1 has no port #%2. Ports count from 0.</source>
<translation>%1 hat keinen Port #%2. Ports werden ab 0 gezählt.</translation>
</message>
<message>
<source>%1 has no selector.</source>
<translation>%1 hat keinen Selektor.</translation>
</message>
<message>
<source>%1 has run out at %2.</source>
<translation>%1 ist bei %2 am Anschlag.</translation>
</message>
<message>
<source>%1 has the address %2.</source>
<translation>%1 hat die Adresse %2.</translation>
</message>
<message>
<source>%1 has the same code as %2.</source>
<translation>%1 hat denselben Code wie %2.</translation>
</message>
<message>
<source>%1 holds %2 at %3x%4, which does not fit the format or size that was given.</source>
<translation>%1 enthält %2 mit %3x%4, was nicht zum angegebenen Format oder zur angegebenen Größe passt.</translation>
</message>
<message>
<source>%1 holds a series or images already. Choose another folder.</source>
<translation>%1 enthält schon eine Messreihe oder Bilder. Wählen Sie einen anderen Ordner.</translation>
</message>
<message>
<source>%1 holds no live settings, but only these sets: %2.</source>
<translation>%1 enthält keine aktuellen Einstellungen, sondern nur diese Sätze: %2.</translation>
</message>
<message>
<source>%1 holds no settings. It may be cut off.</source>
<translation>%1 enthält keine Einstellungen. Die Datei ist womöglich abgeschnitten.</translation>
</message>
<message>
<source>%1 holds the value %2, above its own top value of %3. Correct its header.</source>
<translation>%1 enthält den Wert %2, der über dem eigenen Höchstwert %3 liegt. Korrigieren Sie den Dateikopf.</translation>
</message>
<message>
<source>%1 holds the value %2, but %3 ends at %4. If the bits stand at the top of 16, give --align high. Otherwise give a deeper format.</source>
<translation>%1 enthält den Wert %2, aber %3 endet bei %4. Stehen die Bits oben in 16 Bit, geben Sie --align high an, sonst ein Format mit mehr Bits.</translation>
</message>
<message>
<source>%1 holds the value %2, but the descriptor gives %3 bits. If they stand at the top of 16, give --align high.</source>
<translation>%1 enthält den Wert %2, aber die Deskriptordatei nennt %3 Bit. Stehen sie oben in 16 Bit, geben Sie --align high an.</translation>
</message>
<message>
<source>%1 is %2, and must be %3.</source>
<translation>%1 ist %2 und muss %3 sein.</translation>
</message>
<message>
<source>%1 is %2, but the descriptor gives %3.</source>
<translation>%1 hat %2, aber die Deskriptordatei nennt %3.</translation>
</message>
<message>
<source>%1 is %2, but the images before it are %3.</source>
<translation>%1 ist %2, aber die Bilder davor sind %3.</translation>
</message>
<message>
<source>%1 is a 32-bit library, and CamTune is a 64-bit program. Install the 64-bit version of the grabber's driver.</source>
<translation>%1 ist eine 32-Bit-Bibliothek, und CamTune ist ein 64-Bit-Programm. Installieren Sie die 64-Bit-Version des Grabber-Treibers.</translation>
</message>
<message>
<source>%1 is a GenICam settings file, and the %2 is no GenICam camera.</source>
<translation>%1 ist eine GenICam-Einstellungsdatei, und die %2 ist keine GenICam-Kamera.</translation>
</message>
<message>
<source>%1 is a camera's backup, which would be lost.</source>
<translation>%1 ist die Sicherung einer Kamera und ginge verloren.</translation>
</message>
<message>
<source>%1 is a command, and has no value. Use "run %1".</source>
<translation>%1 ist ein Befehl und hat keinen Wert. Verwenden Sie "run %1".</translation>
</message>
<message>
<source>%1 is cut short or damaged, or is not a video that can be decoded here.</source>
<translation>%1 ist unvollständig, beschädigt oder kein Video, das hier decodiert werden kann.</translation>
</message>
<message>
<source>%1 is cut short or damaged, or is not an image.</source>
<translation>%1 ist unvollständig, beschädigt oder kein Bild.</translation>
</message>
<message>
<source>%1 is given twice.</source>
<translation>%1 ist doppelt angegeben.</translation>
</message>
<message>
<source>%1 is in use, or is not a V4L2 device that captures video.</source>
<translation>%1 ist belegt oder kein V4L2-Gerät zur Videoaufnahme.</translation>
</message>
<message>
<source>%1 is listed twice for one exposure.</source>
<translation>%1 ist für eine Belichtung zweimal aufgeführt.</translation>
</message>
<message>
<source>%1 is no EMVA 1288 descriptor: it needs an n line, and b and d lines.</source>
<translation>%1 ist keine EMVA-1288-Deskriptordatei: Sie braucht eine n-Zeile sowie b- und d-Zeilen.</translation>
</message>
<message>
<source>%1 is no command.</source>
<translation>%1 ist kein Befehl.</translation>
</message>
<message>
<source>%1 is not a Camera Link serial library.</source>
<translation>%1 ist keine serielle Camera-Link-Bibliothek.</translation>
</message>
<message>
<source>%1 is not a GenTL producer.</source>
<translation>%1 ist kein GenTL-Producer.</translation>
</message>
<message>
<source>%1 is not a file.</source>
<translation>%1 ist keine Datei.</translation>
</message>
<message>
<source>%1 is not in the subnet of the adapter %2, so this computer could not reach the camera there.</source>
<translation>%1 liegt nicht im Subnetz des Adapters %2. Dieser Computer könnte die Kamera dort nicht erreichen.</translation>
</message>
<message>
<source>%1 is of a kind that CamTune does not read: %2. Convert it to a grey or RGB TIFF or PNG.</source>
<translation>%1 ist von einer Art, die CamTune nicht liest: %2. Wandeln Sie die Datei in ein TIFF oder PNG in Graustufen oder RGB um.</translation>
</message>
<message>
<source>%1 is off, so the camera does not correct these pixels.</source>
<translation>%1 ist aus, die Kamera korrigiert diese Pixel also nicht.</translation>
</message>
<message>
<source>%1 is on, and will be at every power-on.</source>
<translation>%1 ist aktiv und wird es nach jedem Einschalten sein.</translation>
</message>
<message>
<source>%1 is one of the pictures that are read. Choose another name.</source>
<translation>%1 ist eines der gelesenen Bilder. Wählen Sie einen anderen Namen.</translation>
</message>
<message>
<source>%1 is read-only.</source>
<translation>%1 ist schreibgeschützt.</translation>
</message>
<message>
<source>%1 is saved already, but a table that is kept apart may not be.</source>
<translation>%1 ist bereits gespeichert, eine getrennt abgelegte Tabelle aber möglicherweise nicht.</translation>
</message>
<message>
<source>%1 is set to the pixel format %2, which CamTune cannot read from it. Choose another, as with v4l2-ctl --set-fmt-video.</source>
<translation>%1 ist auf das Pixelformat %2 eingestellt, das CamTune davon nicht lesen kann. Wählen Sie ein anderes, z. B. mit v4l2-ctl --set-fmt-video.</translation>
</message>
<message>
<source>%1 is the backup of a real camera, which the simulator's would replace.</source>
<translation>%1 ist die Sicherung einer echten Kamera und würde durch die des Simulators ersetzt.</translation>
</message>
<message>
<source>%1 is there already.</source>
<translation>%1 gibt es bereits.</translation>
</message>
<message>
<source>%1 is too large: the limit for this kind of file is %2 MiB.</source>
<translation>%1 ist zu groß: Die Grenze für diese Dateiart liegt bei %2 MiB.</translation>
</message>
<message>
<source>%1 is written and verified. Bytes: %2.</source>
<translation>%1 ist geschrieben und überprüft. Bytes: %2.</translation>
</message>
<message>
<source>%1 looks like a Vimba settings file, but has no settings in a form that CamTune reads.</source>
<translation>%1 sieht aus wie eine Einstellungsdatei von Vimba, enthält aber keine Einstellungen in einer Form, die CamTune liest.</translation>
</message>
<message>
<source>%1 makes no sense: a subnet has 8 to 30 bits, and mostly 24.</source>
<translation>%1 ist nicht sinnvoll: Ein Subnetz hat 8 bis 30 Bit, meist 24.</translation>
</message>
<message>
<source>%1 may not keep its value while this is on: %2.</source>
<translation>%1 behält seinen Wert womöglich nicht, solange dies eingeschaltet ist: %2.</translation>
</message>
<message>
<source>%1 ms</source>
<translation>%1 ms</translation>
</message>
<message>
<source>%1 must be a finite number, or text in quotes.</source>
<translation>%1 muss eine endliche Zahl oder Text in Anführungszeichen sein.</translation>
</message>
<message>
<source>%1 must be a list in square brackets.</source>
<translation>%1 muss eine Liste in eckigen Klammern sein.</translation>
</message>
<message>
<source>%1 must be a multiple of %2.</source>
<translation>%1 muss ein Vielfaches von %2 sein.</translation>
</message>
<message>
<source>%1 must be a number from %2 to %3.</source>
<translation>%1 muss eine Zahl von %2 bis %3 sein.</translation>
</message>
<message>
<source>%1 must be a number.</source>
<translation>%1 muss eine Zahl sein.</translation>
</message>
<message>
<source>%1 must be a single value.</source>
<translation>%1 muss ein einzelner Wert sein.</translation>
</message>
<message>
<source>%1 must be a table.</source>
<translation>%1 muss eine Tabelle sein.</translation>
</message>
<message>
<source>%1 must be a whole number from %2 to %3, not "%4".</source>
<translation>%1 muss eine ganze Zahl von %2 bis %3 sein, nicht „%4“.</translation>
</message>
<message>
<source>%1 must be a whole number from %2 to %3.</source>
<translation>%1 muss eine ganze Zahl von %2 bis %3 sein.</translation>
</message>
<message>
<source>%1 must be at least %2.</source>
<translation>%1 muss mindestens %2 sein.</translation>
</message>
<message>
<source>%1 must be at most %2.</source>
<translation>%1 darf höchstens %2 sein.</translation>
</message>
<message>
<source>%1 must be one of: %2.</source>
<translation>%1 muss einer dieser Werte sein: %2.</translation>
</message>
<message>
<source>%1 must be text in quotes.</source>
<translation>%1 muss Text in Anführungszeichen sein.</translation>
</message>
<message>
<source>%1 must be true or false.</source>
<translation>%1 muss true oder false sein.</translation>
</message>
<message>
<source>%1 must not be 0.</source>
<translation>%1 darf nicht 0 sein.</translation>
</message>
<message>
<source>%1 now has the correction switched on. Its other settings are as they were.</source>
<translation>In %1 ist die Korrektur jetzt eingeschaltet. Die übrigen Einstellungen darin sind unverändert.</translation>
</message>
<message>
<source>%1 of %2 answer as described. Writing was not tried.</source>
<translation>%1 von %2 antworten wie beschrieben. Schreiben wurde nicht versucht.</translation>
</message>
<message>
<source>%1 of %2 bytes</source>
<translation>%1 von %2 Bytes</translation>
</message>
<message>
<source>%1 of %2 reads had an error. A round trip takes %3 ms, and the longest took %4 ms.</source>
<translation>Fehler bei %1 von %2 Lesezugriffen. Die Antwortzeit beträgt %3 ms, die längste betrug %4 ms.</translation>
</message>
<message>
<source>%1 pixels a line</source>
<translation>%1 Pixel je Zeile</translation>
</message>
<message>
<source>%1 saved, %2 lost.</source>
<translation>%1 gespeichert, %2 verloren.</translation>
</message>
<message>
<source>%1 says that its %2 bits stand at the top of 16, but its values lie at the bottom. Give --align low or --align high.</source>
<translation>Laut %1 stehen die %2 Bits oben in 16 Bit, aber die Werte liegen unten. Geben Sie --align low oder --align high an.</translation>
</message>
<message>
<source>%1 stays as it is, since the table does not fit.</source>
<translation>%1 bleibt unverändert, da die Tabelle nicht passt.</translation>
</message>
<message>
<source>%1 stays at %2</source>
<translation>%1 bleibt auf %2</translation>
</message>
<message>
<source>%1 takes a number in %2, not "%3".</source>
<translation>%1 erwartet eine Zahl in %2, nicht „%3“.</translation>
</message>
<message>
<source>%1 takes a number, not "%2".</source>
<translation>%1 erwartet eine Zahl, nicht „%2“.</translation>
</message>
<message>
<source>%1 takes a whole number of up to 64 bits, with all its digits.</source>
<translation>%1 erwartet eine ganze Zahl mit bis zu 64 Bit, mit allen Ziffern.</translation>
</message>
<message>
<source>%1 takes an address such as %2, not "%3".</source>
<translation>%1 erwartet eine Adresse wie %2, nicht „%3“.</translation>
</message>
<message>
<source>%1 takes bits that are always zero.</source>
<translation>%1 belegt Bits, die immer null sind.</translation>
</message>
<message>
<source>%1 takes one of: %2.</source>
<translation>%1 erwartet einen dieser Werte: %2.</translation>
</message>
<message>
<source>%1 taps</source>
<translation>%1 Taps</translation>
</message>
<message>
<source>%1 to %2</source>
<translation>%1 bis %2</translation>
</message>
<message>
<source>%1 was not saved at the first try. If the line has changed its number, another set has been overwritten. Check the other sets.</source>
<translation>%1 wurde beim ersten Versuch nicht gespeichert. Falls die Leitung seine Nummer verfälscht hat, wurde ein anderer Satz überschrieben. Prüfen Sie die anderen Sätze.</translation>
</message>
<message>
<source>%1 was saved by a newer CamTune. Update this one, or give the pixel format yourself.</source>
<translation>%1 wurde mit einem neueren CamTune gespeichert. Aktualisieren Sie CamTune oder geben Sie das Pixelformat selbst an.</translation>
</message>
<message>
<source>%1 was written, but cannot be read back.</source>
<translation>%1 wurde geschrieben, lässt sich aber nicht zurücklesen.</translation>
</message>
<message>
<source>%1 with %2 channels</source>
<translation>%1 mit %2 Kanälen</translation>
</message>
<message>
<source>%1 would undo the result. Turn it off first.</source>
<translation>%1 würde das Ergebnis aufheben. Schalten Sie es zuerst aus.</translation>
</message>
<message>
<source>%1 × %2 pixels, %3 bits, %4 steps</source>
<translation>%1 × %2 Pixel, %3 Bit, %4 Stufen</translation>
</message>
<message>
<source>%1-bit complex samples</source>
<translation>komplexe %1-Bit-Werte</translation>
</message>
<message>
<source>%1-bit floating-point samples</source>
<translation>%1-Bit-Gleitkommawerte</translation>
</message>
<message>
<source>%1-bit signed samples</source>
<translation>%1-Bit-Werte mit Vorzeichen</translation>
</message>
<message>
<source>%1-bit unsigned samples</source>
<translation>%1-Bit-Werte ohne Vorzeichen</translation>
</message>
<message>
<source>%1: "%2" in its reply looks hexadecimal, but it is read as decimal. If it is, give form = { base = 16 }.</source>
<translation>%1: „%2“ in der Antwort sieht hexadezimal aus, wird aber dezimal gelesen. Falls es so ist, geben Sie form = { base = 16 } an.</translation>
</message>
<message>
<source>%1: "%2" is padded with zeros. The camera may want as many digits in a write, and they may be hexadecimal. Give its form.</source>
<translation>%1: „%2“ ist mit Nullen aufgefüllt. Die Kamera erwartet beim Schreiben vielleicht ebenso viele Ziffern, und sie können hexadezimal sein. Geben Sie form an.</translation>
</message>
<message>
<source>%1: This is %2, which CamTune does not take as settings. It reads its own presets, GenApi's files such as .pfs, and those of Daheng and Vimba.</source>
<translation>%1: Dies ist %2 und taugt für CamTune nicht als Einstellungsdatei. CamTune liest eigene Voreinstellungen, Dateien von GenApi wie .pfs sowie die von Daheng und Vimba.</translation>
</message>
<message>
<source>%1: no.</source>
<translation>%1: nein.</translation>
</message>
<message>
<source>%1: the camera has %2, the file %3</source>
<translation>%1: Die Kamera hat %2, die Datei %3</translation>
</message>
<message>
<source>%1: yes.</source>
<translation>%1: ja.</translation>
</message>
<message>
<source>%1H does not fit the register %2.</source>
<translation>%1H passt nicht in das Register %2.</translation>
</message>
<message>
<source>(calibration)</source>
<translation>(Kalibrierung)</translation>
</message>
<message>
<source>--corners needs eight numbers: X,Y of the centres of the patches 1, 6, 24 and 19.</source>
<translation>--corners braucht acht Zahlen: X,Y der Mitten der Felder 1, 6, 24 und 19.</translation>
</message>
<message>
<source>--full-scale takes a number above 0.</source>
<translation>--full-scale erwartet eine Zahl über 0.</translation>
</message>
<message>
<source>--settings-only leaves this unit its own calibration and defects.</source>
<translation>Mit --settings-only behält dieses Exemplar seine Kalibrierung und seine Defekte.</translation>
</message>
<message>
<source>--share must be a percentage from 1 to 100.</source>
<translation>--share muss ein Prozentwert von 1 bis 100 sein.</translation>
</message>
<message>
<source>--threshold takes a number of at least %1.</source>
<translation>--threshold erwartet eine Zahl von mindestens %1.</translation>
</message>
<message>
<source>0.45 is the factory's, and 1 is linear</source>
<translation>0.45 ist der Werkswert, 1 ist linear</translation>
</message>
<message>
<source>&lt;%1&gt; is not understood. An XML list holds &lt;DefectivePixel&gt; entries in &lt;Coordinates&gt;, as Teledyne DALSA writes them.</source>
<translation>&lt;%1&gt; wird nicht verstanden. Eine XML-Liste enthält &lt;DefectivePixel&gt;-Einträge in &lt;Coordinates&gt;, wie Teledyne DALSA sie schreibt.</translation>
</message>
<message>
<source>A .csv or .cube file</source>
<translation>Eine .csv- oder .cube-Datei</translation>
</message>
<message>
<source>A .csv or dcraw .badpixels file</source>
<translation>Eine .csv-Datei oder eine .badpixels-Datei von dcraw</translation>
</message>
<message>
<source>A .csv, .badpixels, .dpm, .xml or .json list</source>
<translation>Eine Liste als .csv, .badpixels, .dpm, .xml oder .json</translation>
</message>
<message>
<source>A .csv, .cube or ImageJ .lut file</source>
<translation>Eine .csv- oder .cube-Datei oder eine .lut-Datei von ImageJ</translation>
</message>
<message>
<source>A .pdf file</source>
<translation>Eine .pdf-Datei</translation>
</message>
<message>
<source>A .pfs file has no place for defect pixels. Choose a name that ends in .toml.</source>
<translation>Eine .pfs-Datei hat keinen Platz für Defektpixel. Wählen Sie einen Namen, der auf .toml endet.</translation>
</message>
<message>
<source>A .pfs file is only for a GenICam camera. Choose a name that ends in .toml.</source>
<translation>Eine .pfs-Datei gibt es nur für GenICam-Kameras. Wählen Sie einen Namen, der auf .toml endet.</translation>
</message>
<message>
<source>A .pgm file cannot hold colour. Save it as .png or .tif.</source>
<translation>Eine .pgm-Datei kann keine Farbe enthalten. Speichern Sie als .png oder .tif.</translation>
</message>
<message>
<source>A .png, .tif, .pgm or .raw file</source>
<translation>Eine .png-, .tif-, .pgm- oder .raw-Datei</translation>
</message>
<message>
<source>A 32-bit library, which CamTune cannot use</source>
<translation>Eine 32-Bit-Bibliothek, die CamTune nicht nutzen kann</translation>
</message>
<message>
<source>A CSV file</source>
<translation>Eine CSV-Datei</translation>
</message>
<message>
<source>A Camera Link serial library</source>
<translation>Eine serielle Camera-Link-Bibliothek</translation>
</message>
<message>
<source>A DSNU of 0 means that it is lost in the noise of the averaged images.</source>
<translation>Eine DSNU von 0 bedeutet, dass sie im Rauschen der gemittelten Bilder untergeht.</translation>
</message>
<message>
<source>A GenICam file is only for the simulator. A real camera gives its own: use --camera genicam.</source>
<translation>Eine GenICam-Datei ist nur für den Simulator. Eine echte Kamera liefert ihre eigene: Verwenden Sie --camera genicam.</translation>
</message>
<message>
<source>A GenTL producer</source>
<translation>Ein GenTL-Producer</translation>
</message>
<message>
<source>A TOML file</source>
<translation>Eine TOML-Datei</translation>
</message>
<message>
<source>A V4L2 device</source>
<translation>Ein V4L2-Gerät</translation>
</message>
<message>
<source>A b line gives the exposure in ns and the photons, as in "b 40000 120". A d line gives only the exposure.</source>
<translation>Eine b-Zeile nennt die Belichtung in ns und die Photonen, wie in „b 40000 120“. Eine d-Zeile nennt nur die Belichtung.</translation>
</message>
<message>
<source>A broadcast needs a field within one register.</source>
<translation>Ein Broadcast erfordert ein Feld innerhalb eines einzigen Registers.</translation>
</message>
<message>
<source>A camera has at most %1 features.</source>
<translation>Eine Kamera hat höchstens %1 Features.</translation>
</message>
<message>
<source>A camera that describes itself needs no grabber profile.</source>
<translation>Eine Kamera, die sich selbst beschreibt, braucht kein Grabber-Profil.</translation>
</message>
<message>
<source>A camera's id, or a description file</source>
<translation>Die ID einer Kamera oder eine Beschreibungsdatei</translation>
</message>
<message>
<source>A choice takes its value from its codes, not from a formula.</source>
<translation>Eine Auswahl erhält ihren Wert aus ihren Codes, nicht aus einer Formel.</translation>
</message>
<message>
<source>A colour channel is held dark by its setting.</source>
<translation>Ein Farbkanal wird durch seine Einstellung dunkel gehalten.</translation>
</message>
<message>
<source>A colour is too dark there to measure, so nothing was changed. Lengthen the exposure, or choose a grey spot.</source>
<translation>Eine Farbe ist dort zum Messen zu dunkel, daher wurde nichts geändert. Verlängern Sie die Belichtung oder wählen Sie eine graue Stelle.</translation>
</message>
<message>
<source>A colour of the reference is black or saturated there. Choose another box.</source>
<translation>Eine Farbe der Referenz ist dort schwarz oder gesättigt. Wählen Sie einen anderen Bereich.</translation>
</message>
<message>
<source>A command cannot hold the character %1. Send one command at a time, in plain ASCII.</source>
<translation>Ein Befehl darf das Zeichen %1 nicht enthalten. Senden Sie jeweils einen Befehl, in reinem ASCII.</translation>
</message>
<message>
<source>A command has 1 to %1 characters.</source>
<translation>Ein Befehl hat 1 bis %1 Zeichen.</translation>
</message>
<message>
<source>A command that was cut off had left one of the camera's files open, which is now closed. If that was "file put", the file may be half written: put it again.</source>
<translation>Ein abgebrochener Befehl hatte eine Datei der Kamera offen gelassen, die nun geschlossen ist. War es „file put“, ist die Datei womöglich nur halb geschrieben: Übertragen Sie sie erneut.</translation>
</message>
<message>
<source>A command that was cut off had moved these selectors, which are now put back: %1.</source>
<translation>Ein abgebrochener Befehl hatte diese Selektoren verstellt, die nun zurückgestellt sind: %1.</translation>
</message>
<message>
<source>A command was cut off, and had left the index of the gamma table moved. It is put back.</source>
<translation>Ein Befehl wurde abgebrochen und hatte den Index der Gammatabelle verstellt gelassen. Er ist zurückgesetzt.</translation>
</message>
<message>
<source>A command was cut off, and may have left a selector moved. Any command without --read-only puts it back.</source>
<translation>Ein Befehl wurde abgebrochen und hat möglicherweise einen Selektor verstellt zurückgelassen. Jeder Befehl ohne --read-only stellt ihn zurück.</translation>
</message>
<message>
<source>A curve needs at least two values.</source>
<translation>Eine Kurve benötigt mindestens zwei Werte.</translation>
</message>
<message>
<source>A data bit of the first tap that is always 0</source>
<translation>Ein Datenbit des ersten Taps, das immer 0 ist</translation>
</message>
<message>
<source>A data bit of the first tap that is always 1</source>
<translation>Ein Datenbit des ersten Taps, das immer 1 ist</translation>
</message>
<message>
<source>A field has 1 to 32 bits.</source>
<translation>Ein Feld hat 1 bis 32 Bit.</translation>
</message>
<message>
<source>A flip changes the Bayer order</source>
<translation>Spiegeln ändert die Bayer-Anordnung</translation>
</message>
<message>
<source>A frame of %1x%2 is beyond the limits: 1 to %3 pixels a side, and %4 megapixels in all.</source>
<translation>Ein Bild mit %1x%2 liegt außerhalb der Grenzen: 1 bis %3 Pixel je Seite und insgesamt %4 Megapixel.</translation>
</message>
<message>
<source>A frame of the reference camera</source>
<translation>Ein Bild der Referenzkamera</translation>
</message>
<message>
<source>A grabber profile is only for a GenTL source.</source>
<translation>Ein Framegrabber-Profil gilt nur für eine GenTL-Quelle.</translation>
</message>
<message>
<source>A job on this camera was not finished: %1. It has left: %2.</source>
<translation>Ein Vorgang an dieser Kamera wurde nicht beendet: %1. Zurückgeblieben ist: %2.</translation>
</message>
<message>
<source>A line end needs double quotes, as in "\r\n".</source>
<translation>Ein Zeilenende braucht doppelte Anführungszeichen, wie in "\r\n".</translation>
</message>
<message>
<source>A line must be a name, a tab and a value.</source>
<translation>Eine Zeile muss aus Name, Tabulator und Wert bestehen.</translation>
</message>
<message>
<source>A line of an EMVA 1288 descriptor starts with v, n, b, d or i and a space, or with # for a comment.</source>
<translation>Eine Zeile einer EMVA-1288-Deskriptordatei beginnt mit v, n, b, d oder i und einem Leerzeichen, oder mit # für einen Kommentar.</translation>
</message>
<message>
<source>A list may have at most %1 entries.</source>
<translation>Eine Liste darf höchstens %1 Einträge haben.</translation>
</message>
<message>
<source>A longer exposure would lower the line rate of %1 Hz. Add light or gain, or lower the line rate.</source>
<translation>Eine längere Belichtung würde die Zeilenrate von %1 Hz senken. Geben Sie mehr Licht oder Verstärkung, oder senken Sie die Zeilenrate.</translation>
</message>
<message>
<source>A measurement after EMVA 1288, release 4.0 Linear. It is not a certified one.</source>
<translation>Eine Messung in Anlehnung an EMVA 1288, Release 4.0 Linear. Sie ist nicht zertifiziert.</translation>
</message>
<message>
<source>A new picture has a mean ΔE2000 of %1, where %2 was expected, so the settings were put back.</source>
<translation>Ein neues Bild hat ein mittleres ΔE2000 von %1, erwartet war %2. Die Einstellungen wurden daher zurückgesetzt.</translation>
</message>
<message>
<source>A picture of a plain white target</source>
<translation>Ein Bild einer glatten weißen Vorlage</translation>
</message>
<message>
<source>A picture with the lens capped</source>
<translation>Ein Bild mit abgedecktem Objektiv</translation>
</message>
<message>
<source>A power cycle has lost these: %1.</source>
<translation>Beim Aus- und Einschalten ging verloren: %1.</translation>
</message>
<message>
<source>A preset, or a GenICam settings file such as .pfs</source>
<translation>Eine Voreinstellung oder eine GenICam-Einstellungsdatei wie .pfs</translation>
</message>
<message>
<source>A quotation mark is not closed.</source>
<translation>Ein Anführungszeichen ist nicht geschlossen.</translation>
</message>
<message>
<source>A range is a list of the lowest and the highest code.</source>
<translation>Ein Bereich ist eine Liste aus dem niedrigsten und dem höchsten Code.</translation>
</message>
<message>
<source>A recipe can have at most %1 steps.</source>
<translation>Ein Rezept kann höchstens %1 Schritte haben.</translation>
</message>
<message>
<source>A reply must end in fixed text, such as "\r\n" or a prompt, so that its end can be told.</source>
<translation>Eine Antwort muss mit festem Text enden, etwa "\r\n" oder einer Eingabeaufforderung, damit ihr Ende erkennbar ist.</translation>
</message>
<message>
<source>A request for help is no command.</source>
<translation>Ein Hilfeaufruf ist kein Befehl.</translation>
</message>
<message>
<source>A scene is only for the simulated picture.</source>
<translation>Eine Szene gilt nur für das simulierte Bild.</translation>
</message>
<message>
<source>A search needs frames of at least %1 pixels each way.</source>
<translation>Die Suche erfordert Bilder mit mindestens %1 Pixeln in jeder Richtung.</translation>
</message>
<message>
<source>A selector of the camera may not be where it was.</source>
<translation>Ein Selektor der Kamera steht möglicherweise nicht mehr wie zuvor.</translation>
</message>
<message>
<source>A serial device, clser:LIBRARY, tcp:HOST:PORT, telnet:HOST:PORT, or sim (the default)</source>
<translation>Ein serielles Gerät, clser:LIBRARY, tcp:HOST:PORT, telnet:HOST:PORT oder sim (Standard)</translation>
</message>
<message>
<source>A series may have at most %1 images.</source>
<translation>Eine Messreihe darf höchstens %1 Bilder haben.</translation>
</message>
<message>
<source>A setting that cannot be read, or only from a report, must have its command to itself.</source>
<translation>Eine Einstellung, die nicht oder nur aus einem Bericht gelesen werden kann, braucht einen eigenen Befehl.</translation>
</message>
<message>
<source>A shading of %1 % remains, which this camera's correction does not reach.</source>
<translation>Es bleibt ein Randabfall von %1 %, den die Korrektur dieser Kamera nicht erfasst.</translation>
</message>
<message>
<source>A simulated camera on a virtual serial port or the network. Prints its port or source, then serves until Ctrl-C.</source>
<translation>Eine simulierte Kamera an einem virtuellen seriellen Port oder im Netzwerk. Gibt ihren Port oder ihre Quelle aus und läuft bis Strg+C.</translation>
</message>
<message>
<source>A step is a command, or NAME = VALUE. A value may be $x, $y, $slot, $more or $fewer.</source>
<translation>Ein Schritt ist ein Befehl oder NAME = WERT. Ein Wert kann $x, $y, $slot, $more oder $fewer sein.</translation>
</message>
<message>
<source>A step must have either "do" or "ask".</source>
<translation>Ein Schritt muss entweder „do“ oder „ask“ haben.</translation>
</message>
<message>
<source>A stride of %1 bytes does not suit a row of %2 bytes.</source>
<translation>Ein Stride von %1 Bytes passt nicht zu einer Zeile von %2 Bytes.</translation>
</message>
<message>
<source>A zone is clipped, which bends its figure. Shorten the exposure.</source>
<translation>Eine Zone ist übersteuert, was ihren Wert verfälscht. Verkürzen Sie die Belichtung.</translation>
</message>
<message>
<source>AcquisitionMode cannot be set to Continuous (%1). Close any other program that controls the camera, or set it in the vendor's tool.</source>
<translation>AcquisitionMode kann nicht auf Continuous gestellt werden (%1). Schließen Sie alle anderen Programme, die die Kamera steuern, oder stellen Sie es im Programm des Herstellers ein.</translation>
</message>
<message>
<source>Act on the camera behind the port sim</source>
<translation>Die Kamera hinter dem Port sim steuern</translation>
</message>
<message>
<source>Adapter</source>
<translation>Adapter</translation>
</message>
<message>
<source>Add the pixels of a file</source>
<translation>Die Pixel aus einer Datei hinzufügen</translation>
</message>
<message>
<source>Address</source>
<translation>Adresse</translation>
</message>
<message>
<source>After power-off</source>
<translation>Nach dem Ausschalten</translation>
</message>
<message>
<source>All %1 bits of every tap take both levels.</source>
<translation>Alle %1 Bits jedes Taps nehmen beide Pegel an.</translation>
</message>
<message>
<source>Allow another subnet, or a camera that another program controls</source>
<translation>Ein anderes Subnetz zulassen oder eine Kamera, die ein anderes Programm steuert</translation>
</message>
<message>
<source>Also search the network and USB for cameras, by broadcast</source>
<translation>Auch im Netzwerk und an USB nach Kameras suchen, per Broadcast</translation>
</message>
<message>
<source>Also set %1. %2</source>
<translation>Außerdem gesetzt: %1. %2</translation>
</message>
<message>
<source>An earlier save of the calibration was not confirmed, so CamTune does not know which one is stored. Store the calibration too, or restore a backup.</source>
<translation>Ein früheres Speichern der Kalibrierung wurde nicht bestätigt, daher weiß CamTune nicht, welche gespeichert ist. Speichern Sie die Kalibrierung mit oder stellen Sie eine Sicherung wieder her.</translation>
</message>
<message>
<source>An i line names an image of the b or d line before it.</source>
<translation>Eine i-Zeile nennt ein Bild der b- oder d-Zeile davor.</translation>
</message>
<message>
<source>An id has only small letters, digits, dots and dashes.</source>
<translation>Eine ID besteht nur aus Kleinbuchstaben, Ziffern, Punkten und Bindestrichen.</translation>
</message>
<message>
<source>An image for the simulated camera to look at</source>
<translation>Ein Bild, das die simulierte Kamera sehen soll</translation>
</message>
<message>
<source>Analyse a saved series</source>
<translation>Eine gespeicherte Messreihe auswerten</translation>
</message>
<message>
<source>Another camera has the address %1 too.</source>
<translation>Eine andere Kamera hat ebenfalls die Adresse %1.</translation>
</message>
<message>
<source>Another feature has the command %1 too. Give each its position or its bits.</source>
<translation>Ein anderes Merkmal hat ebenfalls den Befehl %1. Geben Sie jedem seine position oder seine bits.</translation>
</message>
<message>
<source>Another program controls the camera. Close that program, or disconnect the camera there, and try again.</source>
<translation>Ein anderes Programm steuert die Kamera. Schließen Sie es oder trennen Sie dort die Kamera, und versuchen Sie es erneut.</translation>
</message>
<message>
<source>Another program or window controls this camera, and would lose it.</source>
<translation>Ein anderes Programm oder Fenster steuert diese Kamera und würde sie verlieren.</translation>
</message>
<message>
<source>Another unit answers now than at the start.</source>
<translation>Jetzt antwortet ein anderes Exemplar als zu Beginn.</translation>
</message>
<message>
<source>Another unit of the model, with its own calibration and defects</source>
<translation>Ein anderes Gerät des Modells, mit eigener Kalibrierung und eigenen Defekten</translation>
</message>
<message>
<source>Any camera that describes itself</source>
<translation>Jede Kamera, die sich selbst beschreibt</translation>
</message>
<message>
<source>Apply a preset</source>
<translation>Eine Voreinstellung anwenden</translation>
</message>
<message>
<source>Aravis cannot read the GenICam description.</source>
<translation>Aravis kann die GenICam-Beschreibung nicht lesen.</translation>
</message>
<message>
<source>Aravis has not sent the request</source>
<translation>Aravis hat die Anfrage nicht gesendet</translation>
</message>
<message>
<source>At least two i lines must follow.</source>
<translation>Es müssen mindestens zwei i-Zeilen folgen.</translation>
</message>
<message>
<source>Back one up, replace it, and read it back</source>
<translation>Eine Datei sichern, ersetzen und zurücklesen</translation>
</message>
<message>
<source>Bad columns, which the camera cannot mend: %1.</source>
<translation>Defekte Spalten, die die Kamera nicht korrigieren kann: %1.</translation>
</message>
<message>
<source>Bad rows, which the camera cannot mend: %1.</source>
<translation>Defekte Zeilen, die die Kamera nicht korrigieren kann: %1.</translation>
</message>
<message>
<source>Bayer order</source>
<translation>Bayer-Anordnung</translation>
</message>
<message>
<source>Be a GigE Vision camera at this address of the computer</source>
<translation>Als GigE-Vision-Kamera an dieser Adresse des Computers laufen</translation>
</message>
<message>
<source>Before that, it had confirmed: %1.</source>
<translation>Zuvor hatte sie bestätigt: %1.</translation>
</message>
<message>
<source>Before, it started with the address %1.</source>
<translation>Bisher startete sie mit der Adresse %1.</translation>
</message>
<message>
<source>Before, its packet size was %1 bytes and its delay %2 ns.</source>
<translation>Vorher betrug ihre Paketgröße %1 Byte und ihre Verzögerung %2 ns.</translation>
</message>
<message>
<source>Bit %1 of tap %2 is always %3.</source>
<translation>Bit %1 von Tap %2 ist immer %3.</translation>
</message>
<message>
<source>Bottom left</source>
<translation>Unten links</translation>
</message>
<message>
<source>Bottom right</source>
<translation>Unten rechts</translation>
</message>
<message>
<source>Browse…</source>
<translation>Durchsuchen…</translation>
</message>
<message>
<source>By default the flat-field correction is switched off.</source>
<translation>Nach den Vorgaben ist die Flatfield-Korrektur ausgeschaltet.</translation>
</message>
<message>
<source>CAMTUNE_SIM_GRABBER holds "%1", which is not a switch with a valid value.</source>
<translation>CAMTUNE_SIM_GRABBER enthält „%1“; das ist kein Schalter mit gültigem Wert.</translation>
</message>
<message>
<source>Calibrate the camera's own correction</source>
<translation>Die eigene Korrektur der Kamera kalibrieren</translation>
</message>
<message>
<source>Calibration to be replaced: %1. The backup has: %2.</source>
<translation>Zu ersetzende Kalibrierung: %1. Die Sicherung enthält: %2.</translation>
</message>
<message>
<source>CamTune can only read the defect table of the %1. How to change it is not known.</source>
<translation>CamTune kann die Defekttabelle der %1 nur lesen. Wie man sie ändert, ist nicht bekannt.</translation>
</message>
<message>
<source>CamTune cannot change the baud rate of the %1.</source>
<translation>CamTune kann die Baudrate der %1 nicht ändern.</translation>
</message>
<message>
<source>CamTune cannot read these, so it does not know whether they are stored, or whether storing has changed them: %1.</source>
<translation>CamTune kann diese nicht lesen und weiß daher nicht, ob sie gespeichert sind oder ob das Speichern sie geändert hat: %1.</translation>
</message>
<message>
<source>CamTune cannot store settings in the %1.</source>
<translation>CamTune kann in der %1 keine Einstellungen speichern.</translation>
</message>
<message>
<source>CamTune cannot store the baud rate of the %1, so it may start at another rate.</source>
<translation>CamTune kann die Baudrate der %1 nicht dauerhaft speichern. Die Kamera startet daher möglicherweise mit einer anderen Rate.</translation>
</message>
<message>
<source>CamTune could not note what the camera has stored, so it may not show this change as unstored.</source>
<translation>CamTune konnte nicht festhalten, was die Kamera dauerhaft gespeichert hat, und zeigt diese Änderung daher möglicherweise nicht als ungespeichert an.</translation>
</message>
<message>
<source>CamTune finds no free address in the subnet of the adapter %1. Give one yourself.</source>
<translation>CamTune findet im Subnetz des Adapters %1 keine freie Adresse. Geben Sie selbst eine an.</translation>
</message>
<message>
<source>CamTune finds no setting of the %1 by which it could tell that it has restarted.</source>
<translation>CamTune findet bei der %1 keine Einstellung, an der sich ein Neustart erkennen ließe.</translation>
</message>
<message>
<source>CamTune has kept no backup yet.</source>
<translation>CamTune hat noch keine Sicherung aufbewahrt.</translation>
</message>
<message>
<source>CamTune knows no flat-field correction in the %1. "flat correct" corrects a picture on the computer, and the window can preview that.</source>
<translation>CamTune kennt in der %1 keine Flatfield-Korrektur. „flat correct“ korrigiert ein Bild auf dem Rechner, und das Fenster kann das als Vorschau zeigen.</translation>
</message>
<message>
<source>CamTune knows no way to read or change a defect table in the %1.</source>
<translation>CamTune kennt keinen Weg, in der %1 eine Defekttabelle zu lesen oder zu ändern.</translation>
</message>
<message>
<source>CamTune knows no way to store the flat-field correction of the %1 that spares the factory's data. Calibrate it after each power-on.</source>
<translation>CamTune kennt keinen Weg, die Flatfield-Korrektur der %1 zu speichern, der die Werksdaten schont. Kalibrieren Sie nach jedem Einschalten.</translation>
</message>
<message>
<source>CamTune must first note what the camera has stored, so that it can be restored. Free some space, or set XDG_DATA_HOME to a writable folder.</source>
<translation>CamTune muss zuerst festhalten, was die Kamera dauerhaft gespeichert hat, damit es sich wiederherstellen lässt. Schaffen Sie Platz oder setzen Sie XDG_DATA_HOME auf einen beschreibbaren Ordner.</translation>
</message>
<message>
<source>CamTune takes only the file's live settings, and not these sets: %1.</source>
<translation>CamTune übernimmt nur die aktuellen Einstellungen der Datei, nicht diese Sätze: %1.</translation>
</message>
<message>
<source>Camera</source>
<translation>Kamera</translation>
</message>
<message>
<source>Camera and link cannot both change to %1 baud. They can to: %2.</source>
<translation>Kamera und Verbindung können nicht beide auf %1 Baud wechseln. Möglich sind: %2.</translation>
</message>
<message>
<source>Camera check</source>
<translation>Kameraprüfung</translation>
</message>
<message>
<source>Camera set-up report</source>
<translation>Kamera-Einrichtungsbericht</translation>
</message>
<message>
<source>Cannot connect to %1: %2. Check the address, and that the server's port is not in use.</source>
<translation>Keine Verbindung zu %1 möglich: %2. Prüfen Sie die Adresse und ob der Port des Servers frei ist.</translation>
</message>
<message>
<source>Cannot create the file %1.</source>
<translation>Die Datei %1 kann nicht erstellt werden.</translation>
</message>
<message>
<source>Cannot create the folder %1.</source>
<translation>Der Ordner %1 kann nicht erstellt werden.</translation>
</message>
<message>
<source>Cannot delete %1: %2.</source>
<translation>%1 kann nicht gelöscht werden: %2.</translation>
</message>
<message>
<source>Cannot read %1: %2.</source>
<translation>%1 kann nicht gelesen werden: %2.</translation>
</message>
<message>
<source>Cannot receive from the camera: %1.</source>
<translation>Empfang von der Kamera nicht möglich: %1.</translation>
</message>
<message>
<source>Cannot search the network: %1.</source>
<translation>Das Netzwerk kann nicht durchsucht werden: %1.</translation>
</message>
<message>
<source>Cannot serve at %1: %2.</source>
<translation>Betrieb an %1 nicht möglich: %2.</translation>
</message>
<message>
<source>Cannot write %1: %2.</source>
<translation>%1 kann nicht geschrieben werden: %2.</translation>
</message>
<message>
<source>Centre</source>
<translation>Mitte</translation>
</message>
<message>
<source>Change the baud rate until power-off</source>
<translation>Die Baudrate bis zum Ausschalten ändern</translation>
</message>
<message>
<source>Channel</source>
<translation>Kanal</translation>
</message>
<message>
<source>Check a description against the camera, by reads alone</source>
<translation>Eine Beschreibung nur durch Lesen an der Kamera prüfen</translation>
</message>
<message>
<source>Check in the picture that the camera acts on the listed pixels</source>
<translation>Im Bild prüfen, ob die Kamera auf die eingetragenen Pixel wirkt</translation>
</message>
<message>
<source>Check the cable, or use a lower baud rate.</source>
<translation>Prüfen Sie das Kabel oder verwenden Sie eine niedrigere Baudrate.</translation>
</message>
<message>
<source>Check the grabber's size and the cable.</source>
<translation>Prüfen Sie die Bildgröße am Framegrabber und das Kabel.</translation>
</message>
<message>
<source>Choose another name, or use --force.</source>
<translation>Wählen Sie einen anderen Namen oder verwenden Sie --force.</translation>
</message>
<message>
<source>Clipped</source>
<translation>Clipping</translation>
</message>
<message>
<source>Columns</source>
<translation>Spalten</translation>
</message>
<message>
<source>Commissioning record</source>
<translation>Inbetriebnahmeprotokoll</translation>
</message>
<message>
<source>Compare the camera with a preset</source>
<translation>Die Kamera mit einer Voreinstellung vergleichen</translation>
</message>
<message>
<source>Confirm every instruction at once</source>
<translation>Jede Anweisung sofort bestätigen</translation>
</message>
<message>
<source>Confirm that the camera's file is to be replaced</source>
<translation>Bestätigen, dass die Datei der Kamera ersetzt werden soll</translation>
</message>
<message>
<source>Connect, wait for the picture, save the window as .png and exit</source>
<translation>Verbinden, auf das Bild warten, das Fenster als .png speichern und beenden</translation>
</message>
<message>
<source>Copy one from the camera</source>
<translation>Eine Datei aus der Kamera kopieren</translation>
</message>
<message>
<source>Copy the camera's coefficients to a file</source>
<translation>Die Koeffizienten der Kamera in eine Datei kopieren</translation>
</message>
<message>
<source>Correct a picture on the computer</source>
<translation>Ein Bild auf dem Rechner korrigieren</translation>
</message>
<message>
<source>Corrected</source>
<translation>Korrigiert</translation>
</message>
<message>
<source>Cover the lens. The measurement goes on when the picture is dark.</source>
<translation>Decken Sie das Objektiv ab. Die Messung geht weiter, sobald das Bild dunkel ist.</translation>
</message>
<message>
<source>Dark noise</source>
<translation>Dunkelrauschen</translation>
</message>
<message>
<source>Data bits</source>
<translation>Datenbits</translation>
</message>
<message>
<source>Date</source>
<translation>Datum</translation>
</message>
<message>
<source>Dead</source>
<translation>Tot</translation>
</message>
<message>
<source>Defect coordinates</source>
<translation>Defektkoordinaten</translation>
</message>
<message>
<source>Defect correction</source>
<translation>Defektkorrektur</translation>
</message>
<message>
<source>Defect pixel</source>
<translation>Defektpixel</translation>
</message>
<message>
<source>Defect pixels</source>
<translation>Defektpixel</translation>
</message>
<message>
<source>Defect pixels that were not stored must be marked again.</source>
<translation>Defektpixel, die nicht dauerhaft gespeichert waren, müssen erneut markiert werden.</translation>
</message>
<message>
<source>Defect pixels to be added (%1): %2.</source>
<translation>Hinzuzufügende Defektpixel (%1): %2.</translation>
</message>
<message>
<source>Defect pixels to be removed (%1): %2.</source>
<translation>Zu entfernende Defektpixel (%1): %2.</translation>
</message>
<message>
<source>Deviation</source>
<translation>Abweichung</translation>
</message>
<message>
<source>Deviation from the fit (%)</source>
<translation>Abweichung von der Geraden (%)</translation>
</message>
<message>
<source>Did you mean %1?</source>
<translation>Meinten Sie %1?</translation>
</message>
<message>
<source>Do it even if it overwrites the stored calibration at once</source>
<translation>Auch wenn es die gespeicherte Kalibrierung sofort überschreibt</translation>
</message>
<message>
<source>Do it even if no backup can hold what is overwritten</source>
<translation>Auch wenn keine Sicherung das Überschriebene enthalten kann</translation>
</message>
<message>
<source>Do not raise the baud rate for a long job</source>
<translation>Die Baudrate für eine lange Aufgabe nicht erhöhen</translation>
</message>
<message>
<source>Do not switch to a pixel format with more bits</source>
<translation>Nicht auf ein Pixelformat mit mehr Bit umschalten</translation>
</message>
<message>
<source>Dust at %1: %2 pixels wide, %3 % deep</source>
<translation>Staub bei %1: %2 Pixel breit, %3 % tief</translation>
</message>
<message>
<source>Dynamic range</source>
<translation>Dynamikumfang</translation>
</message>
<message>
<source>Each channel needs at least %1 pixels.</source>
<translation>Jeder Kanal braucht mindestens %1 Pixel.</translation>
</message>
<message>
<source>Each side of the box must be from %1 to %2 pixels of the frame.</source>
<translation>Jede Seite des Rahmens muss %1 bis %2 Pixel des Bildes messen.</translation>
</message>
<message>
<source>End with a test of a power cycle</source>
<translation>Mit einem Aus- und Einschalttest enden</translation>
</message>
<message>
<source>Entries that the factory put into the defect table</source>
<translation>Ab Werk vorhandene Einträge der Defekttabelle</translation>
</message>
<message>
<source>Even the shortest exposure is too bright. Lower the gain or the black level, or close the iris.</source>
<translation>Selbst die kürzeste Belichtung ist zu hell. Senken Sie die Verstärkung oder den Schwarzwert, oder schließen Sie die Blende.</translation>
</message>
<message>
<source>Every row must have the same columns: the output or its three channels, with or without the input before them.</source>
<translation>Jede Zeile muss dieselben Spalten haben: den Ausgang oder seine drei Kanäle, mit oder ohne den Eingang davor.</translation>
</message>
<message>
<source>Everything there is saturated or has no colour, so nothing was changed. Shorten the exposure, or choose a grey spot.</source>
<translation>Dort ist alles gesättigt oder ohne Farbe, daher wurde nichts geändert. Verkürzen Sie die Belichtung oder wählen Sie eine graue Stelle.</translation>
</message>
<message>
<source>Exit status: 0 done and verified; 1 a comparison or check found something; 2 bad usage, value or file, and nothing was written; 3 the link, camera or source failed.</source>
<translation>Exit-Status: 0 ausgeführt und überprüft; 1 ein Vergleich oder eine Prüfung hat etwas gefunden; 2 Aufruf, Wert oder Datei fehlerhaft, nichts wurde geschrieben; 3 Fehler an Verbindung, Kamera oder Quelle.</translation>
</message>
<message>
<source>Expected: %1.</source>
<translation>Erwartet: %1.</translation>
</message>
<message>
<source>Exposure time (ms)</source>
<translation>Belichtungszeit (ms)</translation>
</message>
<message>
<source>FAIL</source>
<translation>FEHLER</translation>
</message>
<message>
<source>FAILS</source>
<translation>FEHLER</translation>
</message>
<message>
<source>Failed</source>
<translation>Fehlgeschlagen</translation>
</message>
<message>
<source>Fetching the camera's description: %1 of %2 bytes</source>
<translation>Beschreibung der Kamera wird geladen: %1 von %2 Bytes</translation>
</message>
<message>
<source>File</source>
<translation>Datei</translation>
</message>
<message>
<source>Find GigE cameras, give them addresses, and tune their link</source>
<translation>GigE-Kameras finden, ihnen Adressen geben und ihre Verbindung abstimmen</translation>
</message>
<message>
<source>Find hot or dead pixels in a source</source>
<translation>Hotpixel oder tote Pixel in einer Quelle suchen</translation>
</message>
<message>
<source>Fit up to 70 % of saturation</source>
<translation>Ausgleichsgerade bis 70 % der Sättigung</translation>
</message>
<message>
<source>Flat field: display only</source>
<translation>Flatfield: nur Anzeige</translation>
</message>
<message>
<source>Flat-field table: %1 of %2</source>
<translation>Flatfield-Tabelle: %1 von %2</translation>
</message>
<message>
<source>For requests without a line end, give protocol = "frames".</source>
<translation>Geben Sie für Anfragen ohne Zeilenende protocol = "frames" an.</translation>
</message>
<message>
<source>Found: %1. Frames averaged: %2.</source>
<translation>Gefunden: %1. Gemittelte Bilder: %2.</translation>
</message>
<message>
<source>Frames are lost.</source>
<translation>Bilder gehen verloren.</translation>
</message>
<message>
<source>Frames arrive incomplete.</source>
<translation>Die Bilder kommen unvollständig an.</translation>
</message>
<message>
<source>Frames: %1 received at %2 fps, %3 lost.</source>
<translation>Bilder: %1 mit %2 fps empfangen, %3 verloren.</translation>
</message>
<message>
<source>Free the slots of pixels</source>
<translation>Die Plätze von Pixeln freigeben</translation>
</message>
<message>
<source>From 5 to 95 % of saturation</source>
<translation>Von 5 bis 95 % der Sättigung</translation>
</message>
<message>
<source>From the next power-on, it asks a DHCP server for its address.</source>
<translation>Ab dem nächsten Einschalten fragt sie einen DHCP-Server nach ihrer Adresse.</translation>
</message>
<message>
<source>Full well</source>
<translation>Full-Well-Kapazität</translation>
</message>
<message>
<source>Further names or values that do not fit: %1.</source>
<translation>Weitere Namen oder Werte, die nicht passen: %1.</translation>
</message>
<message>
<source>Gamma %1 is out of range: %2 to %3.</source>
<translation>Gamma %1 liegt außerhalb des Bereichs: %2 bis %3.</translation>
</message>
<message>
<source>Gamma curve</source>
<translation>Gammakurve</translation>
</message>
<message>
<source>Gamma steps: %1</source>
<translation>Gammastufen: %1</translation>
</message>
<message>
<source>Gamma table: step %1 of %2</source>
<translation>Gammatabelle: Stufe %1 von %2</translation>
</message>
<message>
<source>GenICam camera</source>
<translation>GenICam-Kamera</translation>
</message>
<message>
<source>Give --gige or --tcp, and not both.</source>
<translation>Geben Sie --gige oder --tcp an, nicht beides.</translation>
</message>
<message>
<source>Give any unit of the model the settings and the curve, and store them</source>
<translation>Einem beliebigen Exemplar des Modells Einstellungen und Kurve geben und sie speichern</translation>
</message>
<message>
<source>Give at least two points as [input, output], from 0 to 1 and with rising inputs.</source>
<translation>Geben Sie mindestens zwei Punkte als [Eingang, Ausgang] an, von 0 bis 1 und mit steigenden Eingangswerten.</translation>
</message>
<message>
<source>Give both the same gain, or calibrate the flat field.</source>
<translation>Geben Sie beiden dieselbe Verstärkung, oder kalibrieren Sie das Flatfield.</translation>
</message>
<message>
<source>Give either %1 or %2.</source>
<translation>Geben Sie entweder %1 oder %2 an.</translation>
</message>
<message>
<source>Give either gamma or steps.</source>
<translation>Geben Sie entweder gamma oder steps an.</translation>
</message>
<message>
<source>Give one an address, until it is switched off</source>
<translation>Einer Kamera bis zum Ausschalten eine Adresse geben</translation>
</message>
<message>
<source>Give the x and the y of a free slot, as in [0, 0].</source>
<translation>Geben Sie x und y eines freien Platzes an, wie in [0, 0].</translation>
</message>
<message>
<source>Go back to what the description assumes</source>
<translation>Zu den Annahmen der Beschreibung zurückkehren</translation>
</message>
<message>
<source>Have the camera start with it too</source>
<translation>Die Kamera soll auch damit starten</translation>
</message>
<message>
<source>Highest SNR</source>
<translation>Höchstes SNR</translation>
</message>
<message>
<source>Hot</source>
<translation>Hot</translation>
</message>
<message>
<source>Hot and dead pixels that are not in the defect table</source>
<translation>Heiße und tote Pixel, die nicht in der Defekttabelle stehen</translation>
</message>
<message>
<source>Hot pixels</source>
<translation>Hotpixel</translation>
</message>
<message>
<source>Hot pixels make most of the DSNU. Their number is %1, and without them it is %2 e⁻.</source>
<translation>Hotpixel machen den Großteil der DSNU aus. Ihre Anzahl ist %1, und ohne sie beträgt die DSNU %2 e⁻.</translation>
</message>
<message>
<source>How a GigE camera keeps its registers</source>
<translation>Wie eine GigE-Kamera ihre Register ablegt</translation>
</message>
<message>
<source>How it writes a negative offset</source>
<translation>Wie sie einen negativen Offset schreibt</translation>
</message>
<message>
<source>How late a late reply is</source>
<translation>Wie spät eine verspätete Antwort kommt</translation>
</message>
<message>
<source>How long a GenICam camera takes to save</source>
<translation>Wie lange eine GenICam-Kamera zum Speichern braucht</translation>
</message>
<message>
<source>How long the save takes</source>
<translation>Wie lange das Speichern dauert</translation>
</message>
<message>
<source>How long the serial adapter holds back what it has received</source>
<translation>Wie lange der serielle Adapter Empfangenes zurückhält</translation>
</message>
<message>
<source>How long to wait for the frame</source>
<translation>Wie lange auf das Bild gewartet wird</translation>
</message>
<message>
<source>How many frames to average; 16 if not given</source>
<translation>Wie viele Bilder gemittelt werden; ohne Angabe 16</translation>
</message>
<message>
<source>How many frames to average; 8, or 256 lines, if not given</source>
<translation>Wie viele Bilder gemittelt werden; ohne Angabe 8, oder 256 Zeilen</translation>
</message>
<message>
<source>How many frames to save</source>
<translation>Wie viele Bilder gespeichert werden</translation>
</message>
<message>
<source>How much of the link it may fill. The default is 100</source>
<translation>Wie viel der Verbindung sie belegen darf. Standard ist 100</translation>
</message>
<message>
<source>How to set up a GenTL grabber. It is chosen if not given</source>
<translation>Wie ein GenTL-Framegrabber eingerichtet wird. Ohne Angabe automatisch gewählt</translation>
</message>
<message>
<source>INTERRUPTED</source>
<translation>ABBRUCH</translation>
</message>
<message>
<source>Ideal sensor</source>
<translation>Idealer Sensor</translation>
</message>
<message>
<source>If its label says that it is one, turn this check off with: %1</source>
<translation>Wenn sie laut Typenschild doch dieses Modell ist, schalten Sie diese Prüfung so ab: %1</translation>
</message>
<message>
<source>If the camera was switched off meanwhile, it has lost all that was not stored.</source>
<translation>Falls die Kamera zwischendurch ausgeschaltet war, hat sie alles verloren, was nicht dauerhaft gespeichert war.</translation>
</message>
<message>
<source>If the sending of a flat-field table was cut off, switch the camera off and on.</source>
<translation>Wenn das Senden einer Flatfield-Tabelle abgebrochen wurde, schalten Sie die Kamera aus und ein.</translation>
</message>
<message>
<source>If this job is cut off, CamTune will not be able to take it back.</source>
<translation>Wird dieser Vorgang abgebrochen, kann CamTune ihn nicht rückgängig machen.</translation>
</message>
<message>
<source>In deviations of the noise; 6.3 if not given</source>
<translation>In Standardabweichungen des Rauschens; ohne Angabe 6.3</translation>
</message>
<message>
<source>In the GenICam description, an expression of %1 uses itself, or makes a formula of more than %2 characters.</source>
<translation>In der GenICam-Beschreibung verwendet ein Ausdruck von %1 sich selbst oder ergibt eine Formel mit mehr als %2 Zeichen.</translation>
</message>
<message>
<source>In the GenICam description, the value of %1 depends on itself, or on a chain of more than %2 nodes.</source>
<translation>In der GenICam-Beschreibung hängt der Wert von %1 von sich selbst oder von einer Kette aus mehr als %2 Knoten ab.</translation>
</message>
<message>
<source>In the dark, the columns differed by %1 % of full scale before, and by %2 % after. The level went from %3 to %4.</source>
<translation>Im Dunkeln wichen die Spalten vorher um %1 % des Endwerts ab, nachher um %2 %. Der Pegel ging von %3 auf %4.</translation>
</message>
<message>
<source>In the window, marked pixels are corrected on the display alone.</source>
<translation>Im Fenster werden markierte Pixel nur in der Anzeige korrigiert.</translation>
</message>
<message>
<source>Include the flat-field table, even if it takes minutes to read</source>
<translation>Die Flatfield-Tabelle aufnehmen, auch wenn das Lesen Minuten dauert</translation>
</message>
<message>
<source>Include this unit's calibration</source>
<translation>Die Kalibrierung dieses Geräts einschließen</translation>
</message>
<message>
<source>Include this unit's defect pixels</source>
<translation>Die Defektpixel dieses Geräts einschließen</translation>
</message>
<message>
<source>Inconclusive</source>
<translation>Nicht eindeutig</translation>
</message>
<message>
<source>Inconclusive: no pixel lit up. The table's pixels may lie outside the region, or the highlight may not work as assumed.</source>
<translation>Nicht eindeutig: Kein Pixel leuchtete auf. Die Pixel der Tabelle liegen möglicherweise außerhalb des Bildausschnitts, oder die Hervorhebung arbeitet nicht wie angenommen.</translation>
</message>
<message>
<source>Inconclusive: the defect table is empty.</source>
<translation>Nicht eindeutig: Die Defekttabelle ist leer.</translation>
</message>
<message>
<source>Inconclusive: this camera cannot light its marked pixels, and none of them is hot in the picture. Cap the lens, and use a long exposure.</source>
<translation>Kein Ergebnis: Diese Kamera kann ihre markierten Pixel nicht hervorheben, und keines davon ist im Bild heiß. Decken Sie das Objektiv ab und belichten Sie lange.</translation>
</message>
<message>
<source>It can change the camera's files or firmware.</source>
<translation>Es kann Dateien oder Firmware der Kamera ändern.</translation>
</message>
<message>
<source>It can replace calibration or other data of the factory.</source>
<translation>Es kann die Kalibrierung oder andere Werksdaten ersetzen.</translation>
</message>
<message>
<source>It cannot be read: %1.</source>
<translation>Nicht lesbar: %1.</translation>
</message>
<message>
<source>It gives a frame size of %1 bytes. Set its width, height and pixel format.</source>
<translation>Sie nennt eine Bildgröße von %1 Byte. Stellen Sie Breite, Höhe und Pixelformat ein.</translation>
</message>
<message>
<source>It is also stored in %1, with which the camera now starts. That set was verified by loading it.</source>
<translation>Sie ist auch in %1 gespeichert, womit die Kamera nun startet. Dieser Satz wurde durch Laden geprüft.</translation>
</message>
<message>
<source>It is firmware, which CamTune never writes.</source>
<translation>Es ist Firmware, die CamTune nie schreibt.</translation>
</message>
<message>
<source>It is not known in which byte order, or with which sign, this camera writes its coefficients. Calibrate dark and white once, so that CamTune can see it.</source>
<translation>Es ist nicht bekannt, in welcher Bytefolge und mit welchem Vorzeichen diese Kamera ihre Koeffizienten schreibt. Kalibrieren Sie einmal dunkel und hell, damit CamTune es sehen kann.</translation>
</message>
<message>
<source>It is not known what it starts with now.</source>
<translation>Womit sie jetzt startet, ist nicht bekannt.</translation>
</message>
<message>
<source>It is not known whether a user set holds these: %1. Check them after the next power cycle.</source>
<translation>Es ist nicht bekannt, ob ein Benutzersatz dies enthält: %1. Prüfen Sie es nach dem nächsten Aus- und Einschalten.</translation>
</message>
<message>
<source>It is the factory's, so CamTune never writes it.</source>
<translation>Es sind Werksdaten, die CamTune nie schreibt.</translation>
</message>
<message>
<source>It is too dark for more: add light or gain.</source>
<translation>Für mehr ist es zu dunkel: Erhöhen Sie Licht oder Verstärkung.</translation>
</message>
<message>
<source>It is unclear what "%1" means for the coordinates. If they are pixels of the whole, unflipped sensor, give %2 or %3.</source>
<translation>Es ist unklar, was „%1“ für die Koordinaten bedeutet. Sind es Pixel des ganzen, ungespiegelten Sensors, geben Sie %2 oder %3 an.</translation>
</message>
<message>
<source>It is unclear which columns hold the coordinates. Head them x and y.</source>
<translation>Es ist unklar, welche Spalten die Koordinaten enthalten. Geben Sie ihnen die Überschriften x und y.</translation>
</message>
<message>
<source>It may be a camera's backup, which would be lost.</source>
<translation>Es könnte die Sicherung einer Kamera sein, die verloren ginge.</translation>
</message>
<message>
<source>It needs a picture that is neither dark nor clipped.</source>
<translation>Dazu braucht es ein Bild, das weder dunkel noch übersteuert ist.</translation>
</message>
<message>
<source>It needs a source of frames.</source>
<translation>Erfordert eine Bildquelle.</translation>
</message>
<message>
<source>It needs frames that match the camera.</source>
<translation>Erfordert Bilder, die zur Kamera passen.</translation>
</message>
<message>
<source>It needs sound data bits.</source>
<translation>Erfordert intakte Datenbits.</translation>
</message>
<message>
<source>It needs to change settings, and the camera is connected read-only.</source>
<translation>Dazu müssen Einstellungen geändert werden, die Kamera ist aber nur lesend verbunden.</translation>
</message>
<message>
<source>It replaces stored or present settings, and CamTune makes no backup first.</source>
<translation>Es ersetzt gespeicherte oder aktuelle Einstellungen, und CamTune legt vorher keine Sicherung an.</translation>
</message>
<message>
<source>It restarts the camera or its connection, and all that is not stored is lost.</source>
<translation>Es startet die Kamera oder ihre Verbindung neu, und alles nicht Gespeicherte geht verloren.</translation>
</message>
<message>
<source>It starts as before.</source>
<translation>Sie startet wie bisher.</translation>
</message>
<message>
<source>It starts with %1 from now on.</source>
<translation>Sie startet ab jetzt mit %1.</translation>
</message>
<message>
<source>Its MAC address or serial number</source>
<translation>Ihre MAC-Adresse oder Seriennummer</translation>
</message>
<message>
<source>Its address %1 is in another subnet than that of the adapter %2, %3.</source>
<translation>Ihre Adresse %1 liegt in einem anderen Subnetz als die des Adapters %2, %3.</translation>
</message>
<message>
<source>Its address %1 is none that a host can have.</source>
<translation>Ihre Adresse %1 kann kein Gerät haben.</translation>
</message>
<message>
<source>Its columns were even already.</source>
<translation>Die Spalten waren schon gleichmäßig.</translation>
</message>
<message>
<source>Its shadows or highlights still differ by %1 % of full scale. The gamma curves or the black levels differ, or the cameras see different things.</source>
<translation>Schatten oder Lichter unterscheiden sich noch um %1 % des Endwerts. Die Gammakurven oder Schwarzwerte sind verschieden, oder die Kameras sehen Verschiedenes.</translation>
</message>
<message>
<source>Keep the changes instead</source>
<translation>Die Änderungen stattdessen behalten</translation>
</message>
<message>
<source>LUT_1D_SIZE must give the number of rows, which is %1.</source>
<translation>LUT_1D_SIZE muss die Anzahl der Zeilen angeben, also %1.</translation>
</message>
<message>
<source>Label</source>
<translation>Bezeichnung</translation>
</message>
<message>
<source>Left out for lack of free slots: %1.</source>
<translation>Mangels freier Plätze ausgelassen: %1.</translation>
</message>
<message>
<source>Left out, because the camera does not tell them: %1.</source>
<translation>Ausgelassen, weil die Kamera sie nicht mitteilt: %1.</translation>
</message>
<message>
<source>Left out, because the camera holds a value that its manual does not list: %1.</source>
<translation>Ausgelassen, weil die Kamera einen Wert enthält, den ihr Handbuch nicht aufführt: %1.</translation>
</message>
<message>
<source>Light (photons per pixel)</source>
<translation>Licht (Photonen je Pixel)</translation>
</message>
<message>
<source>Linear model</source>
<translation>Lineares Modell</translation>
</message>
<message>
<source>Linearity</source>
<translation>Linearität</translation>
</message>
<message>
<source>Linearity error, highest</source>
<translation>Linearitätsfehler, max.</translation>
</message>
<message>
<source>Linearity error, lowest</source>
<translation>Linearitätsfehler, min.</translation>
</message>
<message>
<source>List a camera's features</source>
<translation>Die Features einer Kamera auflisten</translation>
</message>
<message>
<source>List its entries</source>
<translation>Ihre Einträge auflisten</translation>
</message>
<message>
<source>List the backups that CamTune has kept, the newest first</source>
<translation>Die von CamTune aufbewahrten Sicherungen auflisten, die neueste zuerst</translation>
</message>
<message>
<source>List the camera models</source>
<translation>Die Kameramodelle auflisten</translation>
</message>
<message>
<source>List the serial ports</source>
<translation>Die seriellen Ports auflisten</translation>
</message>
<message>
<source>List the sources of frames</source>
<translation>Die Bildquellen auflisten</translation>
</message>
<message>
<source>List them</source>
<translation>Dateien auflisten</translation>
</message>
<message>
<source>List those on every adapter, in any subnet, by broadcast</source>
<translation>Kameras an allen Adaptern und in jedem Subnetz per Broadcast auflisten</translation>
</message>
<message>
<source>Loaded the memory bank %1.</source>
<translation>Speicherbank %1 geladen.</translation>
</message>
<message>
<source>Locked at present.</source>
<translation>Derzeit gesperrt.</translation>
</message>
<message>
<source>Look for mistakes in a recipe, and run nothing</source>
<translation>Ein Rezept auf Fehler prüfen, ohne es auszuführen</translation>
</message>
<message>
<source>Looking for the exposure that saturates the sensor. Keep the light even and steady.</source>
<translation>Die Belichtung, die den Sensor sättigt, wird gesucht. Halten Sie das Licht gleichmäßig und konstant.</translation>
</message>
<message>
<source>Lost frame numbers: %1</source>
<translation>Nummern verlorener Bilder: %1</translation>
</message>
<message>
<source>MAC address</source>
<translation>MAC-Adresse</translation>
</message>
<message>
<source>MTF50 is %1 cycles per pixel, in %2.</source>
<translation>MTF50 ist %1 Linienpaare pro Pixel, gemessen an %2.</translation>
</message>
<message>
<source>Make the camera start with its present correction</source>
<translation>Die Kamera mit ihrer jetzigen Korrektur starten lassen</translation>
</message>
<message>
<source>Make the further changes that these need</source>
<translation>Die dafür nötigen weiteren Änderungen vornehmen</translation>
</message>
<message>
<source>Make the present settings the power-on ones</source>
<translation>Die aktuellen Einstellungen zu Starteinstellungen machen</translation>
</message>
<message>
<source>Make the recipe from a sound camera.</source>
<translation>Erstellen Sie das Rezept mit einer einwandfreien Kamera.</translation>
</message>
<message>
<source>Make the table permanent</source>
<translation>Die Tabelle dauerhaft speichern</translation>
</message>
<message>
<source>Marked pixels that stay hot with the correction on: %1 of %2. The camera may count its pixels in another way.</source>
<translation>Markierte Pixel, die mit Korrektur heiß bleiben: %1 von %2. Die Kamera zählt ihre Pixel möglicherweise anders.</translation>
</message>
<message>
<source>Marked, but not hot in this search: %1. Unless they are dead pixels, or hot only when the camera is warm, they need no mark.</source>
<translation>Markiert, aber in dieser Suche keine Hotpixel: %1. Wenn es keine toten Pixel sind und sie auch bei warmer Kamera unauffällig bleiben, brauchen sie keine Markierung.</translation>
</message>
<message>
<source>Matrix</source>
<translation>Matrix</translation>
</message>
<message>
<source>Max</source>
<translation>Max</translation>
</message>
<message>
<source>Mean</source>
<translation>Mittel</translation>
</message>
<message>
<source>Mean above dark (DN)</source>
<translation>Mittelwert über Dunkel (DN)</translation>
</message>
<message>
<source>Measure a frame</source>
<translation>Ein Bild messen</translation>
</message>
<message>
<source>Measure and correct an uneven picture</source>
<translation>Ein ungleichmäßiges Bild messen und korrigieren</translation>
</message>
<message>
<source>Measure focus, colour, or a sensor after EMVA 1288</source>
<translation>Fokus, Farbe oder einen Sensor nach EMVA 1288 messen</translation>
</message>
<message>
<source>Measure how even a white target looks, and find dust</source>
<translation>Messen, wie gleichmäßig eine weiße Vorlage aussieht, und Staub finden</translation>
</message>
<message>
<source>Measure the MTF50 of a slanted edge</source>
<translation>Die MTF50 einer schrägen Kante messen</translation>
</message>
<message>
<source>Measure the colours of a ColorChecker</source>
<translation>Die Farben eines ColorChecker messen</translation>
</message>
<message>
<source>Measure the sharpness in the centre and the corners</source>
<translation>Die Schärfe in der Mitte und den Ecken messen</translation>
</message>
<message>
<source>Measured</source>
<translation>Gemessen</translation>
</message>
<message>
<source>Measuring. Leave the lens and the light as they are.</source>
<translation>Die Messung läuft. Lassen Sie Objektiv und Licht, wie sie sind.</translation>
</message>
<message>
<source>Min</source>
<translation>Min</translation>
</message>
<message>
<source>More than %1 cameras have answered. The rest are left out.</source>
<translation>Mehr als %1 Kameras haben geantwortet. Die übrigen fehlen.</translation>
</message>
<message>
<source>NAME=VALUE, as in BayerOrder=GRBG</source>
<translation>NAME=VALUE, z. B. BayerOrder=GRBG</translation>
</message>
<message>
<source>NAME=VALUE, as in ExposureTime=5ms Gain=6</source>
<translation>NAME=VALUE, z. B. ExposureTime=5ms Gain=6</translation>
</message>
<message>
<source>Name</source>
<translation>Name</translation>
</message>
<message>
<source>Name the camera by its MAC address or serial number.</source>
<translation>Nennen Sie die Kamera mit MAC-Adresse oder Seriennummer.</translation>
</message>
<message>
<source>Nearly everything is saturated. Shorten the exposure, lower the gain or close the iris.</source>
<translation>Fast alles ist gesättigt. Verkürzen Sie die Belichtung, senken Sie die Verstärkung oder schließen Sie die Blende.</translation>
</message>
<message>
<source>Nested deeper than the limit of %1 levels.</source>
<translation>Tiefer verschachtelt als die zulässigen %1 Ebenen.</translation>
</message>
<message>
<source>Newly marked: %1.</source>
<translation>Neu markiert: %1.</translation>
</message>
<message>
<source>No --port was given, so this is the simulated %1.</source>
<translation>--port wurde nicht angegeben, daher ist dies die simulierte %1.</translation>
</message>
<message>
<source>No ColorChecker is to be seen there.</source>
<translation>Dort ist kein ColorChecker zu sehen.</translation>
</message>
<message>
<source>No camera answered. Check its power and cable, and that no firewall blocks UDP from port 3956.</source>
<translation>Keine Kamera hat geantwortet. Prüfen Sie Strom und Kabel, und ob eine Firewall UDP von Port 3956 sperrt.</translation>
</message>
<message>
<source>No camera answers at %1 (%2). Check its power and cable. A search, as by "camtune-cli gige list", finds it also at another address or in another subnet.</source>
<translation>Unter %1 antwortet keine Kamera (%2). Prüfen Sie Strom und Kabel. Eine Suche, etwa mit „camtune-cli gige list“, findet sie auch unter einer anderen Adresse oder in einem anderen Subnetz.</translation>
</message>
<message>
<source>No camera can have %1. It is reserved, or the first or last of its subnet.</source>
<translation>Keine Kamera kann %1 haben. Die Adresse ist reserviert oder die erste oder letzte ihres Subnetzes.</translation>
</message>
<message>
<source>No camera with the MAC address or serial number %1 answers. "camtune-cli gige list" shows those that do.</source>
<translation>Keine Kamera mit der MAC-Adresse oder Seriennummer %1 antwortet. „camtune-cli gige list“ zeigt die, die antworten.</translation>
</message>
<message>
<source>No d line has this exposure and more than two images.</source>
<translation>Keine d-Zeile hat diese Belichtung und mehr als zwei Bilder.</translation>
</message>
<message>
<source>No d line has this exposure and two images.</source>
<translation>Keine d-Zeile hat diese Belichtung und zwei Bilder.</translation>
</message>
<message>
<source>No default is known for these, so they stay as they are: %1.</source>
<translation>Für Folgendes ist kein Standardwert bekannt, daher bleibt es unverändert: %1.</translation>
</message>
<message>
<source>No frame arrives. The camera may be waiting for a trigger, or the source has stalled.</source>
<translation>Es kommt kein Bild an. Die Kamera wartet möglicherweise auf einen Trigger, oder die Quelle hängt.</translation>
</message>
<message>
<source>No frame came within %1 s.</source>
<translation>Innerhalb von %1 s kam kein Bild an.</translation>
</message>
<message>
<source>No job on this camera is unfinished.</source>
<translation>An dieser Kamera ist kein Vorgang unbeendet.</translation>
</message>
<message>
<source>No light came within %1 s. Uncover the lens, and light it evenly.</source>
<translation>Innerhalb von %1 s kam kein Licht. Decken Sie das Objektiv auf, und beleuchten Sie es gleichmäßig.</translation>
</message>
<message>
<source>No mistake is found. Steps: %1.</source>
<translation>Kein Fehler gefunden. Schritte: %1.</translation>
</message>
<message>
<source>No order of writes reaches these settings without a forbidden state between. Change them in smaller steps.</source>
<translation>Keine Schreibreihenfolge erreicht diese Einstellungen ohne verbotenen Zwischenzustand. Ändern Sie sie in kleineren Schritten.</translation>
</message>
<message>
<source>No picture</source>
<translation>Kein Bild</translation>
</message>
<message>
<source>No picture comes by itself, so it cannot be measured. Leave that step out, or switch the trigger off.</source>
<translation>Von selbst kommt kein Bild, es lässt sich also nicht messen. Lassen Sie den Schritt weg, oder schalten Sie den Trigger aus.</translation>
</message>
<message>
<source>No recipe runs until that has been put back or kept, as by "recover".</source>
<translation>Kein Rezept läuft, bis das zurückgenommen oder beibehalten wurde, etwa mit „recover“.</translation>
</message>
<message>
<source>No setting has changed.</source>
<translation>Keine Einstellung hat sich geändert.</translation>
</message>
<message>
<source>No single edge runs through the box. Put it across one straight edge between two plain areas.</source>
<translation>Durch den Rahmen läuft keine einzelne Kante. Legen Sie ihn über eine gerade Kante zwischen zwei glatten Flächen.</translation>
</message>
<message>
<source>No slanted edge was found. Put a box on one, to learn what is wrong with it.</source>
<translation>Es wurde keine schräge Kante gefunden. Legen Sie einen Rahmen auf eine, um zu erfahren, was ihr fehlt.</translation>
</message>
<message>
<source>No test packet shows that the network carries the camera's packet size of %1 bytes, so CamTune uses %2 while it takes pictures.</source>
<translation>Kein Testpaket zeigt, dass das Netzwerk die Paketgröße der Kamera von %1 Byte überträgt. CamTune verwendet daher während der Aufnahme %2.</translation>
</message>
<message>
<source>No way is known to read or send the flat-field coefficients of the %1.</source>
<translation>Es ist kein Weg bekannt, die Flatfield-Koeffizienten der %1 zu lesen oder zu senden.</translation>
</message>
<message>
<source>Nobody can confirm that, since the input has ended. A recipe takes --yes for that.</source>
<translation>Niemand kann das bestätigen, da die Eingabe zu Ende ist. Ein Rezept nimmt dafür --yes.</translation>
</message>
<message>
<source>Not applied (%1): %2</source>
<translation>Nicht angewendet (%1): %2</translation>
</message>
<message>
<source>Not applied: %1</source>
<translation>Nicht angewendet: %1</translation>
</message>
<message>
<source>Not available at present.</source>
<translation>Derzeit nicht verfügbar.</translation>
</message>
<message>
<source>Not compared: %1</source>
<translation>Nicht verglichen: %1</translation>
</message>
<message>
<source>Not known, and to be read again: %1.</source>
<translation>Unbekannt und erneut zu lesen: %1.</translation>
</message>
<message>
<source>Not tried: %1</source>
<translation>Nicht versucht: %1</translation>
</message>
<message>
<source>Not valid TOML (%1). Put text that has backslashes, such as a path, in single quotes.</source>
<translation>Kein gültiges TOML (%1). Setzen Sie Text mit Backslashes, etwa einen Pfad, in einfache Anführungszeichen.</translation>
</message>
<message>
<source>Not valid TOML (%1). Text needs straight quotes, and numbers a decimal point.</source>
<translation>Kein gültiges TOML (%1). Text braucht gerade Anführungszeichen, Zahlen einen Dezimalpunkt.</translation>
</message>
<message>
<source>Notes</source>
<translation>Notizen</translation>
</message>
<message>
<source>Nothing has changed.</source>
<translation>Nichts wurde geändert.</translation>
</message>
<message>
<source>Nothing is stored until that has been put back or kept.</source>
<translation>Es wird nichts dauerhaft gespeichert, bis das zurückgenommen oder übernommen wurde.</translation>
</message>
<message>
<source>Nothing is stored.</source>
<translation>Nichts wird gespeichert.</translation>
</message>
<message>
<source>Nothing was calibrated.</source>
<translation>Es wurde nichts kalibriert.</translation>
</message>
<message>
<source>Nothing was written. Use --force to restore it all the same.</source>
<translation>Es wurde nichts geschrieben. Verwenden Sie --force, um sie trotzdem wiederherzustellen.</translation>
</message>
<message>
<source>Nothing was written: the power-on settings already match.</source>
<translation>Es wurde nichts geschrieben: Die Starteinstellungen stimmen bereits überein.</translation>
</message>
<message>
<source>Numbers as bytes need protocol = "frames".</source>
<translation>Zahlen als Bytes brauchen protocol = "frames".</translation>
</message>
<message>
<source>Odd and even pixels</source>
<translation>Ungerade und gerade Pixel</translation>
</message>
<message>
<source>Odd/even</source>
<translation>Ungerade/gerade</translation>
</message>
<message>
<source>Off</source>
<translation>Aus</translation>
</message>
<message>
<source>On</source>
<translation>Ein</translation>
</message>
<message>
<source>On %1, Linux's reverse-path filter hides cameras that are in another subnet. To see them until the computer restarts, run: %2</source>
<translation>An %1 verbirgt der Reverse-Path-Filter von Linux Kameras in anderen Subnetzen. Um sie bis zum Neustart des Computers zu sehen, führen Sie aus: %2</translation>
</message>
<message>
<source>Only CamTune takes the gamma table from this file. GenICam's library cannot load it into this camera.</source>
<translation>Nur CamTune übernimmt die Gammatabelle aus dieser Datei. Die Bibliothek von GenICam kann sie nicht in diese Kamera laden.</translation>
</message>
<message>
<source>Only a GenICam camera can be simulated on the network. Use --camera genicam.</source>
<translation>Im Netzwerk lässt sich nur eine GenICam-Kamera simulieren. Verwenden Sie --camera genicam.</translation>
</message>
<message>
<source>Only a decimal number or a float has places. Use a formula in value.</source>
<translation>Nur eine Dezimal- oder Gleitkommazahl hat places. Verwenden Sie eine Formel in value.</translation>
</message>
<message>
<source>Only a step with "do" can have limits.</source>
<translation>Nur ein Schritt mit „do“ kann Grenzwerte haben.</translation>
</message>
<message>
<source>Only some settings may be stored. Store again.</source>
<translation>Möglicherweise ist nur ein Teil der Einstellungen gespeichert. Speichern Sie erneut.</translation>
</message>
<message>
<source>Only the first feature of the command %1 can have this key.</source>
<translation>Nur das erste Merkmal des Befehls %1 kann diesen Schlüssel haben.</translation>
</message>
<message>
<source>Open the operator's view with that recipe</source>
<translation>Die Bedienansicht mit diesem Rezept öffnen</translation>
</message>
<message>
<source>Operator</source>
<translation>Bediener</translation>
</message>
<message>
<source>Order of the taps</source>
<translation>Reihenfolge der Taps</translation>
</message>
<message>
<source>Outside the present region, and so not checked: %1.</source>
<translation>Außerhalb des aktuellen Ausschnitts und daher nicht geprüft: %1.</translation>
</message>
<message>
<source>PASS</source>
<translation>BESTANDEN</translation>
</message>
<message>
<source>Packets are lost before they reach this computer. Either the link lacks the bandwidth, or a cable is bad. Give the camera a smaller share of the link, as with "gige tune --share".</source>
<translation>Pakete gehen verloren, bevor sie diesen Computer erreichen. Entweder fehlt der Verbindung Bandbreite, oder ein Kabel ist defekt. Geben Sie der Kamera einen kleineren Anteil der Verbindung, etwa mit „gige tune --share“.</translation>
</message>
<message>
<source>Packets had to be sent again, so the link has no margin.</source>
<translation>Pakete mussten erneut gesendet werden. Die Verbindung hat keine Reserve.</translation>
</message>
<message>
<source>Packets: %1 lost, %2 resent.</source>
<translation>Pakete: %1 verloren, %2 erneut gesendet.</translation>
</message>
<message>
<source>Passed</source>
<translation>Bestanden</translation>
</message>
<message>
<source>Photon transfer</source>
<translation>Photonentransfer</translation>
</message>
<message>
<source>Picture</source>
<translation>Bild</translation>
</message>
<message>
<source>Picture and histogram</source>
<translation>Bild und Histogramm</translation>
</message>
<message>
<source>Picture, histogram and gamma curve</source>
<translation>Bild, Histogramm und Gammakurve</translation>
</message>
<message>
<source>Pixels</source>
<translation>Pixel</translation>
</message>
<message>
<source>Pixels in clusters: %1. The camera mends a pixel from its neighbours, so it cannot mend these well.</source>
<translation>Pixel in Clustern: %1. Die Kamera korrigiert ein Pixel anhand seiner Nachbarn und kann diese daher nicht gut korrigieren.</translation>
</message>
<message>
<source>Pixels that CamTune marked in an earlier connection are off, and must be marked again.</source>
<translation>Pixel, die CamTune in einer früheren Verbindung markiert hat, liegen falsch und müssen neu markiert werden.</translation>
</message>
<message>
<source>Power cycle</source>
<translation>Aus- und Einschalten</translation>
</message>
<message>
<source>Print a camera's reference page, as Markdown</source>
<translation>Die Referenzseite einer Kamera als Markdown ausgeben</translation>
</message>
<message>
<source>Print the result as JSON</source>
<translation>Das Ergebnis als JSON ausgeben</translation>
</message>
<message>
<source>Put a backup back</source>
<translation>Eine Sicherung wiederherstellen</translation>
</message>
<message>
<source>Put back what a job that was cut off has changed</source>
<translation>Zurücknehmen, was ein abgebrochener Vorgang geändert hat</translation>
</message>
<message>
<source>Put pixels into free slots</source>
<translation>Pixel in freie Plätze eintragen</translation>
</message>
<message>
<source>Put the lens cap on.</source>
<translation>Setzen Sie den Objektivdeckel auf.</translation>
</message>
<message>
<source>Put the worst into the free slots</source>
<translation>Die schlechtesten in die freien Plätze eintragen</translation>
</message>
<message>
<source>Quantum efficiency</source>
<translation>Quanteneffizienz</translation>
</message>
<message>
<source>Read %1 values on a scale of 0 to %2, and resampled them to the %3 steps.</source>
<translation>%1 Werte auf einer Skala von 0 bis %2 gelesen und auf die %3 Stufen umgerechnet.</translation>
</message>
<message>
<source>Read features; all of them with no name</source>
<translation>Features lesen; ohne Namen alle</translation>
</message>
<message>
<source>Read its steps</source>
<translation>Ihre Stufen lesen</translation>
</message>
<message>
<source>Reading the defect table: %1 of %2</source>
<translation>Defekttabelle wird gelesen: %1 von %2</translation>
</message>
<message>
<source>Recipe</source>
<translation>Rezept</translation>
</message>
<message>
<source>Recorded with: %1</source>
<translation>Aufgenommen mit: %1</translation>
</message>
<message>
<source>Recording: %1 of %2</source>
<translation>Aufnahme: %1 von %2</translation>
</message>
<message>
<source>Red needs a gain of %1, and blue of %2.</source>
<translation>Rot braucht die Verstärkung %1, Blau %2.</translation>
</message>
<message>
<source>Red, green and blue differ here, but the camera has one curve for all of them.</source>
<translation>Rot, Grün und Blau unterscheiden sich hier, die Kamera hat aber nur eine Kurve für alle.</translation>
</message>
<message>
<source>Refuse every change to the camera</source>
<translation>Jede Änderung an der Kamera ablehnen</translation>
</message>
<message>
<source>Release it</source>
<translation>Freigeben</translation>
</message>
<message>
<source>Remembered for this model: %1.</source>
<translation>Für dieses Modell gespeichert: %1.</translation>
</message>
<message>
<source>Replace a real camera's backup with the simulator's</source>
<translation>Die Sicherung einer echten Kamera durch die des Simulators ersetzen</translation>
</message>
<message>
<source>Replace it with a new unit</source>
<translation>Durch ein neues Gerät ersetzen</translation>
</message>
<message>
<source>Replace the file even if it is a backup</source>
<translation>Die Datei auch ersetzen, wenn sie eine Sicherung ist</translation>
</message>
<message>
<source>Replace the files if they are there</source>
<translation>Vorhandene Dateien ersetzen</translation>
</message>
<message>
<source>Replace the live settings with a bank's</source>
<translation>Die aktuellen Einstellungen durch die einer Bank ersetzen</translation>
</message>
<message>
<source>Restart the source</source>
<translation>Quelle neu starten</translation>
</message>
<message>
<source>Restore it even if it may be of another unit</source>
<translation>Auch wiederherstellen, wenn sie von einem anderen Gerät stammen könnte</translation>
</message>
<message>
<source>Run</source>
<translation>Ausführen</translation>
</message>
<message>
<source>Run %1?</source>
<translation>%1 ausführen?</translation>
</message>
<message>
<source>Run a command feature</source>
<translation>Ein Befehlsmerkmal ausführen</translation>
</message>
<message>
<source>Run a recipe on this unit</source>
<translation>Ein Rezept auf diesem Exemplar ausführen</translation>
</message>
<message>
<source>Run it again with --adopt to use this rule.</source>
<translation>Führen Sie den Befehl erneut mit --adopt aus, um diese Regel zu verwenden.</translation>
</message>
<message>
<source>Run it even if it is dangerous</source>
<translation>Auch ausführen, wenn er gefährlich ist</translation>
</message>
<message>
<source>Run the camera check first, and include it</source>
<translation>Zuerst die Kameraprüfung ausführen und aufnehmen</translation>
</message>
<message>
<source>Run…</source>
<translation>Ausführen…</translation>
</message>
<message>
<source>SIMULATED</source>
<translation>SIMULIERT</translation>
</message>
<message>
<source>Saturation capacity</source>
<translation>Sättigungskapazität</translation>
</message>
<message>
<source>Save a frame's own values</source>
<translation>Die Originalwerte eines Bilds speichern</translation>
</message>
<message>
<source>Save a sequence of frames</source>
<translation>Eine Bildfolge speichern</translation>
</message>
<message>
<source>Save its entries</source>
<translation>Ihre Einträge speichern</translation>
</message>
<message>
<source>Save its steps</source>
<translation>Ihre Stufen speichern</translation>
</message>
<message>
<source>Save the 8-bit colour picture instead</source>
<translation>Stattdessen das 8-Bit-Farbbild speichern</translation>
</message>
<message>
<source>Save the figures and the plots as a PDF</source>
<translation>Kennwerte und Diagramme als PDF speichern</translation>
</message>
<message>
<source>Save the gains and the matrix</source>
<translation>Verstärkungen und Matrix speichern</translation>
</message>
<message>
<source>Save the live settings into a bank</source>
<translation>Die aktuellen Einstellungen in einer Bank speichern</translation>
</message>
<message>
<source>Save the set-up report</source>
<translation>Den Einrichtungsbericht speichern</translation>
</message>
<message>
<source>Save the settings as a preset</source>
<translation>Die Einstellungen als Voreinstellung speichern</translation>
</message>
<message>
<source>Save this unit's settings, tables and calibration</source>
<translation>Einstellungen, Tabellen und Kalibrierung dieses Geräts sichern</translation>
</message>
<message>
<source>Saved %1 (%2).</source>
<translation>%1 gespeichert (%2).</translation>
</message>
<message>
<source>Saved %1 as %2. Bytes: %3.</source>
<translation>%1 wurde als %2 gespeichert. Bytes: %3.</translation>
</message>
<message>
<source>Saved %1.</source>
<translation>%1 gespeichert.</translation>
</message>
<message>
<source>Saved %1. It is a backup of the simulator, not of a real camera.</source>
<translation>%1 wurde gespeichert. Es ist eine Sicherung des Simulators, nicht einer echten Kamera.</translation>
</message>
<message>
<source>Saved a backup first: %1</source>
<translation>Zuvor wurde eine Sicherung gespeichert: %1</translation>
</message>
<message>
<source>Say which camera is on %1, with --camera. It cannot be found safely by trying.</source>
<translation>Geben Sie mit --camera an, welche Kamera an %1 angeschlossen ist. Durch Ausprobieren lässt sich das nicht gefahrlos ermitteln.</translation>
</message>
<message>
<source>Say which camera it is, with --camera. "camtune-cli cameras" lists them.</source>
<translation>Geben Sie die Kamera mit --camera an. „camtune-cli cameras“ listet die Modelle auf.</translation>
</message>
<message>
<source>See whether the settings survive a power cycle</source>
<translation>Prüfen, ob die Einstellungen das Aus- und Einschalten überstehen</translation>
</message>
<message>
<source>Seeds the faults</source>
<translation>Zufallsstartwert für die Fehler</translation>
</message>
<message>
<source>Send a pulse</source>
<translation>Impuls senden</translation>
</message>
<message>
<source>Send a trigger pulse first</source>
<translation>Zuerst einen Triggerimpuls senden</translation>
</message>
<message>
<source>Send the coefficients in a file to the camera</source>
<translation>Die Koeffizienten aus einer Datei an die Kamera senden</translation>
</message>
<message>
<source>Sensor measurement</source>
<translation>Sensormessung</translation>
</message>
<message>
<source>Serial link</source>
<translation>Serielle Verbindung</translation>
</message>
<message>
<source>Serial number</source>
<translation>Seriennummer</translation>
</message>
<message>
<source>Serve on this TCP port of 127.0.0.1. 0 takes a free one</source>
<translation>Auf diesem TCP-Port von 127.0.0.1 bereitstellen. 0 wählt einen freien</translation>
</message>
<message>
<source>Set %1 first.</source>
<translation>Zuerst wurde %1 gesetzt.</translation>
</message>
<message>
<source>Set exposure and white balance to match a snapshot</source>
<translation>Belichtung und Weißabgleich an einen Schnappschuss angleichen</translation>
</message>
<message>
<source>Set the defaults, sparing calibration and defects</source>
<translation>Die Standardwerte setzen, ohne Kalibrierung und Defekte zu ändern</translation>
</message>
<message>
<source>Set the exposure</source>
<translation>Die Belichtung einstellen</translation>
</message>
<message>
<source>Set the full level</source>
<translation>Vollen Pegel setzen</translation>
</message>
<message>
<source>Set the packet size and delay of the camera at --source, and try the stream</source>
<translation>Paketgröße und Verzögerung der Kamera an --source einstellen und den Datenstrom testen</translation>
</message>
<message>
<source>Set the white balance</source>
<translation>Den Weißabgleich einstellen</translation>
</message>
<message>
<source>Set up many cameras alike, and keep a record of each</source>
<translation>Viele Kameras gleich einrichten und jede protokollieren</translation>
</message>
<message>
<source>Set white balance and colour matrix by a ColorChecker</source>
<translation>Weißabgleich und Farbmatrix nach einem ColorChecker setzen</translation>
</message>
<message>
<source>Sets up machine-vision cameras from scripts.</source>
<translation>Richtet Industriekameras per Skript ein.</translation>
</message>
<message>
<source>Sets up machine-vision cameras.</source>
<translation>Richtet Industriekameras ein.</translation>
</message>
<message>
<source>Settings</source>
<translation>Einstellungen</translation>
</message>
<message>
<source>Several cameras answer to %1. Name the one that you mean by its MAC address, or unplug the others.</source>
<translation>Auf %1 antworten mehrere Kameras. Nennen Sie die gemeinte mit ihrer MAC-Adresse, oder trennen Sie die anderen.</translation>
</message>
<message>
<source>Several cameras have the MAC address %1, and all would take the new address. Unplug the others.</source>
<translation>Mehrere Kameras haben die MAC-Adresse %1, und alle würden die neue Adresse übernehmen. Trennen Sie die anderen.</translation>
</message>
<message>
<source>Shading</source>
<translation>Shading</translation>
</message>
<message>
<source>Show or correct what is assumed about a model's picture</source>
<translation>Die Annahmen zum Bild eines Modells anzeigen oder korrigieren</translation>
</message>
<message>
<source>Signal (e⁻)</source>
<translation>Signal (e⁻)</translation>
</message>
<message>
<source>Signal-to-noise ratio</source>
<translation>Signal-Rausch-Verhältnis</translation>
</message>
<message>
<source>Signature</source>
<translation>Unterschrift</translation>
</message>
<message>
<source>Skipped</source>
<translation>Übersprungen</translation>
</message>
<message>
<source>Slot</source>
<translation>Platz</translation>
</message>
<message>
<source>Slots in use: %1 of %2</source>
<translation>Belegte Plätze: %1 von %2</translation>
</message>
<message>
<source>So CamTune cannot tell which grabber profile fits. Update the grabber's driver, or name a profile with --grabber-profile.</source>
<translation>CamTune kann daher nicht erkennen, welches Framegrabber-Profil passt. Aktualisieren Sie den Treiber des Framegrabbers oder geben Sie mit --grabber-profile ein Profil an.</translation>
</message>
<message>
<source>So few digits cannot hold the table's top value.</source>
<translation>So wenige Ziffern fassen den höchsten Wert der Tabelle nicht.</translation>
</message>
<message>
<source>So many pixels stand out that only the worst are listed.</source>
<translation>Es fallen so viele Pixel auf, dass nur die schlechtesten aufgeführt sind.</translation>
</message>
<message>
<source>So nothing was added.</source>
<translation>Daher wurde nichts hinzugefügt.</translation>
</message>
<message>
<source>So the history lacks what is stored now.</source>
<translation>Im Verlauf fehlt daher, was jetzt gespeichert ist.</translation>
</message>
<message>
<source>Some entries of the defect table lie off the sensor. A backup holds them, but the preset does not.</source>
<translation>Einige Einträge der Defekttabelle liegen außerhalb des Sensors. Eine Sicherung enthält sie, die Voreinstellung aber nicht.</translation>
</message>
<message>
<source>Something answers, but not as this camera would (tried %1 baud). Check the camera model and the baud rate.</source>
<translation>Etwas antwortet, aber nicht wie diese Kamera (versucht mit %1 Baud). Prüfen Sie Kameramodell und Baudrate.</translation>
</message>
<message>
<source>Specks of dust</source>
<translation>Staubkörner</translation>
</message>
<message>
<source>State</source>
<translation>Status</translation>
</message>
<message>
<source>Step %1 (%2): %3</source>
<translation>Schritt %1 (%2): %3</translation>
</message>
<message>
<source>Step %1 of %2</source>
<translation>Schritt %1 von %2</translation>
</message>
<message>
<source>Steps</source>
<translation>Stufen</translation>
</message>
<message>
<source>Steps to leave out: check, picture, defects, store</source>
<translation>Wegzulassende Schritte: check, picture, defects, store</translation>
</message>
<message>
<source>Stopped.</source>
<translation>Angehalten.</translation>
</message>
<message>
<source>Stopped. The settings are as they were before.</source>
<translation>Abgebrochen. Die Einstellungen sind wieder wie vorher.</translation>
</message>
<message>
<source>Store</source>
<translation>Speichern</translation>
</message>
<message>
<source>Store changed calibration too</source>
<translation>Auch die geänderte Kalibrierung dauerhaft speichern</translation>
</message>
<message>
<source>Store the present baud rate too</source>
<translation>Auch die aktuelle Baudrate dauerhaft speichern</translation>
</message>
<message>
<source>Strength</source>
<translation>Stärke</translation>
</message>
<message>
<source>Stripes</source>
<translation>Streifen</translation>
</message>
<message>
<source>Such as 192.168.1.20/24; auto for a free one; or dhcp</source>
<translation>Etwa 192.168.1.20/24; auto für eine freie; oder dhcp</translation>
</message>
<message>
<source>Switch an exposure that is off or automatic to timed</source>
<translation>Eine ausgeschaltete oder automatische Belichtung auf zeitgesteuert stellen</translation>
</message>
<message>
<source>Switch it off</source>
<translation>Ausschalten</translation>
</message>
<message>
<source>Switch it off and on</source>
<translation>Aus- und einschalten</translation>
</message>
<message>
<source>Switch the camera off and on, and wait until it has started.</source>
<translation>Schalten Sie die Kamera aus und ein, und warten Sie, bis sie gestartet ist.</translation>
</message>
<message>
<source>Switch to free-run</source>
<translation>Auf Freilauf schalten</translation>
</message>
<message>
<source>System gain</source>
<translation>Systemverstärkung</translation>
</message>
<message>
<source>TIFF whose pages are only previews</source>
<translation>TIFF, dessen Seiten nur Vorschaubilder sind</translation>
</message>
<message>
<source>TIFF with compression number %1</source>
<translation>TIFF mit der Kompression Nummer %1</translation>
</message>
<message>
<source>TIFF with tiles of %1x%2</source>
<translation>TIFF mit Kacheln von %1x%2</translation>
</message>
<message>
<source>Take a series, save it and analyse it</source>
<translation>Eine Messreihe aufnehmen, speichern und auswerten</translation>
</message>
<message>
<source>Tap step</source>
<translation>Tap-Stufe</translation>
</message>
<message>
<source>Taps are swapped. Check the grabber's tap geometry, and the cable.</source>
<translation>Die Taps sind vertauscht. Prüfen Sie die Tap-Geometrie des Framegrabbers und das Kabel.</translation>
</message>
<message>
<source>Test link, cable and assumptions, and put everything back</source>
<translation>Verbindung, Kabel und Annahmen testen und danach alles wiederherstellen</translation>
</message>
<message>
<source>Texts, commands and automatic values need protocol = "text".</source>
<translation>Texte, Befehle und automatische Werte brauchen protocol = "text".</translation>
</message>
<message>
<source>That depends on: %1.</source>
<translation>Das hängt ab von: %1.</translation>
</message>
<message>
<source>That has been put back.</source>
<translation>Das wurde zurückgenommen.</translation>
</message>
<message>
<source>That is kept.</source>
<translation>Das bleibt so.</translation>
</message>
<message>
<source>That is the camera's limit with its other settings.</source>
<translation>Das ist die Grenze der Kamera bei ihren übrigen Einstellungen.</translation>
</message>
<message>
<source>That lasts until it is switched off.</source>
<translation>Das gilt bis zum Ausschalten.</translation>
</message>
<message>
<source>That lasts until the camera is switched off.</source>
<translation>Das gilt, bis die Kamera ausgeschaltet wird.</translation>
</message>
<message>
<source>That means a bad cable, or another bit depth on the grabber.</source>
<translation>Das bedeutet ein defektes Kabel oder eine andere Bittiefe am Framegrabber.</translation>
</message>
<message>
<source>That means: %1.</source>
<translation>Das bedeutet: %1.</translation>
</message>
<message>
<source>That misses the target, because its steps are too coarse. Lower the gain.</source>
<translation>Das verfehlt das Ziel, weil die Stufen zu grob sind. Verringern Sie die Verstärkung.</translation>
</message>
<message>
<source>That misses the target. The light may be changing.</source>
<translation>Das verfehlt den Sollwert. Möglicherweise ändert sich das Licht.</translation>
</message>
<message>
<source>The %1 cannot run at %2 baud. Its rates are: %3.</source>
<translation>Die %1 kann nicht mit %2 Baud arbeiten. Ihre Raten sind: %3.</translation>
</message>
<message>
<source>The %1 has no assumption "%2". It has: %3.</source>
<translation>Für die %1 gibt es keine Annahme „%2“. Es gibt: %3.</translation>
</message>
<message>
<source>The %1 has no choice of gamma tables.</source>
<translation>Die %1 hat keine Auswahl an Gammatabellen.</translation>
</message>
<message>
<source>The %1 has no colour matrix. Use --gains-only to write the gains alone, and --matrix to get the matrix as a file.</source>
<translation>Die %1 hat keine Farbmatrix. Mit --gains-only werden nur die Verstärkungen geschrieben, und --matrix liefert die Matrix als Datei.</translation>
</message>
<message>
<source>The %1 has no dark calibration.</source>
<translation>Die %1 hat keine Dunkelkalibrierung.</translation>
</message>
<message>
<source>The %1 has no defect table.</source>
<translation>Die %1 hat keine Defekttabelle.</translation>
</message>
<message>
<source>The %1 has no exposure time that CamTune can set.</source>
<translation>Die %1 hat keine Belichtungszeit, die CamTune einstellen kann.</translation>
</message>
<message>
<source>The %1 has no feature "%2".</source>
<translation>Die %1 hat kein Feature „%2“.</translation>
</message>
<message>
<source>The %1 has no flat-field banks.</source>
<translation>Die %1 hat keine Flatfield-Bänke.</translation>
</message>
<message>
<source>The %1 has no gamma table. In the window, the curve acts on the display alone.</source>
<translation>Die %1 hat keine Gammatabelle. Im Fenster wirkt die Kurve nur auf die Anzeige.</translation>
</message>
<message>
<source>The %1 has no memory banks.</source>
<translation>Die %1 hat keine Speicherbänke.</translation>
</message>
<message>
<source>The %1 has no memory for power-on settings that CamTune can write. Save a preset, and apply it after each power-on.</source>
<translation>Die %1 hat keinen Speicher für Einschalteinstellungen, den CamTune beschreiben kann. Speichern Sie eine Voreinstellung und wenden Sie sie nach jedem Einschalten an.</translation>
</message>
<message>
<source>The %1 has no set of defaults to load.</source>
<translation>Die %1 hat keinen Satz mit Standardwerten zum Laden.</translation>
</message>
<message>
<source>The %1 has no setting "%2".</source>
<translation>Die %1 hat keine Einstellung „%2“.</translation>
</message>
<message>
<source>The %1 has no user sets.</source>
<translation>Die %1 hat keine Benutzersätze.</translation>
</message>
<message>
<source>The %1 has no way to store its defect table.</source>
<translation>Die %1 kann ihre Defekttabelle nicht speichern.</translation>
</message>
<message>
<source>The %1 has no white balance that CamTune can set.</source>
<translation>Die %1 hat keinen Weißabgleich, den CamTune einstellen kann.</translation>
</message>
<message>
<source>The %1 has no white calibration.</source>
<translation>Die %1 hat keine Hellkalibrierung.</translation>
</message>
<message>
<source>The %1 offers no files.</source>
<translation>Die %1 bietet keine Dateien an.</translation>
</message>
<message>
<source>The %1 overwrites its stored calibration at once. That cannot be read, so no backup holds it and nothing can undo it.</source>
<translation>Die %1 überschreibt ihre gespeicherte Kalibrierung sofort. Diese ist nicht lesbar, also enthält keine Sicherung sie, und nichts macht es rückgängig.</translation>
</message>
<message>
<source>The 12-bit counts for each electron, at 0 dB</source>
<translation>Die 12-Bit-Stufen je Elektron, bei 0 dB</translation>
</message>
<message>
<source>The Bayer order of the unflipped sensor</source>
<translation>Die Bayer-Anordnung des ungespiegelten Sensors</translation>
</message>
<message>
<source>The Bayer order, such as RGGB, in place of what the source says</source>
<translation>Die Bayer-Anordnung, z. B. RGGB, anstelle der Angabe der Quelle</translation>
</message>
<message>
<source>The GenICam description has no category Root, and so lists no feature.</source>
<translation>Die GenICam-Beschreibung hat keine Kategorie Root und nennt daher kein Merkmal.</translation>
</message>
<message>
<source>The GenICam description is cut off or damaged at line %1: %2</source>
<translation>Die GenICam-Beschreibung ist in Zeile %1 abgeschnitten oder beschädigt: %2</translation>
</message>
<message>
<source>The GenICam description is larger than %1 MiB.</source>
<translation>Die GenICam-Beschreibung ist größer als %1 MiB.</translation>
</message>
<message>
<source>The GenICam description lists more than %1 features, which is the most that CamTune takes.</source>
<translation>Die GenICam-Beschreibung nennt mehr als %1 Features. Mehr nimmt CamTune nicht an.</translation>
</message>
<message>
<source>The XIIMUS's shifter, which sets the scale of its flat-field gains</source>
<translation>Der Shifter der XIIMUS, der den Maßstab ihrer Flatfield-Verstärkungen bestimmt</translation>
</message>
<message>
<source>The adapter %1 has no IPv4 address. Give it one in the computer's network settings.</source>
<translation>Der Adapter %1 hat keine IPv4-Adresse. Geben Sie ihm in den Netzwerkeinstellungen des Computers eine.</translation>
</message>
<message>
<source>The address %1 is in use by %2. Choose another.</source>
<translation>Die Adresse %1 ist belegt: %2. Wählen Sie eine andere.</translation>
</message>
<message>
<source>The addresses "%1" must run upwards.</source>
<translation>Die Adressen „%1“ müssen aufsteigend sein.</translation>
</message>
<message>
<source>The backup does not hold the flat-field table, which takes over half a minute to read. "backup --with-flat" includes it.</source>
<translation>Die Sicherung enthält die Flatfield-Tabelle nicht, da das Lesen über eine halbe Minute dauert. „backup --with-flat“ nimmt sie auf.</translation>
</message>
<message>
<source>The backup does not hold the flat-field table: %1</source>
<translation>Die Sicherung enthält die Flatfield-Tabelle nicht: %1</translation>
</message>
<message>
<source>The backup holds the stored flat-field table. The one that was sent later cannot be read, and may be gone.</source>
<translation>Die Sicherung enthält die gespeicherte Flatfield-Tabelle. Die später gesendete ist nicht lesbar und vielleicht verloren.</translation>
</message>
<message>
<source>The backup is of the simulator, and this is a real camera.</source>
<translation>Die Sicherung stammt vom Simulator, und dies ist eine echte Kamera.</translation>
</message>
<message>
<source>The backup is of the unit %1, and this is %2.</source>
<translation>Die Sicherung stammt vom Gerät %1, dies ist aber %2.</translation>
</message>
<message>
<source>The backup is restored and verified in the live settings.</source>
<translation>Die Sicherung ist in den aktuellen Einstellungen wiederhergestellt und überprüft.</translation>
</message>
<message>
<source>The backup is restored and verified. Power-on bytes written: %1.</source>
<translation>Die Sicherung ist wiederhergestellt und überprüft. Geschriebene Bytes der Starteinstellungen: %1.</translation>
</message>
<message>
<source>The backup is restored, apart from these values: %1</source>
<translation>Die Sicherung ist wiederhergestellt, bis auf diese Werte: %1</translation>
</message>
<message>
<source>The backup's calibration differs from the camera's, so it may be of another unit.</source>
<translation>Die Kalibrierung der Sicherung weicht von der der Kamera ab; sie könnte von einem anderen Gerät stammen.</translation>
</message>
<message>
<source>The backup's defect table differs from the camera's, so it may be of another unit.</source>
<translation>Die Defekttabelle der Sicherung weicht von der der Kamera ab; sie könnte von einem anderen Gerät stammen.</translation>
</message>
<message>
<source>The backup's live settings differ from its stored ones. After the next power-off the camera will have: %1.</source>
<translation>In der Sicherung weichen die aktuellen Einstellungen von den dauerhaft gespeicherten ab. Nach dem nächsten Ausschalten hat die Kamera: %1.</translation>
</message>
<message>
<source>The bank to overwrite. By default, the one that the camera starts with</source>
<translation>Die zu überschreibende Bank. Ohne Angabe die, mit der die Kamera startet</translation>
</message>
<message>
<source>The bank's number</source>
<translation>Die Nummer der Bank</translation>
</message>
<message>
<source>The baud rate above which the cable garbles replies</source>
<translation>Die Baudrate, über der das Kabel Antworten verfälscht</translation>
</message>
<message>
<source>The baud rate. It is found if not given</source>
<translation>Die Baudrate. Ohne Angabe wird sie ermittelt</translation>
</message>
<message>
<source>The bits of %1 overlap those of %2. If that is meant, give one of them view = true.</source>
<translation>Die Bits von %1 überlappen die von %2. Falls das beabsichtigt ist, setzen Sie bei einem davon view = true.</translation>
</message>
<message>
<source>The black level in counts. A camera's is measured if not given</source>
<translation>Der Schwarzwert in Zählwerten. Ohne Angabe wird der einer Kamera gemessen</translation>
</message>
<message>
<source>The black patch is too bright. That is glare, or a black level that is not taken off.</source>
<translation>Das schwarze Feld ist zu hell. Das ist Glanz, oder ein Schwarzwert, der nicht abgezogen wird.</translation>
</message>
<message>
<source>The box is too narrow for this blur, which raises the figure.</source>
<translation>Der Rahmen ist für diese Unschärfe zu schmal, was den Wert erhöht.</translation>
</message>
<message>
<source>The box must cover at least %1 by %2 pixels of the frame.</source>
<translation>Der Rahmen muss mindestens %1 mal %2 Pixel des Bildes abdecken.</translation>
</message>
<message>
<source>The box must cover at least 2 by 2 pixels of the frame.</source>
<translation>Das Rechteck muss mindestens 2 mal 2 Pixel des Bilds umfassen.</translation>
</message>
<message>
<source>The bridge answers, but the sensor does not acknowledge (%1H). Check the sensor's power, clock and two-wire bus.</source>
<translation>Die Bridge antwortet, aber der Sensor quittiert nicht (%1H). Prüfen Sie Stromversorgung, Takt und Zweidrahtbus des Sensors.</translation>
</message>
<message>
<source>The bytes from row to row of a raw file</source>
<translation>Die Bytes von Zeile zu Zeile in einer Rohdatei</translation>
</message>
<message>
<source>The calibration has been changed, and is not stored unless that is asked for too.</source>
<translation>Die Kalibrierung wurde geändert und wird nur auf ausdrücklichen Wunsch ebenfalls dauerhaft gespeichert.</translation>
</message>
<message>
<source>The camera %1 cannot be opened (%2). Check its cable, and close any other program that has it open.</source>
<translation>Die Kamera %1 kann nicht geöffnet werden (%2). Prüfen Sie ihr Kabel und schließen Sie alle anderen Programme, die sie geöffnet haben.</translation>
</message>
<message>
<source>The camera accepts "%1", but then holds %2.</source>
<translation>Die Kamera nimmt „%1“ an, hält danach aber %2.</translation>
</message>
<message>
<source>The camera acknowledged saving the defect table.</source>
<translation>Die Kamera hat das Speichern der Defekttabelle bestätigt.</translation>
</message>
<message>
<source>The camera acknowledged saving the defect table. The saved table cannot be read back.</source>
<translation>Die Kamera hat das Speichern der Defekttabelle bestätigt. Die gespeicherte Tabelle lässt sich nicht zurücklesen.</translation>
</message>
<message>
<source>The camera acknowledged saving the flat-field correction. It cannot be read back.</source>
<translation>Die Kamera hat das Speichern der Flatfield-Korrektur bestätigt. Sie lässt sich nicht zurücklesen.</translation>
</message>
<message>
<source>The camera acknowledged saving the gamma table. The saved table cannot be read back.</source>
<translation>Die Kamera hat das Speichern der Gammatabelle bestätigt. Die gespeicherte Tabelle lässt sich nicht zurücklesen.</translation>
</message>
<message>
<source>The camera acknowledged that it is to start with %1. That cannot be read back.</source>
<translation>Die Kamera hat bestätigt, dass sie mit %1 starten soll. Das lässt sich nicht zurücklesen.</translation>
</message>
<message>
<source>The camera acknowledges loading %1, but does not do it.</source>
<translation>Die Kamera bestätigt das Laden von %1, führt es aber nicht aus.</translation>
</message>
<message>
<source>The camera answered with the unknown code %1H.</source>
<translation>Die Kamera hat mit dem unbekannten Code %1H geantwortet.</translation>
</message>
<message>
<source>The camera at %1 does not start.</source>
<translation>Die Kamera unter %1 startet nicht.</translation>
</message>
<message>
<source>The camera at %1 gives no GenICam description that can be read.</source>
<translation>Die Kamera unter %1 liefert keine lesbare GenICam-Beschreibung.</translation>
</message>
<message>
<source>The camera at %1 has gone. Check its power and cable.</source>
<translation>Die Kamera unter %1 ist nicht mehr erreichbar. Prüfen Sie Stromversorgung und Kabel.</translation>
</message>
<message>
<source>The camera cannot go back to its other flat-field correction. It has the stored one again after a power cycle.</source>
<translation>Die Kamera kann nicht zu ihrer anderen Flatfield-Korrektur zurück. Nach dem Aus- und Einschalten hat sie wieder die gespeicherte.</translation>
</message>
<message>
<source>The camera changes these again by itself: %1.</source>
<translation>Die Kamera ändert dies von selbst wieder: %1.</translation>
</message>
<message>
<source>The camera could not calibrate. It reports: %1.</source>
<translation>Die Kamera konnte nicht kalibrieren. Sie meldet: %1.</translation>
</message>
<message>
<source>The camera could not load the memory bank (e4).</source>
<translation>Die Kamera konnte die Speicherbank nicht laden (e4).</translation>
</message>
<message>
<source>The camera could not save the memory bank (e5).</source>
<translation>Die Kamera konnte die Speicherbank nicht speichern (e5).</translation>
</message>
<message>
<source>The camera could not write its EEPROM (17H).</source>
<translation>Die Kamera konnte ihr EEPROM nicht beschreiben (17H).</translation>
</message>
<message>
<source>The camera did not acknowledge the save. Save again.</source>
<translation>Die Kamera hat das Speichern nicht bestätigt. Speichern Sie erneut.</translation>
</message>
<message>
<source>The camera did not change to %1 baud, and runs at %2.</source>
<translation>Die Kamera hat nicht auf %1 Baud gewechselt und läuft mit %2.</translation>
</message>
<message>
<source>The camera did not open %1 for reading, so CamTune took it to be new, and made no backup.</source>
<translation>Die Kamera hat %1 nicht zum Lesen geöffnet. CamTune hielt die Datei daher für neu und hat keine Sicherung angelegt.</translation>
</message>
<message>
<source>The camera did not understand "%1".</source>
<translation>Die Kamera hat „%1“ nicht verstanden.</translation>
</message>
<message>
<source>The camera does not answer (tried %1 baud). Check its power and cable, the port and the camera model.</source>
<translation>Die Kamera antwortet nicht (versucht mit %1 Baud). Prüfen Sie Stromversorgung, Kabel, Port und Kameramodell.</translation>
</message>
<message>
<source>The camera does not answer (tried %1 baud): only the echo of each request comes back. Check its power, the wiring behind the adapter, and the camera model.</source>
<translation>Die Kamera antwortet nicht (versucht mit %1 Baud): Nur das Echo jeder Anfrage kommt zurück. Prüfen Sie Stromversorgung, Verdrahtung hinter dem Adapter und Kameramodell.</translation>
</message>
<message>
<source>The camera does not answer. Check its power and cable.</source>
<translation>Die Kamera antwortet nicht. Prüfen Sie Stromversorgung und Kabel.</translation>
</message>
<message>
<source>The camera does not keep the defect table as it was written.</source>
<translation>Die Kamera behält die Defekttabelle nicht so, wie sie geschrieben wurde.</translation>
</message>
<message>
<source>The camera does not keep the flat-field table as it was written.</source>
<translation>Die Kamera behält die Flatfield-Tabelle nicht so, wie sie geschrieben wurde.</translation>
</message>
<message>
<source>The camera does not keep the gamma table as it was written.</source>
<translation>Die Kamera behält die Gammatabelle nicht so, wie sie geschrieben wurde.</translation>
</message>
<message>
<source>The camera does not keep what is written to the register %1.</source>
<translation>Die Kamera behält nicht, was in das Register %1 geschrieben wird.</translation>
</message>
<message>
<source>The camera does not know the command (e2). Check the camera model.</source>
<translation>Die Kamera kennt den Befehl nicht (e2). Prüfen Sie das Kameramodell.</translation>
</message>
<message>
<source>The camera does not open %1 for reading. The file may not exist yet.</source>
<translation>Die Kamera öffnet %1 nicht zum Lesen. Womöglich gibt es die Datei noch nicht.</translation>
</message>
<message>
<source>The camera does not say which set it starts with. See its manual.</source>
<translation>Die Kamera gibt nicht an, mit welchem Satz sie startet. Siehe ihr Handbuch.</translation>
</message>
<message>
<source>The camera does not seem to have been switched off, so nothing is proved. Its settings are as before.</source>
<translation>Die Kamera wurde offenbar nicht ausgeschaltet, es ist also nichts nachgewiesen. Ihre Einstellungen sind wie zuvor.</translation>
</message>
<message>
<source>The camera does not switch to register bank %1.</source>
<translation>Die Kamera schaltet nicht auf Registerbank %1 um.</translation>
</message>
<message>
<source>The camera does not take %1 as its power-on set.</source>
<translation>Die Kamera nimmt %1 nicht als Einschaltsatz an.</translation>
</message>
<message>
<source>The camera does not take a packet delay of %1 ns. It has %2 ns.</source>
<translation>Die Kamera nimmt keine Paketverzögerung von %1 ns an. Sie hat %2 ns.</translation>
</message>
<message>
<source>The camera does not take a packet size of %1 bytes. It has %2.</source>
<translation>Die Kamera nimmt keine Paketgröße von %1 Byte an. Sie hat %2.</translation>
</message>
<message>
<source>The camera does not tell the rate of its clock, so CamTune cannot set a packet delay.</source>
<translation>Die Kamera nennt ihre Taktfrequenz nicht. CamTune kann daher keine Paketverzögerung einstellen.</translation>
</message>
<message>
<source>The camera does not tell this setting.</source>
<translation>Die Kamera teilt diese Einstellung nicht mit.</translation>
</message>
<message>
<source>The camera does not tell which set it starts with, and none is as expected. CamTune has taken the nearest, %1. Settings that it does not list are now those of that set.</source>
<translation>Die Kamera teilt nicht mit, mit welchem Satz sie startet, und keiner ist wie erwartet. CamTune hat den ähnlichsten genommen, %1. Einstellungen, die es nicht aufführt, sind jetzt die dieses Satzes.</translation>
</message>
<message>
<source>The camera does not tell which set it starts with. CamTune takes it to be %1.</source>
<translation>Die Kamera gibt nicht an, mit welchem Satz sie startet. CamTune geht von %1 aus.</translation>
</message>
<message>
<source>The camera fell silent before its settings had been read. If it was switched off, it has lost those that were not stored.</source>
<translation>Die Kamera hat kurz nicht geantwortet, bevor ihre Einstellungen gelesen waren. Falls sie ausgeschaltet war, hat sie die nicht dauerhaft gespeicherten verloren.</translation>
</message>
<message>
<source>The camera fell silent for a moment. It may have been switched off and lost your changes. Check them, and store again.</source>
<translation>Die Kamera hat kurz nicht geantwortet. Vielleicht war sie ausgeschaltet und hat Ihre Änderungen verloren. Prüfen Sie diese und speichern Sie erneut.</translation>
</message>
<message>
<source>The camera fell silent while it saved %1. It may have been switched off and lost what cannot be read back, such as the gamma curve. Set that again, and store again.</source>
<translation>Die Kamera verstummte, während sie %1 speicherte. Sie wurde womöglich ausgeschaltet und hat verloren, was sich nicht zurücklesen lässt, etwa die Gammakurve. Stellen Sie das erneut ein, und speichern Sie erneut.</translation>
</message>
<message>
<source>The camera gave up waiting for a byte (e7). Check the cable.</source>
<translation>Die Kamera hat vergeblich auf ein Byte gewartet (e7). Prüfen Sie das Kabel.</translation>
</message>
<message>
<source>The camera gives a different value at every read. Check the cable.</source>
<translation>Die Kamera liefert bei jedem Lesen einen anderen Wert. Prüfen Sie das Kabel.</translation>
</message>
<message>
<source>The camera gives its description a size of %1 bytes. The limit is %2 MiB.</source>
<translation>Die Kamera nennt für ihre Beschreibung eine Größe von %1 Bytes. Die Grenze ist %2 MiB.</translation>
</message>
<message>
<source>The camera got a wrong echo of its reply (e6). Check the cable.</source>
<translation>Die Kamera hat ein falsches Echo ihrer Antwort erhalten (e6). Prüfen Sie das Kabel.</translation>
</message>
<message>
<source>The camera had dropped the connection, as after a power cycle or a stall. The count of the frames that this has cost is an estimate.</source>
<translation>Die Kamera hatte die Verbindung beendet, etwa nach einem Neustart oder Stillstand. Die Zahl der dabei verlorenen Bilder ist geschätzt.</translation>
</message>
<message>
<source>The camera had dropped the connection, as after a power cycle or a stall. Try again.</source>
<translation>Die Kamera hatte die Verbindung beendet, etwa nach einem Neustart oder Stillstand. Versuchen Sie es erneut.</translation>
</message>
<message>
<source>The camera has accepted %1.</source>
<translation>Die Kamera hat %1 angenommen.</translation>
</message>
<message>
<source>The camera has accepted the flat-field table. It cannot be read back until it is stored.</source>
<translation>Die Kamera hat die Flatfield-Tabelle angenommen. Sie lässt sich erst nach dem Speichern zurücklesen.</translation>
</message>
<message>
<source>The camera has accepted the gamma table. It cannot be read back, so it is not verified.</source>
<translation>Die Kamera hat die Gammatabelle angenommen. Sie lässt sich nicht zurücklesen und ist daher nicht geprüft.</translation>
</message>
<message>
<source>The camera has changed that by itself.</source>
<translation>Das hat die Kamera selbst geändert.</translation>
</message>
<message>
<source>The camera has last answered at %1, but the lasting address is not set: %2</source>
<translation>Die Kamera hat zuletzt unter %1 geantwortet, aber die dauerhafte Adresse ist nicht gesetzt: %2</translation>
</message>
<message>
<source>The camera has lost settings during the run, as after a power cycle. Run the recipe again.</source>
<translation>Die Kamera hat während des Durchlaufs Einstellungen verloren, etwa durch einen Neustart. Führen Sie das Rezept erneut aus.</translation>
</message>
<message>
<source>The camera has lost the settings that it loaded from the bank, as after a power cycle.</source>
<translation>Die Kamera hat die aus der Bank geladenen Einstellungen verloren, wie nach dem Aus- und Einschalten.</translation>
</message>
<message>
<source>The camera has no file "%1". It has: %2.</source>
<translation>Die Kamera hat keine Datei „%1“. Sie hat: %2.</translation>
</message>
<message>
<source>The camera has no mode with all of these: %1.</source>
<translation>Die Kamera hat keinen Modus mit all dem: %1.</translation>
</message>
<message>
<source>The camera has not finished %1 within %2 s.</source>
<translation>Die Kamera hat %1 nicht innerhalb von %2 s beendet.</translation>
</message>
<message>
<source>The camera has not finished %1 within 30 s.</source>
<translation>Die Kamera hat %1 nicht innerhalb von 30 s abgeschlossen.</translation>
</message>
<message>
<source>The camera has not taken the address %1: it does not answer from there. Close any program that controls it, or switch it off and on, and try again.</source>
<translation>Die Kamera hat die Adresse %1 nicht übernommen: Sie antwortet dort nicht. Schließen Sie jedes Programm, das sie steuert, oder schalten Sie sie aus und ein, und versuchen Sie es erneut.</translation>
</message>
<message>
<source>The camera has only certain pairs of %1 and %2.</source>
<translation>Die Kamera hat nur bestimmte Paare aus %1 und %2.</translation>
</message>
<message>
<source>The camera has stored the calibration. Store the flat field to have it switched on at power-on too.</source>
<translation>Die Kamera hat die Kalibrierung gespeichert. Speichern Sie das Flatfield, damit sie auch beim Einschalten wirkt.</translation>
</message>
<message>
<source>The camera has taken a flat-field table, but the picture does not follow it. Its correction seems to be switched off, and CamTune does not know the switch. Turn it on with the maker's tool.</source>
<translation>Die Kamera hat eine Flatfield-Tabelle angenommen, aber das Bild folgt ihr nicht. Ihre Korrektur scheint ausgeschaltet zu sein, und CamTune kennt den Schalter nicht. Schalten Sie sie mit dem Programm des Herstellers ein.</translation>
</message>
<message>
<source>The camera has taken only a part. It now has the address %1 and the gateway %2.</source>
<translation>Die Kamera hat nur einen Teil übernommen. Sie hat jetzt die Adresse %1 und das Gateway %2.</translation>
</message>
<message>
<source>The camera has those settings, apart from these: %1</source>
<translation>Die Kamera hat diese Einstellungen, außer: %1</translation>
</message>
<message>
<source>The camera has those settings. Its calibration and defects are its own.</source>
<translation>Die Kamera hat diese Einstellungen. Kalibrierung und Defekte sind ihre eigenen.</translation>
</message>
<message>
<source>The camera holds %1 = %2, which is outside the range in its description. A restore will refuse that value.</source>
<translation>Die Kamera hält %1 = %2, was außerhalb des Bereichs ihrer Beschreibung liegt. Eine Wiederherstellung wird diesen Wert ablehnen.</translation>
</message>
<message>
<source>The camera is busy (07H). Try again in a moment.</source>
<translation>Die Kamera ist beschäftigt (07H). Versuchen Sie es gleich noch einmal.</translation>
</message>
<message>
<source>The camera is connected read-only, so nothing was changed.</source>
<translation>Die Kamera ist nur lesend verbunden, daher wurde nichts geändert.</translation>
</message>
<message>
<source>The camera is connected read-only, so only queries are sent.</source>
<translation>Die Kamera ist nur zum Lesen verbunden, daher werden nur Abfragen gesendet.</translation>
</message>
<message>
<source>The camera is in a forbidden state, which is not stored: %1</source>
<translation>Die Kamera ist in einem verbotenen Zustand, der nicht dauerhaft gespeichert wird: %1</translation>
</message>
<message>
<source>The camera is not connected, so nothing was changed.</source>
<translation>Die Kamera ist nicht verbunden, daher wurde nichts geändert.</translation>
</message>
<message>
<source>The camera lights exactly the marked pixels. Seen in the picture: %1 of %2.</source>
<translation>Die Kamera hebt genau die markierten Pixel hervor. Im Bild gesehen: %1 von %2.</translation>
</message>
<message>
<source>The camera lost its settings in the middle of this job, as after a power cycle. All that was not stored is gone. Check its power, and set it up again.</source>
<translation>Die Kamera hat mitten in diesem Vorgang ihre Einstellungen verloren, wie nach dem Aus- und Einschalten. Alles, was nicht dauerhaft gespeichert war, ist weg. Prüfen Sie die Stromversorgung und richten Sie die Kamera erneut ein.</translation>
</message>
<message>
<source>The camera lost its settings in the middle of this job, as after a power cycle. CamTune has put them back. Check the camera's power, and repeat the job.</source>
<translation>Die Kamera hat mitten in diesem Vorgang ihre Einstellungen verloren, wie nach dem Aus- und Einschalten. CamTune hat sie wiederhergestellt. Prüfen Sie die Stromversorgung und wiederholen Sie den Vorgang.</translation>
</message>
<message>
<source>The camera may have been left in bank 1, or with its EEPROM unlocked. Run any command again once it answers, or switch it off and on.</source>
<translation>Die Kamera steht möglicherweise noch auf Bank 1, oder ihr EEPROM ist noch freigegeben. Führen Sie einen beliebigen Befehl aus, sobald sie antwortet, oder schalten Sie sie aus und ein.</translation>
</message>
<message>
<source>The camera may have stored the new calibration all the same.</source>
<translation>Die Kamera hat die neue Kalibrierung vielleicht trotzdem gespeichert.</translation>
</message>
<message>
<source>The camera may still run at %1 baud in place of %2, until it is switched off.</source>
<translation>Die Kamera läuft bis zum Ausschalten womöglich noch mit %1 Baud statt %2.</translation>
</message>
<message>
<source>The camera now holds: %1.</source>
<translation>Die Kamera enthält jetzt: %1.</translation>
</message>
<message>
<source>The camera now starts with the factory's set. Store to change that.</source>
<translation>Die Kamera startet jetzt mit dem Werkssatz. Speichern Sie dauerhaft, um das zu ändern.</translation>
</message>
<message>
<source>The camera on this grabber gives no description of itself. If it speaks GenCP on its serial line, give that with --port.</source>
<translation>Die Kamera an diesem Grabber liefert keine Beschreibung. Wenn sie auf ihrer seriellen Leitung GenCP spricht, geben Sie diese mit --port an.</translation>
</message>
<message>
<source>The camera on this port does not look like a %1: %2 Choose the right model. No setting was changed.</source>
<translation>Die Kamera an diesem Port scheint keine %1 zu sein: %2 Wählen Sie das richtige Modell. Es wurde keine Einstellung geändert.</translation>
</message>
<message>
<source>The camera refused "%1" with the code %2.</source>
<translation>Die Kamera hat „%1“ mit dem Code %2 abgelehnt.</translation>
</message>
<message>
<source>The camera refused the command (10H). Check that the right model is chosen.</source>
<translation>Die Kamera hat den Befehl abgelehnt (10H). Prüfen Sie, ob das richtige Modell gewählt ist.</translation>
</message>
<message>
<source>The camera refused the value (e3).</source>
<translation>Die Kamera hat den Wert abgelehnt (e3).</translation>
</message>
<message>
<source>The camera reported no error in storing the settings. They cannot be read back, so check them after a power cycle.</source>
<translation>Die Kamera hat beim Speichern der Einstellungen keinen Fehler gemeldet. Sie lassen sich nicht zurücklesen; prüfen Sie sie nach dem Aus- und Einschalten.</translation>
</message>
<message>
<source>The camera reports a framing error (e1). Check the cable and the baud rate.</source>
<translation>Die Kamera meldet einen Framing-Fehler (e1). Prüfen Sie Kabel und Baudrate.</translation>
</message>
<message>
<source>The camera reports a line error (11H). Check the cable.</source>
<translation>Die Kamera meldet einen Leitungsfehler (11H). Prüfen Sie das Kabel.</translation>
</message>
<message>
<source>The camera runs at %1 baud until it is switched off.</source>
<translation>Die Kamera arbeitet bis zum Ausschalten mit %1 Baud.</translation>
</message>
<message>
<source>The camera sends %1. Set the grabber to that.</source>
<translation>Die Kamera sendet %1. Stellen Sie den Framegrabber darauf ein.</translation>
</message>
<message>
<source>The camera sends %1. Set this on the grabber, which did not take it from CamTune: %2.</source>
<translation>Die Kamera sendet %1. Stellen Sie Folgendes am Framegrabber ein, da er es von CamTune nicht übernommen hat: %2.</translation>
</message>
<message>
<source>The camera sends chunks, and the first is not the picture. Set ChunkModeActive to false.</source>
<translation>Die Kamera sendet Chunks, und der erste ist nicht das Bild. Setzen Sie ChunkModeActive auf false.</translation>
</message>
<message>
<source>The camera sends faster than its packet delay allows, so it does not keep to its share. Limit it by a feature of its own, such as DeviceLinkThroughputLimit.</source>
<translation>Die Kamera sendet schneller, als ihre Paketverzögerung erlaubt, und hält ihren Anteil nicht ein. Begrenzen Sie sie mit einem eigenen Feature, etwa DeviceLinkThroughputLimit.</translation>
</message>
<message>
<source>The camera sets this by itself at present.</source>
<translation>Die Kamera stellt dies zurzeit selbst ein.</translation>
</message>
<message>
<source>The camera speaks GenCP, but lists no description of itself.</source>
<translation>Die Kamera spricht GenCP, nennt aber keine Beschreibung von sich.</translation>
</message>
<message>
<source>The camera starts with %1, as it did when the backup was made.</source>
<translation>Die Kamera startet mit %1, wie zum Zeitpunkt der Sicherung.</translation>
</message>
<message>
<source>The camera stays at %1 baud.</source>
<translation>Die Kamera bleibt bei %1 Baud.</translation>
</message>
<message>
<source>The camera stored its flat-field correction when it was calibrated.</source>
<translation>Die Kamera hat ihre Flatfield-Korrektur beim Kalibrieren gespeichert.</translation>
</message>
<message>
<source>The camera takes commands, but none of its packets arrives, not even a test packet. A firewall probably blocks them.</source>
<translation>Die Kamera nimmt Befehle an, aber keines ihrer Pakete kommt an, nicht einmal ein Testpaket. Wahrscheinlich blockiert sie eine Firewall.</translation>
</message>
<message>
<source>The camera uses the flat-field table in %1, and will start with it.</source>
<translation>Die Kamera verwendet die Flatfield-Tabelle in %1 und startet mit ihr.</translation>
</message>
<message>
<source>The camera waits for a trigger, and takes no frame without one.</source>
<translation>Die Kamera wartet auf einen Trigger und nimmt ohne ihn kein Bild auf.</translation>
</message>
<message>
<source>The camera waits for a trigger. Set TriggerMode=Off, or use --trigger to send a pulse, or --timeout to wait for one.</source>
<translation>Die Kamera wartet auf einen Trigger. Setzen Sie TriggerMode=Off, senden Sie mit --trigger einen Impuls oder warten Sie mit --timeout auf einen.</translation>
</message>
<message>
<source>The camera's EEPROM does not keep what is written at %1H.</source>
<translation>Das EEPROM der Kamera behält nicht, was an %1H geschrieben wird.</translation>
</message>
<message>
<source>The camera's EEPROM does not unlock.</source>
<translation>Das EEPROM der Kamera lässt sich nicht freigeben.</translation>
</message>
<message>
<source>The camera's EEPROM stays unlocked. Switch the camera off and on.</source>
<translation>Das EEPROM der Kamera bleibt freigegeben. Schalten Sie die Kamera aus und ein.</translation>
</message>
<message>
<source>The camera's description does not have the hash that the camera gives for it. Try again, and if it stays so, update the camera's firmware.</source>
<translation>Die Beschreibung der Kamera hat nicht den Hashwert, den die Kamera dafür nennt. Versuchen Sie es erneut, und aktualisieren Sie andernfalls die Firmware der Kamera.</translation>
</message>
<message>
<source>The camera's files cannot be reached read-only, because a selector must be moved.</source>
<translation>Die Dateien der Kamera sind schreibgeschützt nicht erreichbar, da ein Selektor umgestellt werden muss.</translation>
</message>
<message>
<source>The camera's flat-field table is in no form that CamTune knows. A backup keeps it as it is.</source>
<translation>Die Flatfield-Tabelle der Kamera hat keine Form, die CamTune kennt. Eine Sicherung behält sie, wie sie ist.</translation>
</message>
<message>
<source>The camera's gamma curve is on, and this needs linear values. Switch it off.</source>
<translation>Die Gammakurve der Kamera ist an, und hierfür braucht es lineare Werte. Schalten Sie sie aus.</translation>
</message>
<message>
<source>The camera's matrix is on, so these gains and this matrix would come on top of it.</source>
<translation>Die Matrix der Kamera ist eingeschaltet. Diese Verstärkungen und diese Matrix kämen also noch hinzu.</translation>
</message>
<message>
<source>The camera's packet size of %1 bytes is too large for the network, so CamTune uses %2 while it takes pictures.</source>
<translation>Die Paketgröße der Kamera von %1 Byte ist für das Netzwerk zu groß. CamTune verwendet daher während der Aufnahme %2.</translation>
</message>
<message>
<source>The camera's reply is longer than %1 bytes. Check the camera model and the baud rate.</source>
<translation>Die Antwort der Kamera ist länger als %1 Bytes. Prüfen Sie Kameramodell und Baudrate.</translation>
</message>
<message>
<source>The camera's reply was garbled. Check the cable and the camera model.</source>
<translation>Die Antwort der Kamera war verfälscht. Prüfen Sie Kabel und Kameramodell.</translation>
</message>
<message>
<source>The camera's table could not be read.</source>
<translation>Die Tabelle der Kamera konnte nicht gelesen werden.</translation>
</message>
<message>
<source>The camera's test packets do not arrive, so no larger packet was tried.</source>
<translation>Die Testpakete der Kamera kommen nicht an. Größere Pakete wurden daher nicht versucht.</translation>
</message>
<message>
<source>The centres of the patches dark skin, bluish green, black and white</source>
<translation>Die Mitten der Felder dunkle Haut, Blaugrün, Schwarz und Weiß</translation>
</message>
<message>
<source>The chance of a fault on the cable, shared evenly among the next eight kinds</source>
<translation>Die Wahrscheinlichkeit eines Fehlers auf dem Kabel, gleichmäßig auf die nächsten acht Arten verteilt</translation>
</message>
<message>
<source>The chance that a GenICam camera's save fails</source>
<translation>Die Wahrscheinlichkeit, dass das Speichern einer GenICam-Kamera fehlschlägt</translation>
</message>
<message>
<source>The chance that a byte of a reply is wrong</source>
<translation>Die Wahrscheinlichkeit, dass ein Byte einer Antwort falsch ist</translation>
</message>
<message>
<source>The chance that a command is not heard</source>
<translation>Die Wahrscheinlichkeit, dass ein Befehl nicht ankommt</translation>
</message>
<message>
<source>The chance that a command is refused</source>
<translation>Die Wahrscheinlichkeit, dass ein Befehl abgelehnt wird</translation>
</message>
<message>
<source>The chance that a packet of a frame is lost</source>
<translation>Die Wahrscheinlichkeit, dass ein Paket eines Bildes verloren geht</translation>
</message>
<message>
<source>The chance that a reply comes in two parts</source>
<translation>Die Wahrscheinlichkeit, dass eine Antwort in zwei Teilen kommt</translation>
</message>
<message>
<source>The chance that a reply is cut short</source>
<translation>Die Wahrscheinlichkeit, dass eine Antwort abbricht</translation>
</message>
<message>
<source>The chance that a reply is late</source>
<translation>Die Wahrscheinlichkeit, dass eine Antwort verspätet kommt</translation>
</message>
<message>
<source>The chance that a reply is lost</source>
<translation>Die Wahrscheinlichkeit, dass eine Antwort verloren geht</translation>
</message>
<message>
<source>The chance that a write is acknowledged but arrives wrong</source>
<translation>Die Wahrscheinlichkeit, dass ein Schreibzugriff bestätigt wird, aber falsch ankommt</translation>
</message>
<message>
<source>The chance that a write is acknowledged but has no effect</source>
<translation>Die Wahrscheinlichkeit, dass ein Schreibzugriff bestätigt wird, aber wirkungslos bleibt</translation>
</message>
<message>
<source>The changed calibration is saved too. The backup holds the old one.</source>
<translation>Die geänderte Kalibrierung wird mitgespeichert. Die Sicherung enthält die alte.</translation>
</message>
<message>
<source>The chart is mirrored. It was read the other way round.</source>
<translation>Die Tafel ist gespiegelt. Sie wurde andersherum gelesen.</translation>
</message>
<message>
<source>The chart is too dark. Lengthen the exposure.</source>
<translation>Die Tafel ist zu dunkel. Belichten Sie länger.</translation>
</message>
<message>
<source>The chart is upside down. It was read the other way up.</source>
<translation>Die Tafel steht auf dem Kopf. Sie wurde umgedreht gelesen.</translation>
</message>
<message>
<source>The check cannot judge: %1.</source>
<translation>Die Prüfung kann nicht beurteilen: %1.</translation>
</message>
<message>
<source>The check was not run with these settings, only with %1.</source>
<translation>Die Prüfung lief nicht mit diesen Einstellungen, nur mit %1.</translation>
</message>
<message>
<source>The check was not run.</source>
<translation>Die Prüfung wurde nicht ausgeführt.</translation>
</message>
<message>
<source>The check's own entry %1 may still be in the defect table. Remove it, or switch the camera off and on.</source>
<translation>Der Prüfeintrag %1 steht möglicherweise noch in der Defekttabelle. Entfernen Sie ihn, oder schalten Sie die Kamera aus und wieder ein.</translation>
</message>
<message>
<source>The code %1 cannot be written in this form, or has no word.</source>
<translation>Der Code %1 lässt sich in dieser Form nicht schreiben oder hat kein Wort.</translation>
</message>
<message>
<source>The code %1 for %2 is out of range: %3 to %4.</source>
<translation>Der Code %1 für %2 liegt außerhalb des Bereichs: %3 bis %4.</translation>
</message>
<message>
<source>The colour bar is not the usual eight colours in any Bayer order.</source>
<translation>Die Farbbalken zeigen in keiner Bayer-Anordnung die üblichen acht Farben.</translation>
</message>
<message>
<source>The colour bar shows %1.</source>
<translation>Die Farbbalken zeigen %1.</translation>
</message>
<message>
<source>The colours are mixed up. The Bayer order is probably wrong.</source>
<translation>Die Farben sind vertauscht. Wahrscheinlich ist die Bayer-Anordnung falsch.</translation>
</message>
<message>
<source>The column "%1" is missing.</source>
<translation>Die Spalte „%1“ fehlt.</translation>
</message>
<message>
<source>The columns differ by %1 %. Specks of dust: %2.</source>
<translation>Die Spalten weichen um %1 % ab. Staubkörner: %2.</translation>
</message>
<message>
<source>The columns differed by %1 % before, and by %2 % after.</source>
<translation>Die Spalten wichen vorher um %1 % ab, nachher um %2 %.</translation>
</message>
<message>
<source>The command</source>
<translation>Der Befehl</translation>
</message>
<message>
<source>The computer sends to %1 through another adapter than %2. Give each adapter a subnet of its own, in the computer's network settings.</source>
<translation>Der Computer sendet an %1 über einen anderen Adapter als %2. Geben Sie jedem Adapter in den Netzwerkeinstellungen ein eigenes Subnetz.</translation>
</message>
<message>
<source>The connection to %1 has closed. Check the server and the network.</source>
<translation>Die Verbindung zu %1 wurde geschlossen. Prüfen Sie Server und Netzwerk.</translation>
</message>
<message>
<source>The console is for a connected camera that takes text commands.</source>
<translation>Die Konsole ist für eine verbundene Kamera mit Textbefehlen.</translation>
</message>
<message>
<source>The coordinate of the first pixel in the defect table</source>
<translation>Die Koordinate des ersten Pixels in der Defekttabelle</translation>
</message>
<message>
<source>The corners must go round the chart: dark skin, bluish green, black, white.</source>
<translation>Die Ecken müssen um die Tafel herumführen: dunkle Haut, Blaugrün, Schwarz, Weiß.</translation>
</message>
<message>
<source>The correction is switched on, and is not stored yet.</source>
<translation>Die Korrektur ist eingeschaltet und noch nicht gespeichert.</translation>
</message>
<message>
<source>The correction mends every marked pixel that is hot in the picture: %1 of the %2 that are marked.</source>
<translation>Die Korrektur behebt jedes markierte Pixel, das im Bild heiß ist: %1 der %2 markierten.</translation>
</message>
<message>
<source>The dark images are clipped: %1 % of their pixels are 0, so the dark noise comes out too low. Raise the black level.</source>
<translation>Die Dunkelbilder sind abgeschnitten: %1 % ihrer Pixel sind 0, daher fällt das Dunkelrauschen zu niedrig aus. Erhöhen Sie den Schwarzwert.</translation>
</message>
<message>
<source>The dark images rise by %1 % of saturation with the exposure. Light leaks past the cover, or the dark current is high.</source>
<translation>Die Dunkelbilder steigen mit der Belichtung um %1 % der Sättigung. Licht dringt an der Abdeckung vorbei, oder der Dunkelstrom ist hoch.</translation>
</message>
<message>
<source>The dark noise is below half a DN, so its figure is only an upper limit, and the dynamic range a lower one. Use a pixel format with more bits.</source>
<translation>Das Dunkelrauschen liegt unter einem halben DN. Sein Wert ist daher nur eine obere Grenze und der Dynamikumfang eine untere. Nehmen Sie ein Pixelformat mit mehr Bit.</translation>
</message>
<message>
<source>The default of %1, %2, is out of range: %3.</source>
<translation>Der Standardwert von %1, %2, liegt außerhalb des Bereichs: %3.</translation>
</message>
<message>
<source>The default sets a bit that is always zero.</source>
<translation>Der Standardwert setzt ein Bit, das immer null ist.</translation>
</message>
<message>
<source>The defaults are set. Calibration and defects are as they were.</source>
<translation>Die Standardwerte sind gesetzt. Kalibrierung und Defekte sind unverändert.</translation>
</message>
<message>
<source>The defaults break this rule: %1</source>
<translation>Die Standardwerte verletzen diese Regel: %1</translation>
</message>
<message>
<source>The defect table</source>
<translation>Die Defekttabelle</translation>
</message>
<message>
<source>The defect table cannot be reached: %1.</source>
<translation>Die Defekttabelle ist nicht erreichbar: %1.</translation>
</message>
<message>
<source>The defect table counts from 1</source>
<translation>Die Defekttabelle zählt ab 1</translation>
</message>
<message>
<source>The defect table counts from the bottom</source>
<translation>Die Defekttabelle zählt von unten</translation>
</message>
<message>
<source>The defect table counts from the right</source>
<translation>Die Defekttabelle zählt von rechts</translation>
</message>
<message>
<source>The defect table counts on the flipped picture</source>
<translation>Die Defekttabelle zählt im gespiegelten Bild</translation>
</message>
<message>
<source>The defect table has changes that are not stored. "defects store" stores them.</source>
<translation>Die Defekttabelle hat Änderungen, die nicht dauerhaft gespeichert sind. „defects store“ speichert sie.</translation>
</message>
<message>
<source>The defect table has only %1 slots.</source>
<translation>Die Defekttabelle hat nur %1 Plätze.</translation>
</message>
<message>
<source>The defect table is too full, so nothing was written. New pixels: %1. Free slots: %2.</source>
<translation>Die Defekttabelle ist zu voll, daher wurde nichts geschrieben. Neue Pixel: %1. Freie Plätze: %2.</translation>
</message>
<message>
<source>The defect table keeps changing. Close any other program that uses the camera.</source>
<translation>Die Defekttabelle ändert sich ständig. Schließen Sie alle anderen Programme, die die Kamera verwenden.</translation>
</message>
<message>
<source>The description allows only: %1.</source>
<translation>Die Beschreibung erlaubt nur: %1.</translation>
</message>
<message>
<source>The description of the %1 names no simulator. Give a real port.</source>
<translation>Die Beschreibung der %1 nennt keinen Simulator. Geben Sie einen echten Port an.</translation>
</message>
<message>
<source>The deviation of the blur. 0 is in focus</source>
<translation>Die Standardabweichung der Unschärfe. 0 ist scharf</translation>
</message>
<message>
<source>The earlier correction is back.</source>
<translation>Die frühere Korrektur ist wiederhergestellt.</translation>
</message>
<message>
<source>The edge in the box %1 is %2° off the axis, and has a contrast of %3 %.</source>
<translation>Die Kante im Rahmen %1 weicht %2° von der Achse ab und hat %3 % Kontrast.</translation>
</message>
<message>
<source>The edge is clipped: %1 % of the box is at an end of the scale. Change the exposure or the black level.</source>
<translation>Die Kante ist übersteuert: %1 % des Rahmens liegen an einem Ende der Skala. Ändern Sie Belichtung oder Schwarzwert.</translation>
</message>
<message>
<source>The edge is nearly diagonal. Turn it to about 5° off an axis.</source>
<translation>Die Kante ist fast diagonal. Drehen Sie sie auf etwa 5° zu einer Achse.</translation>
</message>
<message>
<source>The edge is too faint: its contrast is %1 %, and %2 % are needed.</source>
<translation>Die Kante ist zu schwach: Ihr Kontrast ist %1 %, nötig sind %2 %.</translation>
</message>
<message>
<source>The edge is too straight: %1° off the axis. Turn it to about 5°, or lengthen the box.</source>
<translation>Die Kante ist zu gerade: %1° zur Achse. Drehen Sie sie auf etwa 5°, oder verlängern Sie den Rahmen.</translation>
</message>
<message>
<source>The end of this value cannot be told. Give it a form with its digits or bytes, or put {length} before it or fixed bytes after it.</source>
<translation>Das Ende dieses Werts ist nicht erkennbar. Geben Sie ihm eine form mit digits oder bytes, oder setzen Sie {length} davor oder feste Bytes dahinter.</translation>
</message>
<message>
<source>The exposure is %1, which gives %2 % of full scale.</source>
<translation>Die Belichtung beträgt %1; das ergibt %2 % der Vollaussteuerung.</translation>
</message>
<message>
<source>The exposure is %1. The picture's mean is within %2 % of the reference's.</source>
<translation>Die Belichtung ist %1. Der Mittelwert des Bildes liegt innerhalb von %2 % des Referenzwerts.</translation>
</message>
<message>
<source>The exposure is off or automatic, so this needs %1. Set that, or use --timed.</source>
<translation>Die Belichtung ist aus oder automatisch, daher braucht es %1. Setzen Sie das, oder verwenden Sie --timed.</translation>
</message>
<message>
<source>The factory's set must not be one of those that CamTune saves to.</source>
<translation>Der Werkssatz darf keiner von denen sein, in die CamTune speichert.</translation>
</message>
<message>
<source>The features to read</source>
<translation>Die zu lesenden Features</translation>
</message>
<message>
<source>The figure is uncertain by about %1 %, because of noise. Use a longer box or more light.</source>
<translation>Der Wert ist wegen des Rauschens um etwa %1 % unsicher. Nehmen Sie einen längeren Rahmen oder mehr Licht.</translation>
</message>
<message>
<source>The file "%1" does not exist, or it extends this one in turn.</source>
<translation>Die Datei „%1“ existiert nicht oder erweitert ihrerseits diese Datei.</translation>
</message>
<message>
<source>The file %1 cannot be reached: %2.</source>
<translation>Die Datei %1 ist nicht erreichbar: %2.</translation>
</message>
<message>
<source>The file %1 does not hold what was written.</source>
<translation>Die Datei %1 enthält nicht das, was geschrieben wurde.</translation>
</message>
<message>
<source>The file %1 is different at every reading.</source>
<translation>Die Datei %1 ist bei jedem Lesen anders.</translation>
</message>
<message>
<source>The file does not say where it counts from, so the first pixel is taken as 0.</source>
<translation>Die Datei nennt den Beginn ihrer Zählung nicht, daher gilt das erste Pixel als 0.</translation>
</message>
<message>
<source>The file has format %1, and this CamTune reads up to format %2. Update CamTune.</source>
<translation>Die Datei hat Format %1, dieses CamTune liest aber nur bis Format %2. Aktualisieren Sie CamTune.</translation>
</message>
<message>
<source>The file has no headers, so its columns are taken as x and y.</source>
<translation>Die Datei hat keine Überschriften, daher gelten ihre Spalten als x und y.</translation>
</message>
<message>
<source>The file has several values for %1, and this camera only one.</source>
<translation>Die Datei hat mehrere Werte für %1, diese Kamera nur einen.</translation>
</message>
<message>
<source>The file is as it was before.</source>
<translation>Die Datei ist wie zuvor.</translation>
</message>
<message>
<source>The file is empty.</source>
<translation>Die Datei ist leer.</translation>
</message>
<message>
<source>The file is for the camera "%1", not for "%2".</source>
<translation>Die Datei ist für die Kamera „%1“, nicht für „%2“.</translation>
</message>
<message>
<source>The file is larger than %1 MiB.</source>
<translation>Die Datei ist größer als %1 MiB.</translation>
</message>
<message>
<source>The file may be half written. It was empty before.</source>
<translation>Die Datei ist womöglich nur halb geschrieben. Zuvor war sie leer.</translation>
</message>
<message>
<source>The file may be half written. What it held is in %1.</source>
<translation>Die Datei ist womöglich nur halb geschrieben. Ihr früherer Inhalt steht in %1.</translation>
</message>
<message>
<source>The file on this computer</source>
<translation>Die Datei auf diesem Computer</translation>
</message>
<message>
<source>The file's gamma table has another shape than the camera's.</source>
<translation>Die Gammatabelle der Datei hat eine andere Form als die der Kamera.</translation>
</message>
<message>
<source>The file's name in the camera</source>
<translation>Der Name der Datei in der Kamera</translation>
</message>
<message>
<source>The files that a GenICam camera keeps</source>
<translation>Die Dateien in einer GenICam-Kamera</translation>
</message>
<message>
<source>The flat-field bank %1 could not be read for a backup, so nothing was stored. "flat store --force" overwrites it all the same.</source>
<translation>Die Flatfield-Bank %1 ließ sich nicht für eine Sicherung lesen, daher wurde nichts gespeichert. „flat store --force“ überschreibt sie trotzdem.</translation>
</message>
<message>
<source>The flat-field bank must be one of: %1.</source>
<translation>Die Flatfield-Bank muss eine von diesen sein: %1.</translation>
</message>
<message>
<source>The flat-field correction has changes that are not stored. "flat store" stores them.</source>
<translation>Die Flatfield-Korrektur hat Änderungen, die nicht gespeichert sind. „flat store“ speichert sie.</translation>
</message>
<message>
<source>The flat-field correction is switched off, as after a power cycle. Calibrate it first, or switch it on.</source>
<translation>Die Flatfield-Korrektur ist ausgeschaltet, wie nach dem Aus- und Einschalten. Kalibrieren Sie zuerst, oder schalten Sie sie ein.</translation>
</message>
<message>
<source>The flat-field preview does not fit this picture</source>
<translation>Die Flatfield-Vorschau passt nicht zu diesem Bild</translation>
</message>
<message>
<source>The flat-field table cannot be reached: %1.</source>
<translation>Die Flatfield-Tabelle ist nicht erreichbar: %1.</translation>
</message>
<message>
<source>The flat-field table is sent and verified.</source>
<translation>Die Flatfield-Tabelle ist gesendet und geprüft.</translation>
</message>
<message>
<source>The flat-field table is stored in %1, and was verified by loading it.</source>
<translation>Die Flatfield-Tabelle ist in %1 gespeichert und wurde durch Laden geprüft.</translation>
</message>
<message>
<source>The flat-field table is stored, and was verified by reading it back.</source>
<translation>Die Flatfield-Tabelle ist gespeichert und wurde durch Zurücklesen geprüft.</translation>
</message>
<message>
<source>The flat-field table needs %1 numbers, not %2.</source>
<translation>Die Flatfield-Tabelle braucht %1 Zahlen, nicht %2.</translation>
</message>
<message>
<source>The flat-field table that was in use had not been stored, and is replaced.</source>
<translation>Die verwendete Flatfield-Tabelle war nicht gespeichert und ist ersetzt.</translation>
</message>
<message>
<source>The folder %1 holds no images.</source>
<translation>Der Ordner %1 enthält keine Bilder.</translation>
</message>
<message>
<source>The formula "%1" has a single "=". Compare with "==".</source>
<translation>Die Formel „%1“ enthält ein einzelnes „=“. Verwenden Sie zum Vergleichen „==“.</translation>
</message>
<message>
<source>The formula "%1" has a stray comma. Numbers take a decimal point.</source>
<translation>Die Formel „%1“ enthält ein überzähliges Komma. Zahlen werden mit Dezimalpunkt geschrieben.</translation>
</message>
<message>
<source>The formula "%1" is not valid: %2</source>
<translation>Die Formel „%1“ ist ungültig: %2</translation>
</message>
<message>
<source>The formula gives no finite number for the default.</source>
<translation>Die Formel ergibt für den Standardwert keine endliche Zahl.</translation>
</message>
<message>
<source>The formula is circular: %1.</source>
<translation>Die Formel enthält einen Zirkelbezug: %1.</translation>
</message>
<message>
<source>The frame rate has fallen from %1 to %2 fps.</source>
<translation>Die Bildrate ist von %1 auf %2 fps gefallen.</translation>
</message>
<message>
<source>The frames are %1.</source>
<translation>Die Bilder haben das Format %1.</translation>
</message>
<message>
<source>The frames are at %1 % of full scale. Dead pixels show best in even light at about half.</source>
<translation>Die Bilder liegen bei %1 % der Vollaussteuerung. Tote Pixel zeigen sich am besten bei gleichmäßigem Licht und etwa halber Aussteuerung.</translation>
</message>
<message>
<source>The frames are at %1 % of full scale. If the lens is not capped, detail of the scene can pass for hot pixels.</source>
<translation>Die Bilder liegen bei %1 % der Vollaussteuerung. Ist das Objektiv nicht abgedeckt, können Details der Szene für Hotpixel gehalten werden.</translation>
</message>
<message>
<source>The frames differ in size or format, so they cannot be averaged.</source>
<translation>Die Bilder unterscheiden sich in Größe oder Format und lassen sich daher nicht mitteln.</translation>
</message>
<message>
<source>The frames have 16 bits, but their values use 12 at most. Connect again with the true pixel format, such as Mono12, or press S to stretch the display.</source>
<translation>Die Bilder haben 16 Bit, ihre Werte nutzen aber höchstens 12. Verbinden Sie neu mit dem tatsächlichen Pixelformat, etwa Mono12, oder spreizen Sie die Anzeige mit S.</translation>
</message>
<message>
<source>The gains and the matrix are written. A new picture has a mean ΔE2000 of %1.</source>
<translation>Verstärkungen und Matrix sind geschrieben. Ein neues Bild hat ein mittleres ΔE2000 von %1.</translation>
</message>
<message>
<source>The gains are written. A new picture has a mean ΔE2000 of %1.</source>
<translation>Die Verstärkungen sind geschrieben. Ein neues Bild hat ein mittleres ΔE2000 von %1.</translation>
</message>
<message>
<source>The gamma curve turns nearly everything black or white.</source>
<translation>Die Gammakurve macht fast alles schwarz oder weiß.</translation>
</message>
<message>
<source>The gamma table</source>
<translation>Die Gammatabelle</translation>
</message>
<message>
<source>The gamma table cannot be reached: %1.</source>
<translation>Die Gammatabelle ist nicht erreichbar: %1.</translation>
</message>
<message>
<source>The gamma table cannot be read, so the backup does not hold it.</source>
<translation>Die Gammatabelle lässt sich nicht lesen, daher enthält die Sicherung sie nicht.</translation>
</message>
<message>
<source>The gamma table cannot be read, so the preset does not hold it.</source>
<translation>Die Gammatabelle lässt sich nicht lesen, daher enthält die Voreinstellung sie nicht.</translation>
</message>
<message>
<source>The gamma table is flat, so every pixel comes out the same.</source>
<translation>Die Gammatabelle ist flach, daher erhalten alle Pixel denselben Wert.</translation>
</message>
<message>
<source>The gamma table of the %1 cannot be read.</source>
<translation>Die Gammatabelle der %1 lässt sich nicht lesen.</translation>
</message>
<message>
<source>The gamma table's level is 0, which makes the picture black.</source>
<translation>Der Pegel der Gammatabelle ist 0, wodurch das Bild schwarz wird.</translation>
</message>
<message>
<source>The gateway %1 must be another host in the subnet of %2.</source>
<translation>Das Gateway %1 muss ein anderes Gerät im Subnetz von %2 sein.</translation>
</message>
<message>
<source>The grabber does not give its GenICam description (GCReadPort, code %1).</source>
<translation>Der Framegrabber gibt seine GenICam-Beschreibung nicht heraus (GCReadPort, Code %1).</translation>
</message>
<message>
<source>The grabber failed (%1, code %2). Check its cables and driver. %3</source>
<translation>Fehler am Framegrabber (%1, Code %2). Prüfen Sie seine Kabel und den Treiber. %3</translation>
</message>
<message>
<source>The grabber gives a frame size of %1 bytes. Set its width, height and pixel format.</source>
<translation>Der Framegrabber meldet eine Bildgröße von %1 Bytes. Stellen Sie an ihm Breite, Höhe und Pixelformat ein.</translation>
</message>
<message>
<source>The grabber is in use (%1, code %2). Close the other program that has it open.</source>
<translation>Der Framegrabber ist belegt (%1, Code %2). Schließen Sie das andere Programm, das ihn geöffnet hat.</translation>
</message>
<message>
<source>The grabber refused to start acquiring.</source>
<translation>Der Framegrabber hat den Start der Bildaufnahme abgelehnt.</translation>
</message>
<message>
<source>The grabber's GenICam description is at "%1", where CamTune cannot read it.</source>
<translation>Die GenICam-Beschreibung des Framegrabbers liegt unter „%1“, wo CamTune sie nicht lesen kann.</translation>
</message>
<message>
<source>The grabber's port %1 cannot be set to %2 baud.</source>
<translation>Der Port %1 des Framegrabbers kann nicht auf %2 Baud eingestellt werden.</translation>
</message>
<message>
<source>The grabber's port %1 failed with the code %2. Check the grabber and its driver.</source>
<translation>Der Port %1 des Framegrabbers meldet den Fehlercode %2. Prüfen Sie den Framegrabber und seinen Treiber.</translation>
</message>
<message>
<source>The grey patches are no brighter than the black level.</source>
<translation>Die grauen Felder sind nicht heller als der Schwarzwert.</translation>
</message>
<message>
<source>The input must run from 0 to 1.</source>
<translation>Der Eingang muss von 0 bis 1 reichen.</translation>
</message>
<message>
<source>The inputs must rise from row to row, from 0 or more.</source>
<translation>Die Eingangswerte müssen von Zeile zu Zeile steigen, beginnend bei mindestens 0.</translation>
</message>
<message>
<source>The job that was cut off is now finished, with %1.</source>
<translation>Der abgebrochene Vorgang ist nun abgeschlossen, mit %1.</translation>
</message>
<message>
<source>The key "%1" is missing.</source>
<translation>Der Schlüssel „%1“ fehlt.</translation>
</message>
<message>
<source>The key "%1" is missing. Is "%2" a misspelling of it?</source>
<translation>Der Schlüssel „%1“ fehlt. Ist „%2“ ein Tippfehler dafür?</translation>
</message>
<message>
<source>The language of the messages</source>
<translation>Die Sprache der Meldungen</translation>
</message>
<message>
<source>The largest packet that the network carries</source>
<translation>Das größte Paket, das das Netzwerk überträgt</translation>
</message>
<message>
<source>The library %1 was not found. Give its full path.</source>
<translation>Die Bibliothek %1 wurde nicht gefunden. Geben Sie ihren vollständigen Pfad an.</translation>
</message>
<message>
<source>The light flickers, by %1 %. Use a steady light.</source>
<translation>Das Licht flackert, um %1 %. Verwenden Sie ein ruhiges Licht.</translation>
</message>
<message>
<source>The light flickers: it changes by %1 % from one image to the next. Use a steady light, such as an LED on direct current.</source>
<translation>Das Licht flackert: Es ändert sich von Bild zu Bild um %1 %. Nehmen Sie konstantes Licht, etwa eine LED an Gleichstrom.</translation>
</message>
<message>
<source>The light is clipped: %1 % of the pixels are at full scale. Reduce the light or the exposure.</source>
<translation>Das Licht ist übersteuert: %1 % der Pixel stehen am Endwert. Verringern Sie Licht oder Belichtung.</translation>
</message>
<message>
<source>The light is too bright: %1 % of full scale, where at most %2 % leave room for the correction. Reduce the light or the exposure.</source>
<translation>Das Licht ist zu hell: %1 % des Endwerts, während höchstens %2 % Raum für die Korrektur lassen. Verringern Sie Licht oder Belichtung.</translation>
</message>
<message>
<source>The light is too dark: %1 % of full scale, where %2 % to %3 % are needed. Add light, or lengthen the exposure.</source>
<translation>Das Licht ist zu dunkel: %1 % des Endwerts, nötig sind %2 % bis %3 %. Geben Sie mehr Licht, oder belichten Sie länger.</translation>
</message>
<message>
<source>The light is too uneven: one part is %1 % darker than another. Let the target fill the picture.</source>
<translation>Das Licht ist zu ungleichmäßig: Ein Teil ist %1 % dunkler als ein anderer. Die Vorlage muss das Bild füllen.</translation>
</message>
<message>
<source>The light is too weak or too strong for any figure. Use light of this colour.</source>
<translation>Das Licht ist für jeden Kennwert zu schwach oder zu stark. Nehmen Sie Licht dieser Farbe.</translation>
</message>
<message>
<source>The light is uneven by about %1 %, or the picture is not linear.</source>
<translation>Das Licht ist um etwa %1 % ungleichmäßig, oder das Bild ist nicht linear.</translation>
</message>
<message>
<source>The light is uneven: it differs by %1 % across the image, and the standard allows 3 %. Use a diffuser, or measure a smaller box.</source>
<translation>Das Licht ist ungleichmäßig: Es schwankt über das Bild um %1 %, und der Standard erlaubt 3 %. Nehmen Sie einen Diffusor, oder messen Sie einen kleineren Bereich.</translation>
</message>
<message>
<source>The limit %1 must be one value, or a range as in [2, 14].</source>
<translation>Der Grenzwert %1 muss ein Wert oder ein Bereich wie [2, 14] sein.</translation>
</message>
<message>
<source>The link does not work at %1 baud, so it stays at %2.</source>
<translation>Die Verbindung funktioniert nicht mit %1 Baud und bleibt daher bei %2.</translation>
</message>
<message>
<source>The link fails too often to confirm what the camera holds. Check the cable.</source>
<translation>Die Verbindung fällt zu oft aus, um den Inhalt der Kamera zu bestätigen. Prüfen Sie das Kabel.</translation>
</message>
<message>
<source>The link is not sound at %1 baud, so it runs at %2.</source>
<translation>Die Verbindung ist bei %1 Baud nicht fehlerfrei und läuft daher mit %2.</translation>
</message>
<message>
<source>The list itself calls for %1, so %2 contradicts it. Leave the option out, or correct the list.</source>
<translation>Die Liste selbst verlangt %1, und %2 widerspricht dem. Lassen Sie die Option weg, oder korrigieren Sie die Liste.</translation>
</message>
<message>
<source>The list must have one code for each baud rate.</source>
<translation>Die Liste muss für jede Baudrate einen Code enthalten.</translation>
</message>
<message>
<source>The list must have one default for each of the %1 registers.</source>
<translation>Die Liste muss für jedes der %1 Register einen Standardwert enthalten.</translation>
</message>
<message>
<source>The list must not be empty.</source>
<translation>Die Liste darf nicht leer sein.</translation>
</message>
<message>
<source>The lit pixels are not the marked ones, and no offset by one or mirroring explains them. Check that the grabber's size and taps match the camera.</source>
<translation>Die leuchtenden Pixel sind nicht die markierten, und weder ein Versatz um eins noch eine Spiegelung erklärt das. Prüfen Sie, ob Bildgröße und Taps des Framegrabbers zur Kamera passen.</translation>
</message>
<message>
<source>The lit pixels are not the marked ones, but another rule fits them all. %1</source>
<translation>Die leuchtenden Pixel sind nicht die markierten, aber eine andere Regel passt zu allen. %1</translation>
</message>
<message>
<source>The live table cannot be read. This is the one that CamTune has last sent to this unit, or else the stored one.</source>
<translation>Die aktive Tabelle ist nicht lesbar. Dies ist die, die CamTune zuletzt an dieses Exemplar gesendet hat, oder sonst die gespeicherte.</translation>
</message>
<message>
<source>The matrix has no effect. Many cameras apply it only in an RGB or YUV pixel format.</source>
<translation>Die Matrix hat keine Wirkung. Viele Kameras wenden sie nur in einem RGB- oder YUV-Pixelformat an.</translation>
</message>
<message>
<source>The matrix needs the value %1, but the camera takes only %2 to %3. Nothing was changed.</source>
<translation>Die Matrix braucht den Wert %1, aber die Kamera nimmt nur %2 bis %3. Es wurde nichts geändert.</translation>
</message>
<message>
<source>The matrix of a clipped chart is not saved.</source>
<translation>Die Matrix einer übersteuerten Farbtafel wird nicht gespeichert.</translation>
</message>
<message>
<source>The mean level in percent of full scale; 40 if not given</source>
<translation>Der mittlere Pegel in Prozent der Vollaussteuerung; ohne Angabe 40</translation>
</message>
<message>
<source>The mean ΔE2000 is %1 with the gains alone, and %2 with the matrix too.</source>
<translation>Das mittlere ΔE2000 ist %1 nur mit den Verstärkungen, und %2 auch mit der Matrix.</translation>
</message>
<message>
<source>The memory bank %1 is out of range: 0 to %2.</source>
<translation>Die Speicherbank %1 liegt außerhalb des Bereichs: 0 bis %2.</translation>
</message>
<message>
<source>The memory bank takes the calibration as it is now. CamTune has not changed this camera before, and cannot read what the bank held.</source>
<translation>Die Speicherbank übernimmt die Kalibrierung, wie sie jetzt ist. CamTune hat diese Kamera noch nie geändert und kann nicht lesen, was die Bank enthielt.</translation>
</message>
<message>
<source>The memory banks of a camera that has them</source>
<translation>Die Speicherbänke einer Kamera, sofern vorhanden</translation>
</message>
<message>
<source>The most electrons that a pixel holds</source>
<translation>Wie viele Elektronen ein Pixel höchstens fasst</translation>
</message>
<message>
<source>The name %1 must end in .csv or .cube.</source>
<translation>Der Name %1 muss auf .csv oder .cube enden.</translation>
</message>
<message>
<source>The name %1 must end in .csv.</source>
<translation>Der Name %1 muss auf .csv enden.</translation>
</message>
<message>
<source>The name %1 must end in .pdf.</source>
<translation>Der Name %1 muss auf .pdf enden.</translation>
</message>
<message>
<source>The name %1 must end in .png, .tif, .pgm or .raw.</source>
<translation>Der Name %1 muss auf .png, .tif, .pgm oder .raw enden.</translation>
</message>
<message>
<source>The new rate</source>
<translation>Die neue Rate</translation>
</message>
<message>
<source>The noise without light, in electrons</source>
<translation>Das Rauschen ohne Licht, in Elektronen</translation>
</message>
<message>
<source>The number of its first frame. After 65535 comes 1</source>
<translation>Die Nummer ihres ersten Bildes. Nach 65535 folgt 1</translation>
</message>
<message>
<source>The number of the first pixel, if the list does not say</source>
<translation>Die Nummer des ersten Pixels, falls die Liste sie nicht nennt</translation>
</message>
<message>
<source>The number of values is not the one that the table gives. The file may have been cut short.</source>
<translation>Die Zahl der Werte ist nicht die in der Tabelle genannte. Die Datei wurde möglicherweise abgeschnitten.</translation>
</message>
<message>
<source>The other settings are as they were. Repeat the change to finish it.</source>
<translation>Die übrigen Einstellungen sind unverändert. Wiederholen Sie die Änderung, um sie abzuschließen.</translation>
</message>
<message>
<source>The packet size and delay are as before.</source>
<translation>Paketgröße und Verzögerung sind wie zuvor.</translation>
</message>
<message>
<source>The packet size is %1 bytes, and the delay %2 ns. So the link carries up to %3 fps.</source>
<translation>Die Paketgröße beträgt %1 Byte und die Verzögerung %2 ns. Die Verbindung überträgt damit bis zu %3 fps.</translation>
</message>
<message>
<source>The packet size of %1 bytes is too large for the network: only the small packets arrive. Lower GevSCPSPacketSize, or raise the MTU of the adapter and of each switch.</source>
<translation>Die Paketgröße von %1 Byte ist für das Netzwerk zu groß: Nur die kleinen Pakete kommen an. Senken Sie GevSCPSPacketSize, oder erhöhen Sie die MTU des Adapters und jedes Switches.</translation>
</message>
<message>
<source>The packet size that a GigE camera starts with</source>
<translation>Die Paketgröße, mit der eine GigE-Kamera startet</translation>
</message>
<message>
<source>The packets arrive, but the socket buffer or the frame buffers run over, because this computer is too busy. Close other programs, or lower the frame rate.</source>
<translation>Die Pakete kommen an, aber der Socket-Puffer oder die Bildpuffer laufen über, weil dieser Computer überlastet ist. Schließen Sie andere Programme, oder senken Sie die Bildrate.</translation>
</message>
<message>
<source>The part of the frame to measure</source>
<translation>Der zu messende Teil des Bilds</translation>
</message>
<message>
<source>The part of the frame to measure; 640x480 in the middle if not given</source>
<translation>Der zu messende Teil des Bilds; ohne Angabe 640x480 in der Mitte</translation>
</message>
<message>
<source>The part of the frame to take for the centre</source>
<translation>Der Teil des Bildes, der als Mitte gilt</translation>
</message>
<message>
<source>The part of the frame with the edge. One is looked for if not given</source>
<translation>Der Teil des Bildes mit der Kante. Ohne Angabe wird eine gesucht</translation>
</message>
<message>
<source>The patch %1 lies outside the picture.</source>
<translation>Das Feld %1 liegt außerhalb des Bildes.</translation>
</message>
<message>
<source>The photons per pixel and millisecond of a calibrated light</source>
<translation>Die Photonen je Pixel und Millisekunde eines kalibrierten Lichts</translation>
</message>
<message>
<source>The picture cannot be encoded as .%1.</source>
<translation>Das Bild kann nicht als .%1 codiert werden.</translation>
</message>
<message>
<source>The picture did not go dark within %1 s. Cover the lens when asked.</source>
<translation>Das Bild wurde innerhalb von %1 s nicht dunkel. Decken Sie das Objektiv ab, wenn Sie dazu aufgefordert werden.</translation>
</message>
<message>
<source>The picture differs from what is assumed, but the fault above may be the cause.</source>
<translation>Das Bild weicht von den Annahmen ab, die Ursache kann aber der obige Fehler sein.</translation>
</message>
<message>
<source>The picture has no colour. For a raw colour picture, give its Bayer order.</source>
<translation>Das Bild hat keine Farbe. Geben Sie für ein rohes Farbbild seine Bayer-Anordnung an.</translation>
</message>
<message>
<source>The picture has not become flatter.</source>
<translation>Das Bild ist nicht gleichmäßiger geworden.</translation>
</message>
<message>
<source>The picture is black because the exposure is only %1 µs.</source>
<translation>Das Bild ist schwarz, weil die Belichtung nur %1 µs beträgt.</translation>
</message>
<message>
<source>The picture is narrower than the sensor. The columns outside it are not proved.</source>
<translation>Das Bild ist schmaler als der Sensor. Die Spalten außerhalb sind nicht geprüft.</translation>
</message>
<message>
<source>The picture is nearly black or white, so its limits would pass a broken camera. Set the light and the exposure first.</source>
<translation>Das Bild ist fast schwarz oder weiß. Seine Grenzwerte ließen eine defekte Kamera bestehen. Stellen Sie zuerst Licht und Belichtung ein.</translation>
</message>
<message>
<source>The picture is nearly black. Check the lens cap, the light and the exposure.</source>
<translation>Das Bild ist fast schwarz. Prüfen Sie Objektivdeckel, Licht und Belichtung.</translation>
</message>
<message>
<source>The picture is not dark: it reaches %1 % of full scale. Cap the lens.</source>
<translation>Das Bild ist nicht dunkel: Es erreicht %1 % des Endwerts. Decken Sie das Objektiv ab.</translation>
</message>
<message>
<source>The picture is too bright.</source>
<translation>Das Bild ist zu hell.</translation>
</message>
<message>
<source>The picture is too dark.</source>
<translation>Das Bild ist zu dunkel.</translation>
</message>
<message>
<source>The picture to correct</source>
<translation>Das zu korrigierende Bild</translation>
</message>
<message>
<source>The pixel %1 cannot be marked, because this camera fills its free slots with it.</source>
<translation>Das Pixel %1 kann nicht markiert werden, weil diese Kamera ihre freien Plätze damit füllt.</translation>
</message>
<message>
<source>The pixel %1 is missing. The file may have been cut short.</source>
<translation>Das Pixel %1 fehlt. Die Datei ist vielleicht abgeschnitten.</translation>
</message>
<message>
<source>The pixel %1 is not in the defect table.</source>
<translation>Das Pixel %1 steht nicht in der Defekttabelle.</translation>
</message>
<message>
<source>The pixel %1 is off the sensor, which runs from 0,0 to %2.</source>
<translation>Das Pixel %1 liegt außerhalb des Sensors, der von 0,0 bis %2 reicht.</translation>
</message>
<message>
<source>The pixel format of a file, such as BayerRG10</source>
<translation>Das Pixelformat einer Datei, z. B. BayerRG10</translation>
</message>
<message>
<source>The points do not match the gamma table, so only the table is used.</source>
<translation>Die Punkte passen nicht zur Gammatabelle, daher wird nur die Tabelle verwendet.</translation>
</message>
<message>
<source>The port %1 has gone. Check its cable or USB adapter.</source>
<translation>Der Port %1 ist nicht mehr vorhanden. Prüfen Sie sein Kabel oder den USB-Adapter.</translation>
</message>
<message>
<source>The port %1 is in use. Close the other program that has it open.</source>
<translation>Der Port %1 ist belegt. Schließen Sie das andere Programm, das ihn geöffnet hat.</translation>
</message>
<message>
<source>The power-on settings are stored and verified.</source>
<translation>Die Einschalt-Einstellungen sind gespeichert und geprüft.</translation>
</message>
<message>
<source>The preset is applied and verified.</source>
<translation>Die Voreinstellung ist angewendet und überprüft.</translation>
</message>
<message>
<source>The preset is applied as far as it fits.</source>
<translation>Die Voreinstellung ist angewendet, soweit sie passt.</translation>
</message>
<message>
<source>The preset is applied. Its settings are verified, and its gamma table is accepted.</source>
<translation>Die Voreinstellung ist angewendet. Ihre Einstellungen sind geprüft, ihre Gammatabelle ist angenommen.</translation>
</message>
<message>
<source>The probe must be in bank 0 and below 80H, where a read cannot harm a camera of another make.</source>
<translation>Das Prüfregister (probe) muss in Bank 0 und unter 80H liegen, wo ein Lesezugriff einer Kamera eines anderen Herstellers nicht schaden kann.</translation>
</message>
<message>
<source>The quantum efficiency is above 100 %, so the photons are counted too low. Check the measurement of the light.</source>
<translation>Die Quanteneffizienz liegt über 100 %, die Photonenzahl ist also zu niedrig angesetzt. Prüfen Sie die Messung des Lichts.</translation>
</message>
<message>
<source>The ramp does not change from tap to tap.</source>
<translation>Die Rampe ändert sich nicht von Tap zu Tap.</translation>
</message>
<message>
<source>The ramp runs evenly across all %1 taps.</source>
<translation>Die Rampe verläuft gleichmäßig über alle %1 Taps.</translation>
</message>
<message>
<source>The range or the steps of the gains allow no better.</source>
<translation>Bereich oder Schrittweite der Verstärkungen lassen kein besseres Ergebnis zu.</translation>
</message>
<message>
<source>The rate at which a baud change is answered</source>
<translation>Die Rate, mit der ein Baudratenwechsel beantwortet wird</translation>
</message>
<message>
<source>The recipe's name</source>
<translation>Der Name des Rezepts</translation>
</message>
<message>
<source>The record in %1 is damaged: %2. Mend it, or give the pixel format and size yourself.</source>
<translation>Die Bildangaben in %1 sind beschädigt: %2. Korrigieren Sie sie oder geben Sie Pixelformat und Größe selbst an.</translation>
</message>
<message>
<source>The recording stopped, because %1 cannot be written: %2.</source>
<translation>Die Aufnahme wurde beendet, weil %1 nicht geschrieben werden kann: %2.</translation>
</message>
<message>
<source>The reference is %1, but the frames are %2. They must have the same size, and both be mono or both colour.</source>
<translation>Die Referenz ist %1, aber die Bilder sind %2. Sie müssen gleich groß und beide monochrom oder beide farbig sein.</translation>
</message>
<message>
<source>The region is cut from the flipped picture</source>
<translation>Der Bildausschnitt stammt aus dem gespiegelten Bild</translation>
</message>
<message>
<source>The register %1 holds no setting.</source>
<translation>Das Register %1 enthält keine Einstellung.</translation>
</message>
<message>
<source>The register %1 is missing. The file may have been cut short.</source>
<translation>Das Register %1 fehlt. Die Datei ist möglicherweise unvollständig.</translation>
</message>
<message>
<source>The register %1 is not listed under [registers].</source>
<translation>Das Register %1 ist nicht unter [registers] aufgeführt.</translation>
</message>
<message>
<source>The register %1 is reserved on this camera.</source>
<translation>Das Register %1 ist bei dieser Kamera reserviert.</translation>
</message>
<message>
<source>The register bank that other software left it in</source>
<translation>Die Registerbank, in der andere Software sie hinterlassen hat</translation>
</message>
<message>
<source>The reply to "%1" was "%2", which is not of the expected form. Check the cable, the camera model and its description.</source>
<translation>Die Antwort auf „%1“ war „%2“ und hat nicht die erwartete Form. Prüfen Sie das Kabel, das Kameramodell und seine Beschreibung.</translation>
</message>
<message>
<source>The reply to a read needs {value} or {last_number}.</source>
<translation>Die Antwort auf ein Lesen braucht {value} oder {last_number}.</translation>
</message>
<message>
<source>The response never falls to a half, so this edge has not come through a lens.</source>
<translation>Die Übertragung fällt nie auf die Hälfte, diese Kante ist also nicht durch ein Objektiv gekommen.</translation>
</message>
<message>
<source>The result could not be written to standard output.</source>
<translation>Das Ergebnis konnte nicht auf die Standardausgabe geschrieben werden.</translation>
</message>
<message>
<source>The result has no figure %1.</source>
<translation>Das Ergebnis hat keinen Wert %1.</translation>
</message>
<message>
<source>The router to other networks</source>
<translation>Der Router zu anderen Netzwerken</translation>
</message>
<message>
<source>The rule is kept for this model, and the pixels marked since connecting are rewritten by it.</source>
<translation>Die Regel wird für dieses Modell gespeichert, und die seit dem Verbinden markierten Pixel werden nach ihr neu geschrieben.</translation>
</message>
<message>
<source>The rule is kept for this model. Pixels that were added under the old one must be removed and added again.</source>
<translation>Die Regel wird für dieses Modell gespeichert. Nach der alten Regel hinzugefügte Pixel müssen entfernt und neu hinzugefügt werden.</translation>
</message>
<message>
<source>The run has no record, so it does not count.</source>
<translation>Der Durchlauf hat kein Protokoll und zählt daher nicht.</translation>
</message>
<message>
<source>The run has not ended. CamTune may have been killed.</source>
<translation>Der Durchlauf ist nicht zu Ende gekommen. CamTune wurde vielleicht abgebrochen.</translation>
</message>
<message>
<source>The saved frame was taken with another region, flip or binning, so these are not the sensor's coordinates.</source>
<translation>Das gespeicherte Bild wurde mit anderem Bildausschnitt, anderer Spiegelung oder anderem Binning aufgenommen, daher sind dies keine Sensorkoordinaten.</translation>
</message>
<message>
<source>The scale is unclear: the largest value is %1. Say which value means white, as with --full-scale 1023.</source>
<translation>Die Skala ist unklar: Der größte Wert ist %1. Geben Sie an, welcher Wert Weiß bedeutet, z. B. mit --full-scale 1023.</translation>
</message>
<message>
<source>The scale of the input is unclear, since it ends at %1. End it at its full scale, such as 1, 255, 1023 or 4095.</source>
<translation>Die Skala des Eingangs ist unklar, da sie bei %1 endet. Lassen Sie sie beim Skalenendwert enden, z. B. 1, 255, 1023 oder 4095.</translation>
</message>
<message>
<source>The search could not be sent on %1: %2.</source>
<translation>Die Suche konnte an %1 nicht gesendet werden: %2.</translation>
</message>
<message>
<source>The search covers only the present region: %1 × %2 of %3 × %4 pixels.</source>
<translation>Die Suche erfasst nur den aktuellen Bildausschnitt: %1 × %2 von %3 × %4 Pixeln.</translation>
</message>
<message>
<source>The search is for area sensors. A bad pixel of a line-scan camera shows as a stripe in the row profile.</source>
<translation>Die Suche ist für Flächensensoren gedacht. Ein Defektpixel einer Zeilenkamera zeigt sich als Streifen im Zeilenprofil.</translation>
</message>
<message>
<source>The sending of a flat-field table was cut off, so the camera may take every command for a part of it. Any command without --read-only ends that.</source>
<translation>Das Senden einer Flatfield-Tabelle wurde abgebrochen, daher hält die Kamera vielleicht jeden Befehl für einen Teil davon. Jeder Befehl ohne --read-only beendet das.</translation>
</message>
<message>
<source>The sending of a flat-field table was cut off. CamTune has ended it, and the camera uses its stored table again.</source>
<translation>Das Senden einer Flatfield-Tabelle wurde abgebrochen. CamTune hat es beendet, und die Kamera verwendet wieder ihre gespeicherte Tabelle.</translation>
</message>
<message>
<source>The sensor saturates within the first few steps of the exposure. Dim the light, or lower the gain.</source>
<translation>Der Sensor sättigt schon in den ersten Belichtungsstufen. Dimmen Sie das Licht, oder senken Sie die Verstärkung.</translation>
</message>
<message>
<source>The series gives the same photons for all exposures, so it gives no quantum efficiency. The exposure times stand for the light.</source>
<translation>Die Serie nennt für alle Belichtungen dieselbe Photonenzahl und ergibt daher keine Quanteneffizienz. Die Belichtungszeiten stehen für das Licht.</translation>
</message>
<message>
<source>The server at %1 does not confirm %2 baud. Check the server and the network.</source>
<translation>Der Server unter %1 bestätigt %2 Baud nicht. Prüfen Sie Server und Netzwerk.</translation>
</message>
<message>
<source>The server at %1 refuses telnet's binary mode, and would alter the camera's bytes. Set its port to raw TCP or RFC 2217 mode.</source>
<translation>Der Server unter %1 lehnt den Binärmodus von Telnet ab und würde die Bytes der Kamera verändern. Stellen Sie seinen Port auf den Raw-TCP- oder RFC-2217-Modus ein.</translation>
</message>
<message>
<source>The settings are stored in %1, and were verified by loading it.</source>
<translation>Die Einstellungen sind in %1 gespeichert und wurden durch Laden geprüft.</translation>
</message>
<message>
<source>The settings are stored in %1, but that set does not keep all of them.</source>
<translation>Die Einstellungen sind in %1 gespeichert, aber dieser Satz behält nicht alle.</translation>
</message>
<message>
<source>The settings have been changed since they survived a power cycle.</source>
<translation>Die Einstellungen wurden geändert, seit sie das Aus- und Einschalten überstanden haben.</translation>
</message>
<message>
<source>The settings have survived a power cycle.</source>
<translation>Die Einstellungen haben das Aus- und Einschalten überstanden.</translation>
</message>
<message>
<source>The settings were not seen to survive a power cycle: that was not tested.</source>
<translation>Ob die Einstellungen das Aus- und Einschalten überstehen, wurde nicht geprüft.</translation>
</message>
<message>
<source>The settings were seen to survive a power cycle.</source>
<translation>Die Einstellungen haben das Aus- und Einschalten nachweislich überstanden.</translation>
</message>
<message>
<source>The share by which the columns differ in sensitivity</source>
<translation>Der Anteil, um den sich die Spalten in der Empfindlichkeit unterscheiden</translation>
</message>
<message>
<source>The share by which the light swings</source>
<translation>Der Anteil, um den das Licht schwankt</translation>
</message>
<message>
<source>The share by which the odd columns are brighter</source>
<translation>Der Anteil, um den die ungeraden Spalten heller sind</translation>
</message>
<message>
<source>The simulated %1 is in use. Close the other CamTune that has it open.</source>
<translation>Die simulierte %1 ist belegt. Schließen Sie das andere CamTune, das sie geöffnet hat.</translation>
</message>
<message>
<source>The simulated camera</source>
<translation>Die simulierte Kamera</translation>
</message>
<message>
<source>The simulated camera caps its own lens.</source>
<translation>Die simulierte Kamera deckt ihr Objektiv selbst ab.</translation>
</message>
<message>
<source>The simulated camera gets even light, and covers its own lens.</source>
<translation>Die simulierte Kamera erhält gleichmäßiges Licht und deckt ihr Objektiv selbst ab.</translation>
</message>
<message>
<source>The simulated camera has been switched off and on.</source>
<translation>Die simulierte Kamera wurde aus- und eingeschaltet.</translation>
</message>
<message>
<source>The simulated camera has not kept what was changed.</source>
<translation>Die simulierte Kamera hat die Änderungen nicht behalten.</translation>
</message>
<message>
<source>The simulated camera is a new unit.</source>
<translation>Die simulierte Kamera ist ein neues Gerät.</translation>
</message>
<message>
<source>The simulated camera is switched off and on by itself.</source>
<translation>Die simulierte Kamera wird von selbst aus- und eingeschaltet.</translation>
</message>
<message>
<source>The simulated camera looks at a white target by itself.</source>
<translation>Die simulierte Kamera blickt von selbst auf eine weiße Vorlage.</translation>
</message>
<message>
<source>The simulated camera sees even light for the search.</source>
<translation>Die simulierte Kamera sieht für die Suche gleichmäßiges Licht.</translation>
</message>
<message>
<source>The simulated grabber</source>
<translation>Der simulierte Framegrabber</translation>
</message>
<message>
<source>The simulated lens blurs by %1 pixels.</source>
<translation>Das simulierte Objektiv zeichnet um %1 Pixel unscharf.</translation>
</message>
<message>
<source>The simulated lens is capped for the search.</source>
<translation>Das simulierte Objektiv ist für die Suche abgedeckt.</translation>
</message>
<message>
<source>The simulated picture comes only with the port "sim", since it would not show what a real camera does. Choose another source, or none.</source>
<translation>Das simulierte Bild gibt es nur mit dem Port „sim“, da es nicht zeigen würde, was eine echte Kamera tut. Wählen Sie eine andere Quelle oder keine.</translation>
</message>
<message>
<source>The size of a raw file, such as 1920x1080</source>
<translation>Die Bildgröße einer Rohdatei, z. B. 1920x1080</translation>
</message>
<message>
<source>The size of the frames changed during the measurement.</source>
<translation>Die Größe der Bilder hat sich während der Messung geändert.</translation>
</message>
<message>
<source>The socket buffer runs over. CamTune asks for %1 bytes, and the system allows only %2. To raise that until the computer restarts, run: %3</source>
<translation>Der Socket-Puffer läuft über. CamTune fordert %1 Byte an, und das System erlaubt nur %2. Um das bis zum Neustart des Computers zu erhöhen, führen Sie aus: %3</translation>
</message>
<message>
<source>The software trigger was refused.</source>
<translation>Der Software-Trigger wurde abgelehnt.</translation>
</message>
<message>
<source>The source has stalled: the camera is running, but no frame arrives. Check the cable and the grabber.</source>
<translation>Die Quelle hängt: Die Kamera läuft, aber es kommt kein Bild an. Prüfen Sie Kabel und Framegrabber.</translation>
</message>
<message>
<source>The source sends the payload type %1, in which CamTune finds no plain picture. Switch off its compression, GenDC or 3D mode.</source>
<translation>Die Quelle sendet den Nutzdatentyp %1, in dem CamTune kein einfaches Bild findet. Schalten Sie ihre Kompression, GenDC oder ihren 3D-Modus aus.</translation>
</message>
<message>
<source>The source sends the pixel format %1, which CamTune cannot read. Set it to a mono, Bayer or RGB format.</source>
<translation>Die Quelle sendet das Pixelformat %1, das CamTune nicht lesen kann. Stellen Sie sie auf ein Mono-, Bayer- oder RGB-Format ein.</translation>
</message>
<message>
<source>The speed of a slower link on the way, which drops what it cannot carry</source>
<translation>Die Geschwindigkeit einer langsameren Teilstrecke, die verwirft, was sie nicht überträgt</translation>
</message>
<message>
<source>The state at power-on</source>
<translation>Der Zustand beim Einschalten</translation>
</message>
<message>
<source>The steps of the exposure; 50 if not given</source>
<translation>Die Stufen der Belichtung; ohne Angabe 50</translation>
</message>
<message>
<source>The stored baud rate of an STC camera</source>
<translation>Die dauerhaft gespeicherte Baudrate einer STC-Kamera</translation>
</message>
<message>
<source>The sweep never saturates, so the saturation capacity, SNR and dynamic range are not known. Use more light.</source>
<translation>Die Messreihe erreicht die Sättigung nicht, daher sind Sättigungskapazität, SNR und Dynamikumfang unbekannt. Nehmen Sie mehr Licht.</translation>
</message>
<message>
<source>The sweep would never saturate: an exposure of %1 gives only %2 % of full scale. Use more light.</source>
<translation>Die Messreihe würde die Sättigung nicht erreichen: Eine Belichtung von %1 ergibt nur %2 % des Vollausschlags. Nehmen Sie mehr Licht.</translation>
</message>
<message>
<source>The table has a gain for each column, so turn horizontal binning off first.</source>
<translation>Die Tabelle hat eine Verstärkung je Spalte. Schalten Sie deshalb zuerst das horizontale Binning aus.</translation>
</message>
<message>
<source>The table is read once and sent two or three times. Each time takes a minute or more, and cannot be cut short.</source>
<translation>Die Tabelle wird einmal gelesen und zwei- oder dreimal gesendet. Das dauert jeweils eine Minute oder mehr und lässt sich nicht abkürzen.</translation>
</message>
<message>
<source>The table is read, sent and read again. That takes some minutes.</source>
<translation>Die Tabelle wird gelesen, gesendet und nochmals gelesen. Das dauert einige Minuten.</translation>
</message>
<message>
<source>The table needs %1 steps, not %2.</source>
<translation>Die Tabelle benötigt %1 Stufen, nicht %2.</translation>
</message>
<message>
<source>The target is textured, by %1 %. Use a plain white one, and move it or put it out of focus.</source>
<translation>Die Vorlage hat Struktur, um %1 %. Verwenden Sie eine glatte weiße, und bewegen Sie sie oder stellen Sie unscharf.</translation>
</message>
<message>
<source>The text file that lists the images</source>
<translation>Die Textdatei, die die Bilder aufführt</translation>
</message>
<message>
<source>The text must not be empty.</source>
<translation>Der Text darf nicht leer sein.</translation>
</message>
<message>
<source>The text protocol needs format = 2.</source>
<translation>Das Textprotokoll braucht format = 2.</translation>
</message>
<message>
<source>The two cameras count it in different units.</source>
<translation>Die beiden Kameras zählen es in verschiedenen Einheiten.</translation>
</message>
<message>
<source>The two ranges must start at 0, and together fill %1 bits.</source>
<translation>Die beiden Bereiche müssen bei 0 beginnen und zusammen %1 Bit füllen.</translation>
</message>
<message>
<source>The two sides of the edge are not plain, which bends the figure.</source>
<translation>Die beiden Seiten der Kante sind nicht gleichmäßig, was den Wert verfälscht.</translation>
</message>
<message>
<source>The two-wire bus timed out (F8H). Check its wiring and pull-up resistors.</source>
<translation>Zeitüberschreitung am Zweidrahtbus (F8H). Prüfen Sie Verdrahtung und Pull-up-Widerstände.</translation>
</message>
<message>
<source>The user set to overwrite. By default, the one that the camera starts with, or else the first</source>
<translation>Der zu überschreibende Benutzersatz. Standardmäßig der, mit dem die Kamera startet, sonst der erste</translation>
</message>
<message>
<source>The value %1 is outside the range of 0 to %2.</source>
<translation>Der Wert %1 liegt außerhalb des Bereichs von 0 bis %2.</translation>
</message>
<message>
<source>The value in a CSV that means white</source>
<translation>Der Wert in einer CSV-Datei, der Weiß bedeutet</translation>
</message>
<message>
<source>The value is empty.</source>
<translation>Der Wert ist leer.</translation>
</message>
<message>
<source>The video device %1 does not exist. Plug it in, or choose one of the listed sources.</source>
<translation>Das Videogerät %1 existiert nicht. Schließen Sie es an oder wählen Sie eine der aufgeführten Quellen.</translation>
</message>
<message>
<source>The white and the black pattern look alike, so the frames may not come from this camera.</source>
<translation>Das weiße und das schwarze Testbild sehen gleich aus; die Bilder stammen möglicherweise nicht von dieser Kamera.</translation>
</message>
<message>
<source>The white picture has another height, so each column is corrected as a whole, as for a line-scan camera.</source>
<translation>Das Hellbild hat eine andere Höhe, daher wird jede Spalte als Ganzes korrigiert, wie bei einer Zeilenkamera.</translation>
</message>
<message>
<source>The white picture is %1, but the dark one is %2.</source>
<translation>Das Hellbild ist %1, das Dunkelbild aber %2.</translation>
</message>
<message>
<source>The white picture is %1, but the picture is %2.</source>
<translation>Das Hellbild ist %1, das Bild aber %2.</translation>
</message>
<message>
<source>The white picture is clipped. Take it with less light.</source>
<translation>Das Hellbild ist übersteuert. Nehmen Sie es mit weniger Licht auf.</translation>
</message>
<message>
<source>The white picture is hardly brighter than the dark one.</source>
<translation>Das Hellbild ist kaum heller als das Dunkelbild.</translation>
</message>
<message>
<source>The white picture is too dark.</source>
<translation>Das Hellbild ist zu dunkel.</translation>
</message>
<message>
<source>The zip holds no XML file.</source>
<translation>Das Zip-Archiv enthält keine XML-Datei.</translation>
</message>
<message>
<source>The zipped GenICam description is cut off or damaged.</source>
<translation>Die gepackte GenICam-Beschreibung ist abgeschnitten oder beschädigt.</translation>
</message>
<message>
<source>Then press Enter.</source>
<translation>Drücken Sie dann die Eingabetaste.</translation>
</message>
<message>
<source>There are %1 whole numbers, so one of the %2 steps seems to be missing.</source>
<translation>Es sind %1 ganze Zahlen, also fehlt wohl eine der %2 Stufen.</translation>
</message>
<message>
<source>There are too many defect pixels.</source>
<translation>Es gibt zu viele Defektpixel.</translation>
</message>
<message>
<source>There is glare on these patches: %1. Light the chart from the side.</source>
<translation>Auf diesen Feldern ist Glanz: %1. Beleuchten Sie die Tafel von der Seite.</translation>
</message>
<message>
<source>There is no address space "%1".</source>
<translation>Es gibt keinen Adressraum „%1“.</translation>
</message>
<message>
<source>There is no display. Use --screenshot FILE, or camtune-cli.</source>
<translation>Es ist kein Display vorhanden. Verwenden Sie --screenshot FILE oder camtune-cli.</translation>
</message>
<message>
<source>There is no simulator for "%1". There are: %2.</source>
<translation>Es gibt keinen Simulator für „%1“. Vorhanden sind: %2.</translation>
</message>
<message>
<source>There is no source of frames. Choose one, as with --source.</source>
<translation>Es gibt keine Bildquelle. Wählen Sie eine, z. B. mit --source.</translation>
</message>
<message>
<source>There must be one n line, with 8 to 16 bits, the width and the height, as in "n 12 640 480".</source>
<translation>Es muss genau eine n-Zeile mit 8 bis 16 Bit, Breite und Höhe geben, wie in „n 12 640 480“.</translation>
</message>
<message>
<source>These all get the same reply, so it may be a status or an error, and not their value: %1.</source>
<translation>Diese erhalten alle dieselbe Antwort; sie kann also ein Status oder Fehler statt ihres Werts sein: %1.</translation>
</message>
<message>
<source>These are locked at present, so a preset leaves them out: %1.</source>
<translation>Diese sind zurzeit gesperrt, daher lässt eine Voreinstellung sie aus: %1.</translation>
</message>
<message>
<source>These are not stored in the camera: %1.</source>
<translation>Nicht in der Kamera gespeichert: %1.</translation>
</message>
<message>
<source>These belong to the unit or its link, and are left as they are: %1.</source>
<translation>Diese gehören zum Gerät oder seiner Verbindung und bleiben unverändert: %1.</translation>
</message>
<message>
<source>These boxes cover an edge or glare: %1. Move them onto their patches.</source>
<translation>Diese Rahmen decken eine Kante oder Glanz ab: %1. Schieben Sie sie auf ihre Felder.</translation>
</message>
<message>
<source>These coefficients are for the %1, not for the %2.</source>
<translation>Diese Koeffizienten sind für die %1, nicht für die %2.</translation>
</message>
<message>
<source>These coefficients are of the unit %1, and each sensor needs its own.</source>
<translation>Diese Koeffizienten gehören zum Exemplar %1, und jeder Sensor braucht seine eigenen.</translation>
</message>
<message>
<source>These could not be read, so no preset or backup holds them: %1.</source>
<translation>Diese ließen sich nicht lesen, daher enthält sie keine Voreinstellung oder Sicherung: %1.</translation>
</message>
<message>
<source>These gains are part of the calibration, which is stored only if you ask for that when you store.</source>
<translation>Diese Verstärkungen gehören zur Kalibrierung. Sie wird nur dauerhaft gespeichert, wenn Sie das beim Speichern verlangen.</translation>
</message>
<message>
<source>These patches are clipped: %1. Shorten the exposure.</source>
<translation>Diese Felder sind übersteuert: %1. Belichten Sie kürzer.</translation>
</message>
<message>
<source>They differ by %1 %.</source>
<translation>Sie unterscheiden sich um %1 %.</translation>
</message>
<message>
<source>This CamTune was built without Aravis, which GenICam cameras and GenTL grabbers need.</source>
<translation>Dieses CamTune wurde ohne Aravis erstellt, das für GenICam-Kameras und GenTL-Framegrabber nötig ist.</translation>
</message>
<message>
<source>This Vimba settings file is cut off or damaged: %1</source>
<translation>Diese Einstellungsdatei von Vimba ist abgeschnitten oder beschädigt: %1</translation>
</message>
<message>
<source>This XML is no GenICam description.</source>
<translation>Dieses XML ist keine GenICam-Beschreibung.</translation>
</message>
<message>
<source>This build of CamTune plays no videos. Save the frames of %1 as pictures in a folder, and open that folder.</source>
<translation>Diese Ausgabe von CamTune spielt keine Videos ab. Speichern Sie die Einzelbilder von %1 in einem Ordner und öffnen Sie diesen Ordner.</translation>
</message>
<message>
<source>This build of CamTune takes no pictures from video devices. That needs V4L2, which only Linux has.</source>
<translation>Diese Ausgabe von CamTune nimmt keine Bilder von Videogeräten an. Dazu ist V4L2 nötig, das es nur unter Linux gibt.</translation>
</message>
<message>
<source>This camera cannot do that.</source>
<translation>Diese Kamera unterstützt das nicht.</translation>
</message>
<message>
<source>This camera cannot keep an address while it is off.</source>
<translation>Diese Kamera kann ausgeschaltet keine Adresse behalten.</translation>
</message>
<message>
<source>This camera cannot tell its model. CamTune has checked only that these are within the ranges of the %1: %2.</source>
<translation>Diese Kamera kann ihr Modell nicht nennen. CamTune hat nur geprüft, dass diese Werte in den Bereichen der %1 liegen: %2.</translation>
</message>
<message>
<source>This camera cannot use DHCP.</source>
<translation>Diese Kamera kann DHCP nicht verwenden.</translation>
</message>
<message>
<source>This camera does not have it.</source>
<translation>Diese Kamera hat es nicht.</translation>
</message>
<message>
<source>This camera does not offer %1 baud.</source>
<translation>Diese Kamera bietet %1 Baud nicht an.</translation>
</message>
<message>
<source>This camera has no test pattern for it that CamTune knows.</source>
<translation>Diese Kamera hat dafür kein Testbild, das CamTune kennt.</translation>
</message>
<message>
<source>This camera keeps its defect table in %1, so the present settings have been stored there too.</source>
<translation>Diese Kamera legt ihre Defekttabelle in %1 ab, daher wurden auch die aktuellen Einstellungen dort gespeichert.</translation>
</message>
<message>
<source>This camera no longer has some changes that CamTune made in it, as after a power cycle. Only what it holds now is stored.</source>
<translation>Diese Kamera hat einige Änderungen von CamTune nicht mehr, wie nach dem Aus- und Einschalten. Gespeichert wird nur, was sie jetzt enthält.</translation>
</message>
<message>
<source>This camera's protocol has no %1.</source>
<translation>Das Protokoll dieser Kamera unterstützt %1 nicht.</translation>
</message>
<message>
<source>This changes the baud rate, so CamTune will lose the camera for a while.</source>
<translation>Das ändert die Baudrate, sodass CamTune die Kamera eine Weile verliert.</translation>
</message>
<message>
<source>This file notes what the camera has stored. Delete it, and switch the camera off and on before you change more.</source>
<translation>Diese Datei hält fest, was die Kamera gespeichert hat. Löschen Sie sie, und schalten Sie die Kamera aus und ein, bevor Sie mehr ändern.</translation>
</message>
<message>
<source>This file records a job on the camera that was not finished. Delete it, and check the camera's settings before you store them.</source>
<translation>Diese Datei hält einen unbeendeten Vorgang an der Kamera fest. Löschen Sie sie und prüfen Sie die Einstellungen der Kamera, bevor Sie sie dauerhaft speichern.</translation>
</message>
<message>
<source>This file was saved by a newer CamTune. Update this one to read it.</source>
<translation>Diese Datei wurde mit einem neueren CamTune gespeichert. Aktualisieren Sie CamTune, um sie zu lesen.</translation>
</message>
<message>
<source>This holds a 3D table, which mixes colours. The camera has one curve for all of them, so it needs a 1D .cube.</source>
<translation>Die Datei enthält eine 3D-Tabelle, die Farben mischt. Die Kamera hat eine Kurve für alle Farben und benötigt daher eine 1D-.cube-Datei.</translation>
</message>
<message>
<source>This is a backup, not a preset. Restore it instead.</source>
<translation>Dies ist eine Sicherung, keine Voreinstellung. Stellen Sie sie stattdessen wieder her.</translation>
</message>
<message>
<source>This is a list from Siril, whose y may count from the bottom. Save it as CSV with columns x and y that count from the top left.</source>
<translation>Dies ist eine Liste von Siril, deren y von unten zählen kann. Speichern Sie sie als CSV mit den Spalten x und y, gezählt von oben links.</translation>
</message>
<message>
<source>This is a measurement after ISO 12233, not a certified one.</source>
<translation>Dies ist eine Messung in Anlehnung an ISO 12233, keine zertifizierte.</translation>
</message>
<message>
<source>This is a preset, not a backup. Apply it instead.</source>
<translation>Dies ist eine Voreinstellung, keine Sicherung. Wenden Sie sie stattdessen an.</translation>
</message>
<message>
<source>This is a test pattern, not what the camera sees.</source>
<translation>Dies ist ein Testbild und nicht das, was die Kamera sieht.</translation>
</message>
<message>
<source>This is no recipe: it has no [[step]].</source>
<translation>Das ist kein Rezept: Es hat kein [[step]].</translation>
</message>
<message>
<source>This is no regular expression: %1.</source>
<translation>Das ist kein regulärer Ausdruck: %1.</translation>
</message>
<message>
<source>This is not a text file. Save it as CSV.</source>
<translation>Dies ist keine Textdatei. Speichern Sie sie als CSV.</translation>
</message>
<message>
<source>This is not the %1, so nothing was written.</source>
<translation>Das ist nicht die %1, daher wurde nichts geschrieben.</translation>
</message>
<message>
<source>This is not the position of a single pixel. In ImageJ, remove the scale and measure single pixels or points.</source>
<translation>Dies ist nicht die Position eines einzelnen Pixels. Entfernen Sie in ImageJ den Maßstab, und messen Sie einzelne Pixel oder Punkte.</translation>
</message>
<message>
<source>This is not valid %1. Mend it here.</source>
<translation>Dies ist kein gültiges %1. Korrigieren Sie es an dieser Stelle.</translation>
</message>
<message>
<source>This is only for a GigE camera. Give it as --source aravis:ADDRESS.</source>
<translation>Das gilt nur für eine GigE-Kamera. Geben Sie sie als --source aravis:ADRESSE an.</translation>
</message>
<message>
<source>This is only for the port "sim".</source>
<translation>Dies gilt nur für den Port „sim“.</translation>
</message>
<message>
<source>This link cannot follow the camera to %1 baud, so the rate was left alone.</source>
<translation>Diese Verbindung kann der Kamera nicht auf %1 Baud folgen, daher blieb die Rate unverändert.</translation>
</message>
<message>
<source>This list is for a sensor of %1x%2, but this one has %3x%4.</source>
<translation>Diese Liste gilt für einen Sensor mit %1x%2, dieser hat aber %3x%4.</translation>
</message>
<message>
<source>This must be one of the sets, and goes without choose and current.</source>
<translation>Dies muss einer der sets sein und verträgt sich nicht mit choose und current.</translation>
</message>
<message>
<source>This needs a camera. Give --camera and --port.</source>
<translation>Dies erfordert eine Kamera. Geben Sie --camera und --port an.</translation>
</message>
<message>
<source>This needs a form with the value's digits or bytes.</source>
<translation>Dafür ist eine form mit den digits oder bytes des Werts nötig.</translation>
</message>
<message>
<source>This needs hex_digits = 4, and a camera that calibrates itself.</source>
<translation>Das braucht hex_digits = 4 und eine Kamera, die sich selbst kalibriert.</translation>
</message>
<message>
<source>This needs the camera's own frames, not those of a file.</source>
<translation>Dies erfordert Bilder der Kamera selbst, nicht die einer Datei.</translation>
</message>
<message>
<source>This overwrites the flat-field correction that the camera has stored, which cannot be read and so has no backup.</source>
<translation>Das überschreibt die in der Kamera gespeicherte Flatfield-Korrektur, die nicht lesbar ist und daher keine Sicherung hat.</translation>
</message>
<message>
<source>This reads a text, so it needs a read_reply of its own, with {value}.</source>
<translation>Dies liest einen Text und braucht daher ein eigenes read_reply mit {value}.</translation>
</message>
<message>
<source>This record of a camera is passed over.</source>
<translation>Diese Aufzeichnung zu einer Kamera wird übergangen.</translation>
</message>
<message>
<source>This replaces %1 in the camera for good, and CamTune cannot tell whether the new file suits it. Use --force to do it.</source>
<translation>Dies ersetzt %1 in der Kamera dauerhaft, und CamTune kann nicht beurteilen, ob die neue Datei passt. Verwenden Sie dazu --force.</translation>
</message>
<message>
<source>This request needs %1.</source>
<translation>Diese Anfrage braucht %1.</translation>
</message>
<message>
<source>This saves or loads a stored set, and no backup is made. Store does it safely.</source>
<translation>Das speichert oder lädt einen Satz, ohne dass eine Sicherung entsteht. Sicher geht es mit „Dauerhaft speichern“.</translation>
</message>
<message>
<source>This snapshot was taken with the gamma table on, so its values may not be linear.</source>
<translation>Dieser Schnappschuss wurde mit eingeschalteter Gammatabelle aufgenommen, seine Werte sind also vielleicht nicht linear.</translation>
</message>
<message>
<source>This source cannot send a trigger.</source>
<translation>Diese Quelle kann keinen Trigger senden.</translation>
</message>
<message>
<source>This unit's line is in %1.</source>
<translation>Die Zeile dieses Geräts steht in %1.</translation>
</message>
<message>
<source>Three numbers are expected here.</source>
<translation>Hier werden drei Zahlen erwartet.</translation>
</message>
<message>
<source>Time</source>
<translation>Zeit</translation>
</message>
<message>
<source>To "%1" it answers "%2", where "%3" is expected.</source>
<translation>Auf „%1“ antwortet sie „%2“, erwartet wird „%3“.</translation>
</message>
<message>
<source>To give it an address, run: %1</source>
<translation>Um ihr eine Adresse zu geben, führen Sie aus: %1</translation>
</message>
<message>
<source>To read all settings, CamTune must move the camera's selectors. It cannot while the camera is connected read-only.</source>
<translation>Um alle Einstellungen zu lesen, muss CamTune die Selektoren der Kamera verstellen. Das geht nicht, solange sie schreibgeschützt verbunden ist.</translation>
</message>
<message>
<source>To read the gamma table, CamTune must move the camera's index. It cannot while the camera is connected read-only.</source>
<translation>Um die Gammatabelle zu lesen, muss CamTune den Index der Kamera verstellen. Das geht nicht, solange die Kamera nur zum Lesen verbunden ist.</translation>
</message>
<message>
<source>Top left</source>
<translation>Oben links</translation>
</message>
<message>
<source>Top right</source>
<translation>Oben rechts</translation>
</message>
<message>
<source>Trigger</source>
<translation>Trigger</translation>
</message>
<message>
<source>Tune the link…</source>
<translation>Verbindung abstimmen…</translation>
</message>
<message>
<source>Turn its lens out of focus</source>
<translation>Ihr Objektiv unscharf stellen</translation>
</message>
<message>
<source>Uncover the lens. The measurement goes on when the light is there.</source>
<translation>Decken Sie das Objektiv auf. Die Messung geht weiter, sobald das Licht da ist.</translation>
</message>
<message>
<source>Unit</source>
<translation>Gerät</translation>
</message>
<message>
<source>Unknown camera "%1". The cameras are: %2.</source>
<translation>Unbekannte Kamera „%1“. Verfügbar sind: %2.</translation>
</message>
<message>
<source>Unknown code %1</source>
<translation>Unbekannter Code %1</translation>
</message>
<message>
<source>Unknown feature "%1".</source>
<translation>Unbekanntes Feature „%1“.</translation>
</message>
<message>
<source>Unknown key "%1".</source>
<translation>Unbekannter Schlüssel „%1“.</translation>
</message>
<message>
<source>Unknown pixel format "%1". Write it as in Mono8, Mono12Packed, Mono10p, BayerRG10 or RGB8.</source>
<translation>Unbekanntes Pixelformat „%1“. Schreiben Sie z. B. Mono8, Mono12Packed, Mono10p, BayerRG10 oder RGB8.</translation>
</message>
<message>
<source>Unknown placeholder. There are: %1.</source>
<translation>Unbekannter Platzhalter. Möglich sind: %1.</translation>
</message>
<message>
<source>Unknown source "%1". Use none, sim, file:PATH, gentl:PRODUCER.cti, aravis:ADDRESS or video:DEVICE.</source>
<translation>Unbekannte Quelle „%1“. Verwenden Sie none, sim, file:PATH, gentl:PRODUCER.cti, aravis:ADDRESS oder video:DEVICE.</translation>
</message>
<message>
<source>Until then, %1 has a test value.</source>
<translation>Bis dahin hat %1 einen Testwert.</translation>
</message>
<message>
<source>Use --force to do it all the same.</source>
<translation>Mit --force geschieht es trotzdem.</translation>
</message>
<message>
<source>Use --force to run it all the same.</source>
<translation>Mit --force wird es trotzdem ausgeführt.</translation>
</message>
<message>
<source>Use a decimal point, and no thousands separator.</source>
<translation>Verwenden Sie einen Dezimalpunkt und kein Tausendertrennzeichen.</translation>
</message>
<message>
<source>Use the coordinate rule that fits</source>
<translation>Die passende Koordinatenregel verwenden</translation>
</message>
<message>
<source>Use the correction in another bank, also at power-on</source>
<translation>Die Korrektur einer anderen Bank verwenden, auch beim Einschalten</translation>
</message>
<message>
<source>Validate, write and verify features</source>
<translation>Features validieren, schreiben und überprüfen</translation>
</message>
<message>
<source>Variance above dark (DN²)</source>
<translation>Varianz über Dunkel (DN²)</translation>
</message>
<message>
<source>Video needs FFmpeg's library %1 in version %2, which cannot be loaded. Install it, on Debian with "sudo apt install lib%1%2". %3</source>
<translation>Für Video wird die FFmpeg-Bibliothek %1 in Version %2 benötigt, die sich nicht laden lässt. Installieren Sie sie, unter Debian mit „sudo apt install lib%1%2“. %3</translation>
</message>
<message>
<source>Warning: %1</source>
<translation>Warnung: %1</translation>
</message>
<message>
<source>Warning: %1 Its command was "%2". Run "recover" to put that back, or "recover --keep" to keep it.</source>
<translation>Warnung: %1 Der Befehl war „%2“. Mit „recover“ nehmen Sie das zurück, mit „recover --keep“ behalten Sie es.</translation>
</message>
<message>
<source>What a free defect slot holds</source>
<translation>Was ein freier Defektplatz enthält</translation>
</message>
<message>
<source>What had been changed could not all be taken back: %1</source>
<translation>Nicht alles Geänderte ließ sich zurücknehmen: %1</translation>
</message>
<message>
<source>What is before the lens</source>
<translation>Was sich vor dem Objektiv befindet</translation>
</message>
<message>
<source>Where a file's 10 to 14 bits stand in their 16</source>
<translation>Wo die 10 bis 14 Bits einer Datei in ihren 16 stehen</translation>
</message>
<message>
<source>Where the frames go</source>
<translation>Wohin die Bilder gespeichert werden</translation>
</message>
<message>
<source>Where the records go</source>
<translation>Wohin die Protokolle kommen</translation>
</message>
<message>
<source>Where the series is saved</source>
<translation>Wo die Messreihe gespeichert wird</translation>
</message>
<message>
<source>Whether a GenICam camera refuses to move its table in blocks</source>
<translation>Ob eine GenICam-Kamera es ablehnt, ihre Tabelle blockweise zu übertragen</translation>
</message>
<message>
<source>Whether a GigE camera sends test packets</source>
<translation>Ob eine GigE-Kamera Testpakete sendet</translation>
</message>
<message>
<source>Whether a GigE frame in chunks tells its size and format</source>
<translation>Ob ein GigE-Bild in Chunks Größe und Format nennt</translation>
</message>
<message>
<source>Whether a busy camera is silent, or refuses</source>
<translation>Ob eine beschäftigte Kamera schweigt oder ablehnt</translation>
</message>
<message>
<source>Whether a camera's own flat-field calibration has any effect</source>
<translation>Ob die eigene Flatfield-Kalibrierung einer Kamera etwas bewirkt</translation>
</message>
<message>
<source>Whether a firewall drops its frames and test packets</source>
<translation>Ob eine Firewall ihre Bilder und Testpakete verwirft</translation>
</message>
<message>
<source>Whether a flip changes the Bayer order</source>
<translation>Ob Spiegeln die Bayer-Anordnung ändert</translation>
</message>
<message>
<source>Whether a text camera answers in the second of the forms that are known</source>
<translation>Ob eine Textkamera in der zweiten der bekannten Formen antwortet</translation>
</message>
<message>
<source>Whether a user set holds the gamma table and the defects</source>
<translation>Ob ein Benutzersatz die Gammatabelle und die Defekte enthält</translation>
</message>
<message>
<source>Whether a write may carry several bytes</source>
<translation>Ob ein Schreibzugriff mehrere Bytes enthalten darf</translation>
</message>
<message>
<source>Whether an STC camera answers to any device code</source>
<translation>Ob eine STC-Kamera auf jeden Gerätecode antwortet</translation>
</message>
<message>
<source>Whether an exposure of 0 lasts the whole frame</source>
<translation>Ob eine Belichtung von 0 das ganze Bild über dauert</translation>
</message>
<message>
<source>Whether another program controls it</source>
<translation>Ob ein anderes Programm sie steuert</translation>
</message>
<message>
<source>Whether defect coordinates are those of the flipped sensor</source>
<translation>Ob sich Defektkoordinaten auf den gespiegelten Sensor beziehen</translation>
</message>
<message>
<source>Whether it keeps to its packet delay</source>
<translation>Ob sie ihre Paketverzögerung einhält</translation>
</message>
<message>
<source>Whether it sends a lost packet again</source>
<translation>Ob sie ein verlorenes Paket erneut sendet</translation>
</message>
<message>
<source>Whether it takes an address that is broadcast to it</source>
<translation>Ob sie eine per Broadcast gesendete Adresse übernimmt</translation>
</message>
<message>
<source>Whether loading a user set brings back the saved defect list</source>
<translation>Ob das Laden eines Benutzersatzes die gespeicherte Defektliste zurückholt</translation>
</message>
<message>
<source>Whether reading a reserved register is refused</source>
<translation>Ob das Lesen eines reservierten Registers abgelehnt wird</translation>
</message>
<message>
<source>Whether saving the defect table needs the EEPROM unlock</source>
<translation>Ob das Speichern der Defekttabelle die EEPROM-Freigabe erfordert</translation>
</message>
<message>
<source>Whether test patterns change from row to row, not along the row</source>
<translation>Ob sich Testbilder von Zeile zu Zeile ändern statt entlang der Zeile</translation>
</message>
<message>
<source>Whether the EEPROM stays unlocked when the bank changes</source>
<translation>Ob das EEPROM beim Bankwechsel freigegeben bleibt</translation>
</message>
<message>
<source>Whether the ELiiXA's flat-field words start with their low byte</source>
<translation>Ob die Flatfield-Wörter der ELiiXA mit dem niederen Byte beginnen</translation>
</message>
<message>
<source>Whether the XIIMUS echoes a write</source>
<translation>Ob die XIIMUS einen Schreibzugriff mit einem Echo beantwortet</translation>
</message>
<message>
<source>Whether the XIIMUS is on its RS-232 port, where replies stream</source>
<translation>Ob die XIIMUS ihren RS-232-Port nutzt, an dem Antworten fortlaufend kommen</translation>
</message>
<message>
<source>Whether the XIIMUS's flat-field table is switched on</source>
<translation>Ob die Flatfield-Tabelle der XIIMUS eingeschaltet ist</translation>
</message>
<message>
<source>Whether the bridge has no sensor behind it</source>
<translation>Ob hinter der Bridge kein Sensor sitzt</translation>
</message>
<message>
<source>Whether the colour matrix acts on raw pixels</source>
<translation>Ob die Farbmatrix auf Rohpixel wirkt</translation>
</message>
<message>
<source>Whether the first two taps are swapped</source>
<translation>Ob die ersten beiden Taps vertauscht sind</translation>
</message>
<message>
<source>Whether the region is cut from the flipped picture</source>
<translation>Ob der Bildausschnitt aus dem gespiegelten Bild stammt</translation>
</message>
<message>
<source>Whether the save is acknowledged only when it is done</source>
<translation>Ob das Speichern erst nach Abschluss bestätigt wird</translation>
</message>
<message>
<source>Whether the serial adapter echoes what the host sends</source>
<translation>Ob der serielle Adapter das Gesendete als Echo zurückgibt</translation>
</message>
<message>
<source>Whether x or y stands first, if the list does not say</source>
<translation>Ob x oder y zuerst steht, falls die Liste es nicht nennt</translation>
</message>
<message>
<source>Which table, if the camera has several</source>
<translation>Welche Tabelle, falls die Kamera mehrere hat</translation>
</message>
<message>
<source>White balance: the red gain is %1, and the blue gain %2. Grey is neutral within %3 %.</source>
<translation>Weißabgleich: Die Rotverstärkung ist %1, die Blauverstärkung %2. Grau ist auf %3 % genau neutral.</translation>
</message>
<message>
<source>Who runs it. By default, your login</source>
<translation>Wer es ausführt. Standard ist Ihr Anmeldename</translation>
</message>
<message>
<source>With %1 under each of its selections, the camera has more than %2 settings. That is the most that CamTune reads.</source>
<translation>Mit %1 unter jeder seiner Auswahlen hat die Kamera mehr als %2 Einstellungen. Mehr liest CamTune nicht.</translation>
</message>
<message>
<source>With DHCP, the server gives the gateway.</source>
<translation>Bei DHCP gibt der Server das Gateway vor.</translation>
</message>
<message>
<source>With this unit's calibration, %1 comes no closer than %2.</source>
<translation>Mit der Kalibrierung dieses Exemplars kommt %1 nicht näher als %2.</translation>
</message>
<message>
<source>Without a backup, nothing permanent is written.</source>
<translation>Ohne Sicherung wird nichts dauerhaft geschrieben.</translation>
</message>
<message>
<source>Work settings out from the picture</source>
<translation>Einstellungen aus dem Bild ermitteln</translation>
</message>
<message>
<source>Write %1 bare, or as %2.</source>
<translation>Schreiben Sie %1 allein oder als %2.</translation>
</message>
<message>
<source>Write [[identity]], with two brackets.</source>
<translation>Schreiben Sie [[identity]], mit zwei Klammern.</translation>
</message>
<message>
<source>Write a curve from a file, and turn the table on</source>
<translation>Eine Kurve aus einer Datei schreiben und die Tabelle einschalten</translation>
</message>
<message>
<source>Write a recipe from this camera's set-up and figures</source>
<translation>Ein Rezept aus Einrichtung und Messwerten dieser Kamera schreiben</translation>
</message>
<message>
<source>Write frames: %1. Writes to reserved addresses: %2. Forbidden states: %3. EEPROM bytes: %4.</source>
<translation>Schreibtelegramme: %1. Schreibzugriffe auf reservierte Adressen: %2. Verbotene Zustände: %3. EEPROM-Bytes: %4.</translation>
</message>
<message>
<source>Write no matrix</source>
<translation>Keine Matrix schreiben</translation>
</message>
<message>
<source>Write one bit as 5, and several as "7:6". The highest is 30.</source>
<translation>Schreiben Sie ein Bit als 5 und mehrere als "7:6". Das höchste ist 30.</translation>
</message>
<message>
<source>Write output = input^G, and turn the table on</source>
<translation>Ausgang = Eingang^G schreiben und die Tabelle einschalten</translation>
</message>
<message>
<source>X,Y on the whole, unflipped sensor, from 0</source>
<translation>X,Y auf dem ganzen, ungespiegelten Sensor, ab 0</translation>
</message>
<message>
<source>Your name for the unit</source>
<translation>Ihr Name für das Gerät</translation>
</message>
<message>
<source>Your notes</source>
<translation>Ihre Notizen</translation>
</message>
<message>
<source>a JSON file</source>
<translation>eine JSON-Datei</translation>
</message>
<message>
<source>a binary file</source>
<translation>eine Binärdatei</translation>
</message>
<message>
<source>a camera's GenICam description</source>
<translation>die GenICam-Beschreibung einer Kamera</translation>
</message>
<message>
<source>a decimal number. For a hexadecimal one, give form = { base = 16 }</source>
<translation>eine Dezimalzahl. Geben Sie für eine hexadezimale form = { base = 16 } an</translation>
</message>
<message>
<source>a number of the form and at the place that the description gives</source>
<translation>eine Zahl in der Form und an der Stelle, die die Beschreibung angibt</translation>
</message>
<message>
<source>a selector cannot be moved while the camera is connected read-only</source>
<translation>ein Selektor lässt sich nicht verstellen, solange die Kamera schreibgeschützt verbunden ist</translation>
</message>
<message>
<source>a stored flat-field table that may be half old and half new</source>
<translation>eine gespeicherte Flatfield-Tabelle, die halb alt und halb neu sein kann</translation>
</message>
<message>
<source>a text file of an unknown kind</source>
<translation>eine Textdatei unbekannter Art</translation>
</message>
<message>
<source>a value that cannot be read</source>
<translation>einen nicht lesbaren Wert</translation>
</message>
<message>
<source>after storing</source>
<translation>nach dem Speichern</translation>
</message>
<message>
<source>an INI file of an unknown kind</source>
<translation>eine INI-Datei unbekannter Art</translation>
</message>
<message>
<source>an XML file of an unknown kind</source>
<translation>eine XML-Datei unbekannter Art</translation>
</message>
<message>
<source>an empty file</source>
<translation>eine leere Datei</translation>
</message>
<message>
<source>another of the values changes it back</source>
<translation>ein anderer der Werte ändert es zurück</translation>
</message>
<message>
<source>another program controls the camera</source>
<translation>ein anderes Programm steuert die Kamera</translation>
</message>
<message>
<source>answers</source>
<translation>antwortet</translation>
</message>
<message>
<source>applying a preset</source>
<translation>Anwenden einer Voreinstellung</translation>
</message>
<message>
<source>as many numbers as the highest position (%1), with places = %2 and separator = "%3"</source>
<translation>so viele Zahlen wie die höchste position (%1), mit places = %2 und separator = "%3"</translation>
</message>
<message>
<source>at present it takes one of: %1</source>
<translation>derzeit ist eines davon möglich: %1</translation>
</message>
<message>
<source>bandwidth mtu jumbo</source>
<translation>bandwidth mtu jumbo bandbreite</translation>
</message>
<message>
<source>before storing</source>
<translation>vor dem Speichern</translation>
</message>
<message>
<source>bits depth</source>
<translation>bits depth bittiefe farbtiefe</translation>
</message>
<message>
<source>changed defect slots (%1 of %2)</source>
<translation>geänderte Plätze der Defekttabelle (%1 von %2)</translation>
</message>
<message>
<source>changed power-on settings</source>
<translation>geänderte Einschalteinstellungen</translation>
</message>
<message>
<source>changing settings</source>
<translation>Ändern von Einstellungen</translation>
</message>
<message>
<source>changing the defect table</source>
<translation>Ändern der Defekttabelle</translation>
</message>
<message>
<source>changing the flat-field correction</source>
<translation>Ändern der Flatfield-Korrektur</translation>
</message>
<message>
<source>checking the camera</source>
<translation>Prüfen der Kamera</translation>
</message>
<message>
<source>d MMM yyyy, HH:mm:ss</source>
<translation>dd.MM.yyyy, HH:mm:ss</translation>
</message>
<message>
<source>dark, with the lens capped, or white, before a plain target</source>
<translation>dark mit abgedecktem Objektiv, oder white vor einer glatten Vorlage</translation>
</message>
<message>
<source>debounce glitch bounce</source>
<translation>debounce glitch bounce entprellung entprellen prellen</translation>
</message>
<message>
<source>default %1</source>
<translation>Standard %1</translation>
</message>
<message>
<source>defect slot %1</source>
<translation>Defektplatz %1</translation>
</message>
<message>
<source>end a flat-field table that was cut off</source>
<translation>eine abgebrochene Flatfield-Tabelle beenden</translation>
</message>
<message>
<source>flat-field gains from %1</source>
<translation>Flatfield-Verstärkungen ab %1</translation>
</message>
<message>
<source>flat-field offsets from %1</source>
<translation>Flatfield-Offsets ab %1</translation>
</message>
<message>
<source>fps framerate frequency speed</source>
<translation>fps framerate frequency speed bildrate frequenz geschwindigkeit</translation>
</message>
<message>
<source>gain setting %1</source>
<translation>Verstärkung eingestellt auf %1</translation>
</message>
<message>
<source>gamma step %1</source>
<translation>Gammastufe %1</translation>
</message>
<message>
<source>gamma steps %1 to %2</source>
<translation>Gammastufen %1 bis %2</translation>
</message>
<message>
<source>garbled</source>
<translation>verfälscht</translation>
</message>
<message>
<source>hot with the lens capped, or dead in even light</source>
<translation>hot bei abgedecktem Objektiv oder dead bei gleichmäßigem Licht</translation>
</message>
<message>
<source>it can only be written</source>
<translation>es lässt sich nur schreiben</translation>
</message>
<message>
<source>it does not keep what is written</source>
<translation>sie behält nicht, was geschrieben wird</translation>
</message>
<message>
<source>it does not take a file of %1 bytes</source>
<translation>sie nimmt keine Datei mit %1 Bytes an</translation>
</message>
<message>
<source>it ends after %1 of %2 bytes</source>
<translation>sie endet nach %1 von %2 Bytes</translation>
</message>
<message>
<source>it goes in steps of %1 from %2</source>
<translation>nur in Schritten von %1 ab %2</translation>
</message>
<message>
<source>it has a document type, which may define entities</source>
<translation>sie hat einen Dokumenttyp, der Entitäten definieren kann</translation>
</message>
<message>
<source>it has more than %1 nodes, or more than %2 levels</source>
<translation>sie hat mehr als %1 Knoten oder mehr als %2 Ebenen</translation>
</message>
<message>
<source>it has no value</source>
<translation>es hat keinen Wert</translation>
</message>
<message>
<source>it is locked</source>
<translation>gesperrt</translation>
</message>
<message>
<source>it is no command</source>
<translation>es ist kein Befehl</translation>
</message>
<message>
<source>it is not available</source>
<translation>nicht verfügbar</translation>
</message>
<message>
<source>it is not valid JSON</source>
<translation>kein gültiges JSON</translation>
</message>
<message>
<source>it is read-only</source>
<translation>schreibgeschützt</translation>
</message>
<message>
<source>it is write-protected</source>
<translation>es ist schreibgeschützt</translation>
</message>
<message>
<source>it refuses to read the register %1.</source>
<translation>Sie verweigert das Lesen des Registers %1.</translation>
</message>
<message>
<source>it takes %1 bytes</source>
<translation>es braucht %1 Bytes</translation>
</message>
<message>
<source>it takes a number</source>
<translation>eine Zahl ist nötig</translation>
</message>
<message>
<source>it takes a whole number</source>
<translation>eine ganze Zahl ist nötig</translation>
</message>
<message>
<source>it takes at most %1 bytes</source>
<translation>es fasst höchstens %1 Bytes</translation>
</message>
<message>
<source>its formula gives no number</source>
<translation>seine Formel ergibt keine Zahl</translation>
</message>
<message>
<source>its range is %1 to %2</source>
<translation>der Bereich ist %1 bis %2</translation>
</message>
<message>
<source>its register %1 holds %2H.</source>
<translation>Ihr Register %1 enthält %2H.</translation>
</message>
<message>
<source>its register is longer than 1 MiB</source>
<translation>sein Register ist länger als 1 MiB</translation>
</message>
<message>
<source>its registers are those of another model.</source>
<translation>ihre Register sind die eines anderen Modells.</translation>
</message>
<message>
<source>its registers are those of the %1.</source>
<translation>ihre Register sind die der %1.</translation>
</message>
<message>
<source>load memory bank %1</source>
<translation>Speicherbank %1 laden</translation>
</message>
<message>
<source>load the flat-field bank %1</source>
<translation>die Flatfield-Bank %1 laden</translation>
</message>
<message>
<source>load the gamma table %1</source>
<translation>Gammatabelle %1 laden</translation>
</message>
<message>
<source>load the set %1</source>
<translation>Satz %1 laden</translation>
</message>
<message>
<source>measuring the sensor</source>
<translation>das Vermessen des Sensors</translation>
</message>
<message>
<source>mirror flip</source>
<translation>mirror flip spiegeln</translation>
</message>
<message>
<source>no answer</source>
<translation>keine Antwort</translation>
</message>
<message>
<source>no detail</source>
<translation>keine Details</translation>
</message>
<message>
<source>none</source>
<translation>keine</translation>
</message>
<message>
<source>none, sim, file:PATH, gentl:PRODUCER.cti, aravis:ADDRESS or video:DEVICE</source>
<translation>none, sim, file:PATH, gentl:PRODUCER.cti, aravis:ADDRESS oder video:DEVICE</translation>
</message>
<message>
<source>not measured</source>
<translation>nicht gemessen</translation>
</message>
<message>
<source>pedestal brightness</source>
<translation>pedestal brightness helligkeit schwarzwert</translation>
</message>
<message>
<source>power-on settings that are half old and half new</source>
<translation>Einschalteinstellungen, die halb alt und halb neu sind</translation>
</message>
<message>
<source>read %1</source>
<translation>%1 lesen</translation>
</message>
<message>
<source>read all registers</source>
<translation>alle Register lesen</translation>
</message>
<message>
<source>read stored %1</source>
<translation>%1 (gespeichert) lesen</translation>
</message>
<message>
<source>read the bridge's status</source>
<translation>Status der Bridge lesen</translation>
</message>
<message>
<source>read the firmware version</source>
<translation>Firmwareversion lesen</translation>
</message>
<message>
<source>read the serial number</source>
<translation>Seriennummer lesen</translation>
</message>
<message>
<source>read the stored flat-field table</source>
<translation>die gespeicherte Flatfield-Tabelle lesen</translation>
</message>
<message>
<source>read-only</source>
<translation>schreibgeschützt</translation>
</message>
<message>
<source>register %1</source>
<translation>Register %1</translation>
</message>
<message>
<source>resetting to the defaults</source>
<translation>Zurücksetzen auf die Standardwerte</translation>
</message>
<message>
<source>restoring a backup</source>
<translation>Wiederherstellen einer Sicherung</translation>
</message>
<message>
<source>roi aoi crop window resolution</source>
<translation>roi aoi crop window resolution ausschnitt auflösung</translation>
</message>
<message>
<source>running a recipe</source>
<translation>Ausführen eines Rezepts</translation>
</message>
<message>
<source>save memory bank %1</source>
<translation>Speicherbank %1 speichern</translation>
</message>
<message>
<source>save the flat-field bank %1</source>
<translation>die Flatfield-Bank %1 speichern</translation>
</message>
<message>
<source>save the gamma table %1</source>
<translation>Gammatabelle %1 speichern</translation>
</message>
<message>
<source>save the set %1</source>
<translation>Satz %1 speichern</translation>
</message>
<message>
<source>saving and loading the user sets</source>
<translation>Speichern und Laden der Benutzersätze</translation>
</message>
<message>
<source>searching for defect pixels</source>
<translation>Suche nach Defektpixeln</translation>
</message>
<message>
<source>send the flat-field table</source>
<translation>die Flatfield-Tabelle senden</translation>
</message>
<message>
<source>sent</source>
<translation>gesendet</translation>
</message>
<message>
<source>setting exposure or white balance automatically</source>
<translation>automatisches Einstellen von Belichtung oder Weißabgleich</translation>
</message>
<message>
<source>shutter integration</source>
<translation>shutter integration verschluss</translation>
</message>
<message>
<source>size not known</source>
<translation>Größe unbekannt</translation>
</message>
<message>
<source>start the text protocol</source>
<translation>Textprotokoll starten</translation>
</message>
<message>
<source>start with the set %1</source>
<translation>mit Satz %1 starten</translation>
</message>
<message>
<source>store %1</source>
<translation>%1 dauerhaft speichern</translation>
</message>
<message>
<source>store the flat-field table</source>
<translation>die Flatfield-Tabelle speichern</translation>
</message>
<message>
<source>storing the settings</source>
<translation>dauerhaftes Speichern der Einstellungen</translation>
</message>
<message>
<source>strobe flash gpio</source>
<translation>strobe flash gpio blitz</translation>
</message>
<message>
<source>testing a power cycle</source>
<translation>Testen des Aus- und Einschaltens</translation>
</message>
<message>
<source>the baud rates</source>
<translation>die Baudraten</translation>
</message>
<message>
<source>the camera does not implement it</source>
<translation>die Kamera implementiert es nicht</translation>
</message>
<message>
<source>the camera has no such address</source>
<translation>die Kamera hat diese Adresse nicht</translation>
</message>
<message>
<source>the camera ignores it, and stays at %1</source>
<translation>die Kamera ignoriert es und bleibt bei %1</translation>
</message>
<message>
<source>the camera is busy</source>
<translation>die Kamera ist beschäftigt</translation>
</message>
<message>
<source>the camera makes %1 of it</source>
<translation>die Kamera macht daraus %1</translation>
</message>
<message>
<source>the camera refuses the access (%1)</source>
<translation>die Kamera verweigert den Zugriff (%1)</translation>
</message>
<message>
<source>the camera refuses the value</source>
<translation>die Kamera lehnt den Wert ab</translation>
</message>
<message>
<source>the camera reports %1</source>
<translation>die Kamera meldet %1</translation>
</message>
<message>
<source>the defect table</source>
<translation>die Defekttabelle</translation>
</message>
<message>
<source>the device %1</source>
<translation>das Gerät %1</translation>
</message>
<message>
<source>the end of the gamma table</source>
<translation>das Ende der Gammatabelle</translation>
</message>
<message>
<source>the flat-field correction</source>
<translation>die Flatfield-Korrektur</translation>
</message>
<message>
<source>the gamma curve</source>
<translation>die Gammakurve</translation>
</message>
<message>
<source>the grabber refuses the access</source>
<translation>der Framegrabber verweigert den Zugriff</translation>
</message>
<message>
<source>the green pixels, without demosaicing</source>
<translation>den grünen Pixeln, ohne Demosaicing</translation>
</message>
<message>
<source>the index</source>
<translation>den Index</translation>
</message>
<message>
<source>the luminance</source>
<translation>der Luminanz</translation>
</message>
<message>
<source>the model</source>
<translation>das Modell</translation>
</message>
<message>
<source>the mono values</source>
<translation>den Monowerten</translation>
</message>
<message>
<source>the nearest value that it takes is %1</source>
<translation>der nächste zulässige Wert ist %1</translation>
</message>
<message>
<source>the number of defects</source>
<translation>die Zahl der Defekte</translation>
</message>
<message>
<source>the power-on flat-field bank</source>
<translation>die Flatfield-Bank beim Einschalten</translation>
</message>
<message>
<source>the power-on gamma table</source>
<translation>die Einschalt-Gammatabelle</translation>
</message>
<message>
<source>the power-on set</source>
<translation>der Einschaltsatz</translation>
</message>
<message>
<source>the start of the gamma table</source>
<translation>den Anfang der Gammatabelle</translation>
</message>
<message>
<source>the verdict</source>
<translation>das Ergebnis</translation>
</message>
<message>
<source>there is no such feature</source>
<translation>dieses Feature gibt es nicht</translation>
</message>
<message>
<source>this computer</source>
<translation>dieser Computer</translation>
</message>
<message>
<source>this computer has no route there</source>
<translation>dieser Computer hat keine Route dorthin</translation>
</message>
<message>
<source>tuning the network link</source>
<translation>Abstimmen der Netzwerkverbindung</translation>
</message>
<message>
<source>typed</source>
<translation>eingetippt</translation>
</message>
<message>
<source>use the stored flat-field table</source>
<translation>die gespeicherte Flatfield-Tabelle verwenden</translation>
</message>
<message>
<source>verifying the defect table</source>
<translation>Prüfen der Defekttabelle</translation>
</message>
<message>
<source>write %1</source>
<translation>%1 schreiben</translation>
</message>
<message>
<source>writing the gamma table</source>
<translation>Schreiben der Gammatabelle</translation>
</message>
</context>
<context>
<name>camtune::UnstoredWork</name>
<message>
<source>The defect table</source>
<translation>Die Defekttabelle</translation>
</message>
<message>
<source>as stored</source>
<translation>wie gespeichert</translation>
</message>
<message>
<source>changed</source>
<translation>geändert</translation>
</message>
<message>
<source>marked pixels: %1</source>
<translation>markierte Pixel: %1</translation>
</message>
<message>
<source>not known</source>
<translation>nicht bekannt</translation>
</message>
</context>
<context>
<name>camtune::WorkspaceBar</name>
<message>
<source>Check</source>
<translation>Kameratest</translation>
</message>
<message>
<source>Edge (MTF)</source>
<translation>Kante (MTF)</translation>
</message>
<message>
<source>Export…</source>
<translation>Exportieren…</translation>
</message>
<message>
<source>Find…</source>
<translation>Suchen…</translation>
</message>
<message>
<source>Flat field</source>
<translation>Flatfield</translation>
</message>
<message>
<source>Import…</source>
<translation>Importieren…</translation>
</message>
<message>
<source>Next</source>
<translation>Weiter</translation>
</message>
<message>
<source>Previous</source>
<translation>Zurück</translation>
</message>
<message>
<source>Profiles</source>
<translation>Profile</translation>
</message>
<message>
<source>Region</source>
<translation>Bildausschnitt</translation>
</message>
<message>
<source>Report…</source>
<translation>Bericht…</translation>
</message>
<message>
<source>Sensor…</source>
<translation>Sensor…</translation>
</message>
<message>
<source>Verify</source>
<translation>Prüfen</translation>
</message>
<message>
<source>Zones</source>
<translation>Zonen</translation>
</message>
</context>
<context>
<name>camtune::ZoneOverlay</name>
<message>
<source>Weight %1</source>
<translation>Gewicht %1</translation>
</message>
</context>
<context>
<name>camtune::platform::System</name>
<message>
<source>%1 cannot be opened as a serial port: %2.</source>
<translation>%1 kann nicht als serieller Port geöffnet werden: %2.</translation>
</message>
<message>
<source>A DLL that it needs is neither beside it nor in a folder of PATH.</source>
<translation>Eine benötigte DLL liegt weder daneben noch in einem Ordner von PATH.</translation>
</message>
<message>
<source>A backslash before a closing quote keeps Windows from seeing that quote. Leave that backslash out.</source>
<translation>Ein Backslash vor einem schließenden Anführungszeichen verbirgt dieses vor Windows. Lassen Sie diesen Backslash weg.</translation>
</message>
<message>
<source>Cannot create a pseudo-terminal: %1.</source>
<translation>Pseudoterminal kann nicht erstellt werden: %1.</translation>
</message>
<message>
<source>If there is none, a program that was killed has left it locked. Then restart the program that provides the port.</source>
<translation>Gibt es keines, hat ein abgebrochenes Programm ihn gesperrt hinterlassen. Starten Sie dann das Programm neu, das den Port bereitstellt.</translation>
</message>
<message>
<source>It is no DLL for 64-bit Windows, or one that it needs is none.</source>
<translation>Sie ist keine DLL für 64-Bit-Windows, oder eine benötigte DLL ist keine.</translation>
</message>
<message>
<source>It is process %1, by the lock file %2.</source>
<translation>Laut der Sperrdatei %2 ist es der Prozess %1.</translation>
</message>
<message>
<source>Let it pass UDP from %1, as with: %2</source>
<translation>Lassen Sie dort UDP von %1 passieren, etwa mit: %2</translation>
</message>
<message>
<source>Let it pass UDP from %1. For Windows' own firewall, run this as an administrator: %2</source>
<translation>Lassen Sie dort UDP von %1 passieren. Für die Windows-Firewall führen Sie als Administrator aus: %2</translation>
</message>
<message>
<source>The lock file %1 is in the way, and CamTune cannot replace it. If no program has %2 open, delete that file, with sudo if it is another user's.</source>
<translation>Die Sperrdatei %1 ist im Weg, und CamTune kann sie nicht ersetzen. Wenn kein Programm %2 geöffnet hat, löschen Sie die Datei, mit sudo, falls sie einem anderen Benutzer gehört.</translation>
</message>
<message>
<source>The lock file for %1 cannot be written in %2. Check that the folder is writable and has room.</source>
<translation>Die Sperrdatei für %1 kann in %2 nicht geschrieben werden. Prüfen Sie, ob der Ordner beschreibbar ist und Platz hat.</translation>
</message>
<message>
<source>The port %1 does not exist. Plug in the adapter, or choose one of the listed ports.</source>
<translation>Der Port %1 existiert nicht. Stecken Sie den Adapter ein oder wählen Sie einen der aufgeführten Ports.</translation>
</message>
<message>
<source>The port %1 is in use. Close the other program that has it open.</source>
<translation>Der Port %1 ist belegt. Schließen Sie das andere Programm, das ihn geöffnet hat.</translation>
</message>
<message>
<source>The system forbids the use of %1. If CamTune runs in a container or sandbox, pass the port in.</source>
<translation>Das System verbietet die Nutzung von %1. Läuft CamTune in einem Container oder einer Sandbox, reichen Sie den Port hinein.</translation>
</message>
<message>
<source>There is no camera %1. Check its cable. "camtune-cli sources --search" lists those that are plugged in.</source>
<translation>Es gibt keine Kamera %1. Prüfen Sie ihr Kabel. „camtune-cli sources --search“ listet die angeschlossenen auf.</translation>
</message>
<message>
<source>There is no camera %1. Check its cable. While its maker's driver is installed, a USB camera is reached through the maker's GenTL producer, which "camtune-cli sources" lists. Without a producer, give the camera the WinUSB driver.</source>
<translation>Es gibt keine Kamera %1. Prüfen Sie ihr Kabel. Solange der Treiber des Herstellers installiert ist, wird eine USB-Kamera über dessen GenTL-Producer erreicht, den "camtune-cli sources" auflistet. Ohne Producer weisen Sie der Kamera den Treiber WinUSB zu.</translation>
</message>
<message>
<source>You have no permission to use %1. Join its group with "sudo usermod -aG %2 $USER", then log in again.</source>
<translation>Sie haben keine Berechtigung für %1. Treten Sie der zugehörigen Gruppe mit „sudo usermod -aG %2 $USER“ bei und melden Sie sich neu an.</translation>
</message>
<message>
<source>You have no permission to use the USB camera %1 (%2). CamTune's package installs the udev rules 60-camtune.rules, which give it to the group plugdev. Join that with "sudo usermod -aG plugdev $USER", log in again, and plug the camera in again.</source>
<translation>Sie haben keine Berechtigung für die USB-Kamera %1 (%2). Das Paket von CamTune installiert die udev-Regeln 60-camtune.rules, die sie der Gruppe plugdev freigeben. Treten Sie dieser mit „sudo usermod -aG plugdev $USER“ bei, melden Sie sich neu an und stecken Sie die Kamera neu ein.</translation>
</message>
<message>
<source>another program has it open, or you may not change it</source>
<translation>Ein anderes Programm hat die Datei geöffnet, oder Sie dürfen sie nicht ändern</translation>
</message>
<message>
<source>it is read-only</source>
<translation>schreibgeschützt</translation>
</message>
</context>
</TS>
