#pragma once

#include <QLabel>

namespace camtune {

/// One line of a camera's or a user's text, which may be of any length. It ends in "…" where the room does, and its
/// tool tip then has all of it.
class ElidedLabel : public QLabel {
    Q_OBJECT

public:
    explicit ElidedLabel(const char* role = nullptr);

    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

} // namespace camtune
