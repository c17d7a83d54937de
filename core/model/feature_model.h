#pragma once

#include "core/defects/sensor_geometry.h"
#include "core/model/camera_session.h"

namespace camtune {

enum class ValueStatus { Confirmed, Pending, Failed };

/// The features of the connected camera, as the widgets bind to them.
class FeatureModel : public QObject {
    Q_OBJECT

public:
    explicit FeatureModel(CameraSession& session);

    CameraSession& session() const { return session_; }
    const Registers& confirmed() const { return session_.state().confirmed; }

    /// What is on its way to the camera, or else what the camera confirmed.
    std::optional<double> shownValue(const Feature& feature) const;
    ValueStatus statusOf(const Feature& feature) const;
    QString failureOf(const Feature& feature) const;
    /// The value at power-on, if it has been read and differs from the present one.
    std::optional<double> differentAtPowerOn(const Feature& feature) const;
    /// What would be lost at power-off, in words.
    QStringList unstored() const;

    /// Also makes the further changes that the value needs.
    void edit(const Feature& feature, double value, Gesture gesture = Gesture::None);
    /// As the user typed it. Geometry moves to its grid.
    void editText(const Feature& feature, const QString& text);
    /// "NAME=VALUE" for each, as one change and one step of undo.
    void editTogether(const QStringList& settings, const QString& label);
    void editRegister(Address address, Word word);

    /// Nothing until the camera has been read. It holds until the next change.
    std::optional<PictureFacts> facts() const;
    /// How frames of this size lie on the sensor. Nothing if the camera's registers do not give that size.
    std::optional<SensorGeometry> geometryFor(QSize frameSize) const;

Q_SIGNALS:
    void changed();
    /// What else an edit changed, and why.
    void adjusted(const QString& message);
    void warned(const QString& message);

private:
    struct Edit {
        double value = 0;
        int number = 0;
        QString failure; ///< Empty while it is pending.
    };

    void submitChange(const QString& label, const std::function<Result<Change>(Camera&)>& make);
    void report(const Change& change);

    CameraSession& session_;
    std::map<const Feature*, Edit> edits_;
    int editCount_ = 0;
    Registers lastConfirmed_;
    Registers lastPowerOn_;
    Assumptions lastAssumptions_;
};

} // namespace camtune
