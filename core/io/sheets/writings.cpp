#include "core/io/sheets/code_page_odds.h"

namespace rw {
namespace {

// A short sheet has too little text for the statistics of prose, but its few words are a workshop's.
constexpr QStringView simplifiedWorkshop =
    u"工序步号名称内容设备机床刀具夹量辅装时间分秒钟小准终单件前后继紧置车铣钻镗铰磨刨插拉锯钳"
    u"攻丝螺纹扩锪珩研抛光滚齿剃倒角去毛刺清洗检验查测入库下料锻铸造焊接热处理退火正淬回调质渗"
    u"碳氮化镀锌铬发黑蓝喷砂漆涂油防锈包标记划线校直压冲剪折弯切割断削粗精半细加面端外圆孔槽键"
    u"台阶轴肩颈锥平底顶侧上左右中心头尾部大两各至到为和与及或的不无有用按图纸要求尺寸长宽高深"
    u"厚度径余留保证公差配合基位定销沉通盲环形型腔轮廓边口板盘套法兰箱体盖座架杆棒管块片钢铁铜"
    u"铝金材坯零产品数控立卧式普万能摇臂龙门电花激组班卡三四爪虎尖专游千规塞表仪器样盒硬白刃球"
    u"柄麻主动手自转速进给背吃程率费成本元每次批类别编代注说明项目总计人员日期制审核更改一二五"
    u"六七八九十个只把支新旧方向反对同开出拆卸换修整试效探伤磁粉超声波打印字放在再先全周所以是"
    u"了作业行操路艺过流级等轻重水气缸活连曲凸蜗带链弹簧垫圈母栓钉阀泵壳承模冷镦挤拔铆粘封密干"
    u"燥烘炉区站厂房仓价格常隙斜弧凹窄短薄软首末第张李王刘陈杨赵黄吴";
constexpr QStringView traditionalWorkshop =
    u"工序步號名稱內容設備機床台臺刀具夾治量輔裝時間分秒鐘小準終單件前後繼緊置車銑鑽鏜搪鉸磨刨"
    u"鉋插拉鋸鉗攻牙絲螺紋擴研拋光滾齒倒角去毛刺邊清洗檢驗查測入庫下料鍛鑄造焊銲接熱處理退火正"
    u"淬回調質滲碳氮化鍍鋅鉻發黑染陽極噴砂漆塗油防銹鏽包標記劃線校直壓沖衝剪折彎切割斷削粗精半"
    u"細加面端外圓孔槽鍵階軸肩頸錐平底頂側上左右中心頭尾部大兩各至到為和與及或的不無有用按圖紙"
    u"要求尺寸長寬高深厚度徑餘留保證公差配合基位定銷沉通盲環形型腔輪廓口板盤套法蘭箱體蓋座架桿"
    u"棒管塊片鋼鐵銅鋁金材胚零產品數控立臥式普萬能旋臂龍門電花雷射組班卡三四爪虎尖專游規塞表儀"
    u"器樣硬白刃球柄主動手自轉速進給程率費成本元每次批類別編代註說明項目總計人員日期製審核更改"
    u"一二五六七八九十個把支新舊方向反對同開出拆卸換修整試效探傷磁粉超音波打印字放在再先全周所"
    u"以是了作業行操路藝過流級等重水氣缸活連曲凸蝸帶鏈彈簧墊圈母栓釘閥泵殼承模冷擠鉚封密乾烘爐"
    u"區站廠倉價格斜弧凹短薄首末第綜委貨溝捨棄張李王劉陳楊林黃吳";
constexpr QStringView japaneseWorkshop =
    u"工程作業名称番号内容設備機械具治時間分秒段取前後旋盤削切断穴孔明開研磨仕上荒粗中加面端外"
    u"径溝検査測定洗浄熱処理焼入戻溶接塗装組立梱包出荷材料素部品図寸法長幅高深厚円筒平側底歯車"
    u"軸板金曲抜打鋳鍛造放電自動手横形型刃先送回転速度数量単価費用順序下左右大小本体台座鉄鋼銅"
    u"黒染表裏両全準完成注受払倉庫確認調整考日年月担当者第一二三次行使無有付割落突丸角芯押あい"
    u"うえおかがきぎくぐけげこごさざしじすずせぜそぞただちっつづてでとどなにぬねのはばぱひびぴ"
    u"ふぶぷへべぺほぼぽまみむめもゃやゅゆょよらりるれろわをんァアィイゥウェエォオカガキギクグ"
    u"ケゲコゴサザシジスズセゼソゾタダチッツヅテデトドナニヌネノハバパヒビピフブプヘベペホボポ"
    u"マミムメモャヤュユョヨラリルレロワヲンヴー";
constexpr QStringView koreanWorkshop =
    u"공정작업명번호내용설비기계구시간분초준선반밀링드릴연삭마절단면취가황상중외경홀탭나사검측"
    u"세척열처리접도장조립포출하소재료부품치수길이폭깊두께원통평바닥어축판금주전방와자동형날송"
    u"회속량격순서후행좌우대본체머닝센터엔커보버제거및의을를은는에로다고지스트프레라인유무일차"
    u"완성입관모따홈키래핑톱밴컷팅한할함해현화환활효음임안없있영예오요운월위으적점종즈직진창천"
    u"최추크타태택텍토파패페편표피필항색생션식신실아알약양여역목문물미변복블록른름매메니데된됨"
    u"람러력개결그글";
constexpr QStringView cyrillicLetters = u"оаеинртклсвпдмузяібыьчгйшфжхцюэщїєёъ";

} // namespace

const std::vector<Writing>& knownWritings() {
    using enum Writing::Script;
    // Letters stand in order of their frequency.
    static const std::vector<Writing> writings{{"GB18030", EastAsian, 0, simplifiedWorkshop, 0xB0A1, 0xD7F9},
                                               {"Big5", EastAsian, 1, traditionalWorkshop, 0xA440, 0xC67E},
                                               {"Shift_JIS", EastAsian, 2, japaneseWorkshop, 0x889F, 0x9872},
                                               {"windows-949", EastAsian, 3, koreanWorkshop, 0xB0A1, 0xC8FE},
                                               {"windows-1252", Latin, 0, u"äüöß"},
                                               {"windows-1252", Latin, 0, u"éèàçêôîâùûëïœ"},
                                               {"windows-1252", Latin, 0.5, u"óáíéñúüºª"},
                                               {"windows-1252", Latin, 0.5, u"ãçáéíóõêúâôàºª"},
                                               {"windows-1252", Latin, 1, u"àèùòéì"},
                                               {"windows-1252", Latin, 1, u"åäøöæé"},
                                               {"windows-1250", Latin, 3, u"łęąóżśćńź"},
                                               {"windows-1250", Latin, 3, u"íáéěřčžýšůúňťď"},
                                               {"windows-1250", Latin, 3, u"áéóöőíüúű"},
                                               {"windows-1250", Latin, 3.5, u"ăşţîâ"},
                                               {"windows-1250", Latin, 3.5, u"čšžćđ"},
                                               {"windows-1254", Latin, 3, u"ıüşçğöİ"},
                                               {"windows-1251", Cyrillic, 2, cyrillicLetters},
                                               {"KOI8-R", Cyrillic, 6, cyrillicLetters},
                                               {"IBM866", Cyrillic, 6, cyrillicLetters},
                                               {"", OtherAlphabet, 4}};
    return writings;
}

} // namespace rw
