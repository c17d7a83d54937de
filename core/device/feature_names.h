#pragma once

#include <QStringList>
#include <array>

namespace camtune {

// The names that CamTune's own code relies on. It finds a feature or a choice only through these, so a misspelt name
// does not compile.

/// A name that only this header can make.
template <class Kind>
class KnownName {
public:
    QString text() const { return spellings().front(); }
    /// Its own first, and then those of older cameras and of other makers.
    QStringList spellings() const { return QString(text_).split(' '); }

private:
    friend struct Known;
    constexpr explicit KnownName(const char* text) : text_(text) {}

    const char* text_;
};

using FeatureName = KnownName<struct OfFeature>;
/// The start of several names, such as TestPatternRed and TestPatternBlue.
using FamilyName = KnownName<struct OfFamily>;
using ChoiceName = KnownName<struct OfChoice>;

struct Known {
    static constexpr FeatureName acquisitionFrameRate{"AcquisitionFrameRate AcquisitionFrameRateAbs"};
    static constexpr FeatureName acquisitionLineRate{"AcquisitionLineRate AcquisitionLineRateAbs"};
    static constexpr FeatureName acquisitionResultingFrameRate{
        "AcquisitionResultingFrameRate ResultingFrameRate ResultingFrameRateAbs"};
    static constexpr FeatureName acquisitionResultingLineRate{
        "AcquisitionResultingLineRate ResultingLineRate ResultingLineRateAbs"};
    static constexpr FeatureName autoExposureTimeUpperLimit{"AutoExposureTimeUpperLimit AutoExposureTimeAbsUpperLimit"};
    static constexpr FeatureName balanceRatioBlue{
        "BalanceRatioBlue BalanceRatio[Blue] BalanceRatioAbs[Blue] BalanceRatioRaw[Blue]"};
    static constexpr FeatureName balanceRatioRed{
        "BalanceRatioRed BalanceRatio[Red] BalanceRatioAbs[Red] BalanceRatioRaw[Red]"};
    static constexpr FeatureName balanceWhiteAuto{"BalanceWhiteAuto"};
    static constexpr FeatureName balanceWhiteEnable{"BalanceWhiteEnable"};
    static constexpr FeatureName binningHorizontal{"BinningHorizontal"};
    static constexpr FeatureName binningVertical{"BinningVertical"};
    static constexpr FeatureName bitDepth{"BitDepth"};
    static constexpr FeatureName blackLevel{"BlackLevel BlackLevelAbs BlackLevelRaw"};
    static constexpr FeatureName colourTransformationEnable{
        "ColorTransformationEnable[RGBtoRGB] ColorTransformationEnable"};
    static constexpr FeatureName colourTransformationFactor{"ColorTransformationMatrixFactor"};
    static constexpr FeatureName colourTransformationLight{"RgbTransformLightSource LightSourceSelector"};
    static constexpr FeatureName colourTransformationMode{"ColorTransformationMode[RGBtoRGB] ColorTransformationMode"};
    static constexpr FeatureName decimation{"Decimation"};
    static constexpr FeatureName defectCorrection{"DefectCorrection"};
    static constexpr FeatureName defectHighlight{"DefectHighlight"};
    static constexpr FeatureName deviceSerialNumber{"DeviceSerialNumber"};
    static constexpr FeatureName exposureAuto{"ExposureAuto"};
    static constexpr FeatureName exposureMode{"ExposureMode"};
    static constexpr FeatureName exposureTime{"ExposureTime ExposureTimeAbs ExposureTimeRaw"};
    static constexpr FeatureName gain{"Gain GainAbs GainRaw"};
    static constexpr FeatureName gainAuto{"GainAuto"};
    static constexpr FeatureName gainBlue{
        "GainBlue Gain[Blue] Gain[DigitalBlue] Gain[AnalogBlue] GainAbs[Blue] GainRaw[Blue]"};
    static constexpr FeatureName gainGreen{
        "GainGreen Gain[Green] Gain[DigitalGreen] Gain[AnalogGreen] GainAbs[Green] GainRaw[Green]"};
    static constexpr FeatureName gainRed{
        "GainRed Gain[Red] Gain[DigitalRed] Gain[AnalogRed] GainAbs[Red] GainRaw[Red]"};
    static constexpr FeatureName gamma{"Gamma"};
    static constexpr FeatureName gammaEnable{"GammaEnable"};
    static constexpr FeatureName height{"Height"};
    static constexpr FeatureName irisAuto{"IrisAuto"};
    static constexpr FeatureName lineSelector{"LineSelector"};
    static constexpr FeatureName lutEnable{"LUTEnable"};
    static constexpr FeatureName lutInterpolation{"LUTInterpolation"};
    static constexpr FeatureName lutLevel{"LUTLevel"};
    static constexpr FeatureName lutMode{"LUTMode"};
    static constexpr FeatureName offsetX{"OffsetX"};
    static constexpr FeatureName offsetY{"OffsetY"};
    static constexpr FeatureName pixelFormat{"PixelFormat"};
    static constexpr FeatureName regionMode{"RegionMode"};
    static constexpr FeatureName reverseX{"ReverseX"};
    static constexpr FeatureName reverseY{"ReverseY"};
    static constexpr FeatureName shadingCorrection{"ShadingCorrection ShadingEnable"};
    static constexpr FeatureName taps{"Taps"};
    static constexpr FeatureName triggerMode{"TriggerMode[FrameStart] TriggerMode"};
    static constexpr FeatureName triggerSelector{"TriggerSelector"};
    static constexpr FeatureName userSetSelector{"UserSetSelector"};
    static constexpr FeatureName width{"Width"};

    /// Row by row. That the first digit is the output is assumed, and a calibration proves it by the picture.
    static constexpr std::array colourMatrix{
        FeatureName{"ColorTransformationValue[RGBtoRGB,Gain00] ColorTransformationValue[Gain00]"},
        FeatureName{"ColorTransformationValue[RGBtoRGB,Gain01] ColorTransformationValue[Gain01]"},
        FeatureName{"ColorTransformationValue[RGBtoRGB,Gain02] ColorTransformationValue[Gain02]"},
        FeatureName{"ColorTransformationValue[RGBtoRGB,Gain10] ColorTransformationValue[Gain10]"},
        FeatureName{"ColorTransformationValue[RGBtoRGB,Gain11] ColorTransformationValue[Gain11]"},
        FeatureName{"ColorTransformationValue[RGBtoRGB,Gain12] ColorTransformationValue[Gain12]"},
        FeatureName{"ColorTransformationValue[RGBtoRGB,Gain20] ColorTransformationValue[Gain20]"},
        FeatureName{"ColorTransformationValue[RGBtoRGB,Gain21] ColorTransformationValue[Gain21]"},
        FeatureName{"ColorTransformationValue[RGBtoRGB,Gain22] ColorTransformationValue[Gain22]"}};

    static constexpr FamilyName autoWeights{"AutoWeight"};
    static constexpr FamilyName autoZonesX{"AutoZoneX"};
    static constexpr FamilyName autoZonesY{"AutoZoneY"};
    static constexpr FamilyName balanceRatios{"BalanceRatio"};
    static constexpr FamilyName balanceRatiosBlue{"BalanceRatioBlue"};
    static constexpr FamilyName balanceRatiosGreen{"BalanceRatioGreen"};
    static constexpr FamilyName balanceRatiosRed{"BalanceRatioRed"};
    static constexpr FamilyName exposureControls{"ExposureControl"};
    static constexpr FamilyName testPatterns{"TestPattern TestImageSelector"};

    /// Those that decide what the picture looks like.
    static constexpr std::array ofPicture{acquisitionResultingFrameRate,
                                          autoExposureTimeUpperLimit,
                                          balanceRatioBlue,
                                          balanceRatioRed,
                                          binningHorizontal,
                                          binningVertical,
                                          defectCorrection,
                                          exposureAuto,
                                          exposureTime,
                                          gain,
                                          gainAuto,
                                          gainBlue,
                                          gainGreen,
                                          gainRed,
                                          gamma,
                                          gammaEnable,
                                          height,
                                          lutEnable,
                                          offsetX,
                                          offsetY,
                                          pixelFormat,
                                          reverseX,
                                          reverseY,
                                          triggerMode,
                                          width};

    /// These two also serve a feature that is true or false.
    static constexpr ChoiceName off{"Off"};
    static constexpr ChoiceName on{"On"};

    static constexpr ChoiceName bayer12{"Bayer12"};
    static constexpr ChoiceName black{"Black"};
    static constexpr ChoiceName colorBar{"ColorBar"};
    static constexpr ChoiceName custom{"Custom"};
    static constexpr ChoiceName dark{"Dark"};
    static constexpr ChoiceName manual{"Manual"};
    static constexpr ChoiceName mono12{"Mono12"};
    static constexpr ChoiceName normal{"Normal"};
    static constexpr ChoiceName ones{"Ones"};
    static constexpr ChoiceName ramp{"Ramp"};
    static constexpr ChoiceName timed{"Timed"};
    static constexpr ChoiceName white{"White"};
    static constexpr ChoiceName zeros{"Zeros"};
};

} // namespace camtune
