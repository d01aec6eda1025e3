#include "core/io/import/text/words.h"

#include "core/io/text/qt_text.h"

#include <algorithm>
#include <array>

namespace rw {
namespace {

QChar simplifiedLetter(QChar letter) {
    constexpr QStringView pairs =
        u"號号編编碼码稱称內内徵征設设備备機机臺台裝装夾夹時时間间鐘钟緊紧後后續续"
        u"驅驱費费價价單单準准終终換换車车"
        u"類类徑径數数齒齿長长轉转線线進进給给規规則则約约階阶優优級级關关係系陣阵"
        u"鏈链選选擇择項项總总計计無无啟启"
        u"狀状態态說说註注厘厘釐厘製制藝艺業业標标識识寬宽徑径質质淨净額额從从銑铣"
        u"鑽钻鉸铰絲丝錐锥鏜镗輪轮頭头術术"
        u"據据資资圖图軸轴鍵键紋纹緣缘圓圆負负責责參参幣币區区廠厂條条應应須须於于"
        u"為为與与個个別别順顺詳详細细許许"
        u"動动盤盘調调試试產产員员檢检驗验輔辅隊队運运書书記记審审會会處处簽签賴赖繼继鉗钳鐵铁壓压產产";
    for (qsizetype i = 0; letter.unicode() > 0x4E00 && i < pairs.size(); i += 2) {
        if (pairs[i] == letter) {
            return pairs[i + 1];
        }
    }
    return letter;
}

} // namespace

std::string_view trimmedText(std::string_view text) {
    constexpr std::array<std::string_view, 10> spaces{" ",      "\t",     "\r",     "\n",     "\u00A0",
                                                      "\u3000", "\u200B", "\uFEFF", "\u202F", "\u2009"};
    const auto solid = [](char byte) { return byte > ' ' && (byte & 0x80) == 0; };
    for (std::size_t before = 0;
         before != text.size() && !text.empty() && !(solid(text.front()) && solid(text.back()));) {
        before = text.size();
        for (const std::string_view space : spaces) {
            text.remove_prefix(text.starts_with(space) ? space.size() : 0);
            text.remove_suffix(text.ends_with(space) ? space.size() : 0);
        }
    }
    return text;
}

std::string plainLower(std::string_view text) {
    std::string lower(trimmedText(text));
    if (!isAsciiText(lower)) {
        return qt(lower).normalized(QString::NormalizationForm_KC).toLower().toStdString();
    }
    for (char& byte : lower) {
        byte = isAsciiLetter(byte) ? static_cast<char>(byte | 0x20) : byte;
    }
    return lower;
}

std::string partedAtCapitals(std::string_view text) {
    std::string parted;
    for (const char byte : text) {
        if (byte >= 'A' && byte <= 'Z' && !parted.empty() && parted.back() >= 'a' && parted.back() <= 'z') {
            parted += ' ';
        }
        parted += byte;
    }
    return parted;
}

std::string simplifiedLower(std::string_view text) {
    QString lower = qt(plainLower(text));
    std::ranges::transform(lower, lower.begin(), simplifiedLetter);
    return lower.toStdString();
}

std::string foldedWord(std::string_view text) {
    std::string lower = plainLower(text);
    if (isAsciiText(lower)) {
        std::erase_if(lower, [](char byte) { return !isAsciiLetter(byte) && !isAsciiDigit(byte); });
        return lower;
    }
    QString folded;
    for (const QChar letter : qt(lower)) {
        if (letter.isLetterOrNumber()) {
            folded += simplifiedLetter(letter);
        }
    }
    return folded.toStdString();
}

std::vector<std::string_view> spellingsIn(std::string_view spellings) {
    std::vector<std::string_view> parts;
    while (!spellings.empty()) {
        parts.push_back(spellings.substr(0, spellings.find('|')));
        spellings.remove_prefix(std::min(spellings.size(), parts.back().size() + 1));
    }
    return parts;
}

bool isAmong(std::string_view text, std::string_view spellings) {
    if (text.empty() || text.find('|') != std::string_view::npos) {
        return false;
    }
    for (auto at = spellings.find(text); at != std::string_view::npos; at = spellings.find(text, at + 1)) {
        const std::size_t end = at + text.size();
        if ((at == 0 || spellings[at - 1] == '|') && (end == spellings.size() || spellings[end] == '|')) {
            return true;
        }
    }
    return false;
}

bool meansNothing(std::string_view text) {
    return text.empty() ||
           (text.size() <= 6 && isAmong(plainLower(text), "-|--|—|——|–|/|\\|none|n/a|null|无|無"));
}

bool meansAsAbove(std::string_view text) {
    return text.size() <= 8 && isAmong(text, "\"|''|〃|”|ditto|Ditto|DITTO|do.|as above|As above|同上|同前");
}

bool meansTotal(std::string_view text) {
    return text.size() <= 24 &&
           isAmong(foldedWord(text),
                   "total|totals|subtotal|grandtotal|sum|summe|合计|总计|小计|合计工时|总工时");
}

bool isZeroOrEmpty(std::string_view text) {
    return text.find_first_not_of("0.,:") == std::string_view::npos;
}

bool isAsciiText(std::string_view text) {
    return std::ranges::none_of(text, [](char byte) { return (byte & 0x80) != 0; });
}

bool isAllDigits(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, isAsciiDigit);
}

std::string excerptOf(std::string_view text) {
    constexpr int letters = 40;
    const QString start = qt(text.substr(0, std::size_t{8} * letters));
    return (start.size() > letters ? start.left(letters) + u'…' : start).toStdString();
}

} // namespace rw
