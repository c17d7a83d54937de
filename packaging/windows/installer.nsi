; The script "build" defines VERSION, FILES, DELETE, ICON and OUT. The texts are model-translated.
Target amd64-unicode
Name CamTune
OutFile "${OUT}"
InstallDir "$PROGRAMFILES64\CamTune"
RequestExecutionLevel admin
ManifestDPIAware true
SetCompressor /SOLID lzma
; A silent run would otherwise pass over a file that it cannot write, and report success.
AllowSkipFiles off

!define KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\CamTune"
InstallDirRegKey HKLM "${KEY}" InstallLocation

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include Sections.nsh
!include WinVer.nsh

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_COMPONENTSPAGE_NODESC
!define MUI_UNCONFIRMPAGE_TEXT_TOP $(dataStays)
!insertmacro MUI_PAGE_COMPONENTS
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

!macro Language name firewall prompt running tooOld dataStays
  !insertmacro MUI_LANGUAGE ${name}
  LangString firewall ${LANG_${name}} "${firewall}"
  LangString prompt ${LANG_${name}} "${prompt}"
  LangString running ${LANG_${name}} "${running}"
  LangString tooOld ${LANG_${name}} "${tooOld}"
  LangString dataStays ${LANG_${name}} "${dataStays}"
!macroend
!insertmacro Language English "Let GigE cameras through the firewall" "CamTune command line" \
  "CamTune is running. Close it, and try again." "CamTune needs Windows 10 or later." \
  "CamTune will be removed from this folder. Your backups, records and preferences stay."
!insertmacro Language German "GigE-Kameras durch die Firewall lassen" "CamTune-Befehlszeile" \
  "CamTune läuft. Schließen Sie es und versuchen Sie es erneut." "CamTune benötigt Windows 10 oder neuer." \
  "CamTune wird aus diesem Ordner entfernt. Ihre Sicherungen, Protokolle und Einstellungen bleiben erhalten."
!insertmacro Language Japanese "GigE カメラのファイアウォール通過を許可する" "CamTune コマンドライン" \
  "CamTune が実行中です。終了してからやり直してください。" "CamTune には Windows 10 以降が必要です。" \
  "このフォルダーから CamTune を削除します。バックアップ、記録、設定は残ります。"
!insertmacro Language SimpChinese "允许 GigE 相机通过防火墙" "CamTune 命令行" \
  "CamTune 正在运行。请将其关闭后重试。" "CamTune 需要 Windows 10 或更高版本。" \
  "将从此文件夹中删除 CamTune。您的备份、记录和首选项将保留。"

; A program that runs cannot be opened for writing. It may be in the middle of writing to a camera, so it is not ended.
!macro RequireClosed program
  ${If} ${FileExists} "$INSTDIR\${program}.exe"
    ClearErrors
    FileOpen $0 "$INSTDIR\${program}.exe" a
    ${If} ${Errors}
      MessageBox MB_ICONSTOP $(running) /SD IDOK
      SetErrorLevel 2
      Abort $(running)
    ${EndIf}
    FileClose $0
  ${EndIf}
!macroend
!macro RequireAllClosed
  !insertmacro RequireClosed camtune
  !insertmacro RequireClosed camtune-cli
  !insertmacro RequireClosed camtune-sim
!macroend

!macro FirewallRule action program more
  nsExec::ExecToLog '"$SYSDIR\netsh.exe" advfirewall firewall ${action} rule name=CamTune program="$INSTDIR\${program}.exe" ${more}'
  Pop $0
!macroend
!macro AllowThroughFirewall program
  !insertmacro FirewallRule delete ${program} ""
  !insertmacro FirewallRule add ${program} "dir=in action=allow protocol=UDP"
  ${If} $0 != 0
    SetDetailsView show
    SetAutoClose false
    SetErrorLevel 3
  ${EndIf}
!macroend

Section CamTune
  SectionIn RO
  SetShellVarContext all
  !insertmacro RequireAllClosed
  ; An earlier version knows its own files. With _?= it runs in place, so that it can be awaited.
  ReadRegStr $0 HKLM "${KEY}" InstallLocation
  ${If} $0 == $INSTDIR
    ExecWait '"$INSTDIR\uninstall.exe" /S /UPGRADE _?=$INSTDIR'
  ${EndIf}

  SetOutPath $INSTDIR
  File /r "${FILES}/*"
  WriteUninstaller "$INSTDIR\uninstall.exe"

  ; A shortcut starts in the folder of the output, and whoever uses it must be able to save there.
  CreateDirectory "$SMPROGRAMS\CamTune"
  StrCpy $OUTDIR "%USERPROFILE%"
  CreateShortcut "$SMPROGRAMS\CamTune\CamTune.lnk" "$INSTDIR\camtune.exe"
  CreateShortcut "$SMPROGRAMS\CamTune\$(prompt).lnk" "$SYSDIR\cmd.exe" '/k call "$INSTDIR\prompt.cmd"'

  WriteRegStr HKLM "${KEY}" DisplayName CamTune
  WriteRegStr HKLM "${KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKLM "${KEY}" DisplayIcon "$INSTDIR\camtune.exe"
  WriteRegStr HKLM "${KEY}" Publisher "The CamTune project"
  WriteRegStr HKLM "${KEY}" InstallLocation $INSTDIR
  WriteRegStr HKLM "${KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKLM "${KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  SectionGetSize 0 $0
  WriteRegDWORD HKLM "${KEY}" EstimatedSize $0
  WriteRegDWORD HKLM "${KEY}" NoModify 1
  WriteRegDWORD HKLM "${KEY}" NoRepair 1
SectionEnd

; A camera's stream, and its answer to a search, come unasked as the firewall sees it.
Section $(firewall) firewall
  !insertmacro AllowThroughFirewall camtune
  !insertmacro AllowThroughFirewall camtune-cli
SectionEnd

Function .onInit
  ${IfNot} ${AtLeastWin10}
    MessageBox MB_ICONSTOP $(tooOld) /SD IDOK
    SetErrorLevel 2
    Abort
  ${EndIf}
  ; A silent run changes the firewall only if it is told to.
  ClearErrors
  ${GetOptions} $CMDLINE /FIREWALL $0
  ${If} ${Errors}
  ${AndIf} ${Silent}
    !insertmacro UnselectSection ${firewall}
  ${EndIf}
FunctionEnd

; The user's backups and preferences lie in the user's profile, which this never touches.
Section Uninstall
  SetShellVarContext all
  !insertmacro RequireAllClosed
  ClearErrors
  ${GetOptions} $CMDLINE /UPGRADE $0
  ${If} ${Errors}
    !insertmacro FirewallRule delete camtune ""
    !insertmacro FirewallRule delete camtune-cli ""
  ${EndIf}
  !include "${DELETE}"
  Delete "$INSTDIR\uninstall.exe"
  RMDir $INSTDIR
  Delete "$SMPROGRAMS\CamTune\CamTune*.lnk"
  RMDir "$SMPROGRAMS\CamTune"
  DeleteRegKey HKLM "${KEY}"
SectionEnd
