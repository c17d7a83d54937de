#pragma once

#include "app/window/window_context.h"
#include "core/procedures/diagnosis.h"
#include "widgets/style/empty_state.h"

#include <QObject>
#include <QTimer>
#include <optional>

namespace camtune {

/// Watches the picture, and names the likely cause when it is missing or useless.
class PictureAdviser : public QObject {
    Q_OBJECT

public:
    explicit PictureAdviser(const WindowContext& context);

    /// For a panel that works on the picture. It shows while there is none, and says what the view says.
    EmptyState* makeLine();

Q_SIGNALS:
    void autoExposureWanted();
    void connectDialogWanted();
    void linkDialogWanted();

private:
    void watch();
    void explain(EmptyState& empty, EmptyState::Form form);
    std::optional<Diagnosis> examine();
    void post(const Diagnosis& diagnosis);
    void apply(const Diagnosis::Remedy& remedy);

    const WindowContext& context_;
    QTimer timer_;
    bool waitsForTrigger_ = false;
    Duration longestPeriod_{};
    std::uint64_t received_ = 0;
    QString suspected_; ///< The text of the last diagnosis.
    TimePoint suspectedSince_;
    bool posted_ = false; ///< It is not posted again after the user has dismissed it.
};

} // namespace camtune
