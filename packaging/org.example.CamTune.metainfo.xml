<?xml version="1.0" encoding="UTF-8"?>
<!-- The German, Japanese and Chinese texts are model-translated. -->
<component type="desktop-application">
  <!-- The project has no domain, so the id is under one that is reserved for examples. -->
  <id>org.example.CamTune</id>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT AND GPL-3.0-only</project_license>
  <name>CamTune</name>
  <summary>Set up machine-vision cameras</summary>
  <summary xml:lang="de">Industriekameras einrichten</summary>
  <summary xml:lang="ja">産業用カメラを設定します</summary>
  <summary xml:lang="zh_CN">设置机器视觉相机</summary>
  <description>
    <p>Change a camera's settings and see what it confirmed, shape its gamma curve on the live picture, and find and mark its defect pixels. Simulated cameras let you try it without hardware.</p>
    <p xml:lang="de">Ändern Sie die Einstellungen einer Kamera und sehen Sie, was sie bestätigt hat, formen Sie ihre Gammakurve am Livebild, und finden und markieren Sie ihre Defektpixel. Mit simulierten Kameras können Sie das ohne Hardware ausprobieren.</p>
    <p xml:lang="ja">カメラの設定を変更してカメラが確認した値を表示し、ライブ画像を見ながらガンマカーブを調整し、欠陥画素を検出して登録します。シミュレートされたカメラを使えば、ハードウェアがなくても試せます。</p>
    <p xml:lang="zh_CN">更改相机设置并查看相机确认的值，对照实时图像调整伽马曲线，查找并标记缺陷像素。借助模拟相机，无需硬件即可试用。</p>
  </description>
  <launchable type="desktop-id">camtune.desktop</launchable>
  <provides>
    <binary>camtune</binary>
    <binary>camtune-cli</binary>
    <binary>camtune-sim</binary>
    <modalias>usb:v*p*d*dc*dsc*dp*icEFisc05ip00in*</modalias>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
