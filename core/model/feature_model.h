#pragma once

#include "core/model/camera_session.h"

namespace camtune {

enum class ValueStatus { Confirmed, Pending, Failed };

/// The features of the connected camera, as the widgets bind to them.
class FeatureModel : public QObject {
    Q_OBJECT

public:
    explicit FeatureModel(CameraSession& session);

    CameraSession& session() const { return session_; }
    /// Nothing until the camera has been read. It holds until the next change.
    const std::optional<Settings>& settings() const { return session_.state().settings; }
    /// Until the camera has been read it has no value, and the limits of the defaults.
    const FeatureState& stateOf(const Feature& feature) const { return (settings() ? *settings() : *unread_)[feature]; }

    /// What is on its way to the camera, or else what the camera confirmed.
    std::optional<double> shownValue(const Feature& feature) const;
    ValueStatus statusOf(const Feature& feature) const;
    QString failureOf(const Feature& feature) const;

    /// Also makes the further changes that the value needs.
    void edit(const Feature& feature, double value, Gesture gesture = Gesture::None);
    /// As the user typed it. Geometry moves to its grid.
    void editText(const Feature& feature, const QString& text);
    /// The caller has asked the user if it is dangerous.
    void execute(const Feature& command);
    /// These are on screen: they are read first, and kept up to date.
    void watch(const Features& features);
    /// As one change and one step of undo.
    void editTogether(const Assignments& assignments, const QString& label);
    /// As the user typed it into a row of the register view.
    void editRegister(const QString& name, const QString& text);

    /// How frames of this size lie on the sensor. Nothing if the camera's settings do not give that size.
    std::optional<SensorGeometry> geometryFor(QSize frameSize) const;

Q_SIGNALS:
    void changed();
    /// A typed value has been moved to one that the camera takes.
    void adjusted(const QString& message);
    /// What else an edit has changed, and why.
    void othersChanged(const QString& message);
    void warned(const QString& message);

private:
    struct Edit {
        double value = 0;
        int number = 0;
        QString failure; ///< Empty while it is pending.
    };

    void submitEdit(const Assignment& assignment, Gesture gesture);
    void finishChange(const Result<Change>& change, const std::optional<Settings>& before);
    void report(const Change& change, const std::optional<Settings>& before);

    CameraSession& session_;
    std::map<const Feature*, Edit> edits_;
    int editCount_ = 0;
    int revision_ = 0;
    std::optional<Settings> unread_;
};

} // namespace camtune
