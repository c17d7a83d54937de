#pragma once

#include <QString>

namespace camtune {

// The names that CamTune's own code relies on. It finds a feature or a choice only through these, so a misspelt name
// does not compile.

/// A name that only this header can make.
template <class Kind>
class KnownName {
public:
    QString text() const { return text_; }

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
    static constexpr FeatureName acquisitionResultingFrameRate{"AcquisitionResultingFrameRate"};
    static constexpr FeatureName autoExposureTimeUpperLimit{"AutoExposureTimeUpperLimit"};
    static constexpr FeatureName balanceRatioBlue{"BalanceRatioBlue"};
    static constexpr FeatureName balanceRatioRed{"BalanceRatioRed"};
    static constexpr FeatureName binningVertical{"BinningVertical"};
    static constexpr FeatureName bitDepth{"BitDepth"};
    static constexpr FeatureName decimation{"Decimation"};
    static constexpr FeatureName defectCorrection{"DefectCorrection"};
    static constexpr FeatureName defectHighlight{"DefectHighlight"};
    static constexpr FeatureName exposureAuto{"ExposureAuto"};
    static constexpr FeatureName exposureTime{"ExposureTime"};
    static constexpr FeatureName gain{"Gain"};
    static constexpr FeatureName gainAuto{"GainAuto"};
    static constexpr FeatureName gainBlue{"GainBlue"};
    static constexpr FeatureName gainRed{"GainRed"};
    static constexpr FeatureName height{"Height"};
    static constexpr FeatureName lutEnable{"LUTEnable"};
    static constexpr FeatureName lutInterpolation{"LUTInterpolation"};
    static constexpr FeatureName lutLevel{"LUTLevel"};
    static constexpr FeatureName offsetX{"OffsetX"};
    static constexpr FeatureName offsetY{"OffsetY"};
    static constexpr FeatureName pixelFormat{"PixelFormat"};
    static constexpr FeatureName reverseX{"ReverseX"};
    static constexpr FeatureName reverseY{"ReverseY"};
    static constexpr FeatureName taps{"Taps"};
    static constexpr FeatureName triggerMode{"TriggerMode"};
    static constexpr FeatureName width{"Width"};

    static constexpr FamilyName autoWeights{"AutoWeight"};
    static constexpr FamilyName autoZonesX{"AutoZoneX"};
    static constexpr FamilyName autoZonesY{"AutoZoneY"};
    static constexpr FamilyName balanceRatios{"BalanceRatio"};
    static constexpr FamilyName exposureControls{"ExposureControl"};
    static constexpr FamilyName testPatterns{"TestPattern"};

    /// These two also serve a feature that is true or false.
    static constexpr ChoiceName off{"Off"};
    static constexpr ChoiceName on{"On"};

    static constexpr ChoiceName bayer12{"Bayer12"};
    static constexpr ChoiceName black{"Black"};
    static constexpr ChoiceName colorBar{"ColorBar"};
    static constexpr ChoiceName dark{"Dark"};
    static constexpr ChoiceName mono12{"Mono12"};
    static constexpr ChoiceName normal{"Normal"};
    static constexpr ChoiceName ones{"Ones"};
    static constexpr ChoiceName ramp{"Ramp"};
    static constexpr ChoiceName white{"White"};
    static constexpr ChoiceName zeros{"Zeros"};
};

} // namespace camtune
