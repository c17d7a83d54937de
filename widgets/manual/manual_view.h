#pragma once

#include <QTextBrowser>
#include <vector>

namespace camtune {

/// Shows one page of the manual, follows its links, and remembers the way back.
class ManualView : public QTextBrowser {
    Q_OBJECT

public:
    ManualView();

    /// A Markdown file, with or without an anchor. One that cannot be read gives a page that says so.
    void open(const QUrl& page);
    QUrl page() const { return visits_.empty() ? QUrl() : visits_.at(present_).page; }

    bool canGoBack() const { return present_ > 0; }
    bool canGoForward() const { return present_ + 1 < visits_.size(); }
    void backward() override;
    void forward() override;

    enum class Search { FromHere, Next, Previous };
    /// Selects a match, going round the end of the page. False if there is none.
    bool findOnPage(const QString& text, Search search);

Q_SIGNALS:
    void pageChanged();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    struct Visit {
        QUrl page;
        int position = 0; ///< In the text, of the first line in view.
    };

    void follow(const QUrl& link);
    void goTo(std::size_t visit);
    void load();
    void fitPictures();
    int firstInView() const;
    void scrollTo(int position);

    std::vector<Visit> visits_;
    std::size_t present_ = 0;
    int pictureWidth_ = 0;
};

} // namespace camtune
