# Memories.
format: 1

codes:
  # Sizes in Kbit or Mbit, as makers abbreviate them.
  eeprom_size:
    attribute: memory_size
    values: {"010": 1 Kbit, "020": 2 Kbit, "040": 4 Kbit, "080": 8 Kbit, "160": 16 Kbit, "320": 32 Kbit, "640": 64 Kbit, "128": 128 Kbit, "256": 256 Kbit,
             "512": 512 Kbit, "1024": 1 Mbit, M01: 1 Mbit, M02: 2 Mbit, M04: 4 Mbit}
  i2c_size:
    attribute: memory_size
    values: {"00": 128 bit, "01": 1 Kbit, "02": 2 Kbit, "014": 1 Kbit, "024": 2 Kbit, "025": 2 Kbit, "04": 4 Kbit, "08": 8 Kbit, "16": 16 Kbit, "32": 32 Kbit,
             "64": 64 Kbit, "65": 64 Kbit, "128": 128 Kbit, "256": 256 Kbit, "512": 512 Kbit, "515": 512 Kbit, "1024": 1 Mbit, "1025": 1 Mbit, "1026": 1 Mbit}
  microwire_size: {attribute: memory_size, values: {"46": 1 Kbit, "56": 2 Kbit, "66": 4 Kbit, "76": 8 Kbit, "86": 16 Kbit}}
  flash_size:
    attribute: memory_size
    values: {"05": 512 Kbit, "10": 1 Mbit, "010": 1 Mbit, "20": 2 Mbit, "020": 2 Mbit, "40": 4 Mbit, "040": 4 Mbit, "041": 4 Mbit, "400": 4 Mbit, "80": 8 Mbit,
             "080": 8 Mbit, "081": 8 Mbit, "800": 8 Mbit, "16": 16 Mbit, "016": 16 Mbit, "160": 16 Mbit, "161": 16 Mbit, "32": 32 Mbit, "032": 32 Mbit, "320": 32 Mbit,
             "321": 32 Mbit, "64": 64 Mbit, "064": 64 Mbit, "640": 64 Mbit, "641": 64 Mbit, "128": 128 Mbit, "256": 256 Mbit}
  parallel_size:
    attribute: memory_size
    values: {"16": 16 Kbit, "32": 32 Kbit, "64": 64 Kbit, "128": 128 Kbit, "256": 256 Kbit, "512": 512 Kbit, "010": 1 Mbit, "1001": 1 Mbit, "1024": 1 Mbit,
             "020": 2 Mbit, "040": 4 Mbit, "080": 8 Mbit}
  sram_size:
    attribute: memory_size
    values: {"6264": 64 Kbit, "62256": 256 Kbit, "1008": 1 Mbit, "2008": 2 Mbit, "4008": 4 Mbit, "8008": 8 Mbit}
  jedec_sram_size:
    attribute: memory_size
    values: {"6116": 16 Kbit, "6264": 64 Kbit, "62256": 256 Kbit, "628128": 1 Mbit, "628512": 4 Mbit}
  cypress_sram_size:
    attribute: memory_size
    values: {"256": 256 Kbit, "126": 1 Mbit, "128": 1 Mbit, "136": 2 Mbit, "137": 2 Mbit, "138": 2 Mbit, "146": 4 Mbit, "147": 4 Mbit, "148": 4 Mbit,
             "157": 8 Mbit, "158": 8 Mbit, "167": 16 Mbit, "177": 32 Mbit}
  # The V series of FRAM counts in its own way: FM25V02 has 256 Kbit.
  fram_v_size:
    attribute: memory_size
    values: {"01": 128 Kbit, "02": 256 Kbit, "05": 512 Kbit, "10": 1 Mbit, "20": 2 Mbit, "40": 4 Mbit}

kinds:
  memory:
    title: memory
    parent: microcircuit
    words: memory, mémoire, memoria, память, 存储器, メモリ, *speicher, 記憶體
    reads: [memory_size, t_rated]
    details:
      - {pattern: '(?<![\w.])(?P<n>\d{1,4}) ?(?P<p>[KMG]) ?x ?(?P<width>4|8|16|32)\b', set: {memory_size: "{n*width} {p|upper}bit"}}
      - {pattern: '^(MT4[0-8][A-Z]{1,2}|AS4C)(?P<n>\d{1,4})(?P<p>[MG])(?P<width>4|8|16|32)', set: {memory_size: "{n*width} {p|upper}bit"}}
    examples:
      - {description: Non-volatile memory}

  eeprom:
    title: EEPROM
    parent: memory
    words: EEPROM, E2PROM, serial EEPROM
    series: >-
      {AT,CAT,CAV,M,BR,BL,FT,ZD,GT,S-,NV,N,}24{C,LC,AA,FC,CS,CW,G,L,T,VL}{#,X}
      {AT,CAT,CAV,M,BR,BL,FT,ZD,}24{C,LC,AA,FC,CS,G,L,T}<i2c_size> M24### M24<i2c_size> {AT,CAT,CAV,M,BL,}24{C,}M0#
      {AT,CAT,CAV,M,BL,}24{C,}M<Mbit> 25{LC,AA,CS}{#,X,M} 25{LC,AA}<eeprom_size> {AT25,CAT25,CAV25,M95}{###,M0#}
      {AT25,CAT25,CAV25,M95}<eeprom_size> BR25[GHLS] {AT,CAT,M,BR,}93{C,LC,AA,S,L,G}{#,X}
      {AT,CAT,M,BR,}93{C,LC,AA,S,L,G}<microwire_size> {AT,CAT,X,M,}28{C,HC,BV,LV}##
      {AT,CAT,X,M,}28{C,HC,BV,LV}<parallel_size> 11{AA,LC}### 34{AA,LC}0# AT34C AT21CS DS28E[C0] M24{LR,SR} ST25DV
      AT17{LV,C} {P,FM,HE,K,HG,AT,IS,X,ST,LE}24{C,W}## CAT25{0,1,2,3,6}?? AT25X {NM,FM,S-,IS,ST,HT}93{C,LC}##
      {KM,HN,CAT}{28,58}C## X28## AT88SC DS{1971,1973,243[01],250[256]} W27[CE]### NV25### S-25[AC] BR93[GHL] 25CSM
      N24[CS]## DS243[013]
      {AT,CAT,CAV,M,BR,BL,FT,ZD,GT,S-,NV,N,P,FM,HE,K,HG,IS,X,ST,LE,}24{C,LC,AA,FC,CS,CW,G,L,T,VL,W,S}<i2c_size>
      M24{LR,SR}<i2c_size> ST25DV<i2c_size> {11,34}{AA,LC}<eeprom_size> {34AA,34LC,AT34C}<i2c_size> 25CS<eeprom_size> 25CSM<Mbit>
      {NV25,BR25[GHLS],S-25[AC]}<eeprom_size> {NM,FM,S-,IS,ST,HT}93{C,LC}<microwire_size> BR93[GHL]<microwire_size>
    details:
      # No member of these series is larger.
      - {series: "{AT,CAT,M,BR,NM,FM,S-,IS,ST,HT,}93{C,LC,AA,S,L,G,H}", guess: {memory_size: 16 Kbit}}
      - {series: "AT21CS DS28E[C0] DS{1971,1973,243[013],250[256]}", guess: {memory_size: 64 Kbit}}
    examples:
      - {part_number: 24LC256-I/SN, gives: {memory_size: 256 Kbit}}
      - {part_number: AT24CM02-SSHM-B, gives: {memory_size: 2 Mbit}}
      - {part_number: 24M02, gives: {memory_size: 2 Mbit}}
      - {part_number: AT25256B-SSHL-B, gives: {memory_size: 256 Kbit}}

  flash_memory:
    title: flash memory
    parent: memory
    words: >-
      flash, flash memory, NOR flash, NAND flash, serial flash, dataflash, eMMC, e MMC, UFS, configuration memory,
      configuration PROM, флеш, 闪存, フラッシュ
    series: >-
      {W,GD,MX,AT,IS,SST,MT,N,M,EN,XT,ZB,BY,P,ZD,A,LE,XM}25{Q,X,P,PE,PX,L,R,U,V,VF,WF,PF,LP,WP,LQ,WQ,SF,DF,SL,QL,QU,QH,FF,XE,F,D,VQ,N,M}##
      {W,GD,N,M,EN,XT,ZB,BY,P,XM}25{Q,X,P,PX,LQ,QH,F,D,VQ}<flash_size>
      {AT,IS,SST}25{SF,DF,SL,QL,LP,WP,LQ,VF,WF,PF}<flash_size> MX25[LRUV]<flash_size>## MT25Q[LU]
      {MT25Q[LU],S2[59][FG][LS]}<flash_size> {MT25Q[LU],W25N,S2[59][FG][LS],MT29F,MX30LF,GD5F,S34ML}<Gbit>G SST26[VW]F
      SST26[VW]F<flash_size> S2[5689][FGHKA][LS] S34M[LS] S70[FG]L AT45D AT45DB<flash_size> AT26DF M45PE
      MX{66,30,35}[LU] {AM,MX,M,SST,AT,W,EN,MBM,IS,}{29,39,49}{F,LV,SF,VF,LF,GL,W,C,BV,EE,N}##
      {AM,MX,M,SST,AT}{29,39,49}{F,LV,SF,VF,LF}<flash_size> {JS,PC,TE,RC,E,}28F### MT2[89][FE] MTFC GD5F K9[FKG] KLM
      TC58 TH58 THGB SDIN EMMC## H27U XCF##[SP] XC18V EPC[SQ]#
      {FM,PY,F,PM,TH,HK,NM,GT,BH,UC,S,PN,SA}25{Q,L,F,D,LV,LQ,WQ}## XTSD FEMD CSNP MKDV AM29[PDB][DL] SST{36,38}VF
      W25[MRH] W29N F59L IS{21,22}ES IS3[47][MS] S26[KH] EPCQ AT17F MX52 NAND##
    details:
      - {series: "{MT25Q[LU],N25Q,W25Q,S2[59][FG][LS]}512", set: {memory_size: 512 Mbit}}
    examples:
      - {part_number: N25Q128A13ESE40F, gives: {memory_size: 128 Mbit}}
      - {part_number: W25Q80DVSNIG, gives: {memory_size: 8 Mbit}}
      - {part_number: MX25L12835FM2I-10G, gives: {memory_size: 128 Mbit}}

  eprom:
    title: EPROM
    parent: memory
    words: EPROM, UVEPROM, UV EPROM
    series: "{AT,M,AM,NM,TMS,}27{C,LV,BV}## {AT,M,AM,NM,TMS,}27{C,LV,BV}<parallel_size> 27{16,32,64,128,256,512}$"
    examples:
      - {part_number: AT27C256R-70PU, gives: {memory_size: 256 Kbit}}

  prom:
    title: PROM or ROM
    parent: memory
    words: PROM, ^ROM, mask ROM, IC ROM
    series: 82S1## XC17[0-9SV]
    examples:
      - {description: IC PROM 256KBIT}

  nonvolatile_ram:
    title: ferroelectric or magnetic RAM
    parent: memory
    words: FRAM, F RAM, FeRAM, MRAM, nvSRAM, NVRAM, ReRAM, EERAM
    series: >-
      FM{16,18,22,24,25,28}{C,CL,L,V,W,VN}# FM1[68]08 FM24{C,CL,W}<i2c_size> FM25{CL,L,W}<i2c_size> MB85R
      MB85R[CS]<i2c_size>{,@,@@}$ MB85R[CS]<Mbit>M CY1[45][BEV] MR{25H,10Q,20H,0A,2A,4A,256} MR25H{10,40}$
      MR25H<flash_size>@ 47[LC]## STK1[124]C DS12[2-5]#[YAW] M48Z CY14[UMXC] AS30## MR[1-5]A## MB85AS PM00#M
      FM3[13]{##,L##} FM2[45]{V,VN}<fram_v_size> FM25C<eeprom_size> 47[LC]<i2c_size> MR25H256
    details:
      - {series: MR25H256 MR256, set: {memory_size: 256 Kbit}}
    examples:
      - {part_number: FM25V02A-G, gives: {memory_size: 256 Kbit}}
      - {part_number: MR25H40MDF, gives: {memory_size: 4 Mbit}}

  sram:
    title: static RAM
    parent: memory
    words: SRAM, static RAM, dual port RAM, FIFO memory, ОЗУ
    series: >-
      IS6[1-5]{C,LV,WV,LF,LP,NL} AS[67]C AS[67]C<sram_size> CY62### CY7C{1###,1##,0##} 23{K,A,LC,LCV}###
      23{K,A,LC,LCV}<eeprom_size> {IDT,}7[01]V### IDT7[012]## {HM,KM,UM,HY,}{6116,6264,62256,628128,628512}
      R1{LV,LP,RW} RMLV K6[RXTF] BS62 LY62 N{01,25,64}S8 GS8#### GS8[1-8]# TC55{1,2,4,V}###
      {UT,W,CXK,GM76C,MCM,UPD,LH,CY,V}{62256,6264,24257,2465,58256,5864,6206,43256,5164,52256} M5M5### HM6[25]###
      2114{,L}$ IS6[25]WVS 23LCV VTI7### EM6##F TMS4C10
      {HM,KM,UM,HY,UT,}<jedec_sram_size> CY62<cypress_sram_size>
    details:
      # The depth in K, and then the width.
      - {pattern: '^IS6[1-5](C|LV|WV)(?P<n>32|64|128|256|512|1024|2048)(?P<width>8|16|32)(?!\d)', set: {memory_size: "{n*width} Kbit"}}
    examples:
      - {part_number: IS62WV51216BLL-55TLI, gives: {memory_size: 8 Mbit}}
      - {part_number: CY62256NLL-70PXC, gives: {memory_size: 256 Kbit}}
      - {part_number: HM6116P-3, gives: {memory_size: 16 Kbit}}
      - {designator: U4, value: AS6C4008 512Kx8 static RAM, gives: {memory_size: 4 Mbit}}

  dram:
    title: dynamic RAM
    parent: memory
    words: >-
      DRAM, SDRAM, DDR2, DDR3, DDR3L, DDR4, DDR5, LPDDR, LPDDR2, LPDDR3, LPDDR4, LPDDR4X, PSRAM, HyperRAM, dynamic RAM
    hints: DDR
    series: >-
      MT4[0-9]{A,J,K,H,V,L,LC}# MT5[23][BDEL] IS4[2356]{S,R,TR,DR,LR,VM,LD,LQ,QR} IS66W AS4C K4[ABSTHEF] H5[ATPD][A-Z]
      H9[HC] HY57 W9[4-8]## W63# NT5[CTA] EM6[38A] M12L D9@@@$ APS####L ESP-PSRAM LY68 S27K[LS]
      {TMS,HM,KM,MK,UPD,}{4116,4164,4464,41256,44256}{,@,@@}$ SCB## W97# W66[BC] GDP# K3[A-Z][A-Z0-9]# IM[1-8]G
      A3[TV]## M1[345][DF]
    examples:
      - {part_number: MT41K64M16TW-107, gives: {memory_size: 1 Gbit}}
